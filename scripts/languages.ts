/* Brings each file of src/messages/languages up to date: what is new comes in empty, and what is stale goes. */
import { writeFileSync } from "node:fs";
import { englishTexts, foundInSource } from "./english-texts";
import { englishWords } from "./english-words";
import { languageFiles } from "./language-files";

const words = englishWords();
const texts = englishTexts(foundInSource(), words);

const updated = (english: ReadonlyMap<string, unknown>, own: Readonly<Record<string, string>> = {}) =>
  Object.fromEntries([...english.keys()].sort().map((key) => [key, Object.hasOwn(own, key) ? own[key] : ""]));

for (const { code, path, file } of languageFiles()) {
  const now = { ...file, words: updated(words, file.words), texts: updated(texts, file.texts) };
  writeFileSync(path, `${JSON.stringify(now, null, 2)}\n`);
  const missing = [...Object.values(now.words), ...Object.values(now.texts)].filter((text) => text === "").length;
  console.log(`${code}: ${missing} of ${words.size + texts.size} translations are missing.`);
}
