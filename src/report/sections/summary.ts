import { t } from "../../messages/message";
import { floorArea } from "../../model/building";
import { inkOn } from "../charts/colours";
import { classColour } from "../class-scale";
import { headlines, headlinesNote, lossesChart, needsChart } from "../figures";
import { figure, HALF_WIDTH, html, note } from "../html";
import type { ReportSection } from "../section";
import { formatNumber } from "../text";

export const summary: ReportSection = {
  title: "Summary",
  write(subject) {
    const { rating, building, findings } = subject;
    const colour = classColour(rating);
    const cards = headlines(subject).map(
      ({ name, unit, total, perArea }) =>
        html`<div>
          <dt>${name}</dt>
          <dd><b>${formatNumber(perArea, 1)}</b>${unit}/m²<br />${formatNumber(total, 0)} ${unit}</dd>
        </div>`,
    );
    // Without its own figure, the class would seem to go by one of the cards beside it.
    const rated =
      !rating.refusal &&
      rating.indicator !== undefined &&
      t("rated {indicator} kWh/m²", { indicator: formatNumber(rating.indicator, 1) });
    return html`<dl class="cards">
        <div style="background:${colour};color:${inkOn(colour)}">
          <dt>${t("Class")}</dt>
          <dd><b>${rating.label}</b>${rating.scale.name}${rated && html`<br />${rated}`}</dd>
        </div>
        ${cards}
      </dl>
      ${note(
        t("In a year, on {floorArea} m² of net floor, as entered. {headlinesNote}", {
          floorArea: formatNumber(floorArea(building)),
          headlinesNote: headlinesNote(subject),
        }) +
          (findings.length > 0
            ? t(
                " The check of the inputs gave {count, plural, one {1 warning} other {{count} warnings}}: see the last section.",
                { count: findings.length },
              )
            : ""),
      )}
      ${figure(needsChart(subject, HALF_WIDTH), lossesChart(subject, HALF_WIDTH))}`;
  },
};
