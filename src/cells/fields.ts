import { onceFor } from "../base/caches";
import { InputError, percentSignMissing } from "../base/errors";
import { significant } from "../base/numbers";
import { inAllLanguages, word } from "../messages/language";
import { message, type Message } from "../messages/message";
import { isBlank, isBlankOrZero, onceAColumn, quote, refuseError, zeroOrBlank } from "./cells";
import { parseNumberText, type DecimalMark } from "./number-text";
import { otherChoices, otherHeaders } from "./synonyms";
import { convert } from "./units";
import { keyOf, wordSuggestion, remembering } from "./words";

/** What the header and the rest of the column say about a cell. */
export interface Notation {
  readonly unit?: string;
  readonly decimalMark?: DecimalMark;
  /** The whole column, which settles what one cell leaves open. */
  readonly cells?: readonly unknown[];
}

/** The other inputs of the same row, or the other settings, by key. */
export type Beside = Readonly<Record<string, unknown>>;

/** The same for every row, or found from the row's other inputs. Undefined where the row has none. */
type ByRow<T> = T | ((row: Beside) => T | undefined);

export type Range = readonly [low: number, high: number];

/** What a careful engineer would assume for a blank. Its values are written as in the template's cells. */
export interface Typical {
  readonly value: number | string;
  /** Two other values that real buildings have, one to each side. They show how much the assumption matters. */
  readonly range: readonly [number | string, number | string];
  /** Author, title and clause, or "EBEP's assumption". */
  readonly source: string;
}

/** One input, declared once: as a function's argument, a table's column or a setting, and for the template. */
export interface Field<T> extends Labelling {
  /** The header as a workbook stores it. Code knows a field by its key, and shows it by `wordLabel`. */
  readonly label: string;
  /** The unit in which the template shows it. */
  readonly unit?: string;
  readonly choices?: readonly string[];
  /** For choices that are letters, the words that the other languages translate. */
  readonly inWords?: Readonly<Record<string, string>>;
  /** The numbers that it takes, in the core's unit. */
  readonly bounds?: Pick<QuantityOptions, "min" | "above" | "max" | "integer"> & { readonly unit: string };
  /** Whether it holds words, which the template aligns left. */
  readonly words?: boolean;
  /** What stands for a column, setting or argument that is left out altogether. Without it, the input is required. */
  readonly fallback?: { readonly value: T };
  readonly typical?: ByRow<Typical>;
  /** Why a value that has been read is more likely a slip than a fact. The row also has the context of `implausibleIn`. */
  doubt?(value: unknown, row: Beside): Message | undefined;
  /** Throws an InputError with the cause. The caller adds the place. */
  read(cell: unknown, notation?: Notation): T;
}

export interface Labelling {
  /** Other headers that mean the same. */
  readonly aliases?: readonly string[];
  /** A sentence for the user, shown beside a setting and as a column's prompt. */
  readonly help?: string;
  /** Excel number format. */
  readonly format?: string;
  /** The table whose row names it holds, for the template's drop-down. */
  readonly refersTo?: string;
}

export interface QuantityOptions extends Labelling {
  /** The lowest value, or with `above` a bound that is itself refused. Both are in the core's unit. */
  readonly min?: number;
  readonly above?: number;
  readonly max: number;
  /** What real buildings have, in the core's unit. Check names a value outside it, unless it is a 0 that means "none". */
  readonly plausible?: ByRow<Range>;
  /** The likely cause of an implausible value, as a question: "Is it in cents?" */
  readonly slip?: { readonly low?: Message; readonly high?: Message };
  readonly integer?: boolean;
  /** The template's unit, where it is not the core's. */
  readonly shown?: string;
  /** Replaces the general message for a value over `max`, such as to name the likely slip. */
  readonly tooLarge?: (value: number) => Message;
}

export function forRow<T extends object>(given: ByRow<T> | undefined, row: Beside): T | undefined {
  return typeof given === "function" ? given(row) : given;
}

/** A number within a range, converted to `unit`, which is "" for a pure number. */
export function quantity(label: string, unit: string, options: QuantityOptions): Field<number> {
  const { min, above, max, plausible, slip, integer, tooLarge, aliases, help, format } = options;
  const expected = (): Message =>
    message(above === undefined ? "number.expectedFrom" : "number.expectedAbove", {
      kind: integer ? "whole" : "any",
      min: above ?? min ?? 0,
      max: [max, unit],
    });
  const unfit = (code: "number.tooLow" | "number.tooHigh" | "number.notWhole", value: number): Message =>
    message(code, { value: [value, unit], advice: expected() });
  return {
    label,
    unit: options.shown ?? unit,
    bounds: { min, above, max, integer, unit },
    aliases,
    help,
    format,
    doubt:
      plausible &&
      ((value, row) => {
        const range = forRow(plausible, row);
        if (typeof value !== "number" || !range || (value >= range[0] && value <= range[1])) return undefined;
        const shown = options.shown ?? (format?.includes("%") ? "%" : unit);
        const [own, low, high] = [value, ...range].map((figure) => significant(convert(figure, unit, shown), 4));
        const advice = slip?.[value < range[0] ? "low" : "high"] ?? message("number.checkUnit");
        return message("number.implausible", { value: [own, shown], low, high: [high, shown], advice });
      }),
    read(cell, notation) {
      if (isBlank(cell)) throw new InputError(message("cell.blank", { advice: expected() }));
      const value = numberIn(cell, unit, notation);
      if (value === undefined)
        throw new InputError(message("number.notANumber", { cell: quote(cell), advice: expected() }));
      if (notation?.unit === "%" && options.shown !== "%") refuseDoubtfulPercentage(cell, notation);
      if (above === undefined ? value < (min ?? 0) : value <= above) {
        if (notation?.unit === "%" && unit === "" && value > 0)
          throw new InputError(message("number.percentTooLow", { percent: 100 * value }));
        throw new InputError(value === 0 ? zeroOrBlank(expected()) : unfit("number.tooLow", value));
      }
      if (value > max) throw new InputError(tooLarge?.(value) ?? unfit("number.tooHigh", value));
      if (integer && !Number.isInteger(value)) throw new InputError(unfit("number.notWhole", value));
      return value;
    },
  };
}

/** How large a cell's number is, unless it brings its own unit. */
function bareSize(cell: unknown): number {
  const parsed = typeof cell === "string" ? parseNumberText(cell, ",") : undefined;
  return Math.abs(typeof cell === "number" ? cell : parsed && !parsed.unit ? parsed.value : 0);
}

const hasWholePercent = onceAColumn((cells) => cells.some((cell) => bareSize(cell) > 1));

/** A cell that shows 80% holds 0.8, which a header in % would make 0.8 %. */
function refuseDoubtfulPercentage(cell: unknown, { cells }: Notation): void {
  const size = bareSize(cell);
  if (!cells || size === 0 || size > 1 || hasWholePercent(cells)) return;
  throw new InputError(message("number.ambiguousPercent", { cell: quote(cell), small: size, large: 100 * size }));
}

/** The cell's number in `unit`, or undefined if it holds none. A unit in the cell overrules the header's. */
export function numberIn(cell: unknown, unit: string, notation: Notation = {}): number | undefined {
  const parsed = typeof cell === "string" ? parseNumberText(cell, notation.decimalMark) : undefined;
  const value = typeof cell === "number" ? cell : parsed?.value;
  if (value === undefined) refuseError(cell);
  if (value === undefined || !Number.isFinite(value)) return undefined;
  return convert(value, parsed?.unit ?? notation.unit ?? unit, unit);
}

/** A share from 0 to 1, which the template shows as a percentage. */
export function share(label: string, options: Partial<QuantityOptions> = {}): Field<number> {
  const max = options.max ?? 1;
  const tooLarge = (value: number) => percentSignMissing(value, max);
  return quantity(label, "", { format: "0%", tooLarge, ...options, max });
}

export function text(label: string, options: Labelling = {}): Field<string> {
  return {
    label,
    ...options,
    words: true,
    read(cell) {
      if (isBlankOrZero(cell)) throw new InputError(message("cell.blank", { advice: undefined }));
      if (typeof cell !== "string" && typeof cell !== "number")
        throw new InputError(message("cell.notText", { cell: quote(cell) }));
      refuseError(cell);
      return String(cell).trim();
    },
  };
}

interface ChoiceOptions<T> extends Labelling {
  /** Other words, each with the choice that it means. */
  readonly synonyms?: Readonly<Record<string, T>>;
}

/** One of some words, in any letter case. */
export function choice<const T extends string>(
  label: string,
  choices: readonly T[],
  { synonyms = {}, ...options }: ChoiceOptions<NoInfer<T>> = {},
): Field<T> {
  const spellings = [
    ...Object.entries(synonyms).flatMap(([own, word]) => otherChoices(own).map((other) => [other, word] as const)),
    ...choices.flatMap((word) => otherChoices(word).map((other) => [other, word] as const)),
    ...Object.entries(synonyms),
    ...choices.map((word) => [word, word] as const),
  ];
  const byKey = new Map(spellings.map(([spelling, word]) => [keyOf(spelling), word]));
  return {
    label,
    ...options,
    choices,
    words: true,
    read(cell) {
      refuseError(cell);
      const found = byKey.get(keyOf(String(cell)));
      if (found !== undefined) return found;
      if (isBlankOrZero(cell)) throw new InputError(message("cell.blank", { advice: wordSuggestion("", choices) }));
      throw new InputError(
        message("cell.unknownWord", { cell: quote(cell), advice: wordSuggestion(String(cell), choices) }),
      );
    },
  };
}

/** May be left out, and is then `value`. A blank cell is not left out: the field's own rule reads it. */
export function orElse<T, const D>(field: Field<T>, value: D): Field<T | D> {
  return { ...field, fallback: { value } };
}

/**
 * May be blank, and is then undefined; left out, it is `absent`. A blank cannot be told from 0 on every platform,
 * so only a field that refuses 0 can be optional.
 */
export function optional<T>(field: Field<T>, absent?: T): Field<T | undefined> {
  if (accepts(field, 0)) throw new Error(`${field.label} accepts 0, so a blank cannot mean "not given".`);
  return {
    ...field,
    fallback: { value: absent },
    read: (cell, notation) => (isBlankOrZero(cell) ? undefined : field.read(cell, notation)),
  };
}

/** For an optional argument to which people do give 0, and which would then silently take its default. */
export function refusingZero<T>(field: Field<T>, advice: Message = message("number.aboveZeroOrDefault")): Field<T> {
  return {
    ...field,
    read(cell, notation) {
      if (cell === 0) throw new InputError(message("number.zeroMayBeBlank", { advice }));
      return field.read(cell, notation);
    },
  };
}

/** A choice that is `value` when blank or left out. */
export function usually<T extends string>(field: Field<T>, value: NoInfer<T>): Field<T> {
  return {
    ...field,
    fallback: { value },
    read: (cell, notation) => (isBlankOrZero(cell) ? value : field.read(cell, notation)),
  };
}

/** An amount that is 0 when blank or left out. */
export function orZero(field: Field<number>): Field<number> {
  return { ...field, fallback: { value: 0 }, read: (cell, notation) => field.read(isBlank(cell) ? 0 : cell, notation) };
}

/**
 * An input that has its typical value when blank or left out. A typed 0 stays 0 where the field accepts it. Since a
 * blank may arrive as 0, `writeTable` puts the typical value into the cell. Given as a function of the row, it is
 * for tables alone.
 */
export function typically<T>(field: Field<T>, typical: Typical): Field<T>;
export function typically<T>(field: Field<T>, typical: (row: Beside) => Typical | undefined): Field<T | undefined>;
export function typically<T>(field: Field<T>, typical: ByRow<Typical>): Field<T | undefined> {
  const value = typeof typical === "function" ? undefined : field.read(typical.value, { unit: field.unit });
  const isMissing = accepts(field, 0) ? isBlank : isBlankOrZero;
  return {
    ...field,
    typical,
    fallback: { value },
    read: (cell, notation) => (isMissing(cell) ? value : field.read(cell, notation)),
  };
}

export function accepts(field: Field<unknown>, cell: unknown, notation?: Notation): boolean {
  try {
    field.read(cell, notation);
    return true;
  } catch {
    return false;
  }
}

export type Fields = Readonly<Record<string, Field<unknown>>>;

/** What reading each of the fields gives. */
export type Values<F extends Fields> = { readonly [K in keyof F]: F[K] extends Field<infer T> ? T : never };

/** The field's header in the template: `Thickness [mm]`. */
export function headerOf({ label, unit }: Field<unknown>): string {
  return unit ? `${label} [${unit}]` : label;
}

/** The same in the language in use. */
export function shownHeader({ label, unit }: Field<unknown>): string {
  return unit ? `${word(label)} [${word(unit)}]` : word(label);
}

/** One of a field's choices, as a drop-down has it in the language in use. */
export function shownChoice({ inWords }: Pick<Field<unknown>, "inWords">, choice: string): string {
  const english = inWords?.[choice] ?? choice;
  return word(english) === english ? choice : word(english);
}

/** Each way in which a formula is to know the choices, beside the choice that it means. */
export function spelledChoices(field: Field<unknown>): [spelling: string, choice: string][] {
  const { choices = [] } = field;
  return [
    ...new Map([
      ...choices.map((own) => [shownChoice(field, own), own] as const),
      ...choices.map((own) => [own, own] as const),
    ]),
  ];
}

const WITH_UNIT = "[]";

type FindKey = (label: string, hasUnit?: boolean) => string | undefined;

/** Finds the key of the field that a label, an alias or the glossary names. A word and its symbol may stand together. */
export function keyFinder(fields: Fields, synonymsOf: (key: string) => readonly string[]): FindKey {
  const entries = Object.entries(fields);
  const spelt = (spellings: (field: Field<unknown>, key: string) => readonly string[], ending = "") =>
    entries.flatMap(([key, field]) => spellings(field, key).map((word) => [keyOf(word) + ending, key] as const));
  const others = (key: string, needsUnit: boolean): string[] =>
    synonymsOf(key).filter((word) => word.endsWith(WITH_UNIT) === needsUnit);
  const labels = new Set(entries.map(([, field]) => keyOf(field.label) + WITH_UNIT));
  // Later spellings take the place of earlier ones, so a label always wins.
  const lookup = new Map([
    ...spelt((field) => inAllLanguages(field.label)),
    ...spelt((_, key) => others(key, true), WITH_UNIT).filter(([word]) => !labels.has(word)),
    ...spelt((field, key) => (field.fallback ? [] : others(key, true))),
    ...spelt((_, key) => others(key, false)),
    ...spelt((field) => field.aliases ?? []),
    ...spelt((field) => [field.label]),
  ]);
  return (label, hasUnit) => {
    const find = (word: string) =>
      (hasUnit ? lookup.get(keyOf(word) + WITH_UNIT) : undefined) ?? lookup.get(keyOf(word));
    const key = find(label);
    const space = key === undefined ? label.lastIndexOf(" ") : -1;
    if (space < 0) return key;
    const symbol = find(label.slice(space));
    return symbol !== undefined && symbol === find(label.slice(0, space)) ? symbol : undefined;
  };
}

/** Each reader of settings looks at the names of all the rows. */
const finderOf = onceFor((fields: Fields) => {
  const find = keyFinder(fields, (key) => otherHeaders(key));
  return [false, true].map((hasUnit) => remembering((label) => find(label, hasUnit) ?? null));
});

/** The key of the setting or the argument that a label names. A table's columns have `findColumn`. */
export function findField(fields: Fields, label: string, hasUnit = false): string | undefined {
  return finderOf(fields)[Number(hasUnit)]!(label) ?? undefined;
}
