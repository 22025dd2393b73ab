import { Message, shown } from "../messages/message";
import { escapeMarkup, formatNumber } from "./text";

/** Finished markup, which `html` takes as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

/** A string or a message is text, and is escaped. A number is formatted. `false` and `undefined` are nothing. */
export type Part = Markup | Message | string | number | false | undefined | readonly Part[];

function written(part: Part): string {
  if (part === false || part === undefined) return "";
  if (part instanceof Markup) return part.text;
  if (part instanceof Message) return escapeMarkup(String(part));
  if (typeof part === "object") return part.map(written).join("");
  return escapeMarkup(typeof part === "number" ? formatNumber(part) : part);
}

/** A template in which a user's text cannot become markup. Between its tags, EBEP's own texts are translated. */
export function html(literals: TemplateStringsArray, ...parts: readonly Part[]): Markup {
  let isInTag = false;
  const pieces = literals.map((literal, index) => {
    if (/[<>]/.test(literal)) isInTag = literal.lastIndexOf("<") > literal.lastIndexOf(">");
    return literal + written(isInTag ? parts[index] : shown(parts[index]));
  });
  return new Markup(pieces.join(""));
}

/** The width between the margins of A4, and that of each of two charts side by side, in pixels. */
export const PAGE_WIDTH = 660;
export const HALF_WIDTH = 320;

/** One chart of PAGE_WIDTH, or two of HALF_WIDTH. */
export function figure(...charts: readonly string[]): Markup {
  return html`<figure>${charts.map((svg) => new Markup(svg))}</figure>`;
}

/** Any number of charts of HALF_WIDTH, two to a figure, so that a page may break between them. */
export function inPairs(charts: readonly string[]): Markup[] {
  return charts.flatMap((_, index) => (index % 2 === 0 ? [figure(...charts.slice(index, index + 2))] : []));
}

export function note(text: Part): Markup {
  return html`<p class="note">${text}</p>`;
}

export interface Column {
  readonly name: string;
  readonly unit?: string;
  /** Makes it a column of numbers, set to the right. */
  readonly decimals?: number;
}

/** The first cell names its row. `total` is a last row in bold. */
export function table(
  columns: readonly (Column | string)[],
  rows: readonly (readonly Part[])[],
  total?: readonly Part[],
): Markup {
  const all = columns.map((column): Column => (typeof column === "string" ? { name: column } : column));
  const kind = (column: number): string => (all[column]?.decimals === undefined ? "words" : "number");
  const cell = (part: Part, column: number): Markup => {
    const own = typeof part === "number" ? formatNumber(part, all[column]?.decimals) : part;
    return column === 0 ? html`<th scope="row">${own}</th>` : html`<td class="${kind(column)}">${own}</td>`;
  };
  const head = all.map(
    ({ name, unit }, column) => html`<th scope="col" class="${kind(column)}">${name}<small>${unit}</small></th>`,
  );
  const body = rows.map(
    (row) =>
      html`<tr>
        ${row.map(cell)}
      </tr>`,
  );
  if (total)
    body.push(
      html`<tr class="total">
        ${total.map(cell)}
      </tr>`,
    );
  return html`<table class="${rows.length <= 15 ? "short" : "long"}">
    <thead>
      <tr>
        ${head}
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`;
}

/** As `table`, with a row for each item. A column has its heading beside what it shows of an item. */
export function listing<T>(
  items: readonly T[],
  columns: readonly (readonly [Column | string, (item: T) => Part])[],
  total?: readonly Part[],
): Markup {
  const rows = items.map((item) => columns.map(([, cellOf]) => cellOf(item)));
  return table(
    columns.map(([heading]) => heading),
    rows,
    total,
  );
}
