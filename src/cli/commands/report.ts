import { Command, Option } from "commander";
import { LIMITS } from "../../base/limits";
import { tableSources } from "../../engine/table-sources";
import { t } from "../../messages/message";
import { logoOf } from "../../report/logo";
import { buildingReport, LAYOUTS, type Layout, type Letterhead } from "../../report/report";
import { forceOption, outputFile, readInput } from "../files";
import { print, tell, warningLine } from "../output";
import { sheetsBeside } from "../sheets-beside";
import { aboutPlace, openBuilding, withBuildingOptions, type WorkbookOptions } from "../workbook";

type Options = WorkbookOptions & Letterhead & { layout: Layout; out: string; force?: true };

export const report = withBuildingOptions(new Command("report"))
  .description("write a building's report: one HTML file that prints to A4")
  .requiredOption("-o, --out <file>", "the .html file to write")
  .addOption(
    new Option("--layout <name>", "EBEP's own sections, or those of Italy's APE or relazione tecnica")
      .choices(Object.keys(LAYOUTS))
      .default("full"),
  )
  .option("--author <name>", "the name at the head of each page")
  .option("--logo <file>", "a PNG, JPEG or SVG picture for the head of each page")
  .addOption(forceOption())
  .action(async (file: string | undefined, options: Options) => {
    const save = outputFile(options.out, options.force, [file, options.weather, options.logo]);
    const logo = options.logo && readInput(options.logo, LIMITS.logoBytes, logoOf);
    const workbook = await openBuilding(file, options);
    const { engine, tables, warnings } = workbook;
    const { remarks, notice } = await sheetsBeside(workbook, options);
    const { pageWith } = buildingReport(tableSources(engine, tables), new Date(), notice, options.layout);
    save(pageWith({ author: options.author, logo }));
    for (const warning of [...remarks, ...warnings]) tell(warningLine(warning));
    print(...aboutPlace(workbook), t("Wrote {out}", { out: options.out }));
  });
