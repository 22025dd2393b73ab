import { InputError } from "../base/errors";
import { inAllLanguages } from "../messages/language";
import { anyOf } from "../messages/lists";
import { message } from "../messages/message";
import { quote } from "./cells";
import { remembering } from "./words";

/** Units that measure the same thing, each with its size. A unit that stands in no family converts only to itself. */
const FAMILIES: readonly Readonly<Record<string, number>>[] = [
  { "": 1, "%": 0.01 },
  { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 },
  { "m²": 1, "cm²": 1e-4, "mm²": 1e-6, "ft²": 0.09290304 },
  { "m³": 1, l: 0.001 },
  { "m³/h": 1, "m³/s": 3600, "l/s": 3.6 },
  { "1/h": 1, "vol/h": 1, "h-1": 1, ach: 1 },
  { "°C": 1, degC: 1, C: 1 },
  { "°": 1, deg: 1, degrees: 1, gradi: 1 },
  { h: 1, hours: 1, ore: 1, Stunden: 1, min: 1 / 60 },
  { d: 1, days: 1, giorni: 1, Tage: 1 },
  { ...Object.fromEntries(inAllLanguages("years").map((own) => [own, 1])), a: 1, yr: 1 },
  { Pa: 1, hPa: 100, kPa: 1000 },
  { W: 1, kW: 1e3, MW: 1e6 },
  { kWh: 1, Wh: 1e-3, MWh: 1e3, GWh: 1e6, MJ: 1 / 3.6, GJ: 1000 / 3.6 },
  { "kWh/m²": 1, "Wh/m²": 1e-3, "MJ/m²": 1 / 3.6, "kWh/(m²a)": 1, "MJ/(m²a)": 1 / 3.6 },
  { "kJ/K": 1, "J/K": 1e-3, "MJ/K": 1e3, "Wh/K": 3.6, "kWh/K": 3600 },
  { "kJ/(m²K)": 1, "J/(m²K)": 1e-3, "Wh/(m²K)": 3.6 },
  { "J/(kg·K)": 1, "kJ/(kg·K)": 1e3, "Wh/(kg·K)": 3600 },
  { "g/kg": 1, "kg/kg": 1000 },
  { "W/(m³/s)": 1, "kW/(m³/s)": 1000, "W/(l/s)": 1000, "W/(m³/h)": 3600, "Ws/m³": 1 },
  { "kg/m³": 1, "kg/dm³": 1e3, "g/cm³": 1e3 },
  { "K·d": 1, "°C·d": 1, GG: 1 },
  { "kg/kWh": 1, "g/kWh": 1e-3 },
];

/** `W/(m²·K)`, `W/m2K`, `w/m^2/K` and the Italian `W/mq°C` all become `w/m2k`. */
const spelling = remembering((unit) => {
  const [above = "", ...below] = unit
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/−/g, "-")
    .replace(/^in |[\s()·⋅*^.]|^[-–]$/g, "")
    .replace(/mq|^sqm$|\bmc\b/g, (word) => (word === "mc" ? "m3" : "m2"))
    .replace(/^(sq(uare)?(ft|feet)|sf)$/, "ft2")
    .split("/");
  return below.length > 0 ? `${above === "1" ? "" : above}/${below.join("").replace(/°[ck]/, "k")}` : above;
});

export const sameUnit = (one: string, other: string): boolean => one === other || spelling(one) === spelling(other);

const SIZES = new Map(
  FAMILIES.flatMap((family) =>
    Object.entries(family).map(([unit, size]) => [spelling(unit), { family, size }] as const),
  ),
);

/** Money has no unit in EBEP, which converts no currency. */
const MONEY = /^(€|\$|£|eur|euro|usd|gbp|chf)(\/(kwh|m2))?$/;

export const isMoney = (unit: string): boolean => MONEY.test(spelling(unit));

/** A value in the unit that the user wrote, in the unit that the core works in. */
export function convert(value: number, written: string, wanted: string): number {
  if (sameUnit(written, wanted)) return value;
  // What EBEP takes in kelvin is always a difference.
  if (wanted === "" ? isMoney(written) : wanted === "K" && spelling(written) === "°c") return value;
  const [from, to] = [SIZES.get(spelling(written)), SIZES.get(spelling(wanted))];
  if (!from || from.family !== to?.family) {
    const accepted = to ? Object.keys(to.family).map((unit) => unit || message("unit.none")) : [wanted];
    throw new InputError(message("unit.unfit", { unit: quote(written), accepted: anyOf(accepted) }));
  }
  // 15 mm should be the same number as 0.015 m, which dividing by 1000 gives and multiplying by 0.001 may not.
  return from.size < to.size ? value / (to.size / from.size) : value * (from.size / to.size);
}

const COMPOUND = /^([km]?w|[km]?wh|[km]?j|kg|m[23]k?|mm|vol|1|l|€)\/\S+$/;

/** The unit, if that is all that a cell holds: `mm`, `[°F]`, `W/(m·K)`. */
export function unitIn(cell: unknown): string | undefined {
  if (typeof cell !== "string" || cell.length > 30) return undefined;
  const [, bracketed] = /^\s*[[(](.*)[\])]\s*$/.exec(cell) ?? [];
  const key = spelling(cell);
  return bracketed?.trim() ?? (SIZES.has(key) || COMPOUND.test(key) || /^(k|€)$/.test(key) ? cell.trim() : undefined);
}

/** A last word that can only be a unit. A single letter may be a symbol or a compass point, and "per m²" is a label's. */
const BARE_UNIT =
  /^(.*?\S)(?<!\b(?:per|al|a))(?:,? in |,? |_| \/ )([cm]?m|m[²³23qc]|(?:ft|FT)[²2]|[sS][qQ]\.? ?[fF][tT]|%|°C?|[kM]Wh?|\S+\/\S+)$/;

/** `Thickness [mm]`, `Thickness (mm)` or `Thickness mm` as its label and its unit. */
export const splitHeader = remembering((header): { readonly label: string; readonly unit?: string } => {
  const text = header.trim();
  const [, label, bare] = (text.length < 80 && BARE_UNIT.exec(text.replace(/\s+/g, " "))) || [];
  if (label && !/[[(]/.test(label) && !/^[[(]/.test(bare!) && unitIn(bare)) return { label, unit: bare };
  const opening = text.endsWith("]") ? text.indexOf("[") : text.endsWith(")") ? text.indexOf("(") : -1;
  return opening > 0
    ? { label: text.slice(0, opening).trim(), unit: text.slice(opening + 1, -1).trim() }
    : { label: text };
});
