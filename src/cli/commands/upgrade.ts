import { Command } from "commander";
import { InputError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { errorCells } from "../../engine/check";
import { modelNumbers, stockNumbers } from "../../engine/model";
import { renewal } from "../../engine/renew/renewal";
import { revised } from "../../engine/renew/revision";
import { oldModels, upgradedFile } from "../../engine/renew/upgrade";
import { hasLines } from "../../engine/sheet-figures";
import { readDocumentSettings } from "../../files/xlsx/add-in";
import { passedOver, readXlsx } from "../../files/xlsx/read";
import { writeXlsx } from "../../files/xlsx/write";
import { allOf } from "../../messages/lists";
import { message, t, type Message } from "../../messages/message";
import type { WorkbookSpec } from "../../workbook/spec";
import { aboutFile, forceOption, outputFile, readInput, requireXlsxName } from "../files";
import { speakAs } from "../language";
import { patiently, print, printJson, tell, warningLine } from "../output";
import { newEngine } from "../workbook";

const read = (bytes: Uint8Array) => ({
  book: readXlsx(bytes),
  settings: readDocumentSettings(bytes),
  parts: passedOver(bytes),
});

export const upgrade = new Command("upgrade")
  .description(
    "write a workbook anew: one of format 1 in the open form, and a later one with its calculated sheets renewed",
  )
  .argument("<file>", "an .xlsx workbook; it is never changed")
  .argument("<out>", "the .xlsx file to write")
  .option("--dry-run", "only say what would not be carried over")
  .option("--json", "print that, and what is kept, as JSON")
  .addOption(forceOption())
  .action(async (file: string, out: string, options: { dryRun?: true; json?: true; force?: true }) => {
    requireXlsxName(out);
    const save = outputFile(out, options.force, [file]);
    const { book, settings, parts } = readInput(file, LIMITS.workbookBytes, read);
    await speakAs(book);
    const engine = await newEngine();
    const losses: Message[] = parts.length > 0 ? [message("upgrade.notRead", { parts: allOf(parts) })] : [];
    const notes: Message[] = [];
    let spec = book;
    const goOnWith = async (next: WorkbookSpec, said: Pick<ReturnType<typeof renewal>, "losses" | "notes">) => {
      losses.push(...said.losses.map(({ problem }) => problem));
      notes.push(...said.notes);
      aboutFile(file, () => engine.load((spec = next)));
      await patiently(() => engine.calculate());
    };
    await goOnWith(book, { losses: [], notes: [] });
    if (modelNumbers(engine).length + stockNumbers(engine).length === 0)
      throw new InputError(message("upgrade.none"), { table: file });
    for (const copy of modelNumbers(engine).filter((own) => hasLines(engine, own))) {
      const renewed = renewal(engine, copy);
      await goOnWith(revised(spec, renewed.revision), renewed);
    }
    if (oldModels(engine).length > 0) {
      const upgraded = aboutFile(file, () => upgradedFile(engine, spec));
      await goOnWith(upgraded.spec, upgraded);
    }
    const warnings = [...losses, ...errorCells(engine).map(({ problem }) => problem)].map(String);
    if (!options.json) for (const warning of warnings) tell(warningLine(warning));
    if (!options.dryRun) save(writeXlsx({ ...spec, settings }, engine));
    if (options.json) printJson({ file: options.dryRun ? null : out, notes: notes.map(String), warnings });
    else print(...notes.map(String), options.dryRun ? t("Nothing was written.") : t("Wrote {out}", { out }));
  });
