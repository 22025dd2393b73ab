/* The reference building's envelope, as lines of the workbook. */
import type { Group } from "../../../chain/chain";
import type { CaseTables, Examination } from "../../../chain/standard";
import { f, lookUp, type Operand } from "../../../chain/terms";
import { titled, type Case } from "../../../chain/zone-block";
import {
  BRIDGE_TRANSFER,
  OPAQUE_APERTURE,
  SKY_RADIATION,
  SURFACE_TRANSMISSION,
} from "../../../equations/catalogue/envelope";
import { ELEMENT_TYPES } from "../../../model/construction";
import { REFERENCE, REFERENCE_BRIDGE, REFERENCE_REVEAL, REFERENCE_SURFACE, SUNNY_PLANE } from "../equations";
import { PSI_INPUTS } from "../inputs";
import type { Edition } from "../permit";
import { REFERENCE_RECOVERY, REFERENCE_U, tabulatedU } from "../tables-2015";
import type { ItalianLines } from "./conditions";

const TITLE = "Reference";

/** Each surface's bridges, W/K. */
function bridgeLines(examination: Examination, surfaces: Group): Operand {
  const { chain, conditions, envelope } = examination;
  const real = envelope.surfaces.bridges;
  if (!real) return 0;
  const read = (key: keyof typeof PSI_INPUTS) => examination.input(PSI_INPUTS[key], REFERENCE_BRIDGE[key], 0);
  const reveal = { sillPsi: read("sillPsi"), jambPsi: read("jambPsi"), lintelPsi: read("lintelPsi") };
  const others = { balconyPsi: read("balconyPsi"), shutterBoxPsi: read("shutterBoxPsi") };
  const figures = { ...reveal, ...others, ...conditions.apply(REFERENCE_REVEAL, reveal) };
  const id = titled(TITLE, "bridges");
  const group = chain.group({ id, sheet: "Certification", title: id, rows: real.group.spec.rows });
  group.name = group.repeat(real.group.name!, "name");
  const { psi } = group.apply(REFERENCE_BRIDGE, {
    junction: real.junctionIn(group, REFERENCE_BRIDGE.junction),
    ...figures,
  });
  const { conductance } = group.apply(BRIDGE_TRANSFER, { length: real.length, psi, count: 0, chi: 0 });
  const sum = f`sum((${group.repeat(real.carrier, "carrier")} = ${surfaces.number!}) * ${conductance})`;
  return surfaces.line("listed", { ...SURFACE_TRANSMISSION.listed, format: "0.0;-0.0;" }, sum);
}

export function referenceCase(examination: Examination, { facts, standard }: ItalianLines, edition: Edition): Case {
  const { boundary, type, azimuth, terms } = examination.envelope.surfaces;
  const zone = examination.chain.fact("the climate zone", facts.zone);
  const byType = Object.fromEntries(ELEMENT_TYPES.map((own) => [own, tabulatedU(REFERENCE_U, own, zone, "2021")]));
  const change = ({ surfaces }: CaseTables) => {
    const kind = surfaces.line("type", { ...REFERENCE_SURFACE.boundary, symbol: "", meaning: "Type" }, type);
    const facing = surfaces.line("azimuth", SUNNY_PLANE.azimuth, azimuth);
    const own = surfaces.apply(REFERENCE_SURFACE, {
      boundary,
      tabulated: surfaces.line("tabulated", REFERENCE_SURFACE.tabulated, lookUp(kind, byType), {
        source: `${REFERENCE}, zone ${zone}`,
      }),
      ownB: terms.b,
      ownG: surfaces.line("ownG", REFERENCE_SURFACE.ownG, terms.g),
      sunny: surfaces.apply(SUNNY_PLANE, { tilt: terms.tilt, azimuth: facing }).sunny,
      incidenceFactor: terms.incidenceFactor,
    });
    const listed = edition === "2025" ? bridgeLines(examination, surfaces) : 0;
    // Columns of their own keep the formulas that read them short.
    const absorptance = surfaces.line("absorptance", OPAQUE_APERTURE.absorptance, terms.absorptance);
    const emissivity = surfaces.line("emissivity", SKY_RADIATION.emissivity, terms.emissivity);
    return {
      surfaces: { ...own, absorptance, emissivity, surcharge: 0, listed, whole: 0 },
      zones: { recovery: REFERENCE_RECOVERY },
    };
  };
  return examination.caseOf(TITLE, examination.balanced[1]!, change, standard);
}
