import { DAYS_BEFORE_MONTH, MONTH_NAMES } from "../../base/calendar";
import { describe } from "../../base/errors";
import { t } from "../../messages/message";
import type { Season } from "../../model/calendar";
import { html } from "../html";
import type { ReportSection } from "../section";

export const basis: ReportSection = {
  title: "Basis and warnings",
  write: ({ building: { rules }, method, findings }) =>
    html`<ul>
        <li>
          ${t('Needs by EBEP\'s method "{method}", with the utilisation parameters of {parameters}.', { method: t(method), parameters: rules.parameters })}
        </li>
        <li>
          ${t("Heating {heating}, cooling {cooling}.", { heating: during(rules.season.heating), cooling: during(rules.season.cooling) })}
        </li>
        <li>
          ${t("The results follow from the inputs shown here, under assumed use and a typical year. Real consumption can differ widely.")}
        </li>
      </ul>
      ${
        findings.length === 0
          ? html`<p>${t("The check of the inputs found nothing doubtful.")}</p>`
          : html`<h3>${t("Warnings")}</h3>
              <ul>
                ${findings.map((finding) => html`<li>${describe(finding)}</li>`)}
              </ul>`
      }`,
};

function during({ first, last, byNeed }: Season): string {
  if (byNeed) return t("whenever a zone needs it in this climate");
  const date = (day: number): string => {
    const month = DAYS_BEFORE_MONTH.filter((before) => before < day).length - 1;
    return t("{day} {month}", { day: day - DAYS_BEFORE_MONTH[month]!, month: t(MONTH_NAMES[month]!) });
  };
  return first === 1 && last === 365
    ? t("all year")
    : t("from {first} to {last}", { first: date(first), last: date(last) });
}
