import { withOwnMarks } from "../base/numbers";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** Text that stays text in HTML and SVG, between tags and in a quoted attribute. XML allows no control characters. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']|(?![\t\n\r])\p{Cc}/gu, (character) => ENTITIES[character] ?? " ");
}

/** Making a formatter takes far longer than using it, and a large report has many thousands of figures. */
const FORMATS = new Map<number | undefined, Intl.NumberFormat>();

/** Undefined gives three significant digits. */
function formatWith(decimals: number | undefined): Intl.NumberFormat {
  if (!FORMATS.has(decimals)) {
    const digits =
      decimals === undefined
        ? { maximumSignificantDigits: 3 }
        : { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    FORMATS.set(decimals, new Intl.NumberFormat("en-GB", digits));
  }
  return FORMATS.get(decimals)!;
}

/** A number for a reader: `12,345`, `73.3`, `0.245`. Without `decimals` it has three significant digits, or is whole. */
export function formatNumber(value: number, decimals?: number): string {
  const isWhole = Math.abs(value) >= 100 || Math.abs(value) < 1e-9;
  const text = withOwnMarks(formatWith(decimals ?? (isWhole ? 0 : undefined)).format(value));
  return /[1-9]/.test(text) ? text.replace("-", "−") : text.replace("-", "");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
