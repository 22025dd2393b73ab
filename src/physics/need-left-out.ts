/* What a season with dates leaves out, as against one that follows the site. */
import { BY_NEED, DAYS_IN_MONTH, daysInSeason } from "../base/calendar";
import type { Warning } from "../base/errors";
import { sum, sumOf } from "../base/numbers";
import { message } from "../messages/message";
import type { Building } from "../model/building";
import type { Monthly } from "../model/calendar";
import type { BalanceRules } from "../model/rules";
import { MODES, type Mode } from "../model/use";
import { isHourly, needsOfYear, newYear } from "./hourly/methods";
import { METHODS, type Method } from "./methods";
import { monthlyNeed } from "./monthly/needs";

/** Of the year's need. Any dates cut off a little. */
const NOTABLE_SHARE = 0.02;

const undated = (rules: BalanceRules): BalanceRules => ({ ...rules, season: { heating: BY_NEED, cooling: BY_NEED } });

/** `needsUnder` gives the needs in each month, kWh. It is not called unless a season has dates. */
export function needLeftOut(
  rules: BalanceRules,
  needsUnder: (rules: BalanceRules) => (mode: Mode) => Monthly,
  whose?: string,
): Warning[] {
  const dated = MODES.filter((mode) => sum(daysInSeason(rules.season[mode])) < sum(DAYS_IN_MONTH));
  if (dated.length === 0) return [];
  const counted = needsUnder(rules);
  const needed = needsUnder(undated(rules));
  return dated.flatMap((mode) => {
    const [all, within] = [needed(mode), counted(mode)];
    const lost = sumOf(all.keys(), (month) => Math.max(0, all[month]! - within[month]!));
    const share = lost / (lost + sum(within));
    if (lost < 1 || share < NOTABLE_SHARE) return [];
    const found = { mode, lost: Math.round(lost), percent: Math.round(100 * share) };
    const problem =
      whose === undefined
        ? message("balance.seasonCutsNeed", found)
        : message("balance.seasonCutsNeedOf", { ...found, name: whose });
    return [{ problem, place: { table: "Settings" } }];
  });
}

export function seasonWarnings(building: Building, method: Method): Warning[] {
  return needLeftOut(building.rules, (rules) => {
    const own = rules === building.rules ? building : { ...building, rules };
    const needs = own !== building && isHourly(method) ? needsOfYear(newYear(own, method)) : METHODS[method](own);
    return (mode) => monthlyNeed(needs, mode);
  });
}
