/* The page that Excel's "Help on this function" opens, and the links to it. */
import {
  documented,
  families,
  signature,
  type Catalogue,
  type Documented,
  type Metadata,
} from "../src/app/views/function-list";
import { escapeMarkup } from "../src/report/text";
import type { LanguageFile } from "./language-files";
import { localisedMetadata, translated } from "./localised";
import { textPage } from "./page";

const anchor = ({ name }: { name: string }): string => name.toLowerCase();

export const HELP_TEXTS = {
  title: "EBEP functions",
  gives: "gives",
  about:
    "An argument in square brackets may be left out. In the examples, «tables» stands for the tables of the example workbook 1E, and «stock» for those of Rome's housing stock. Where your Excel separates arguments with semicolons, insert the example from the task pane's function list, which lets Excel translate it.",
};

export const helpPath = (code?: string): string => `help/functions${code ? `.${code}` : ""}.html`;

/** Excel opens only an absolute address. */
export function withHelpLinks(metadata: Metadata, url: string, code?: string): Metadata {
  const link = (entry: { name: string }): string => `${url}${helpPath(code)}#${anchor(entry)}`;
  return { ...metadata, functions: metadata.functions.map((entry) => ({ ...entry, helpUrl: link(entry) })) };
}

/** A function, and within its section those that do the same job. */
function section(entry: Documented, gives: string, twins: readonly Documented[] = []): string {
  const level = entry.lead === entry.id ? 3 : 4;
  const parameters = entry.parameters.map(
    ({ name, description = "" }) => `<dt>${escapeMarkup(name)}</dt><dd>${escapeMarkup(description)}</dd>`,
  );
  const examples = entry.examples.map(
    ({ formula, result }) =>
      `<p><code>${escapeMarkup(formula)}</code> ${gives} <code>${escapeMarkup(result)}</code></p>`,
  );
  return `<section id="${anchor(entry)}">
<h${level}><code>${escapeMarkup(signature(entry))}</code></h${level}>
<p>${escapeMarkup(entry.description)}</p>
<dl>${parameters.join("")}</dl>
${examples.join("\n")}
${twins.map((twin) => section(twin, gives)).join("\n")}
</section>`;
}

export function helpPage(metadata: Metadata, catalogue: Catalogue, own?: { code: string; file: LanguageFile }): string {
  const t = (english: string): string => escapeMarkup(own ? translated(own.file, english) : english);
  const listed = families(documented(own ? localisedMetadata(metadata, own.file) : metadata, catalogue));
  const chapters = listed.map(
    ({ title, entries }) =>
      `<h2>${t(title)}</h2>\n${entries.map(([lead, ...twins]) => section(lead!, t(HELP_TEXTS.gives), twins)).join("\n")}`,
  );
  const link = (lead: Documented, twins: readonly Documented[]): string =>
    `<a href="#${anchor(lead)}">${[lead, ...twins].map(({ name }) => name).join(", ")}</a>`;
  const links = listed.map(
    ({ title, entries }) =>
      `<dt>${t(title)}</dt><dd>${entries.map(([lead, ...twins]) => link(lead!, twins)).join("\n")}</dd>`,
  );
  const body = `<main>
<h1>${t(HELP_TEXTS.title)}</h1>
<p>${t(HELP_TEXTS.about).replace(/«(\w+)»/g, "<code>{$1}</code>")}</p>
<nav aria-label="${t("Functions")}"><dl>${links.join("\n")}</dl></nav>
${chapters.join("\n")}
</main>`;
  return textPage(t(HELP_TEXTS.title), "../", body, own?.code);
}
