/* What a file was taken to say, for the user to check against the paper bills. */
import { lengthOf, spanName, type Span } from "../../../base/days";
import { sumOf } from "../../../base/numbers";
import { nameKey } from "../../../cells/words";
import { message, type Message } from "../../../messages/message";
import type { MeterEntry } from "../calculation/entries";
import type { Meter } from "../calculation/meter";
import { periodsOf } from "../calculation/periods";
import type { Imported } from "./bills";

type Shown = (figure: number, decimals: number) => string;

const spanOf = (spans: readonly Span[]): string =>
  spanName(
    spans.reduce((all, { first, last }) => ({ first: Math.min(all.first, first), last: Math.max(all.last, last) })),
  );

function meterSummary(meter: Meter, entries: readonly MeterEntry[], shown: Shown): Message {
  const { periods } = periodsOf(entries);
  const energy = sumOf(periods, (period) => period.energy);
  const figure = (value: number): string => shown(value, value < 1000 ? 1 : 0);
  const kWh = `${figure(energy)} kWh`;
  const [{ name, carrier }, { kind }] = [meter, entries[0]!];
  return message("understood.meter", {
    meter: nameKey(name) === nameKey(carrier.name) ? name : `${name} (${carrier.name})`,
    count: entries.length,
    kind: kind === "bill" ? kind : kind === "delivery" || kind === "stock" ? "store" : "reading",
    period: spanOf(periods.length > 0 ? periods : entries),
    days: sumOf(periods, lengthOf),
    total: meter.unit === "kWh" ? kWh : `${figure(energy / meter.energyPerUnit)} ${meter.unit} = ${kWh}`,
  });
}

/** A sentence for each meter that the file's table has rows of, and one for its temperatures. `argument` is that table's. */
export function understood(
  { temperatures }: Imported,
  meters: readonly Meter[],
  argument: number | undefined,
  shown: Shown,
): Message[] {
  const said = meters.flatMap((meter) => {
    const entries = meter.entries.filter(({ place }) => place?.cell?.argument === argument);
    return entries.length > 0 ? meterSummary(meter, entries, shown) : [];
  });
  if (temperatures.length === 0) return said;
  const means = temperatures.map(({ first, last = first, temperature }) => ({
    first: Number(first),
    last: Number(last),
    mean: Number(temperature),
  }));
  const days = sumOf(means, lengthOf);
  const mean = shown(sumOf(means, (one) => one.mean * lengthOf(one)) / days, 2);
  return [...said, message("understood.temperatures", { period: spanOf(means), days, mean })];
}
