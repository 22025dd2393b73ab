/* A function's example on sheets of its own, so that it works whatever the file holds, and overwrites nothing. */
import { callsIn, soleCall, textOf } from "../../engine/call-text";
import type { SheetArea } from "../../engine/view";
import { t } from "../../messages/message";
import { romeStock } from "../../studies/stock/examples/rome";
import { area, reference } from "../../workbook/area";
import { WorkbookBuilder } from "../../workbook/builder";
import type { SheetBuilder } from "../../workbook/sheet-builder";
import { case1e } from "../../workbook/examples/case-1e";
import { rewrite } from "../../workbook/formula-text";
import { formula, type WorkbookSpec } from "../../workbook/spec";
import { STYLES } from "../../workbook/styles";
import { signature, type Documented } from "./function-list";

const WIDTHS = [26, ...Array<number>(16).fill(14)];

/** Writes the tables that a formula names, of case 1E or Rome's stock, as ranges. Gives it with their addresses. */
function addInputs(book: WorkbookBuilder, name: string, example: string): string {
  const inputs = example.includes("{stock}") ? romeStock : case1e;
  const whole = Object.keys(inputs.tables).map((table) => `${table}[#All]`);
  const addresses = new Map<string, string>();
  let sheet: SheetBuilder | undefined;
  const place = (table: string): string => {
    sheet ??= book.sheet(
      `${name} inputs`,
      t("{title}. Change a figure, and the example follows.", { title: t(inputs.title) }),
      {
        widths: WIDTHS,
      },
    );
    sheet.heading(table);
    const cells = sheet.add(inputs.tables[table] ?? [[""]], STYLES.input);
    sheet.header({ ...cells, rows: 1 });
    sheet.skip();
    addresses.set(table, reference(sheet.spec.name, cells));
    return addresses.get(table)!;
  };
  return rewrite(example.replace(/\{(tables|stock)\}/g, whole.join(",")), ({ kind, text }) => {
    const table = text.replace("[#All]", "");
    return kind === "table" ? (addresses.get(table) ?? place(table)) : undefined;
  });
}

/** `cell` has the function's first example. If that picks from a larger result, the whole of it stands below. */
export function exampleSheets(entry: Documented, copy: number): WorkbookSpec & { cell: SheetArea } {
  const book = new WorkbookBuilder({ tables: {} }, copy);
  const sheet = book.sheet(`${entry.name} example`, entry.description, { widths: WIDTHS });
  const example = addInputs(book, entry.name, entry.examples[0]!.formula);
  sheet.line(signature(entry), { bold: true });
  const { row } = sheet.add([["Example", { formula: example }]], STYLES.label);
  sheet.style(area(row, 1), { ...STYLES.result, align: "right" });
  sheet.skip();
  for (const { name, description = "" } of entry.parameters) sheet.add([[name, description]], STYLES.note);

  const call = callsIn(example).find(({ name }) => name === `EBEP.${entry.name}`);
  if (call && soleCall(example)?.name !== call.name) {
    sheet.skip();
    sheet.heading("The whole result");
    sheet.add([[formula(textOf(call))]]);
  }
  return { ...book.build(), cell: { ...area(row, 1), sheet: sheet.spec.name } };
}
