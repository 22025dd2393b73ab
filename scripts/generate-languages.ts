/* Writes src/messages/generated: the list of languages with their words, and apart from it the texts of each. */
import { mkdirSync, writeFileSync } from "node:fs";
import { languageFiles } from "./language-files";

const FOLDER = new URL("../src/messages/generated/", import.meta.url);
const write = (name: string, text: string): void => writeFileSync(new URL(name, FOLDER), text);

const files = languageFiles();
const differing = (own: Readonly<Record<string, string>> = {}) =>
  Object.entries(own).filter(([english, text]) => text !== "" && text !== english);
const words = [...new Set(files.flatMap(({ file }) => differing(file.words).map(([english]) => english)))];

mkdirSync(FOLDER, { recursive: true });
const entries = files.map(({ code, file: { name, locales, words: own = {}, texts = {} } }) => {
  // One string costs a program next to nothing until it is parsed. A text that is also a word may differ from it.
  const kept = Object.entries(texts).filter(([english, text]) => text !== "" && text !== (own[english] ?? english));
  write(`${code}.ts`, `export default ${JSON.stringify(JSON.stringify(kept))} as string;\n`);
  const inOrder = words.map((english) => (own[english] === english ? "" : (own[english] ?? "")));
  const data = JSON.stringify({ code, name, locales, words: inOrder }).slice(1, -1);
  return `  { ${data}, texts: () => import(/* webpackChunkName: "${code}" */ "./${code}") },`;
});
write(
  "languages.ts",
  `export const WORDS: readonly string[] = ${JSON.stringify(words)};

export const TRANSLATIONS = [
${entries.join("\n")}
];
`,
);
