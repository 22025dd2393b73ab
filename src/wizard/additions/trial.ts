import { InputError, placed } from "../../base/errors";
import { quote, type Cell, type Grid, type Source } from "../../cells/cells";
import type { Schema } from "../../cells/table";
import { nameKey } from "../../cells/words";
import { message, type Message } from "../../messages/message";
import type { Place } from "../../model/place";
import { buildingTables, readModel } from "../../tables/building/building";

/** A change to a building's tables that has been tried out, for the pane to write. */
export interface Addition {
  /** Cells of the rows that are there, to be filled first. */
  readonly fills?: readonly { readonly place: Place; readonly value: Cell }[];
  /** Each under its header. The last are selected afterwards. */
  readonly rows: readonly (readonly [Schema, Grid])[];
  readonly done: Message;
}

export function orNothingAdded<T>(trial: () => T): T {
  try {
    return trial();
  } catch (error) {
    throw error instanceof InputError ? new InputError(message("addition.refused", { problem: placed(error) })) : error;
  }
}

/** Reads the model as it would be with more rows, so that rows which would break it are never written. */
export function tryOut(sources: readonly Source[], added: readonly Grid[]): void {
  const more = added.map((cells, index) => ({ cells, argument: sources.length + index }));
  orNothingAdded(() => readModel(buildingTables([...sources, ...more])));
}

export function refuseTaken(
  name: string,
  what: "zone" | "construction",
  items: readonly { readonly name: string }[],
): void {
  if (items.some((item) => nameKey(item.name) === nameKey(name))) {
    throw new InputError(message("addition.nameTaken", { what, name: quote(name) }));
  }
}
