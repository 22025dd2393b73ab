/*
 * Finds the English that a user may read. It is whatever `t` and `phrase` are given, the catalogue of messages, the
 * functions' help, and any other string literal that reads as English and does not stand where an id or a key would.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import catalogue from "../functions/generated/catalogue.json";
import metadata from "../functions/generated/functions.json";
import { ENGLISH } from "../src/messages/en";
import { QUESTIONS } from "../src/wizard/questions";
import { HELP_TEXTS } from "./help";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** They hold names of places, other programs' words and formats, or what only a developer reads. */
const WITHOUT_TEXTS = new RegExp(
  [
    "generated|\\.d\\.ts$|^src/messages/|^src/library/",
    "^src/physics/climate/places/(iran|spain|other-names)|material-names",
    "^src/cells/(dates|units|number-text|totals)|/import/words|stock/tables/(tabula|headers)|usual-carrier",
    "^src/files/xlsx/(?!values-copy)|weather/tmy3|^src/engine/formula/|format-1|^src/report/style|^src/cli/(launch|server)",
    "^taskpane/(main|self-check/|shell/themes|playground/(lexer|univer|store|cell-data|sheet-data))",
  ].join("|"),
);

/** Properties, and calls, whose strings are never shown as they stand. */
const PROPERTIES = new Set(
  `aliases synonyms mark without format symbol equation expression formula call id key ids fontFamily font-family gridTemplateColumns className
  border borderBottom borderTop borderLeft transition style accept aria-keyshortcuts`.split(/\s+/),
);
const CALLS = new Set(
  `Error TypeError RangeError RegExp Set message formula includes startsWith endsWith split has get load querySelector
  querySelectorAll addEventListener matchMedia makeStyles keyOf isWord word sheetName sheetOf hasSheet rowIn
  choices import indexOf findIndex`.split(/\s+/),
);
/** Their first argument is a line's id. */
const LINE_MAKERS = /^(line|fixed|fromCore|require)$/;
/** Ids that are shown too, and are too short to be known for texts. */
const SHORT_TEXTS =
  `pass fail met never estimate weekly yearly measured sound differs first second occupied unoccupied supplied
  assumed computed continuous space zone blank days hours synthetic front back left right unit key ready cooled incomplete shared model median months unknown Floors Doors`.split(
    /\s+/,
  );
const MARKERS = new Set(["t", "phrase", "wordLabel"]);

const CITATION =
  /^(\d+[.,]\d|[A-Z]\.\d|eq\.|tables? |\p{Lu}[\p{L}/.-]*,? \p{Lu}*\d{2}|\p{Lu}\p{Ll}+, (eq|table|\d))|^(?!CO2|EBEP)\p{Lu}{3}/u;
const IN_CITATIONS = /\b(tables?|clause|annex|appendix|and|art|part)\b|\beq\./g;

/** Two words, or one with a capital. A citation, a formula and a style are not translated. */
export function readsAsEnglish(text: string): boolean {
  const bare = text.replace(/\{\w+\}/g, "§").trim();
  if (
    /^=|^[A-Z.]+\(|\dpx|<\/?\w+[ >]|^[\w.-]+:\S|[a-z]\(.*[=_]|[=_].*[*×·/^]|^\w*_\w*$/.test(bare) &&
    !/( [a-z]+,?){4}/.test(bare)
  )
    return false;
  if (/\d/.test(bare) && CITATION.test(bare) && !/(^| )[a-z]{3,}/.test(bare.replace(IN_CITATIONS, ""))) return false;
  return /^[A-Z][a-z]+([ -][A-Za-z\d₂]+)*[.…:]?$|(^|[ (])[A-Za-z][a-z'’-]+[,.:;)]? +\S|\S +\(?[a-z]{2,}\b|^[A-Z][a-z]+:$|^An? [A-Z]-/.test(
    bare,
  );
}

const nameOf = (node: ts.Node): string =>
  ts.isPropertyAccessExpression(node) ? node.name.text : "text" in node ? String(node.text) : "import";

/** Whether a literal is compared, looked up or thrown at a developer. */
function isCode(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isTaggedTemplateExpression(parent)) return parent.tag.getText() !== "html";
  if (ts.isLiteralTypeNode(parent) || ts.isCaseClause(parent) || ts.isElementAccessExpression(parent))
    return !ts.isElementAccessExpression(parent) || parent.argumentExpression === node;
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) return true;
  if (ts.isBinaryExpression(parent) && /[=!]==|^in$/.test(parent.operatorToken.getText())) return true;
  if (ts.isCallExpression(parent) && parent.arguments[0] === node && parent.arguments.length > 2)
    if (LINE_MAKERS.test(nameOf(parent.expression))) return true;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return (
      parent.expression.getText().startsWith("console.") ||
      (CALLS.has(nameOf(parent.expression)) && parent.expression !== node)
    );
  if ((ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) && parent.name !== node)
    if (PROPERTIES.has(nameOf(parent.name))) return true;
  if (ts.isPropertyAssignment(parent) && parent.parent.parent && ts.isCallExpression(parent.parent.parent))
    if (nameOf(parent.parent.parent.expression) === "message") return false;
  return !ts.isStatement(parent) && !ts.isFunctionLike(parent) && !ts.isSourceFile(parent) && isCode(parent);
}

const isMarked = (node: ts.Node, { parent } = node): boolean =>
  ts.isCallExpression(parent) && parent.arguments[0] === node && MARKERS.has(nameOf(parent.expression));

/** A template's text with {x} for each value. In markup, only what stands between the tags. */
function wordsOfTemplate(node: ts.TemplateExpression | ts.NoSubstitutionTemplateLiteral): string[] {
  const whole = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join("{x}")
    : node.text;
  return /<\/?\w+[\s>]/.test(whole) ? whole.split(/<[^>]*>/).map((part) => part.replace(/\s+/g, " ")) : [whole];
}

/** A single word in lower case beside a value is mostly an id, and "table" or "eq." part of a citation. */
function isSentence(template: string): boolean {
  if (/^\w+\/|\}\/[a-z]+$|"&|&"|\* |^translate\(|\) translate/.test(template)) return false;
  const words = template.replace(/(^\p{L}+)?, (eq\.|tables?) .*/u, "");
  return /^\s*[A-Z][a-z]|\b[a-z]{2,}\b.*\b[a-z]{2,}\b|\b(of|in|to|for|at|with|by) |: [a-z]{3}/.test(words);
}

export interface Found {
  readonly text: string;
  readonly file: string;
  readonly node: ts.Node;
  /** `unmarked` is English that no translation can reach: in a template literal, or as bare JSX. */
  readonly kind: "marked" | "literal" | "unmarked";
}

function foundIn(file: string): Found[] {
  const found: Found[] = [];
  const visit = (node: ts.Node): void => {
    const add = (kind: Found["kind"], text: string) => found.push({ kind, text, file, node });
    const isMarkup = node.parent && ts.isTaggedTemplateExpression(node.parent) && node.parent.tag.getText() === "html";
    if (ts.isTemplateLiteral(node) && (isMarkup || (ts.isTemplateExpression(node) && !isCode(node)))) {
      const text = wordsOfTemplate(node).find((own) => readsAsEnglish(own) && isSentence(own));
      if (text) add("unmarked", text);
    } else if (ts.isStringLiteralLike(node)) {
      if (isMarked(node)) add("marked", node.text);
      else if (readsAsEnglish(node.text) && !isCode(node)) add("literal", node.text);
    } else if (ts.isJsxText(node) && /[a-z]{2}/.test(node.text.replace(/&\w+;/g, "")))
      add("unmarked", node.text.trim());
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(join(ROOT, file), "utf8"), ts.ScriptTarget.Latest, true));
  return found;
}

export function foundInSource(): Found[] {
  return ["src", "functions", "taskpane"]
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /\.tsx?$/.test(file) && !WITHOUT_TEXTS.test(file))
    .sort()
    .flatMap(foundIn);
}

/** Each with where it is used. A literal that is one of `words` has its translation there. */
export function englishTexts(found: readonly Found[], words: ReadonlyMap<string, unknown>): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  const add = (text: string, where: string) => texts.set(text, [...(texts.get(text) ?? []), where]);
  for (const [code, text] of Object.entries(ENGLISH)) if (!words.has(text)) add(text, `message ${code}`);
  for (const { name, description, parameters } of metadata.functions) {
    add(description, `help of ${name}`);
    for (const parameter of parameters) add(parameter.description, `help of ${name}(${parameter.name})`);
  }
  for (const { family } of Object.values(catalogue)) add(family, "family of functions");
  for (const text of Object.values(HELP_TEXTS)) add(text, "the page of help, which keeps what stands in « »");
  add("Page {page} of {pages}", "a printed sheet's foot");
  for (const text of SHORT_TEXTS) if (!words.has(text)) add(text, "a verdict, a state or a unit");
  for (const { choices = [] } of Object.values(QUESTIONS))
    for (const text of choices) if (!words.has(text) && /[a-z]{3}/.test(text)) add(text, "a choice of the wizard");
  const manifest = readFileSync(join(ROOT, "manifest.xml"), "utf8");
  for (const [, text] of manifest.matchAll(/DefaultValue="([^"]* [^"]*)"/g)) add(text!, "manifest.xml");
  for (const { kind, text, file, node } of found) {
    const isOwn = kind === "marked" && nameOf((node.parent as ts.CallExpression).expression) !== "wordLabel";
    if (isOwn || (kind !== "unmarked" && !words.has(text))) add(text, file);
  }
  return texts;
}
