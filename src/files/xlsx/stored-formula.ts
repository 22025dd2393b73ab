/* A formula as the user sees it, and as the file stores it. */
import metadata from "../../../functions/generated/functions.json";
import { ebepCalls, rewrite, tokensOf, type Token } from "../../workbook/formula-text";

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The future functions of MS-XLSX, 2.2.3, and those that Excel has gained since. The file marks them with `_xlfn.`. */
const NEWER = words(`ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW
  CHOOSECOLS CHOOSEROWS COMBINA CONCAT COPILOT COT COTH CSC CSCH DAYS DECIMAL DETECTLANGUAGE DROP ENCODEURL EXPAND
  FIELDVALUE FILTER FILTERXML FORMULATEXT GAMMA GAUSS GROUPBY HSTACK IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH
  IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LONGTEXT MAKEARRAY MAP MAXIFS MINIFS MUNIT NUMBERVALUE PDURATION
  PERCENTOF PERMUTATIONA PHI PIVOTBY PQSOURCE PY PYTHON_STR PYTHON_TYPE PYTHON_TYPENAME QUERYSTRING RANDARRAY REDUCE
  REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SORT SORTBY STOCKHISTORY SWITCH TAKE
  TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRANSLATE TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VSTACK
  WEBSERVICE WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR`);
/** Every other function with a dot in its name is marked too. */
const UNMARKED = words("ECMA.CEILING ERROR.TYPE ISO.CEILING NETWORKDAYS.INTL WORKDAY.INTL");
const WORKSHEET_ONLY = words("FILTER PY SORT");

/** Functions that have always taken a range and given one value. */
const OVER_RANGES = words(`AND AVERAGE AVERAGEIF AVERAGEIFS COLUMNS COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS HLOOKUP
  INDEX LARGE LOOKUP MATCH MAX MEDIAN MIN NPV OR ROWS SMALL SUM SUMIF SUMIFS SUMPRODUCT VLOOKUP`);

/** Inside SUMPRODUCT, brackets and these functions have always worked on each cell of a range. IF has not. */
const ELEMENTWISE = new Set(["", "ABS", "COLUMN", "MAX", "ROW"]);

const PREFIX = "_xldudf_EBEP_";

/** Excel stores a custom function under its id, not its name. */
export function storedName(name: string): string {
  return PREFIX + (metadata.functions.find((entry) => entry.name === name)?.id ?? name);
}

const textOf = (tokens: readonly Token[]): string => tokens.map(({ prefix, text }) => prefix + text).join("");

/** How many of the tokens make the first operand: a bracket, or else references, names and calls joined by colons. */
function operandLength(tokens: readonly Token[]): number {
  const goesOn = (index: number): boolean => tokens[0]!.text !== "(" && tokens[index + 1]?.text === ":";
  let depth = 0;
  const last = tokens.findIndex(({ kind, text }, index) => {
    depth += Number(text === "(") - Number(text === ")");
    return depth === 0 && kind !== "call" && text !== ":" && text.trim() !== "" && !goesOn(index);
  });
  return last + 1;
}

/** The formula with each `@` and its operand replaced. `change` is given the operand, without any brackets around it. */
function rewriteIntersections(tokens: readonly Token[], change: (operand: string) => string): string {
  const sign = tokens.findIndex(({ text }) => text === "@");
  if (sign < 0) return textOf(tokens);
  const rest = tokens.slice(sign + 1);
  const length = operandLength(rest);
  const isBracket = rest[0]?.text === "(";
  const operand = rewriteIntersections(isBracket ? rest.slice(1, length - 1) : rest.slice(0, length), change);
  return textOf(tokens.slice(0, sign)) + change(operand) + rewriteIntersections(rest.slice(length), change);
}

/** Without the "=". `isDefined` tells the workbook's names from the variables of LET and LAMBDA. */
export function storedFormula(formula: string, isDefined: (name: string) => boolean): string {
  const hasVariables = /\b(LET|LAMBDA)\(/i.test(formula);
  const called = rewriteIntersections(tokensOf(formula.replace(/^=/, "")), (operand) => `SINGLE(${operand})`);
  return rewrite(called, ({ kind, text, prefix }) => {
    const name = text.toUpperCase();
    if (kind === "cells" && text.endsWith("#")) return `_xlfn.ANCHORARRAY(${prefix}${text.slice(0, -1)})`;
    if (kind === "table") return text.replace(/\[@\[?(.*?[^'])\]?\]$/, "[[#This Row],[$1]]");
    if (kind === "name" && hasVariables && !isDefined(text) && !/^(TRUE|FALSE)$/.test(name)) return `_xlpm.${text}`;
    if (kind !== "call") return undefined;
    if (name.startsWith("EBEP.")) return storedName(name.slice("EBEP.".length));
    if (UNMARKED.has(name) || !(NEWER.has(name) || name.includes("."))) return undefined;
    return `_xlfn.${WORKSHEET_ONLY.has(name) ? "_xlws." : ""}${name}`;
  });
}

/** With the "=". LibreOffice saves the names that it does not know in lower case. */
export function shownFormula(stored: string): string {
  if (!/_xl|ANCHORARRAY|@/i.test(stored)) return `=${stored}`;
  const shown = rewrite(stored, ({ kind, text, prefix }) => {
    if (kind !== "call" && kind !== "name") return undefined;
    if (text.toUpperCase().startsWith(PREFIX.toUpperCase())) {
      const id = text.slice(PREFIX.length).toUpperCase();
      return `EBEP.${metadata.functions.find((entry) => entry.id === id)?.name ?? id}`;
    }
    return /^_xlfn\.SINGLE$/i.test(text) ? "@" : prefix + text.replace(/^(_xl(fn|ws|pm)\.)+/i, "");
  });
  const formula = `=${shown.replace(/\bANCHORARRAY\(((?:'(?:[^']|'')+'|[^()'])+)\)/gi, "$1#")}`;
  if (!formula.includes("@")) return formula;
  return rewriteIntersections(tokensOf(formula), (operand) => {
    const tokens = tokensOf(operand);
    return operandLength(tokens) === tokens.length ? `@${operand}` : `@(${operand})`;
  });
}

/**
 * Whether a formula has to be stored as an array formula. In any other, Excel cuts a range down to one cell wherever
 * it did so before it had spills. `isCell` knows the defined names that stand for one cell.
 */
export function worksOnArrays(formula: string, isCell = (_name: string) => false): boolean {
  if (ebepCalls(formula).length > 0) return true;
  const tokens = tokensOf(formula).filter(({ text }) => text.trim() !== "");
  const open: string[] = [];
  return tokens.some(({ kind, text }, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (text === "(") open.push(before?.kind === "call" ? before.text.toUpperCase() : "");
    if (text === ")") open.pop();
    if (kind === "call") return NEWER.has(text.toUpperCase()) || /^(OFFSET|INDIRECT|TRANSPOSE|MMULT)$/i.test(text);
    const isRange =
      kind === "array" ||
      (kind === "cells" && /[:#]/.test(text)) ||
      (kind === "table" && !/\[@|#This Row/i.test(text)) ||
      (kind === "name" && !/^(TRUE|FALSE)$/i.test(text) && !isCell(text));
    const isWholeArgument = /^[(,]$/.test(before?.text ?? "") && /^[),]$/.test(after?.text ?? "");
    const isSummed = open.filter((call) => !ELEMENTWISE.has(call)).at(-1) === "SUMPRODUCT";
    return isRange && !isSummed && !(isWholeArgument && OVER_RANGES.has(open.at(-1) ?? ""));
  });
}
