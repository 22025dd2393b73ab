/* The plants that the Italian decrees weigh, as lines. Each gives the year's non-renewable primary energy, kWh. */
import { expanded, type Line } from "../../../chain/chain";
import { sumOver } from "../../../chain/inputs";
import { needLines } from "../../../chain/needs";
import type { Examination } from "../../../chain/standard";
import { energyLines } from "../../../chain/systems";
import { yearMeanLine, type PlantCase, type Prescription } from "../../../chain/systems/plant-case";
import type { Case } from "../../../chain/zone-block";
import type { Fuel } from "../../../model/carrier";
import type { Plant } from "../../../model/plant";
import { FOSSIL_FUELS } from "../../../physics/systems/carriers";
import { gridOf, hasCooling } from "../../../physics/systems/plant";
import { fuelOf } from "../../plants";
import { FAN_FLOW, SOURCE_2009 } from "../equations";
import type { Performance } from "../performance";
import { PRIMARY_FACTORS, SELF_CONSUMPTION } from "../tables-2015";
import type { ItalianLines } from "./conditions";

type Needs = PlantCase["needs"];
type Prescriptions = [item: object, Prescription][];

function factorsOf(plant: Plant, isPrescribed: (fuel: Fuel) => boolean): Prescriptions {
  return [gridOf(plant), ...plant.systems.flatMap(({ carrier }) => carrier ?? [])]
    .filter((carrier) => isPrescribed(fuelOf(carrier)))
    .map((carrier) => [carrier, { figures: { primaryFactor: carrier.primaryFactor } }]);
}

/** What the decree of 2015 sets in the real building's plant and in the reference's. */
function prescribed2015(
  { application }: Examination,
  { standard, dwellings }: ItalianLines,
  plant: Plant,
): Prescriptions {
  const { lighting = [], loads = [] } = application.building.plant;
  const ownFans = loads.filter(({ service }) => service === "ventilation");
  const hasFlows = ownFans.length > 0 && ownFans.every(({ airFlow }) => airFlow);
  const { volume, freshAir } = standard.zones.terms;
  const fans = plant.loads?.filter((load) => !loads.includes(load)) ?? [];
  const all: Prescriptions = factorsOf(plant, (fuel) => PRIMARY_FACTORS[fuel] !== undefined);
  for (const system of plant.systems) all.push([system, { figures: { selfConsumption: SELF_CONSUMPTION } }]);
  if (dwellings)
    all.push([plant.hotWater![0]!, { figures: { count: dwellings, cold: yearMeanLine(standard.climate) } }]);
  plant.lighting?.forEach((use, index) => all.push([use, { from: lighting[index] }]));
  fans.forEach((fan, index) => {
    const byFlow = { from: ownFans[index], figures: { fanEnergy: fan.fanEnergy! } };
    all.push([
      fan,
      hasFlows
        ? byFlow
        : { figures: { airFlow: sumOver(standard.zones.group, expanded(FAN_FLOW, "flow", { volume, freshAir })) } },
    ]);
  });
  return all;
}

function caseOf(balance: Case, performance: Performance, needs: Needs, scheme: PlantCase["scheme"]): PlantCase {
  const { title, sheet } = balance;
  return { title, sheet, building: performance.building, balance, needs, core: () => performance, scheme };
}

/** `balance` is the building under standard conditions, or its reference. Cooling is there only where a system serves it. */
export function energy2015(examination: Examination, lines: ItalianLines, balance: Case, needs: Needs): Line {
  const performance = examination.balanced.find(({ building }) => building === balance.building) as Performance;
  const prescribed = new Map(prescribed2015(examination, lines, performance.building.plant));
  return energyLines(examination.chain, caseOf(balance, performance, needs, { source: "DM 26 June 2015", prescribed }));
}

export function heatingEnergy2009({ chain, balanced }: Examination, { standard }: ItalianLines, needs: Needs): Line {
  const performance = balanced[0] as Performance;
  const { plant } = performance.building;
  // Cooling bears on heating only by a machine's time or the site's electricity, and is printed only then.
  const cooling = hasCooling(plant) ? needLines(chain, standard, ["cooling"]).cooling : undefined;
  if (cooling) cooling.total.result = false;
  const prescribed = new Map(factorsOf(plant, (fuel) => FOSSIL_FUELS.includes(fuel)));
  return energyLines(
    chain,
    caseOf(standard, performance, { ...needs, cooling }, { source: SOURCE_2009, prescribed, only: "heating" }),
  );
}
