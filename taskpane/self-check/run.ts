import { VERSION } from "../../src/app/workbook";
import { asError } from "../shell/attempt";
import { buildCopy } from "../spreadsheet/sheets";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";
import { Bench, MARK, probeSheet, type Probe } from "./bench";
import { ODD_RESULTS, PROBES } from "./probes";
import { tap } from "./tap";

export interface Finding {
  readonly question: string;
  readonly verdict: "ok" | "DIFFERS" | "noted" | "skipped";
  readonly answer: string;
  readonly expected?: string;
}

async function put({ question, expected, ask }: Probe, bench: Bench): Promise<Finding> {
  try {
    const answer = await ask(bench);
    if (answer === undefined) return { question, verdict: "skipped", answer: "Needs Excel's runtime for functions." };
    return { question, answer, expected, verdict: !expected ? "noted" : answer === expected ? "ok" : "DIFFERS" };
  } catch (thrown) {
    return { question, verdict: "DIFFERS", answer: asError(thrown).message, expected };
  }
}

/** Puts every probe, on a sheet that it removes again, and reports each finding as it comes. */
export async function runSelfCheck(spreadsheet: Spreadsheet, report: (finding: Finding) => void): Promise<void> {
  const question = "A sheet with tables, formats, a drop-down and a chart is built";
  const { cell } = await spreadsheet.inspect();
  let bench: Bench;
  let leftOut: unknown;
  const build: Spreadsheet["build"] = async (spec) => void (leftOut = await spreadsheet.build(spec));
  try {
    bench = new Bench(spreadsheet, await buildCopy({ ...spreadsheet, build }, probeSheet));
  } catch (thrown) {
    return report({ question, verdict: "DIFFERS", answer: asError(thrown).message });
  }
  report({ question, verdict: leftOut ? "DIFFERS" : "ok", answer: String(leftOut ?? "yes") });
  tap.listener = ([first, rest]) => {
    if (!String(first).startsWith(MARK)) return undefined;
    const name = String(first).slice(MARK.length);
    bench.heard.set(name, rest);
    return ODD_RESULTS[name] ?? [["heard"]];
  };
  try {
    for (const probe of PROBES) report(await put(probe, bench));
  } finally {
    tap.listener = undefined;
    await spreadsheet.removeSheet(
      bench.at(cell).sheet,
      probeSheet(bench.copy).names.map(({ name }) => name),
    );
    await spreadsheet.select(cell);
  }
}

/** Plain text, with nothing of the workbook in it. `answers` are the user's, to what the pane cannot try. */
export function reportText(
  host: string,
  findings: readonly Finding[],
  answers: Readonly<Record<string, string>>,
): string {
  const lines = findings.map(({ question, verdict, answer, expected }) => {
    return `[${verdict}] ${question}: ${answer}${verdict === "DIFFERS" && expected ? ` (expected ${expected})` : ""}`;
  });
  const own = Object.entries(answers).map(([question, answer]) => `[by hand] ${question}: ${answer}`);
  return [
    `EBEP ${VERSION} self-check`,
    host,
    `${navigator.language}, ${navigator.userAgent}`,
    "",
    ...lines,
    ...own,
  ].join("\n");
}
