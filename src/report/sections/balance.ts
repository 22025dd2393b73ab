import { MONTH_NAMES, monthly } from "../../base/calendar";
import { sum, sumOf } from "../../base/numbers";
import { t } from "../../messages/message";
import type { MonthBalance } from "../../physics/monthly/monthly-balance";
import { monthlyNeed } from "../../physics/monthly/needs";
import { html, note, table } from "../html";
import type { ReportSection } from "../section";

const TERMS = [
  ["Transmission and sky", (month) => month.losses - month.ventilation],
  ["Ventilation", (month) => month.ventilation],
  ["Internal gains", (month) => month.internalGains],
  ["Solar gains", (month) => month.gains - month.internalGains],
  ["Heating need", (month) => month.need],
] as const satisfies [string, (month: MonthBalance) => number][];

export const balance: ReportSection = {
  title: "Monthly balance",
  write({ balances, needs, method }) {
    const standard = TERMS.map(([name, term]) => ({
      name,
      values: monthly((month) => sumOf(balances, ({ heating }) => term(heating.months[month]!))),
    }));
    const own = method === "monthly" ? "" : `, ${method}`;
    const columns = [
      ...standard,
      ...(own ? [{ name: t("Heating need{own}", { own }), values: monthlyNeed(needs, "heating") }] : []),
      { name: t("Cooling need{own}", { own }), values: monthlyNeed(needs, "cooling") },
    ];
    return html`${table(
      [t("Month"), ...columns.map(({ name }) => ({ name, unit: "kWh", decimals: 0 }))],
      MONTH_NAMES.map((name, month) => [name, ...columns.map(({ values }) => values[month])]),
      [t("Year"), ...columns.map(({ values }) => sum(values))],
    )}
    ${note(
      t(
        "Losses and gains are those of the standard balance, heated day and night, in the days of the heating season. Only part of the gains can be used, so the need is more than losses less gains.",
      ),
    )}`;
  },
};
