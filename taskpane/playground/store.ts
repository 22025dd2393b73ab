/* Workbooks in the browser's IndexedDB. Each is kept in parts, so that an edit writes only the sheet that it changed. */
import type { SheetSpec } from "../../src/app/workbook";
import type { Document } from "./grid";

/** A workbook in the list of those kept. */
export interface Entry {
  readonly id: string;
  readonly fileName: string;
  /** What its file had that the playground does not keep. */
  readonly lost: readonly string[];
  /** When it was last written, in milliseconds. It rises with each writing. */
  readonly time: number;
}

/** A workbook as the store has it. */
export interface Stored {
  readonly entry: Entry;
  readonly document: Document;
}

const [ENTRIES, PARTS] = ["entries", "parts"];

const partsOf = ({ sheets, settings, ...rest }: Document): unknown[] => [rest, settings, ...sheets];
const partsFrom = (id: string, index = 0): IDBKeyRange => IDBKeyRange.bound([id, index], [id, Infinity]);

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** All of `work` holds, or none. Each opens the database anew, since the user may clear it at any time. */
async function transact<T>(
  mode: IDBTransactionMode,
  work: (entries: IDBObjectStore, parts: IDBObjectStore) => Promise<T>,
): Promise<T> {
  const opening = indexedDB.open("ebep-playground", 1);
  opening.onupgradeneeded = () => [ENTRIES, PARTS].forEach((name) => opening.result.createObjectStore(name));
  const database = await resultOf(opening);
  const transaction = database.transaction([ENTRIES, PARTS], mode);
  // It closes once the transaction has ended.
  database.close();
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  const working = work(transaction.objectStore(ENTRIES), transaction.objectStore(PARTS));
  const [result] = await Promise.all([working, ended]).catch((error: unknown) => {
    if (!transaction.error) transaction.abort();
    throw error;
  });
  return result;
}

/** The newest first. */
export async function storedEntries(): Promise<Entry[]> {
  const all = await transact("readonly", (entries) => resultOf<Entry[]>(entries.getAll()));
  return all.sort((one, other) => other.time - one.time);
}

export function readStored(id: string): Promise<Stored | undefined> {
  return transact("readonly", async (entries, parts) => {
    const entry = await resultOf<Entry | undefined>(entries.get(id));
    const [rest, settings, ...sheets] = await resultOf(parts.getAll(partsFrom(id)));
    return entry && { entry, document: { ...rest, settings, sheets: sheets as SheetSpec[] } };
  });
}

/**
 * Writes over `before`, which is what this tab last read or wrote. If another tab has changed or removed that since,
 * the workbook is written under a new id.
 */
export function writeStored(
  about: Pick<Entry, "fileName" | "lost">,
  document: Document,
  before?: Stored,
): Promise<Stored> {
  return transact("readwrite", async (entries, parts) => {
    const present = before && (await resultOf<Entry | undefined>(entries.get(before.entry.id)));
    const own = present?.time === before?.entry.time ? before : undefined;
    const id = own?.entry.id ?? crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
    const entry: Entry = { ...about, id, time: Math.max(Date.now(), (own?.entry.time ?? 0) + 1) };
    const [earlier, now] = [own ? partsOf(own.document) : [], partsOf(document)];
    now.forEach((part, index) => part === earlier[index] || parts.put(part, [id, index]));
    parts.delete(partsFrom(id, now.length));
    entries.put(entry, id);
    return { entry, document };
  });
}

export function removeStored(id: string): Promise<void> {
  return transact("readwrite", async (entries, parts) => {
    entries.delete(id);
    parts.delete(partsFrom(id));
  });
}
