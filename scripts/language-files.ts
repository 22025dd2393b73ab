/* The files of src/messages/languages. In each, a translation stands under its English, and is empty while it is missing. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export interface LanguageFile {
  readonly name: string;
  readonly locales: readonly string[];
  /** What is read back from a workbook: headers, settings, choices, and the names of tables and sheets. */
  readonly words?: Readonly<Record<string, string>>;
  readonly texts?: Readonly<Record<string, string>>;
}

const FOLDER = fileURLToPath(new URL("../src/messages/languages", import.meta.url));

export function languageFiles(): { code: string; path: string; file: LanguageFile }[] {
  return readdirSync(FOLDER)
    .sort()
    .map((name) => {
      const path = join(FOLDER, name);
      return { code: basename(name, ".json"), path, file: JSON.parse(readFileSync(path, "utf8")) as LanguageFile };
    });
}
