/* The optional tables, columns, settings and sheets that a building's workbook lacks, and what adds one. */
import { InputError } from "../base/errors";
import { isBlank, quote, type Cell, type Grid } from "../cells/cells";
import { shownChoice, shownHeader } from "../cells/fields";
import { columnKey, type Schema } from "../cells/table";
import { message, phrase, t } from "../messages/message";
import { FINANCE, RETROFITS, SCENARIOS } from "../studies/retrofit/tables/schemas";
import { neutralCell, settingKey, SETTINGS_OF } from "../tables/building/optional-inputs";
import { WEATHER } from "../tables/building/weather";
import { area, reference } from "../workbook/area";
import { passTables, WorkbookBuilder, type Draft } from "../workbook/builder";
import { spaced, widthOfColumn } from "../workbook/sheet-builder";
import { freshTable, isLinkTo } from "../workbook/in-use";
import { INPUT_TABLES, inputTableOf } from "../workbook/input-tables";
import { addTable } from "../workbook/sheets/inputs";
import { MODEL_NAME, weatherCalls } from "../workbook/sheets/model";
import { formula, type Block, type Prompt, type WorkbookSpec } from "../workbook/spec";
import type { Style } from "../workbook/styles";
import { TAB_COLOURS } from "../workbook/tabs";
import { addSheet, INPUT_SHEETS, RESULT_SHEETS } from "../workbook/template";
import { named } from "./book";
import { textOf } from "./call-text";
import type { Engine } from "./engine";
import { aboutWorkbook, findModel, kindOf } from "./model";
import { callsWithin } from "./own-calls";
import { referredTo } from "./references";
import { nameIn } from "./renamed-tables";
import { tagIn, type SheetModel } from "./sheet-model";
import type { EditableTable } from "./table-edits";
import { cellIn, type WorkbookView } from "./view";

type Edit = Block & { readonly sheet: string };

/** A sheet of further results, a table, or with `key` one of a table's columns or settings. */
export type Part = { readonly title: string; readonly about: string; readonly group: string } & (
  | { readonly sheet: string; readonly schema?: undefined; readonly key?: undefined }
  | { readonly sheet?: undefined; readonly schema: Schema; readonly key?: string }
);

const sheetAmong = (sheets: readonly string[], { copy, tag }: Pick<SheetModel, "copy" | "tag">, base: string) =>
  new WorkbookBuilder({ tables: {}, tag }, copy).sheetAmong(sheets, base);

const sheetIn = (view: WorkbookView, copy: number, base: string): string | undefined =>
  sheetAmong(view.sheetNames(), { copy, tag: tagIn(view, copy) }, base);

function draftOf({ tables, tag }: SheetModel): Draft {
  const grids = Object.fromEntries(tables.flatMap(({ schema, cells }) => (schema ? [[schema.name, cells]] : [])));
  return { tables: grids, tag, absent: INPUT_TABLES.flatMap(({ schema: { name } }) => (name in grids ? [] : name)) };
}

export const lacksColumn = (schema: Schema, header: readonly unknown[], key: string): boolean =>
  !header.some((cell) => columnKey(schema, cell) === key);

/** The keys of the columns in which some rows, under their header, hold something. */
export const filledKeys = (schema: Schema, [header = [], ...rows]: Grid): string[] =>
  header.flatMap((cell, column) => (rows.every((row) => isBlank(row[column])) ? [] : (columnKey(schema, cell) ?? [])));

/** All that can be added to a file that has the sheets `present`. */
export function missingParts(model: SheetModel, present: readonly string[]): Part[] {
  const book = new WorkbookBuilder(draftOf(model));
  const sheets = Object.entries(RESULT_SHEETS)
    .filter(([name, { isPossible }]) => !sheetAmong(present, model, name) && (isPossible?.(book) ?? true))
    .map(([sheet, { holds }]) => ({ sheet, title: sheet, about: holds, group: "Sheets of results" }));
  const tables = INPUT_TABLES.filter(({ schema }) => !book.has(schema));
  const inputs = INPUT_TABLES.filter(({ schema }) => book.has(schema)).flatMap(({ schema }) => {
    const [cells, settings] = [book.cellsOf(schema), SETTINGS_OF.get(schema)];
    const isMissing = (key: string): boolean =>
      settings
        ? !cells.some(([name]) => settingKey(settings, name) === key)
        : lacksColumn(schema, cells[0]!, key) && neutralCell(schema.columns[key]!) !== undefined;
    const group = settings
      ? phrase("Rows of {table}", { table: schema.name })
      : phrase("Columns of {table}", { table: schema.name });
    return Object.entries(settings ?? schema.columns).flatMap(([key, { label, help = "" }]) =>
      isMissing(key) ? { schema, key, title: label, about: help, group } : [],
    );
  });
  return [
    ...sheets,
    ...tables.map(({ schema, title, note }) => ({ schema, title, about: note, group: "Tables" })),
    ...inputs,
  ];
}

/** One of the sheets of further results, for a model that is in a file already. */
export function sheetAddition(model: SheetModel, name: string): WorkbookSpec {
  const book = new WorkbookBuilder(draftOf(model), model.copy, `${name} lists`);
  addSheet(book, name, model.passed);
  return book.build();
}

/** Whatever errors its tables show. */
function kindsIn(view: WorkbookView, copy: number): (Schema | undefined)[] {
  return aboutWorkbook(() => findModel(view, copy)).tables.map((table) => kindOf(view, table));
}

export const hasTable = (view: WorkbookView, copy: number, schema: Schema): boolean =>
  kindsIn(view, copy).includes(schema);

/** What has the model's formulas read a table of that name. */
function passingEdits(view: WorkbookView, copy: number, schema: Schema, header: readonly Cell[]): Edit[] {
  const cells = referredTo(view, nameIn(copy, MODEL_NAME), { ...area(0, 0), sheet: "" });
  const [call] = cells ? callsWithin(view, cellIn(cells, 0, 0), "EBEP.MODEL") : [];
  if (!cells || !call) throw new InputError(message("addition.noModelCall"), { table: schema.name });
  const table = nameIn(copy, schema.name);
  const edit = (row: number, column: number, text: string) => ({
    ...cellIn(cells, row, column),
    cells: [[formula(text)]],
  });
  if (schema === WEATHER) return weatherCalls(table, header).map(({ offset, call: text }) => edit(offset, 1, text));
  return [edit(0, 0, textOf({ ...call, parts: [...call.parts, passTables([table])] }))];
}

/**
 * A table on a new sheet, which disturbs nothing that the user has, and the `edits` that then add it to the model.
 * `cells` are what it starts with, and `links` the columns by which the other tables name its rows.
 */
export function tableAddition(
  view: WorkbookView,
  copy: number,
  schema: Schema,
  cells: Grid = freshTable(schema),
): { spec: WorkbookSpec; edits: Edit[]; links: (readonly [Schema, string])[] } {
  const kinds = [schema, ...kindsIn(view, copy)];
  const edits = passingEdits(view, copy, schema, cells[0]!);
  const absent = INPUT_TABLES.flatMap((own) => (kinds.includes(own.schema) ? [] : own.schema.name));
  const book = new WorkbookBuilder(
    { tables: { [schema.name]: cells }, absent, tag: tagIn(view, copy) },
    copy,
    `${schema.name} lists`,
  );
  const { sheet: home, title } = inputTableOf(schema)!;
  const sheets =
    (schema === RETROFITS || schema === SCENARIOS) && !sheetIn(view, copy, "Comparison") ? ["Comparison"] : [];
  if (INPUT_SHEETS[home] && schema !== FINANCE && !sheetIn(view, copy, home)) sheets.unshift(home);
  else {
    const sheet = book.sheet(
      title,
      t("The table {name}. Type under it to add a row.", { name: book.name(schema.name) }),
      { widths: [] },
    );
    sheet.spec.tabColour = TAB_COLOURS.input;
    addTable(sheet, schema);
  }
  for (const name of sheets) addSheet(book, name, book.name(MODEL_NAME));
  const links = kinds.flatMap((other) =>
    Object.keys(other?.columns ?? {}).flatMap((key) =>
      isLinkTo(other!, key, schema.name) ? [[other!, key] as const] : [],
    ),
  );
  return { spec: book.build(), edits, links };
}

/** For the command line, whose engine has no looks to keep. */
export function addTableTo(engine: Engine, copy: number, schema: Schema, cells: Grid): void {
  const name = nameIn(copy, schema.name);
  const edits = passingEdits(engine, copy, schema, cells[0]!);
  const sheet = `${name} added`;
  engine.addSheet(sheet);
  engine.write(sheet, 0, 0, cells);
  engine.setTable(name, sheet, area(0, 0, cells.length, cells[0]!.length));
  for (const edit of edits) engine.write(edit.sheet, edit.row, edit.column, edit.cells);
}

/** A column that is about to be added to a table. `edits` put its drop-down's words on the sheet of lists. */
export function columnAddition(view: WorkbookView, copy: number, table: EditableTable, key: string) {
  const { schema, area: cells } = table;
  const field = schema.columns[key]!;
  const header = shownHeader(field);
  const beside = area(cells.row, cells.column + cells.columns, cells.rows + 1);
  if (!table.canGrow || view.contents(cells.sheet, beside).some(([content]) => content !== "")) {
    throw new InputError(message("model.columnToAdd", { label: quote(header) }), { table: schema.name });
  }
  const lists = sheetIn(view, copy, "Lists");
  const choices = field.choices?.map((own) => shownChoice(field, own));
  const words = choices && lists !== undefined && area(0, view.usedArea(lists).columns, choices.length);
  const names = field.refersTo && named(view.names(), nameIn(copy, `${field.refersTo}_names`));
  const prompt: Omit<Prompt, "area"> = {
    list: words ? `=${reference(lists!, words)}` : names ? `=${names.name}` : undefined,
    help: field.help && t(field.help),
  };
  /** Tables that stand one under the other share their columns. */
  const widthAt = (column: number): number =>
    Math.max(
      widthOfColumn(field, [header]),
      ...view
        .tables()
        .filter(
          ({ sheet, area: own }) => sheet === cells.sheet && column >= own.column && column < own.column + own.columns,
        )
        .map(({ area: own }) =>
          view.values(cells.sheet, area(own.row, column, own.rows)).map(([cell]) => String(cell ?? "")),
        )
        .map((texts) => widthOfColumn(undefined, texts)),
    );
  const edits: Edit[] = words ? [{ ...words, sheet: lists!, cells: choices!.map((word) => [word]) }] : [];
  const width = Math.max(widthAt(beside.column - 1), widthAt(beside.column));
  const style: Style = {
    format: field.format ? spaced(field.format) : "General",
    align: field.words ? "left" : "right",
  };
  const filling = table.cells.slice(1).map((row) => [row.every(isBlank) ? "" : (neutralCell(field) ?? "")]);
  return { header, style, prompt, width, edits, cells: filling };
}
