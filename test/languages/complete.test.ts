/* After a change of any text, `npm run languages` brings the files up to date, and leaves the new entries to fill in. */
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import { describe, expect, test } from "vitest";
import { englishTexts, foundInSource } from "../../scripts/english-texts";
import { englishWords } from "../../scripts/english-words";
import { languageFiles } from "../../scripts/language-files";

const found = foundInSource();
const words = englishWords();
const ENGLISH = { words, texts: englishTexts(found, words) };

/** The arguments that only choose between "a" and "an". */
const ARTICLES = ["id", "an"];

/** The arguments of an ICU message, and the cases of each select. Undefined if it is no such message. */
function argumentsOf(text) {
  const inside = (tokens) =>
    (Array.isArray(tokens) ? tokens : []).filter(Array.isArray).flatMap(([name, kind, cases]) => {
      const branches = kind === "select" || kind === "plural" ? Object.entries(cases) : [];
      const selected = kind === "select" ? branches.filter(([key]) => key !== "other" && !key.startsWith("id_")) : [];
      const own = [name, ...selected.map(([key]) => `${name}:${key}`)].filter((one) => !ARTICLES.includes(one));
      return [...own, ...branches.flatMap(([, branch]) => inside(branch))];
    });
  try {
    return [...new Set(inside(compileMessageOrThrow(text.replaceAll("'", "''"))))].sort().join();
  } catch {
    return undefined;
  }
}

test("no English stands in a template literal or as bare JSX, where no translation can reach it", () => {
  expect(found.flatMap(({ kind, file, text }) => (kind === "unmarked" ? `${file}: ${text}` : []))).toEqual([]);
});

describe.each(languageFiles())("the file of $code", ({ file }) => {
  test.each(["words", "texts"])("has all its %s, and none that is stale", (part) => {
    const [english, own] = [ENGLISH[part], file[part]];
    const missing = [...english.keys()].filter((key) => !Object.hasOwn(own, key) || own[key] === "");
    expect({ missing, stale: Object.keys(own).filter((key) => !english.has(key)) }).toEqual({ missing: [], stale: [] });
  });

  test("has the English arguments in each message", () => {
    const differing = Object.entries(file.texts).filter(([english, own]) => {
      const wanted = english.includes("{") || own.includes("{") ? argumentsOf(english) : undefined;
      return own !== "" && wanted !== undefined && wanted !== argumentsOf(own);
    });
    expect(differing).toEqual([]);
  });
});
