import { at, InputError } from "../base/errors";
import { message } from "../messages/message";
import type { Place } from "../model/place";
import { quote, refuseError, type Grid } from "./cells";
import { findField, optional, text, type Field, type Fields, type Labelling, type Values } from "./fields";
import { writeTable, type Row, type RowCells, type Schema } from "./table";
import { splitHeader } from "./units";
import { wordSuggestion } from "./words";

/** A cell as it stands, for a column whose rows hold different kinds of thing. */
export function anyCell(label: string, options: Labelling = {}): Field<unknown> {
  return {
    label,
    ...options,
    read(cell) {
      refuseError(cell);
      return cell;
    },
  };
}

/** A kind of table with a row for each single input, known by its first header. */
export function settingsSchema(name: string, header: string) {
  return {
    name,
    columns: {
      name: text(header),
      value: anyCell("Value"),
      unit: optional(text("Unit")),
      note: optional(text("Note")),
    },
  } satisfies Schema;
}

export type SettingsSchema = ReturnType<typeof settingsSchema>;

/** Each part of the model declares its own settings as fields. */
export const SETTINGS = settingsSchema("Settings", "Setting");

export function holdsSettings({ columns }: Schema): boolean {
  return Object.keys(columns).join() === Object.keys(SETTINGS.columns).join();
}

type SettingRow = Row<SettingsSchema["columns"]>;

export interface Settings<F extends Fields> {
  readonly values: Values<F>;
  place(setting: keyof F): Place;
}

export function refuseUnknownSettings(rows: readonly SettingRow[], known: Fields): void {
  for (const row of rows) {
    const { label } = splitHeader(row.values.name);
    if (findField(known, label) === undefined) {
      const labels = Object.values(known).map((field) => field.label);
      throw new InputError(
        message("setting.unknown", { name: quote(label), advice: wordSuggestion(label, labels) }),
        row.place("name"),
      );
    }
  }
}

/** The rows that give one of the fields. */
export function settingRows(fields: Fields, rows: readonly SettingRow[]): SettingRow[] {
  return rows.filter((row) => findField(fields, splitHeader(row.values.name).label) !== undefined);
}

function readValue(field: Field<unknown>, { values: { name, value, unit }, notationOf }: SettingRow): unknown {
  const { decimalMark, cells } = notationOf?.("value") ?? {};
  // The other settings show how dates are written, but say nothing of how large this one is.
  const notation = {
    unit: unit ?? splitHeader(name).unit,
    decimalMark,
    cells: field.unit === undefined ? cells : [value],
  };
  return field.read(value === "0" && !field.words ? 0 : value, notation);
}

export function readSettings<F extends Fields>(fields: F, rows: readonly SettingRow[], schema = SETTINGS): Settings<F> {
  const found = new Map<keyof F, SettingRow>();
  for (const row of rows) {
    const key = findField(fields, splitHeader(row.values.name).label);
    if (key === undefined) continue;
    if (found.has(key)) throw new InputError(message("setting.givenTwice"), row.place("name"));
    found.set(key, row);
  }
  const place = (key: keyof F): Place => ({
    ...(found.get(key)?.place("value") ?? { table: schema.name, key: String(key), column: fields[key]!.label }),
    setting: String(key),
  });
  const values = Object.entries(fields).map(([key, field]) => {
    const row = found.get(key);
    if (row)
      return [
        key,
        at(
          () => place(key),
          () => readValue(field, row),
        ),
      ];
    if (field.fallback) return [key, field.fallback.value];
    throw new InputError(message("setting.missing", { label: field.label }), { table: schema.name });
  });
  return { values: Object.fromEntries(values) as Values<F>, place };
}

/** A Settings table with a row for each field: the value given, or else the field's default. */
export function writeSettings<F extends Fields>(fields: F, values: RowCells<F>, schema = SETTINGS): Grid {
  const rows = Object.entries(fields).map(([key, { label, unit, help, fallback }]) => {
    const usual = fallback?.value;
    const value = values[key] ?? (typeof usual === "number" || typeof usual === "string" ? usual : "");
    return { name: label, value, unit, note: help };
  });
  return writeTable(schema, rows);
}
