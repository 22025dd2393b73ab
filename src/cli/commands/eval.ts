import { Command } from "commander";
import { InputError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { CellError, type Value } from "../../engine/values";
import { decoderFor } from "../../files/csv/decode";
import { message, t, type Message } from "../../messages/message";
import { rewrite } from "../../workbook/formula-text";
import { aboutFile } from "../files";
import { patiently, tell, warningLine } from "../output";
import { exampleOption, modelOption, newEngine, openWorkbook, type WorkbookOptions } from "../workbook";

/** Each line as soon as it is there, so that another program can ask and wait. Windows may write UTF-16. */
async function* linesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let rest = "";
  let decode;
  for await (const chunk of stream) {
    // A line with a byte that was replaced gets an error of its own, and the others their answers.
    decode ??= aboutFile(t("standard input"), () => decoderFor(chunk, { encoding: "utf-8", warn() {} }));
    const lines = (rest + decode(chunk)).split(/[\r\n]/);
    rest = lines.pop()!;
    if (rest.length > LIMITS.lineCharacters) throw new InputError(message("eval.endlessLine"));
    yield* lines.filter((line) => line.trim() !== "");
  }
  rest += decode?.() ?? "";
  if (rest.trim() !== "") yield rest;
}

function unreadable(formula: string): Message | undefined {
  if (formula.includes("\uFFFD")) return message("eval.otherEncoding");
  return formula === "=" ? message("eval.empty") : undefined;
}

function asJson(rows: readonly (readonly Value[])[]): string {
  const isScalar = rows.length === 1 && rows[0]!.length === 1;
  return JSON.stringify(isScalar ? rows[0]![0] : rows, (_, value: unknown) =>
    value instanceof CellError ? { error: value.code, message: value.message ?? "" } : value,
  );
}

export const evaluate: Command = new Command("eval")
  .description("evaluate spreadsheet formulas, and print a JSON value a line")
  .argument("[formulas...]", "in English, with commas; without any, one a line from standard input")
  .option("--workbook <file>", "an .xlsx workbook that the formulas may refer to; {tables} stands for its building")
  .addOption(exampleOption().conflicts("workbook"))
  .addOption(modelOption())
  .option("--json", "has no effect: the output is always JSON")
  .addHelpText("after", `\nExample:\n  ebep eval '=EBEP.UVALUE({0.3,0.8;0.1,0.035})' '=EBEP.GRADE(45,"KlimaHaus")'`)
  .action(async (formulas: string[], options: WorkbookOptions & { workbook?: string }) => {
    const hasWorkbook = (options.workbook ?? options.example) !== undefined;
    const workbook = hasWorkbook ? await openWorkbook(options.workbook, options) : undefined;
    const engine = workbook?.engine ?? (await newEngine());
    for (const warning of workbook?.warnings ?? []) tell(warningLine(warning));
    if (formulas.length === 0 && process.stdin.isTTY) tell(message("eval.prompt"));
    for await (const written of formulas.length > 0 ? formulas : linesOf(process.stdin)) {
      const formula = rewrite(written.trim().replace(/^=?/, "="), ({ text }) =>
        workbook && text === "{tables}" ? workbook.passed : undefined,
      );
      const problem = unreadable(formula);
      const rows = problem
        ? [[new CellError("#NAME?", String(problem))]]
        : await patiently(() => engine.evaluate(formula));
      if (rows.some((row) => row.some((value) => value instanceof CellError))) process.exitCode = 1;
      process.stdout.write(`${asJson(rows)}\n`);
    }
  });
