/* Results go to standard output. All else goes to standard error, so that `--json` can be piped. */
import type { Command } from "commander";
import { message, shown, type Message } from "../messages/message";
import { formatNumber } from "../report/text";

/** A workbook's text must not steer the terminal. */
const printable = (text: string): string => text.replace(/(?![\t\n])\p{Cc}/gu, "\uFFFD");

export function print(...lines: readonly string[]): void {
  process.stdout.write(`${printable(lines.join("\n"))}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

const PHYSICAL_UNIT = /^(kWh|kW|W|kg|m²|m³|h|K|K·h|K·d|°C)(\/.+)?$/;

/** `heatingNeedPerArea_kWh_per_m2`. A currency is the user's text, so it stays out of the key. */
export function keyWithUnit(key: unknown, unit: unknown): string {
  if (!PHYSICAL_UNIT.test(String(unit))) return String(key);
  return `${key}_${String(unit).normalize("NFKD").replaceAll("/", "_per_").replace(/\W/g, "")}`;
}

export function tell(text: Message | string): void {
  process.stderr.write(`${printable(String(text))}\n`);
}

/** As a line of the output. */
export const warningLine = (warning: Message | string): string => String(message("cli.warning", { warning }));

/** A wrong command line: it ends with status 2, and points to the usage. */
export function refuseUsage(command: Command, problem: Message): never {
  return command.error(String(message("cli.error", { problem })));
}

const PATIENCE_SECONDS = 10;

/** Says now and then that `work` is still going, so that a long sweep is not taken for a hang. */
export async function patiently<T>(work: () => Promise<T>): Promise<T> {
  const [start, usage] = [Date.now(), process.cpuUsage()];
  let next = PATIENCE_SECONDS;
  // By the work done and not by the clock, so that a busy machine does not set it off for a short job.
  const timer = setInterval(() => {
    if (process.cpuUsage(usage).user / 1e6 < next) return;
    next += 3 * PATIENCE_SECONDS;
    tell(message("cli.stillCalculating", { seconds: Math.round((Date.now() - start) / 1000) }));
  }, 1000);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}

/** As in the report, but with a minus that every terminal has. */
export function figure(value: number, decimals = 0): string {
  return formatNumber(value, decimals).replace("−", "-");
}

/** Lines of aligned columns. `sides` has an "l" or an "r" for each; left out, all but the first go to the right. */
export function columns(english: readonly (readonly string[])[], sides = "l"): string[] {
  const rows = english.map((row) => row.map(shown));
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  const padded = (cell: string, index: number): string =>
    sides[index] === "l" ? cell.padEnd(widths[index]!) : cell.padStart(widths[index]!);
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}
