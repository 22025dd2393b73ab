import type { Source } from "../../cells/cells";
import { shown, t } from "../../messages/message";
import { classLadder } from "../../report/class-scale";
import { lossesChart, needsChart } from "../../report/figures";
import { subjectOf } from "../../report/subject";
import { formatNumber } from "../../report/text";
import { compareUse, COMPARISON_NOTE } from "../../report/use-figures";
import { ASSUMPTIONS_NOTE, assumptionsOf, type Assumption } from "../../tables/building/assumptions";
import { readModel, tablesOf } from "../../tables/building/building";
import type { Block, Blocks } from "./blocks";
import { flatsBlock } from "./flats";
import { badgeOf, headlineBlocks, type Badge } from "./summary";

const ASSUMPTIONS_SHOWN = 5;

function assumptionBlock({ input, value, effect, note, place }: Assumption): Block {
  const moves = effect === undefined ? "" : t("Effect: {percent} %. ", { percent: formatNumber(100 * effect, 0) });
  return { disclosure: `${input}: ${shown(value)}`, blocks: [{ note: `${moves}${shown(note)}` }, { link: place }] };
}

export function resultsView(sources: readonly Source[]): { name: string; badge: Badge; blocks: Blocks } {
  const tables = tablesOf(sources);
  const model = readModel(tables);
  const subject = subjectOf(model);
  const assumptions = assumptionsOf(tables).slice(0, ASSUMPTIONS_SHOWN);
  const comparison = compareUse(model.building);
  return {
    name: subject.building.name,
    badge: badgeOf(subject.rating),
    blocks: [
      ...headlineBlocks(subject),
      { chart: (width) => needsChart(subject, width) },
      { chart: (width) => lossesChart(subject, width) },
      { chart: (width) => classLadder(subject.rating, width) },
      flatsBlock(model.building),
      { note: t("Method: {method}. This is an estimate, not a legal certificate.", { method: subject.method }) },
      assumptions.length > 0 && {
        section: t("Assumptions that matter most"),
        blocks: [{ note: ASSUMPTIONS_NOTE }, { list: assumptions.map(assumptionBlock) }],
      },
      comparison && {
        section: t("Standard and as used"),
        blocks: [
          {
            table: t("Standard and as used"),
            header: [t("In a year"), t("Standard"), t("As used")],
            rows: comparison.rows,
          },
          { note: COMPARISON_NOTE },
        ],
      },
    ],
  };
}
