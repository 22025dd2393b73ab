/* The version of the workbook's format. */
import { InputError } from "../base/errors";
import type { Input, Source } from "../cells/cells";
import { orElse, quantity } from "../cells/fields";
import { SETTINGS } from "../cells/settings";
import type { Schema } from "../cells/table";
import { recognise, TableSet } from "../cells/table-set";
import { message, type Message } from "../messages/message";
import { unpacked } from "./packed-model";

/** The format that this release writes, and the newest that it reads. */
export const FORMAT_VERSION = 2;

export const FORMAT_SETTING = {
  formatVersion: orElse(
    quantity("Format version", "", {
      min: 1,
      max: FORMAT_VERSION,
      integer: true,
      help: "Tells later releases how to read this workbook. Leave it as it is.",
      tooLarge: (version) => message("format.newer", { version, newest: FORMAT_VERSION }),
    }),
    FORMAT_VERSION,
  ),
};

/** Refuses a newer format, whatever the other tables hold. Any other fault is left to the tables' readers. */
export function refuseNewerFormat(sources: readonly Source[]): void {
  try {
    const settings = sources.filter((source) => recognise(source, [SETTINGS]));
    new TableSet(settings, [SETTINGS]).settings(FORMAT_SETTING);
  } catch (error) {
    if (!(error instanceof InputError) || (error.problem as Message).code === "format.newer") throw error;
  }
}

const BASELINE_MARK = "EBEP.BASELINE";

/** A table of a variant as its baseline has it. Some inputs, such as a bridge surcharge, keep their meaning from there. */
export const asBaseline = (cells: Input): Input => [
  cells[0]!.map((_, column) => (column ? "" : BASELINE_MARK)),
  ...cells,
];

function setOf(sources: readonly Source[], schemas: readonly Schema[]): TableSet {
  const marked = sources.filter(({ cells }) => cells[0]?.[0] === BASELINE_MARK);
  const own = new TableSet(
    sources.filter((source) => !marked.includes(source)),
    schemas,
  );
  if (marked.length === 0) return own;
  const former = new TableSet(
    marked.map((source) => ({ ...source, cells: source.cells.slice(1) })),
    schemas,
  ).tables;
  const unchanged = own.tables.filter(({ schema }) => !former.some((table) => table.schema === schema));
  return new TableSet([...unchanged, ...former], schemas).changed(own.tables, own.layoutWarnings);
}

/** The version is checked first: a newer workbook's tables and settings are unknown here, by no mistake of the user. */
export function tablesOfKnownFormat(given: readonly Source[], schemas: readonly Schema[]): TableSet {
  const sources = unpacked(given);
  try {
    const tables = setOf(sources, schemas);
    tables.settings(FORMAT_SETTING);
    return tables;
  } catch (error) {
    if (error instanceof InputError) refuseNewerFormat(sources);
    throw error;
  }
}
