/* A plant's lines, from the needs to primary energy: for the building as it is, and again as a scheme takes it. */
import type { BuildingLines } from "../building-lines";
import type { Chain, Line } from "../chain";
import { generatorLines } from "./generators";
import { loadLines } from "./loads";
import { Working, type PlantCase } from "./plant-case";
import { electricUses, hotWaterNeed } from "./uses";
import { costLine, deliveredLine, flowLines, weightedLine } from "./weighting";

/** Gives the year's non-renewable primary energy, or the delivered energy for a scheme that grades that, kWh. */
export function energyLines(chain: Chain, own: PlantCase): Line {
  const working = new Working(chain, own);
  const loads = loadLines(working, hotWaterNeed(working));
  const { runs, intakes } = generatorLines(working, loads);
  const flows = flowLines(working, runs, [...intakes, ...electricUses(working, loads)]);
  if (own.scheme?.gradesDelivered) return deliveredLine(working, flows);
  if (own.scheme) return weightedLine(working, flows, "primary");
  deliveredLine(working, flows);
  const primary = weightedLine(working, flows, "primary");
  weightedLine(working, flows, "co2");
  costLine(working, flows);
  return primary;
}

/** The lines of the sheet Systems. */
export function systemLines(chain: Chain, { model, assessment, envelope, needs }: BuildingLines): Line {
  const { building } = model;
  return energyLines(chain, { title: "", sheet: "Systems", building, balance: envelope?.own, needs, core: assessment });
}
