/* A language's code after a call's tables, as in `EBEP.SCENARIOS(Model,"it")`, asks for the result's words in it. */
import type { Cell, Grid } from "../../src/cells/cells";
import { dictionaryOf, LANGUAGES, useDictionary } from "../../src/messages/language";
import { heading, namesIn } from "../../src/messages/message";
import { unpacked } from "../../src/tables/packed-model";
import { withBasicValues } from "./cell-values";
import { rest, toCells } from "./parameters";

function codeIn(range: unknown): string | undefined {
  const cells = toCells(range);
  const cell = cells.length === 1 && cells[0]!.length === 1 && withBasicValues(cells[0]![0]);
  return LANGUAGES.find(({ code }) => typeof cell === "string" && code === cell.toLowerCase())?.code;
}

/** `place` is that of the tables among the arguments, or -1. */
export function withoutLanguage(
  given: readonly unknown[],
  place: number,
): { given: readonly unknown[]; code?: string } {
  const tables: unknown = given[place];
  const code = Array.isArray(tables) && tables.length > 1 ? codeIn(tables.at(-1)) : undefined;
  if (!code) return { given };
  return { given: given.map((own, index) => (index === place ? (tables as unknown[]).slice(0, -1) : own)), code };
}

const isKey = (cell: Cell | undefined): boolean => typeof cell === "string" && /^[a-z]\w*$/.test(cell);

/** The keys that start its rows stay, for formulas to find, and so do the user's names. */
export async function translatedResult(result: Grid, code: string, tables: unknown): Promise<Grid> {
  const names = namesIn(rest(unpacked).read(withBasicValues(tables), "tables", 0)[0]![0]!);
  const hasKeys = isKey(result[0]![0]);
  const stays = (cell: string, column: number): boolean => names.has(cell) || (hasKeys && column === 0 && isKey(cell));
  const before = useDictionary(await dictionaryOf(code));
  try {
    return result.map((row) =>
      row.map((cell, column) => (typeof cell !== "string" || stays(cell, column) ? cell : heading(cell, names))),
    );
  } finally {
    useDictionary(before);
  }
}
