import { dayName } from "../../../base/days";
import { at, InputError, type Warning } from "../../../base/errors";
import { groupBy } from "../../../base/group-by";
import { refuseBeyond } from "../../../base/limits";
import { sumOf } from "../../../base/numbers";
import { quote } from "../../../cells/cells";
import { choice, optional, quantity, share, text } from "../../../cells/fields";
import { implausibleIn } from "../../../cells/implausible";
import type { Names, Row, Schema, Warn } from "../../../cells/table";
import type { TableSet } from "../../../cells/table-set";
import { keyOf, nameKey } from "../../../cells/words";
import { message, phrase } from "../../../messages/message";
import type { Carrier } from "../../../model/carrier";
import { CARRIERS, carriersOrDefaults } from "../../../tables/systems/carriers";
import { usualCarrier } from "../../../tables/systems/usual-carrier";
import { isWithinDays, wholeDays } from "../calculation/by-day";
import { ENTRY_KINDS, type MeterEntry } from "../calculation/entries";
import type { Meter } from "../calculation/meter";
import { amountField, conversionOf, UNIT_CHOICES } from "./amounts";
import { calendarOfRows, dayOrMonthField, isMonth, isWithinADay, type Calendar } from "./dates";
import { doubtRisingUse, refuseParts } from "./use-or-readings";

const MOST_YEARS = 30;
/** Each takes some 30,000 fits, however few its rows. */
const MOST_METERS = 500;

const ONCE = "Once for a meter is enough.";

export const BILLS = {
  name: "Bills",
  columns: {
    name: text("Meter", { aliases: ["Contatore"], help: "Your name for a meter, a tank or a contract." }),
    carrier: optional(
      text("Carrier", { refersTo: CARRIERS.name, aliases: ["Fuel", "Vettore", "Combustibile"], help: ONCE }),
    ),
    kind: optional(
      choice("Type", ENTRY_KINDS, {
        aliases: ["Kind"],
        synonyms: { bolletta: "bill", lettura: "reading", consegna: "delivery", giacenza: "stock", level: "stock" },
        help: "A bill (also blank) is the use between two dates. New meter: its first reading. Stock: what the store holds.",
      }),
    ),
    from: optional(dayOrMonthField("From", { aliases: ["Start", "Dal"], help: "A bill's first day. Else blank." })),
    to: dayOrMonthField("To", {
      aliases: ["End", "Al", "Date", "Data"],
      help: "A bill's last day, or the day of a reading, a delivery or a stock.",
    }),
    amount: amountField("Amount", { aliases: ["Quantity", "Quantità"] }),
    unit: optional({
      ...text("Unit", {
        aliases: ["Unità"],
        help: phrase('Gas bills in kWh are mostly "kWh gross". {once}', { once: ONCE }),
      }),
      choices: UNIT_CHOICES,
    }),
    calorificValue: optional({
      ...quantity("Calorific value", "kWh", {
        above: 0,
        max: 1e5,
        format: "0.00",
        help: phrase("Net, in one Unit. Blank: that of Carriers. {once}", { once: ONCE }),
      }),
      doubt: CARRIERS.columns.netCalorificValue.doubt,
    }),
    balance: optional(
      quantity("Balance temperature", "°C", {
        min: 5,
        max: 25,
        plausible: [8, 22],
        format: "0.0",
        help: phrase("Outdoors, above which no heating is needed. Blank: fitted, or 17 with a Heating share. {once}", {
          once: ONCE,
        }),
      }),
    ),
    heatingShare: optional(
      share("Heating share", {
        above: 0,
        plausible: [0.05, 1],
        help: phrase("Of the billed energy. It replaces the fit, for bills too few to have a signature. {once}", {
          once: ONCE,
        }),
      }),
    ),
  },
} satisfies Schema;

type BillRow = Row<typeof BILLS.columns>;

/** The carrier of that name. An everyday word also finds the only carrier of its Fuel, whatever that is called. */
function carrierNamed(name: string, carriers: Names<Carrier>): Carrier | undefined {
  const usual = usualCarrier(name);
  const known = [name, usual?.name].find((one) => one !== undefined && carriers.has(one));
  if (known !== undefined) return carriers.get(known);
  const [only, other] = carriers.all().filter(({ fuel }) => usual && fuel === usual.fuel);
  // Pellets and logs have one Fuel, and so have district heat and cooling.
  return other || ["wood", "district"].includes(only?.fuel ?? "") ? undefined : only;
}

/** What the rows of a meter agree on. A row that differs is refused. */
function agreed<T>(rows: readonly BillRow[], key: keyof BillRow["values"], of: (row: BillRow) => T | undefined) {
  const given = rows.filter((row) => of(row) !== undefined);
  const odd = given.find((row) => of(row) !== of(given[0]!));
  if (odd) throw new InputError(message("bills.differsInMeter", { row: given[0]!.place().row }), odd.place(key));
  return given[0] && of(given[0]);
}

function carrierOf(rows: readonly BillRow[], carriers: Names<Carrier>): Carrier {
  const named = agreed(rows, "carrier", ({ values: { carrier }, place }) =>
    carrier === undefined ? undefined : (carrierNamed(carrier, carriers) ?? carriers.get(carrier, place("carrier"))),
  );
  const carrier = named ?? carrierNamed(rows[0]!.values.name, carriers);
  if (carrier) return carrier;
  throw new InputError(message("bills.noCarrier"), rows[0]!.place("carrier"));
}

function datesOf({ values: { kind = "bill", from, to }, place }: BillRow, calendar: Calendar) {
  if (kind !== "bill") {
    if (from) throw new InputError(message("bills.twoDates", { kind }), place("from"));
    if (isMonth(calendar(to)))
      throw new InputError(message("bills.noDay", { cell: quote(to.cell), kind }), place("to"));
    const { first, moment } = calendar(to);
    return { kind, first, last: first, time: kind === "reading" || kind === "new meter" ? moment - first : 0 };
  }
  if (!from && !isMonth(calendar(to))) {
    throw new InputError(message("bills.noFirstDay"), place("from"));
  }
  const [first, last] = [calendar(from ?? to).first, calendar(to).last];
  if (last < first)
    throw new InputError(message("bills.endsBeforeStart", { last: dayName(last), first: dayName(first) }), place("to"));
  return { kind, first, last };
}

function unitOf({ values: { amount, unit }, place }: BillRow): string | undefined {
  if (unit && amount.unit && !keyOf(unit).startsWith(keyOf(amount.unit))) {
    throw new InputError(message("bills.twoUnits", { unit: quote(unit), other: quote(amount.unit) }), place("unit"));
  }
  return unit ?? amount.unit;
}

/** An entry for each row, except that the use in hours or other parts of a day is added up by day. */
function entriesOf(
  rows: readonly BillRow[],
  energies: readonly number[],
  calendar: Calendar,
  warn: Warn,
): MeterEntry[] {
  const all = rows.map((row, index) => {
    const { kind, from, to } = row.values;
    const [isBill, start] = [kind === undefined || kind === "bill", calendar(from ?? to)];
    const isShort = isBill && isWithinADay(start, calendar(to));
    return { row, isBill, isShort, moment: start.moment, value: energies[index]!, place: row.place() };
  });
  const untyped = all.filter(({ row }) => row.values.kind === undefined);
  doubtRisingUse(untyped, message("bills.setType"), untyped[0]?.row.place("kind"), warn);
  refuseParts(all.filter(({ isBill }) => isBill));
  const short = all.filter(({ isShort }) => isShort);
  const isTimed = isWithinDays(short);
  const days = [...(isTimed ? wholeDays(short, ({ place }) => place, warn) : [])].map(([day, parts]): MeterEntry => {
    return { kind: "bill", first: day, last: day, energy: sumOf(parts, ({ value }) => value), place: parts[0]!.place };
  });
  const others = all.filter(({ isShort }) => !(isShort && isTimed));
  return [...days, ...others.map(({ row, value, place }) => ({ energy: value, place, ...datesOf(row, calendar) }))];
}

function toMeter(rows: readonly BillRow[], carriers: Names<Carrier>, calendar: Calendar): Meter {
  const carrier = carrierOf(rows, carriers);
  const warnings: Warning[] = [];
  /** For the rows that leave it blank. It is asked for only then, since rows that each give their own may differ. */
  const usual = <T>(key: "unit" | "calorificValue", of: (row: BillRow) => T | undefined): T | undefined =>
    rows.some((row) => of(row) === undefined) ? agreed(rows, key, of) : undefined;
  const usualUnit = usual("unit", unitOf);
  const usualValue = usual("calorificValue", ({ values }) => values.calorificValue);
  const conversions = rows.map((row) => {
    const unit = unitOf(row) ?? usualUnit ?? (carrier.unit === undefined ? "kWh" : undefined);
    if (!unit)
      throw new InputError(message("bills.noUnit", { carrier: carrier.name, unit: carrier.unit }), row.place("unit"));
    return at(
      () => row.place("unit"),
      () => conversionOf(unit, carrier, row.values.calorificValue ?? usualValue),
    );
  });
  const energies = rows.map(({ values }, index) => values.amount.value * conversions[index]!.factor);
  const entries = entriesOf(rows, energies, calendar, (warning) => warnings.push(warning));
  const counted = rows.flatMap(({ values: { kind } }, index) =>
    kind === "reading" || kind === "new meter" ? index : [],
  );
  const changed = counted.find(
    (index, position) =>
      position > 0 &&
      rows[index]!.values.kind === "reading" &&
      conversions[index]!.factor !== conversions[counted[position - 1]!]!.factor,
  );
  if (changed !== undefined) {
    throw new InputError(message("bills.readingsChangeUnit"), rows[changed]!.place("unit"));
  }
  refuseLongSpan(entries);
  const assumed = conversions.findIndex(({ basisAssumed }) => basisAssumed);
  if (assumed >= 0) {
    const problem = message("bills.netAssumed");
    warnings.push({ problem, place: rows[assumed]!.place("unit") });
  }
  const { sold } = conversions[0]!;
  const isUniform = conversions.every((one) => one.sold?.unit === sold?.unit && one.sold?.energy === sold?.energy);
  return {
    name: rows[0]!.values.name,
    carrier,
    entries,
    unit: (isUniform && sold?.unit) || "kWh",
    energyPerUnit: (isUniform && sold?.energy) || 1,
    balance: agreed(rows, "balance", ({ values }) => values.balance),
    heatingShare: agreed(rows, "heatingShare", ({ values }) => values.heatingShare),
    warnings,
    place: rows[0]!.place("name"),
  };
}

function refuseLongSpan(entries: readonly MeterEntry[]): void {
  const earliest = entries.reduce((one, other) => (other.first < one.first ? other : one));
  const latest = entries.reduce((one, other) => (other.last > one.last ? other : one));
  if (latest.last - earliest.first <= MOST_YEARS * 365.25) return;
  const span = { first: dayName(earliest.first), last: dayName(latest.last), years: MOST_YEARS };
  throw new InputError(message("bills.spanTooLong", span), earliest.place);
}

/** In the order in which they first appear. Without a Carriers table, EBEP's default carriers apply. */
export function readMeters(tables: TableSet): Meter[] {
  const rows = tables.rows(BILLS);
  if (rows.length === 0) return [];
  const doubts = implausibleIn(BILLS.columns, rows);
  const calendar = calendarOfRows(rows, ["from", "to"], (warning) => doubts.push(warning));
  const byMeter = groupBy(rows, ({ values }) => nameKey(values.name));
  at({ table: BILLS.name }, () => refuseBeyond(MOST_METERS, byMeter.size, message("bills.meters")));
  const carriers = carriersOrDefaults(tables.rows(CARRIERS));
  const meters = [...byMeter.values()].map((own) => toMeter(own, carriers, calendar));
  return meters.map((meter) => ({ ...meter, warnings: [...doubts, ...meter.warnings, ...succession(meter, meters)] }));
}

/** The meters of a carrier are added up, which counts twice if one has only taken the place of the other. */
function succession(meter: Meter, all: readonly Meter[]): Warning[] {
  const start = meter.entries.reduce((day, { first }) => Math.min(day, first), Infinity);
  const earlier = all.find(
    (other) => other !== meter && other.carrier === meter.carrier && other.entries.every(({ last }) => last <= start),
  );
  return earlier
    ? [{ problem: message("bills.metersInSuccession", { earlier: earlier.name }), place: meter.place }]
    : [];
}
