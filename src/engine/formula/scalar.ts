/* The operators, and the functions of single values. Given arrays, each gives an array. */
import { isError, type CellError, type Value } from "../values";
import {
  broadcast,
  compare,
  DIV_0,
  equal,
  finite,
  NA,
  NUM,
  significant,
  toBoolean,
  toNumber,
  toText,
  VALUE,
  type Functions,
} from "./operands";
import { NEGATE } from "./parse";

type Each = (...values: Value[]) => Value;

const MOST_CHARACTERS = 32_767;

const ofValues = (least: number, most: number, each: Each): Functions[string] => [
  least,
  most,
  (given, context) => broadcast(given.map(context.value), each),
];
const unary = (each: Each) => ofValues(1, 1, each);
/** Most of a workbook's work is an operator on two single values. */
const binary = (each: Each): Functions[string] => [
  2,
  2,
  (given, context) => {
    const x = context.value(given[0]);
    const y = context.value(given[1]);
    return Array.isArray(x) || Array.isArray(y) ? broadcast([x, y], each) : each(x, y);
  },
];

/** Adding 0 turns JavaScript's -0 into 0. */
const checked = (result: number | CellError): Value => (isError(result) ? result : finite(result + 0));
const ofNumber = (each: (x: number) => number | CellError) => unary((x) => checked(each(toNumber(x))));
const ofNumbers = (each: (x: number, y: number) => number | CellError) =>
  binary((x, y) => checked(each(toNumber(x), toNumber(y))));

const power = ofNumbers((x, y) => (x === 0 && y <= 0 ? (y === 0 ? NUM : DIV_0) : x ** y));

/** Halves go away from zero, also the 2.675 that lies just below one in binary. */
function round(x: number, digits: number): number {
  const scale = 10 ** Math.abs(Math.trunc(digits));
  const scaled = digits < 0 ? Math.abs(x) / scale : Math.abs(x) * scale;
  if (!(scaled < 1e15)) return x;
  const whole = Math.sign(x) * Math.round(significant(scaled));
  return digits < 0 ? whole && whole * scale : whole / scale;
}

function left(text: Value, count: Value = 1): Value {
  const [whole, length] = [toText(text), toNumber(count)];
  return length < 0 ? VALUE : whole.slice(0, length);
}

export const isNA = (value: Value): boolean => isError(value) && value.code === NA.code;

export const SCALAR: Functions = {
  "+": ofNumbers((x, y) => x + y),
  "-": ofNumbers((x, y) => x - y),
  "*": ofNumbers((x, y) => x * y),
  "/": ofNumbers((x, y) => (y === 0 ? DIV_0 : x / y)),
  "^": power,
  [NEGATE]: ofNumber((x) => -x),
  "&": binary((x, y) => {
    const text = toText(x) + toText(y);
    return text.length > MOST_CHARACTERS ? VALUE : text;
  }),
  "=": binary(equal),
  "<>": binary((x, y) => !equal(x, y)),
  "<": binary((x, y) => compare(x, y) < 0),
  "<=": binary((x, y) => compare(x, y) <= 0),
  ">": binary((x, y) => compare(x, y) > 0),
  ">=": binary((x, y) => compare(x, y) >= 0),

  ABS: ofNumber(Math.abs),
  ATAN: ofNumber(Math.atan),
  COS: ofNumber(Math.cos),
  EXP: ofNumber(Math.exp),
  LN: ofNumber(Math.log),
  MOD: ofNumbers((x, y) => (y === 0 ? DIV_0 : x - y * Math.floor(x / y))),
  PI: ofValues(0, 0, () => Math.PI),
  POWER: power,
  RADIANS: ofNumber((x) => (x * Math.PI) / 180),
  ROUND: ofNumbers(round),
  SIN: ofNumber(Math.sin),
  SQRT: ofNumber(Math.sqrt),

  EXACT: binary((x, y) => toText(x) === toText(y)),
  LEFT: ofValues(1, 2, left),
  LEN: unary((x) => toText(x).length),
  LOWER: unary((x) => toText(x).toLowerCase()),
  TRIM: unary((x) => toText(x).split(" ").filter(Boolean).join(" ")),
  UPPER: unary((x) => toText(x).toUpperCase()),

  ISBLANK: unary((x) => x === null),
  ISERROR: unary(isError),
  ISNA: unary(isNA),
  ISNUMBER: unary((x) => typeof x === "number"),
  ISTEXT: unary((x) => typeof x === "string"),
  N: unary((x) => (typeof x === "string" ? 0 : toNumber(x))),
  NA: ofValues(0, 0, () => NA),
  NOT: unary((x) => !toBoolean(x)),
};
