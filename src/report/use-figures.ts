/* The standard result beside the one as used, for the pane and the report. */
import { t } from "../messages/message";
import type { Building } from "../model/building";
import type { Mode } from "../model/use";
import { monthlyNeed, type Needs } from "../physics/monthly/needs";
import { needsAndEnergy } from "../rating/assessment";
import { COLOURS, PALETTE } from "./charts/colours";
import { monthChart } from "./charts/columns";
import { headlines } from "./figures";
import { capitalised } from "./text";

interface UseComparison {
  readonly standard: Needs;
  readonly used: Needs;
  readonly rows: readonly (readonly [name: string, standard: number, used: number])[];
}

export const COMPARISON_NOTE =
  "Standard: at the set points day and night (method monthly). As used: with each zone's hours, set-backs, gains and air (method intermittent). With the same mean air and gains, the difference is what the set-backs save.";

/** Undefined where no zone has a use, since the two are then the same. */
export function compareUse(building: Building): UseComparison | undefined {
  if (!building.zones.some(({ use }) => use)) return undefined;
  const [byStandard, byUse] = [needsAndEnergy(building, "monthly"), needsAndEnergy(building, "intermittent")];
  const [standard, used] = [byStandard.needs, byUse.needs];
  const asUsed = headlines({ building, ...byUse });
  const rows = headlines({ building, ...byStandard }).map(
    ({ name, unit, total }, index) => [`${name}, ${unit}`, total, asUsed[index]!.total] as const,
  );
  return { standard, used, rows };
}

export function comparisonChart({ standard, used }: UseComparison, mode: Mode, width: number): string {
  const series = [
    { name: t("Standard"), values: monthlyNeed(standard, mode), colour: PALETTE[7] },
    { name: t("As used"), values: monthlyNeed(used, mode), colour: COLOURS[mode] },
  ];
  return monthChart(t("{mode} need, standard and as used", { mode: capitalised(t(mode)) }), series, width);
}
