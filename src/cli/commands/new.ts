import { Command, InvalidArgumentError, Option } from "commander";
import { keyOf, suggestion } from "../../cells/words";
import { SIDELOADED, STORE_TYPES, type Store } from "../../files/xlsx/add-in";
import { writeXlsx } from "../../files/xlsx/write";
import { t } from "../../messages/message";
import { openStockExample } from "../../studies/stock/command/assumptions";
import { STOCK_EXAMPLES } from "../../studies/stock/examples";
import { EXAMPLES } from "../../workbook/examples";
import { OPTIONAL_PARTS } from "../../workbook/template";
import { placeOption, withChangeOptions } from "../changes";
import { importDrawing, withDrawingOptions, type DrawingOptions } from "../drawing";
import { forceOption, outputFile, requireXlsxName } from "../files";
import { print, printJson, tell, warningLine } from "../output";
import { plainFile, plainOption } from "../plain";
import { aboutPlace, callOnBuilding, cellErrors, openWorkbook, type WorkbookOptions } from "../workbook";

type Options = WorkbookOptions &
  DrawingOptions &
  Store & { readonly plain?: true; readonly force?: true; readonly json?: true };

const names = [...Object.keys(EXAMPLES), ...Object.keys(STOCK_EXAMPLES)];
const example = new Option("--example <name>", "a built-in building or stock").choices(names).default("starter");

function addPart(text: string, earlier: readonly string[] = []): string[] {
  const part = OPTIONAL_PARTS.find((name) => keyOf(name) === keyOf(text));
  if (!part) throw new InvalidArgumentError(String(suggestion(text, OPTIONAL_PARTS)));
  return [...earlier, part];
}

export const create = withDrawingOptions(withChangeOptions(new Command("new").addOption(example)))
  .description("write a workbook with live formulas and their results")
  .argument("<out>", "the .xlsx file to write")
  .addOption(placeOption())
  .option("--with <part>", "add an optional sheet, table or Table/Column, or all; may be repeated", addPart)
  .addOption(plainOption())
  .option("--json", "print the warnings, and a drawing's totals, as JSON")
  .addOption(forceOption())
  .option("--store <name>", "where Excel is to find the add-in, if it is not sideloaded", SIDELOADED.store)
  .addOption(new Option("--store-type <type>", "that store's kind").choices(STORE_TYPES).default(SIDELOADED.storeType))
  .action(async (out: string, { plain, force, store, storeType, ...options }: Options) => {
    requireXlsxName(out);
    const save = outputFile(out, force, [options.weather, options.gbxml]);
    const isStock = Object.hasOwn(STOCK_EXAMPLES, options.example!);
    const drawn = options.gbxml === undefined ? undefined : importDrawing(options.gbxml, options);
    const workbook = await (isStock
      ? openStockExample(options)
      : openWorkbook(drawn?.draft, drawn?.changes ?? options));
    // A wrong --set is refused here, and not written into a workbook full of errors.
    if (!isStock) await callOnBuilding(workbook, "RESULTS");
    save(plain ? await plainFile(workbook) : writeXlsx(workbook.spec, workbook.engine, { store, storeType }));
    const warnings = [...(drawn?.warnings ?? []), ...workbook.warnings, ...cellErrors(workbook)].map(String);
    const place = aboutPlace(drawn ?? workbook);
    if (options.json)
      return printJson({ file: out, ...drawn?.json, ...(place.length > 0 && { place: place.join(" ") }), warnings });
    for (const warning of warnings) tell(warningLine(warning));
    print(...(drawn?.lines ?? []), ...place, t("Wrote {out}", { out }));
  });
