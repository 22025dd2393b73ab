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
import { textPage } from "./page";

const anchor = ({ name }: { name: string }): string => name.toLowerCase();

/** Excel opens only an absolute address. */
export function withHelpLinks(metadata: Metadata, url: string): Metadata {
  const link = (entry: { name: string }): string => `${url}help/functions.html#${anchor(entry)}`;
  return { ...metadata, functions: metadata.functions.map((entry) => ({ ...entry, helpUrl: link(entry) })) };
}

/** A function, and within its section those that do the same job. */
function section(entry: Documented, twins: readonly Documented[] = []): string {
  const level = entry.lead === entry.id ? 3 : 4;
  const parameters = entry.parameters.map(
    ({ name, description = "" }) => `<dt>${escapeMarkup(name)}</dt><dd>${escapeMarkup(description)}</dd>`,
  );
  const examples = entry.examples.map(
    ({ formula, result }) => `<p><code>${escapeMarkup(formula)}</code> gives <code>${escapeMarkup(result)}</code></p>`,
  );
  return `<section id="${anchor(entry)}">
<h${level}><code>${escapeMarkup(signature(entry))}</code></h${level}>
<p>${escapeMarkup(entry.description)}</p>
<dl>${parameters.join("")}</dl>
${examples.join("\n")}
${twins.map((twin) => section(twin)).join("\n")}
</section>`;
}

export function helpPage(metadata: Metadata, catalogue: Catalogue): string {
  const listed = families(documented(metadata, catalogue));
  const chapters = listed.map(
    ({ title, entries }) =>
      `<h2>${escapeMarkup(title)}</h2>\n${entries.map(([lead, ...twins]) => section(lead!, twins)).join("\n")}`,
  );
  const link = (lead: Documented, twins: readonly Documented[]): string =>
    `<a href="#${anchor(lead)}">${[lead, ...twins].map(({ name }) => name).join(" and ")}</a>`;
  const links = listed.map(
    ({ title, entries }) =>
      `<dt>${escapeMarkup(title)}</dt><dd>${entries.map(([lead, ...twins]) => link(lead!, twins)).join("\n")}</dd>`,
  );
  const body = `<main>
<h1>EBEP functions</h1>
<p>An argument in square brackets may be left out. In the examples, <code>{tables}</code> stands for the tables of the
example workbook 1E, as in <code>Settings[#All],Zones[#All],…</code>, and <code>{stock}</code> for those of Rome's
housing stock. Where your Excel separates arguments with
semicolons, insert the example from the task pane's function list, which lets Excel translate it.</p>
<nav aria-label="Functions"><dl>${links.join("\n")}</dl></nav>
${chapters.join("\n")}
</main>`;
  return textPage("EBEP functions", "../", body);
}
