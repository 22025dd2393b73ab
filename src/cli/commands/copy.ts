import { Command } from "commander";
import { LIMITS } from "../../base/limits";
import { describeCopy, valuesCopy } from "../../files/xlsx/values-copy";
import { writeXlsx } from "../../files/xlsx/write";
import { message, t } from "../../messages/message";
import { forceOption, outputFile, readInput, requireXlsxName } from "../files";
import { print, tell, warningLine } from "../output";
import { plainFile, plainOption } from "../plain";
import {
  cellErrors,
  modelOption,
  openBuilding,
  openWorkbook,
  withWorkbookArgument,
  type WorkbookOptions,
} from "../workbook";

export const copy = withWorkbookArgument(new Command("copy"))
  .description("write a copy for people without the add-in: EBEP's results as values, other formulas live")
  .requiredOption("-o, --out <file>", "the .xlsx file to write")
  .addOption(forceOption())
  .addOption(plainOption())
  .addOption(modelOption())
  .action(async (file: string | undefined, options: WorkbookOptions & { out: string; force?: true; plain?: true }) => {
    requireXlsxName(options.out);
    const save = outputFile(options.out, options.force, [file]);
    if (options.plain) {
      const building = await openBuilding(file, options);
      save(await plainFile(building));
      for (const warning of building.warnings) tell(warningLine(warning));
      return print(t("Wrote {out}. {message}", { out: options.out, message: message("guard.written") }));
    }
    const workbook = await openWorkbook(file, options);
    const { spec, engine } = workbook;
    const made =
      file === undefined
        ? valuesCopy(writeXlsx(spec, engine))
        : readInput(file, LIMITS.workbookBytes, (bytes) => valuesCopy(bytes, engine));
    save(made.bytes);
    for (const warning of cellErrors(workbook)) tell(warningLine(warning));
    print(t("Wrote {out}. {describeCopy}", { out: options.out, describeCopy: describeCopy(made) }));
  });
