import { t } from "../../messages/message";
import { ASSUMPTIONS_NOTE, assumptionsOf } from "../../tables/building/assumptions";
import { tablesOf } from "../../tables/building/building";
import { html, note, table } from "../html";
import type { ReportSection } from "../section";

export const assumptions: ReportSection = {
  title: "Assumptions",
  write({ sources }) {
    const rows = assumptionsOf(tablesOf(sources)).map(({ input, value, effect, note }) => [
      input,
      value,
      effect && 100 * effect,
      note,
    ]);
    if (rows.length === 0) return undefined;
    const columns = [t("Input"), t("Assumed"), { name: t("Effect"), unit: "%", decimals: 0 }, t("Range and source")];
    return html`${note(ASSUMPTIONS_NOTE)}${table(columns, rows)}`;
  },
};
