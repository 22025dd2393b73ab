/* The manual as web pages. Each lies where its Markdown does, so the links between them hold. */
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";
import { inRoot } from "./bundle";
import { textPage } from "./page";

export const MANUAL_PAGES = readdirSync(inRoot("docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`);

/** A browser would download a file with no extension. */
const onTheWeb = (path: string): string =>
  path
    .replace(/README\.md/, "index.md")
    .replace(/\.md(?=#|$)/, ".html")
    .replace(/LICENSE$/, "LICENCES.txt");

const marked = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type === "link" && !URL.canParse(token.href)) token.href = onTheWeb(token.href);
  },
});

const PLACES = {
  EBEP: "index.html",
  "Open the playground": "playground.html",
  Tutorial: "docs/tutorial.html",
  Downloads: "downloads.html",
};

export function writePage(folder: string, path: string, markdown = readFileSync(inRoot(path), "utf8")): void {
  const root = "../".repeat(path.split("/").length - 1);
  const links = Object.entries(PLACES).map(([text, place]) => `<a href="${root}${place}">${text}</a>`);
  const body = `<nav aria-label="Site">${links.join("\n")}</nav>\n<main>${marked.parse(markdown, { async: false })}</main>`;
  const file = join(folder, onTheWeb(path));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, textPage(/^# (.*)/m.exec(markdown)![1]!, root, body));
}

export function writeManual(folder: string): void {
  for (const path of ["README.md", "CHANGELOG.md", ...MANUAL_PAGES]) writePage(folder, path);
  cpSync(inRoot("docs/images"), join(folder, "docs/images"), { recursive: true });
}
