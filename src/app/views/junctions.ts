import { unlessRefused } from "../../base/errors";
import type { Input, Source } from "../../cells/cells";
import { withoutEmptyEnd } from "../../cells/layout";
import { shown, t } from "../../messages/message";
import { DIMENSIONS, linearTransmittance, type Dimensions } from "../../physics/envelope/bridges";
import { couplingOf } from "../../physics/junction/junction";
import { JUNCTION_BASIS, junctionPicture, READY_BASIS } from "../../report/junction-figures";
import { formatNumber } from "../../report/text";
import { tablesOf, readModel } from "../../tables/building/building";
import { BRIDGE_SETTINGS } from "../../tables/building/envelope-defaults";
import {
  checkJunction,
  checkJunctions,
  isAtRisk,
  junctionVerdict,
  type JunctionCheck,
} from "../../tables/building/junction-checks";
import { junctionNote } from "../../tables/results/junction";
import { readSection } from "../../tables/section";
import type { Blocks } from "./blocks";

/** `own` is the building's way of measuring, whose ψ stands out. */
function junctionBlocks(check: JunctionCheck, own?: Dimensions): Blocks {
  const { figures, isExposed } = check;
  const { coupling, change, cells } = figures;
  const text = junctionVerdict(check, formatNumber);
  const doubt = junctionNote(figures);
  const psis = DIMENSIONS.flatMap((dimensions) => {
    const terms = couplingOf(figures, dimensions);
    if (!terms) return [];
    const note = `L2D − ${terms.us.map((u, index) => `${formatNumber(u, 3)} × ${formatNumber(terms.lengths[index]!, 3)} m`).join(" − ")}`;
    const bold = dimensions === own;
    return [
      [
        { text: t("ψ, {dimensions} dimensions", { dimensions: shown(dimensions) }), note, bold },
        { text: formatNumber(linearTransmittance(terms), 3), bold },
      ],
    ];
  });
  return [
    { chart: (width) => junctionPicture(check, width) },
    isExposed ? { intent: isAtRisk(check) ? "warning" : "success", text } : { note: text },
    coupling !== undefined && {
      table: t("Heat flow"),
      header: [t("Heat flow"), "W/(m·K)"],
      rows: [[t("Coupling L2D"), { text: formatNumber(coupling, 3) }], ...psis],
    },
    doubt && { intent: "warning", text: doubt },
    {
      note: t(
        "{junctionBasis} The mesh has {cells} cells, and its last refinement changed L2D by {coupling} W/(m·K).",
        { junctionBasis: t(JUNCTION_BASIS), cells: formatNumber(cells, 0), coupling: formatNumber(change.coupling, 4) },
      ),
    },
  ];
}

/** The building's ready junctions. */
export function junctionsView(sources: readonly Source[]) {
  const tables = tablesOf(sources);
  const { dimensions } = tables.settings(BRIDGE_SETTINGS).values;
  return checkJunctions(tables, readModel(tables).building.zones).map((check) => ({
    name: check.name,
    section: check.section,
    blocks: [...junctionBlocks(check, dimensions), { note: READY_BASIS }] satisfies Blocks,
  }));
}

/** The first argument of EBEP.JUNCTION. It is judged in the building's climate and air, if there is a sound building. */
export function sectionView(name: string, cells: Input, sources?: readonly Source[]): Blocks {
  const section = readSection({ cells: withoutEmptyEnd(cells), argument: 0 });
  const building = unlessRefused(() => {
    const tables = sources && tablesOf(sources);
    return tables && { tables, zones: readModel(tables).building.zones };
  });
  return junctionBlocks(checkJunction(name, section, building));
}
