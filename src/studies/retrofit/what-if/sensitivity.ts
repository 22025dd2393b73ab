import { InputError, unlessRefused } from "../../../base/errors";
import type { Work } from "../../../base/work";
import { cellAt, locateAll, type Located } from "../../../cells/address";
import { isBlankOrZero, quote, type Cell } from "../../../cells/cells";
import type { Trace } from "../../../equations/trace";
import { message, phrase } from "../../../messages/message";
import { fieldAt } from "../tables/cell-field";
import { hasStandIn, scaled } from "../tables/scaling";
import type { Study } from "../tables/study";
import { everyInput } from "./inputs";
import { shown, type Probe } from "./probe";
import { refuseLongWork } from "./work-limit";

/** A share of a temperature in °C means nothing, so it moves by 1 K where other inputs move by 10 %. */
const KELVIN_PER_SHARE = 10;

const MOST_INPUTS = 5000;

/** The result with each input lowered and raised in turn, the largest swing first. No `inputs`: all that have an effect. */
export function* sensitivity(
  study: Study,
  probe: Probe,
  change: number,
  inputs: readonly string[],
  trace?: Trace,
): Work<Cell[][]> {
  const base = probe.read(study);
  if (typeof base !== "number")
    throw new InputError(message("retrofit.resultNotANumber", { key: probe.key, result: shown(base) }), {
      table: "result",
    });
  const { tables } = study.tables;
  const addresses = inputs.length > 0 ? inputs : everyInput(tables, probe.isMoney);
  if (addresses.length > MOST_INPUTS) {
    throw new InputError(message("retrofit.tooManyInputs", { count: addresses.length, most: MOST_INPUTS }), {
      table: "inputs",
    });
  }
  refuseLongWork(study, 2 * addresses.length, "inputs");
  const rows: { cells: Cell[]; swing: number }[] = [];
  for (const address of addresses) {
    const located = locateAll(tables, address);
    const isTemperature = fieldAt(located[0]!)?.unit === "°C";
    const isFreezing = (cell: Located): boolean => isTemperature && cellAt(cell) === 0 && !hasStandIn(cell);
    const cells = located.filter((cell) => (located.length > 1 && isFreezing(cell)) || !isBlankOrZero(cellAt(cell)));
    if (cells.length === 0)
      throw new InputError(message("retrofit.shareOfZero", { address: quote(address) }), { table: "inputs" });
    const [low, high] = [-change, change].map((share) => {
      const [factor, amount] = isTemperature ? [1, KELVIN_PER_SHARE * share] : [1 + share, 0];
      const changed = study.with(cells, (cell) => scaled(cell, factor, amount));
      // A step may take an input out of its range, such as a g-value above 1. The other side still counts.
      return unlessRefused(() => probe.read(changed)) ?? "out of range";
    }) as [Cell, Cell];
    const numbers = [base, low, high].filter((result) => typeof result === "number");
    const swing = Math.max(...numbers) - Math.min(...numbers);
    const effects = [low, high].map((result) => (typeof result === "number" ? result - base : ""));
    const step = isTemperature ? `±${shown(KELVIN_PER_SHARE * change)} K` : `±${shown(100 * change)} %`;
    if (inputs.length > 0 || swing > 1e-9 * Math.abs(base))
      rows.push({ cells: [address, step, low, base, high, swing, ...effects], swing });
    yield;
  }
  rows.sort((one, other) => other.swing - one.swing);
  for (const { cells, swing } of rows) {
    trace?.step({
      symbol: "Δ",
      meaning: phrase("Swing of {key} with {input} {change}", {
        key: probe.key,
        input: String(cells[0]),
        change: String(cells[1]),
      }),
      equation: `max(${SIDES}) - min(${SIDES})`,
      inputs: { y_low: numberOr(cells[2]!, base), y: base, y_high: numberOr(cells[4]!, base) },
      value: swing,
      unit: probe.unit,
      source: "One input at a time",
    });
  }
  return [
    ["Input", "Change", "Lowered", "As it is", "Raised", "Swing", "Effect of lowering", "Effect of raising"],
    ...rows.map(({ cells }) => cells),
  ];
}

const SIDES = "y_low, y, y_high";

function numberOr(cell: Cell, other: number): number {
  return typeof cell === "number" ? cell : other;
}
