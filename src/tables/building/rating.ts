import { unlessRefused } from "../../base/errors";
import { dateField } from "../../cells/calendar-fields";
import type { Grid } from "../../cells/cells";
import { choice, optional, quantity, text, usually, type Beside, type Field } from "../../cells/fields";
import { refuseUnknownSettings, settingsSchema, writeSettings } from "../../cells/settings";
import type { RowCells, Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import type { Input, RatingChoice } from "../../model/rating";
import { SCHEMES, type InputKey, type SchemeName } from "../../rating/schemes";
import { yearlyUses } from "../../studies/audit/tables/yearly";
import { schemeField } from "../scale";
import { MOISTURE_SETTINGS } from "./constructions";
import { BRIDGE_SETTINGS } from "./envelope-defaults";

/** The scheme, and all that any scheme asks. */
export const CERTIFICATE = settingsSchema("Certificate", "Certificate");

/** Every scheme's inputs, each once. */
export const RATING_INPUTS: Readonly<Record<InputKey, Input>> = Object.assign(
  {},
  ...Object.values(SCHEMES).map(({ inputs }) => inputs),
);

export const INPUT_KEYS = Object.keys(RATING_INPUTS) as InputKey[];

function fieldOf(input: Input): Field<number | string | undefined> {
  const { label, help } = input;
  if ("choices" in input) return optional(choice(label, input.choices, { help }));
  if ("words" in input) return optional(text(label, { help }));
  if ("date" in input) return optional(dateField(label, { help }));
  const { unit, min, max, plausible: range, integer } = input;
  const plausible = typeof range === "function" ? (row: Beside) => range(Number(row.buildingArea)) : range;
  const least = min === undefined ? { above: 0 } : { min };
  return optional(quantity(label, unit, { ...least, max, plausible, integer, help }));
}

export const CERTIFICATE_SETTINGS = {
  scheme: usually({ ...schemeField, help: "The rules that the building is rated by." }, "KlimaHaus"),
  ...(Object.fromEntries(INPUT_KEYS.map((key) => [key, fieldOf(RATING_INPUTS[key])])) as Readonly<
    Record<InputKey, Field<number | string | undefined>>
  >),
};

export function inputKeysOf(scheme: SchemeName): InputKey[] {
  return INPUT_KEYS.filter((key) => key in SCHEMES[scheme].inputs);
}

/** A Certificate table. It has no notes, since each cell's prompt holds them. */
export function certificateTable(values: RowCells<typeof CERTIFICATE_SETTINGS> = {}): Grid {
  return writeSettings(CERTIFICATE_SETTINGS, values, CERTIFICATE).map((row) => row.slice(0, 3));
}

export const RATING_TABLES: Schema[] = [CERTIFICATE];

/** Whatever the table's scheme, since a call may name another. A mistake in the bills stops no other result. */
function billedUses(tables: TableSet): RatingChoice["yearlyUse"] {
  return unlessRefused(
    () => yearlyUses(tables),
    (error) => error,
  );
}

export function readRating(tables: TableSet): RatingChoice {
  refuseUnknownSettings(tables.rows(CERTIFICATE), CERTIFICATE_SETTINGS);
  const { values, place } = tables.settings(CERTIFICATE_SETTINGS, CERTIFICATE);
  const given = INPUT_KEYS.flatMap((key) =>
    values[key] === undefined ? [] : [[RATING_INPUTS[key], values[key]] as const],
  );
  return {
    scheme: values.scheme,
    values: new Map(given),
    placeOf: (input) => place(INPUT_KEYS.find((key) => RATING_INPUTS[key] === input)!),
    ...tables.settings(MOISTURE_SETTINGS).values,
    ...tables.settings(BRIDGE_SETTINGS).values,
    yearlyUse: values.route === "bills" ? billedUses(tables) : [],
  };
}
