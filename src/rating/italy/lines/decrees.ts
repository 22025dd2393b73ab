/* The decrees of 2009, 2015 and 2025 as lines of the workbook. */
import { sumOver } from "../../../chain/inputs";
import { needLines } from "../../../chain/needs";
import type { Examination, Indicator } from "../../../chain/standard";
import { f } from "../../../chain/terms";
import type { Case } from "../../../chain/zone-block";
import { given } from "../../../equations/entries";
import { phrase } from "../../../messages/message";
import { MODES, type Mode } from "../../../model/use";
import { serves } from "../../plants";
import { primaryLimit } from "../dm-2009";
import { GLOBAL_INDEX, HEATING_INDEX, LIMIT_BY_SHAPE, REFERENCE_INDEX } from "../equations";
import { limitsAt } from "../limit-2009";
import type { Edition } from "../permit";
import { italianLines, zoneBasis } from "./conditions";
import { energy2015, heatingEnergy2009 } from "./energy";
import { referenceCase } from "./reference";

const indicators = ({ chain }: Examination) =>
  chain.group({ id: "indicator", sheet: "Certification", title: "The indicator" });

export const dm2015Lines = (examination: Examination) => globalLines(examination, "2015");
export const dm2025Lines = (examination: Examination) => globalLines(examination, "2025");

function globalLines(examination: Examination, edition: Edition): Indicator {
  const { chain, application, floorArea: area } = examination;
  const lines = italianLines(examination, "2014");
  const modes: readonly Mode[] = chain.fact("the plant for cooling", serves(application.building.plant, "cooling"))
    ? MODES
    : ["heating"];
  const primaryOf = (own: Case) => energy2015(examination, lines, own, needLines(chain, own, modes));
  const [real, reference] = [primaryOf(lines.standard), primaryOf(referenceCase(examination, lines, edition))];
  const group = indicators(examination);
  return {
    indicator: group.apply(GLOBAL_INDEX, { primary: real, area }).index,
    reference: group.apply(REFERENCE_INDEX, { primary: reference, area }, { about: "reference" }).index,
  };
}

export function dm2009Lines(examination: Examination): Indicator {
  const { chain, envelope, floorArea: area } = examination;
  const lines = italianLines(examination, "2008");
  const primary = heatingEnergy2009(examination, lines, needLines(chain, lines.standard, ["heating"]));
  const group = indicators(examination);
  const { index: indicator } = group.apply(HEATING_INDEX, { primary, area });

  const { surfaces, own } = envelope;
  const { terms } = surfaces;
  const isOuter = f`(${terms.zone} > 0) * (${terms.b} > 0) * (${surfaces.boundary} <> "fixed")`;
  const outer = group.line("envelope", given("S", "Area of the envelope", "m²"), f`sum(${isOuter} * ${terms.area})`);
  const gross = own.zones.inputs.number(own.zones.group, "grossVolume", given("V_g", "Gross volume", "m³"));
  const each = own.zones.group.line(
    "rated volume",
    given("V_e", "Gross or else net volume", "m³"),
    f`if(${gross} > 0, ${gross}, ${own.zones.terms.volume})`,
  );
  const volume = group.line("volume", given("V", "Gross volume", "m³"), sumOver(own.zones.group, each));
  const atSite = (key: "compact" | "loose") =>
    group.fromCore(
      key,
      LIMIT_BY_SHAPE[key],
      "D.Lgs 311/2006, annex C, table 1.3",
      () => limitsAt(lines.facts.degreeDays)[key],
      {
        basis: zoneBasis(examination),
      },
    );
  const { limit } = group.apply(LIMIT_BY_SHAPE, {
    shapeFactor: f`${outer} / ${volume}`,
    compact: atSite("compact"),
    loose: atSite("loose"),
  });
  const typed = examination.input(
    primaryLimit,
    given("", phrase("{label}, if given", { label: primaryLimit.label }), primaryLimit.unit),
    0,
  );
  const used = { ...LIMIT_BY_SHAPE.limit, symbol: "EP_ref", meaning: "The limit that applies" };
  return { indicator, reference: group.line("used", used, f`if(${typed} > 0, ${typed}, ${limit})`) };
}
