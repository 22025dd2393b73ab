import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import metadata from "../../functions/generated/functions.json";
import { MANUAL_PAGES as PAGES } from "../../scripts/manual";
import { REFERENCE_PAGES } from "../../scripts/reference-pages";
import { Engine } from "../../src/engine/engine";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8").replaceAll("\r\n", "\n");
const withoutCode = (text) => text.replace(/```[^]*?```/g, "");

const anchorsOf = (text) =>
  [...withoutCode(text).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(Object.keys(REFERENCE_PAGES))("docs/%s is what `npm run reference` writes", (name) => {
  expect(read(`docs/${name}`)).toBe(REFERENCE_PAGES[name]());
});

test("every link in the manual leads to a file, and to a heading where it names one", () => {
  const broken = ["README.md", ...PAGES].flatMap((page) =>
    [...withoutCode(read(page)).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = new URL(path, new URL(page, ROOT));
        return !existsSync(target) || (anchor && !anchorsOf(read(target)).includes(anchor));
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});

test("every function that the manual names exists", () => {
  const names = metadata.functions.map(({ name }) => `EBEP.${name}`);
  const named = ["README.md", ...PAGES].flatMap((page) => read(page).match(/EBEP\.[A-Z][A-Z\d]+/g) ?? []);
  expect(named.filter((name) => !names.includes(name))).toEqual([]);
});

test("the README links to every page", () => {
  expect(PAGES.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test("the README's formulas give what it says", async () => {
  const lines = [...read("README.md").matchAll(/^(=EBEP.*\)) {2,}(\S+)/gm)];
  expect(lines).toHaveLength(3);
  for (const [, formula, said] of lines) {
    const [[value]] = await new Engine().evaluate(formula);
    expect(typeof value === "number" ? value.toFixed(said.split(".")[1].length) : value).toBe(said);
  }
});
