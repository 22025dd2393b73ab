import type { Source } from "../cells/cells";
import { language } from "../messages/language";
import { keepNamesOf, t } from "../messages/message";
import { ape } from "../rating/italy/report/ape";
import { relazione } from "../rating/italy/report/relazione";
import { audit } from "../studies/audit/report/section";
import { owner } from "../studies/retrofit/report/owner";
import { scenarios } from "../studies/retrofit/report/section";
import { uncertainty } from "../studies/retrofit/report/uncertainty";
import { tablesOf, readModel } from "../tables/building/building";
import { checkModel } from "../tables/building/check";
import { VERSION } from "../version";
import { html, Markup } from "./html";
import type { ReportLayout, ReportSection } from "./section";
import { airHandling } from "./sections/air-handling";
import { assumptions } from "./sections/assumptions";
import { balance } from "./sections/balance";
import { basis } from "./sections/basis";
import { climate } from "./sections/climate";
import { constructions } from "./sections/constructions";
import { heatPump } from "./sections/heat-pump";
import { coolingLoad, hourly } from "./sections/hourly";
import { junctions } from "./sections/junctions";
import { moisture } from "./sections/moisture";
import { rating } from "./sections/rating";
import { solar } from "./sections/solar";
import { summary } from "./sections/summary";
import { systems } from "./sections/systems";
import { surroundings, use } from "./sections/use";
import { zones } from "./sections/zones";
import { styleSheet } from "./style";
import { subjectOf } from "./subject";

const SECTIONS: readonly ReportSection[] = [
  owner,
  summary,
  rating,
  scenarios,
  uncertainty,
  audit,
  use,
  balance,
  hourly,
  coolingLoad,
  airHandling,
  systems,
  heatPump,
  solar,
  zones,
  surroundings,
  constructions,
  moisture,
  junctions,
  climate,
  assumptions,
  basis,
];

const OWN_LAYOUT: ReportLayout = {
  title: "Energy report",
  write: (subject) =>
    SECTIONS.map(({ title, write }) => {
      const content = write(subject);
      return (
        content &&
        html`<section>
          <h2>${t(title)}</h2>
          ${content}
        </section>`
      );
    }),
};

export const LAYOUTS = { full: OWN_LAYOUT, ape, relazione };

export type Layout = keyof typeof LAYOUTS;

export interface Letterhead {
  readonly author?: string;
  /** From `logoOf`. */
  readonly logo?: string;
}

/** A table's head is the one thing that browsers repeat on each printed page, with room made for it. */
function withLetterhead(content: Markup, { author, logo }: Letterhead): Markup {
  return html`<div class="paper">
    <div class="letterhead">
      <div>
        ${logo && html`<img src="${logo}" alt="" />`}<b>${author}</b
        ><span>${t("A study, and no legal certificate")}</span>
      </div>
    </div>
    <div class="pages">${content}</div>
  </div>`;
}

/** The page runs no script and fetches nothing, and tells the browser to hold it to that. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/**
 * One HTML page that needs no other file, and the building's name. `pageWith` gives the page under a letterhead, without
 * calculating again. Bad input throws an InputError. `notice` says where the workbook's own sheets have other figures.
 */
export function buildingReport(sources: readonly Source[], date: Date, notice?: string, layout: Layout = "full") {
  const subject = { ...subjectOf(readModel(tablesOf(sources))), findings: checkModel(sources), sources };
  keepNamesOf(sources);
  const { name } = subject.building;
  const title = t(LAYOUTS[layout].title);
  const footer = t("An estimate by EBEP, not a legal certificate");
  const made = { title, date: date.toLocaleDateString(language().locales[0], { dateStyle: "long" }), version: VERSION };
  const content = html`<header>
      <h1>${name}</h1>
      <p>${t("{title}, {date}. Calculated with EBEP {version}.", made)}</p>
      <p class="notice">
        ${t("This is an estimate, not a legal energy certificate. EBEP is not accredited certification software.")}
      </p>
      ${notice !== undefined && html`<p class="notice">${notice}</p>`}
    </header>
    <main>${LAYOUTS[layout].write(subject)}</main>`;
  const pageWith = ({ author, logo }: Letterhead): string =>
    html`<!doctype html>
      <html lang="${language().code}">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
          <title>${name}: ${layout === "full" ? t("energy report") : title}</title>
          ${new Markup(`<style>${styleSheet(footer)}</style>`)}
        </head>
        <body>
          ${layout !== "full" || author || logo ? withLetterhead(content, { author, logo }) : content}
        </body>
      </html>`.text + "\n";
  return { name, page: pageWith({}), pageWith };
}
