/* What the money figures count, for the pane and the report. */
import { t } from "../../../messages/message";
import { formatNumber } from "../../../report/text";
import type { Finance } from "../calculation/cash-flow";

export const PAYBACKS_IN_WORDS =
  "The simple payback is the investment over the yearly saving on bills and maintenance. The payback with incentives also counts tax deductions, feed-in tariff and white certificates.";

export function termsInWords({ years, discountRate, energyPriceGrowth, countsResidualValue }: Finance): string {
  const prices =
    energyPriceGrowth === 0
      ? t("today's energy prices")
      : t("energy prices that change by {percent} % a year", { percent: formatNumber(100 * energyPriceGrowth) });
  return countsResidualValue
    ? t(
        "Unless a scenario changes these terms, the net present value (NPV) is over {years} years at {percent} %, with {prices}. It counts incentives, replacements, and what the measures are still worth at the end.",
        { years, percent: formatNumber(100 * discountRate), prices },
      )
    : t(
        "Unless a scenario changes these terms, the net present value (NPV) is over {years} years at {percent} %, with {prices}. It counts incentives and replacements.",
        { years, percent: formatNumber(100 * discountRate), prices },
      );
}
