/* A workbook on its way to the grid. Nothing here needs Univer, so the first one is calculated while Univer downloads. */
import {
  InputError,
  LANGUAGE_KEY,
  languageOf,
  languageOfSheets,
  message,
  setLanguage,
  t,
} from "../../src/app/messages";
import { EMPTY, Engine, exampleWorkbook } from "../../src/app/playground";
import type { Document } from "./grid";
import { readStored, storedEntries, type Entry, type Stored } from "./store";

const STARTER = "starter";

export interface Opening extends Pick<Entry, "fileName" | "lost"> {
  readonly content: Document;
  readonly stored?: Stored;
  /** What the page's address is to say, so that a reload opens it again. */
  readonly address?: Record<string, string>;
  /** One that is calculating it already. */
  readonly engine?: Engine;
}

/** Without a connection, the language in use is better than nothing. */
const speakAs = (tag: unknown): Promise<void> =>
  setLanguage(languageOf(String(tag))?.code ?? "en").catch(() => undefined);

/** In the language that was chosen for it, or else its own, or else the browser's. */
export const speakAsDocument = ({ settings, sheets }: Document): Promise<void> =>
  speakAs(settings?.[LANGUAGE_KEY] ?? languageOfSheets(sheets) ?? navigator.language);

export function exampleOpening(example: string): Opening {
  const content = { ...exampleWorkbook(example), isStarter: example !== EMPTY };
  return { fileName: `${example === EMPTY ? t("Book") : example}.xlsx`, lost: [], content, address: { example } };
}

export async function storedOpening(id: string): Promise<Opening> {
  const stored = await readStored(id);
  if (!stored) throw new InputError(message("playground.notKept"));
  const { fileName, lost } = stored.entry;
  await speakAsDocument(stored.document);
  return { fileName, lost, content: stored.document, stored, address: { workbook: id } };
}

/** What the address names, or else the workbook that was changed last, or else the starter. */
export async function firstOpening(): Promise<Opening> {
  const query = new URLSearchParams(location.search);
  // The desk says why a store cannot be listed.
  const [last] = await storedEntries().catch(() => []);
  const [example, id] = [query.get("example"), query.get("workbook") ?? last?.id];
  await speakAs(navigator.language);
  const opening = example === null && id ? await storedOpening(id) : exampleOpening(example ?? STARTER);
  const engine = new Engine(opening.content);
  // The grid calculates again with the results kept, and reports any failure.
  setTimeout(() => engine.calculate().catch(() => undefined));
  return { ...opening, engine };
}
