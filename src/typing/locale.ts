/* Numbers as the user writes them. `formatNumber` shows them with the same marks. */
import { ownMarks, withOwnMarks } from "../base/numbers";

/** A number has no more digits than this without losing one. */
const MOST_DIGITS = 15;
const NUMBER = /^([+\-−]?)(\d*|[1-9]\d{0,2}(?:_\d{3})+)(?:\.(\d*))?(?:e([+-]?\d+))?\s?(%?)$/i;

/** A space or an apostrophe between thousands is shown in a form that no keyboard has. */
const asTyped = (character: string): string => character.replace(/\s/, " ").replace("’", "'");

/** `4.000,5` or `12,5 %` in Italy. Undefined for text that is no number in the user's locale, as `0.035` is not there. */
export function ownNumber(text: string): number | undefined {
  const { decimal, group } = ownMarks();
  const plain = text.trim().replace(/[.,_'’]|\s(?=\d)/g, (mark) => {
    return mark === decimal ? "." : asTyped(mark) === asTyped(group) ? "_" : "?";
  });
  const [, sign, grouped = "", fraction = "", exponent = 0, percent] = NUMBER.exec(plain) ?? [];
  const whole = grouped.replaceAll("_", "");
  if (whole + fraction === "" || (fraction === "" && whole.length > MOST_DIGITS)) return undefined;
  const value = Number(`${sign?.replace("−", "-")}${whole}.${fraction}0e${Number(exponent) - (percent ? 2 : 0)}`);
  return Number.isFinite(value) ? value : undefined;
}

/** Any cell's value as the user would type it. */
export function ownText(value: unknown): string {
  return typeof value === "number" ? withOwnMarks(String(value)) : String(value);
}
