/* A scenario's verdicts and paybacks, as the pane and the report say them. */
import type { Cell } from "../../../cells/cells";
import { t } from "../../../messages/message";
import { formatNumber } from "../../../report/text";
import type { Alternative } from "../tables/study";
import { legalityOf } from "../tables/verdicts";

export function legalityInWords(version: Alternative): string {
  const { verdict, checks, failed } = legalityOf(version);
  const [count, passed] = [checks.length, checks.filter(({ result }) => result === "pass").length];
  if (verdict === "fail") return t("{failed} of {count} fail", { failed: failed.length, count });
  if (verdict === "pass") return t("{count, plural, one {1 of 1 passes} other {all {count} pass}}", { count });
  if (verdict === "incomplete") return t("{passed} pass, others not checked", { passed });
  return verdict === "none apply" ? t("none apply") : t("not checked");
}

export const yearsInWords = (payback: Cell): string =>
  typeof payback === "number" ? formatNumber(payback, 1) : payback === "never" ? t("never") : String(payback);

export const VERDICTS_IN_WORDS =
  "Moisture is mould and condensation toward outside air, to ISO 13788. Summer is that of the worst zone without cooling: its adaptive category, of which I is the best, and its hours above the overheating limit.";
