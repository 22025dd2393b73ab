/* The page that Excel's "Help on this function" opens, and the links to it. */
import { documented, signature, type Catalogue, type Documented, type Metadata } from "../src/app/views/function-list";
import { escapeMarkup } from "../src/report/text";
import { textPage } from "./page";

const anchor = ({ name }: { name: string }): string => name.toLowerCase();

/** Excel opens only an absolute address. */
export function withHelpLinks(metadata: Metadata, url: string): Metadata {
  const link = (entry: { name: string }): string => `${url}help/functions.html#${anchor(entry)}`;
  return { ...metadata, functions: metadata.functions.map((entry) => ({ ...entry, helpUrl: link(entry) })) };
}

function section(entry: Documented): string {
  const parameters = entry.parameters.map(
    ({ name, description = "" }) => `<dt>${escapeMarkup(name)}</dt><dd>${escapeMarkup(description)}</dd>`,
  );
  const examples = entry.examples.map(
    ({ formula, result }) => `<p><code>${escapeMarkup(formula)}</code> gives <code>${escapeMarkup(result)}</code></p>`,
  );
  return `<section id="${anchor(entry)}">
<h3><code>${escapeMarkup(signature(entry))}</code></h3>
<p>${escapeMarkup(entry.description)}</p>
<dl>${parameters.join("")}</dl>
${examples.join("\n")}
</section>`;
}

export function helpPage(metadata: Metadata, catalogue: Catalogue): string {
  const functions = documented(metadata, catalogue);
  const families = [...new Set(functions.map(({ family }) => family))].map((family) => {
    const sections = functions.filter((entry) => entry.family === family).map(section);
    return `<h2>${escapeMarkup(family)}</h2>\n${sections.join("\n")}`;
  });
  const links = [...functions]
    .sort((first, second) => first.name.localeCompare(second.name))
    .map((entry) => `<a href="#${anchor(entry)}">${entry.name}</a>`);
  const body = `<main>
<h1>EBEP functions</h1>
<p>An argument in square brackets may be left out. In the examples, <code>{tables}</code> stands for the tables of the
example workbook 1E, as in <code>Settings[#All],Zones[#All],…</code>, and <code>{stock}</code> for those of Rome's
housing stock. Where your Excel separates arguments with
semicolons, insert the example from the task pane's function list, which lets Excel translate it.</p>
<nav aria-label="Functions">${links.join("\n")}</nav>
${families.join("\n")}
</main>`;
  return textPage("EBEP functions", "../", body);
}
