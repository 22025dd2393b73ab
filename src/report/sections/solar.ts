import { t } from "../../messages/message";
import { figure, HALF_WIDTH, html, note, PAGE_WIDTH, table } from "../html";
import type { ReportSection } from "../section";
import { meanDayChart, SHOWN_MONTHS, solarByMonthChart, solarInWords, solarYear } from "../solar-figures";

export const solar: ReportSection = {
  title: "PV and battery",
  write({ building, energy: { solar: balance } }) {
    if (!balance) return undefined;
    const hours = balance.hours();
    return html`${table([t("In a year"), { name: t("Electricity"), unit: "kWh", decimals: 0 }], solarYear(balance))}
    ${note(solarInWords(balance, building.climate))} ${figure(solarByMonthChart(balance, PAGE_WIDTH))}
    ${figure(...SHOWN_MONTHS.map((month) => meanDayChart(hours, month, HALF_WIDTH)))}`;
  },
};
