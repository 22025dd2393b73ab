import { optional } from "../../src/cells/fields";
import type { TableSet } from "../../src/cells/table-set";
import { readModel, tablesOf } from "../../src/tables/building/building";
import { methodField } from "../../src/tables/building/project";
import { one, rest, type Parameter } from "./parameters";

/** The last parameter of a function that takes a building's tables. Calls with one packed model share what is read. */
export function tablesParameter<T>(read: (tables: TableSet) => T): Parameter<T> {
  return rest((sources) => tablesOf(sources).once(read));
}

/** The tables as they are, for a function that reads only some. */
export const tableSetParameter = tablesParameter((tables) => tables);

/** The tables, read into a checked model. */
export const modelParameter = tablesParameter(readModel);

/** A method's name, or "" for the one in the settings. */
export const methodParameter = one(optional(methodField));
