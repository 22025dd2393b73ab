import catalogue from "../functions/generated/catalogue.json";
import metadata from "../functions/generated/functions.json";
import { documented, families, signature, type Documented } from "../src/app/views/function-list";
import { headerOf, type Field } from "../src/cells/fields";
import type { Schema } from "../src/cells/table";
import { STOCK_TABLES } from "../src/studies/stock/tables/schemas";
import { STOCK_SETTINGS } from "../src/studies/stock/tables/settings";
import { BUILDING_TABLES } from "../src/tables/building/building";
import { SETTINGS_OF } from "../src/tables/building/inputs";
import { equationsPage } from "./equations-page";
import { GENERATED, table } from "./markdown";

/** A longer list is in the template's drop-down, and in the message that a wrong word gets. */
const MOST_CHOICES = 12;

function functionSection(entry: Documented): string {
  return [
    `${entry.lead === entry.id ? "###" : "####"} ${entry.name}`,
    `\`${signature(entry)}\``,
    entry.description,
    entry.parameters.map(({ name, description = "" }) => `- \`${name}\`: ${description}`).join("\n"),
    ...entry.examples.map(({ formula, result }) => `\`${formula}\` gives ${result}.`),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function functionsPage(): string {
  const listed = families(documented(metadata, catalogue));
  const links = (twins: readonly Documented[]): string =>
    twins.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(" with ");
  return `${[
    GENERATED,
    "# Functions",
    "An argument in square brackets may be left out. A number may be a range, and the result then spills. " +
      "`{tables}` stands for the [tables](tables.md) of the example 1E, as in `Settings[#All],Zones[#All],…`, " +
      "and `{stock}` for those of the [stock](stock.md) `rome`. " +
      "The tests run every example.",
    table(
      ["Job", "Functions"],
      listed.map(({ title, entries }) => [title, entries.map(links).join(", ")]),
    ),
    ...listed.flatMap(({ title, entries }) => [`## ${title}`, ...entries.flat().map(functionSection)]),
  ].join("\n\n")}\n`;
}

function fieldRow(field: Field<unknown>): string[] {
  const { choices = [], fallback, help = "", refersTo, typical } = field;
  const listed = choices.slice(0, MOST_CHOICES).join(", ") + (choices.length > MOST_CHOICES ? ", …" : ".");
  const notes = [help, refersTo ? `A name from ${refersTo}.` : "", choices.length > 0 ? `Choices: ${listed}` : ""];
  const usual = typeof typical === "function" ? "typical" : (typical?.value ?? fallback?.value);
  const isShown = (typeof usual === "number" || typeof usual === "string") && usual !== "";
  return [headerOf(field), !fallback ? "required" : isShown ? String(usual) : "", notes.filter(Boolean).join(" ")];
}

function tableSection(schema: Schema): string {
  const settings = SETTINGS_OF.get(schema);
  const fields: Field<unknown>[] = Object.values(settings ?? schema.columns);
  const header = [settings ? "Row" : "Column", "Default", "Notes"];
  return `## ${schema.name}\n\n${table(header, fields.map(fieldRow))}`;
}

function stockSections(): string[] {
  const own = STOCK_TABLES.filter((schema) => !BUILDING_TABLES.includes(schema));
  const settings = table(["Row", "Default", "Notes"], Object.values<Field<unknown>>(STOCK_SETTINGS).map(fieldRow));
  const intro =
    "A [building stock](stock.md) takes Climate and Carriers as above, these settings, and the tables below.";
  return [`## Settings of a stock\n\n${intro}\n\n${settings}`, ...own.map(tableSection)];
}

function tablesPage(): string {
  return `${[
    GENERATED,
    "# Tables",
    "A whole-building function takes these tables, with their headers, in any order. A table is known by the header " +
      "of its first column, listed first here. Columns may stand in any order, and one that is not required may be " +
      "left out. Another unit in a header's brackets is obeyed, as in `Thickness [mm]`. A column called Notes is " +
      'passed over. Where the default is "typical", it depends on the rest of the row, and `EBEP.ASSUMPTIONS` gives it.',
    ...BUILDING_TABLES.map(tableSection),
    ...stockSections(),
  ].join("\n\n")}\n`;
}

/** By their names in docs/. */
export const REFERENCE_PAGES = {
  "functions.md": functionsPage,
  "tables.md": tablesPage,
  "equations.md": equationsPage,
};
