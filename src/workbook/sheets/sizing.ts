import type { Cell } from "../../cells/cells";
import { headerOf, text, type Field } from "../../cells/fields";
import { SETTINGS } from "../../cells/settings";
import { word } from "../../messages/language";
import { t } from "../../messages/message";
import { CONSTRUCTIONS, LAYERS, rulesField } from "../../tables/building/constructions";
import { transmittanceField } from "../../tables/building/windows";
import { PRICE_FIELDS } from "../../tables/insulation";
import { DEVICE_FIELDS } from "../../tables/shading-device";
import { a1, area } from "../area";
import type { WorkbookBuilder } from "../builder";
import { quoted } from "../formula-text";
import type { SheetBuilder } from "../sheet-builder";
import { formula } from "../spec";
import { STYLES } from "../styles";

/** What is formatted for the layers of one construction. Nothing stands under them or beside them. */
const [MOST_LAYERS, LAYER_COLUMNS] = [30, 12];

export function addSizing(book: WorkbookBuilder, model: string): void {
  const sheet = book.sheet("Sizing", "Two calculators. Nothing else reads this sheet.", {
    widths: [24, 18, ...Array<number>(9).fill(13)],
  });
  if (book.has(LAYERS)) addThickness(sheet, model);
  addShadedWindow(sheet, model);
}

/** A row of inputs, and beside it the thickness for a target U-value and the cheapest one. */
function addThickness(sheet: SheetBuilder, model: string): void {
  const { book } = sheet;
  sheet.heading("How thick?", "For one layer, toward outside air. The prices are examples.");
  const isInsulation = (name: Cell | undefined): boolean =>
    ["insulation", t("insulation")].some((own) => String(name).toLowerCase().includes(own.toLowerCase()));
  const insulation = book.cellsOf(LAYERS).find(([name]) => isInsulation(name))?.[0] ?? "";
  const inputs: (readonly [Field<unknown>, Cell])[] = [
    [{ ...LAYERS.columns.name, label: "Layer to size", refersTo: "Layers" }, insulation],
    [transmittanceField("Target U"), 0.25],
    [PRICE_FIELDS.insulation, 200],
    [PRICE_FIELDS.heat, 0.12],
    [PRICE_FIELDS.degreeDays, 2000],
    [PRICE_FIELDS.years, 30],
    [PRICE_FIELDS.discountRate, 0.04],
    [PRICE_FIELDS.priceGrowth, 0.02],
  ];
  const results = ["For the target [mm]", "Cheapest [mm]", "Its U [W/(m²K)]"];
  sheet.header(
    sheet.add([
      [...inputs.map(([field]) => headerOf({ ...field, label: t(field.label) })), ...results.map((own) => t(own))],
    ]),
  );
  const { row } = sheet.add([inputs.map(([, cell]) => cell)], STYLES.input);
  inputs.forEach(([field], column) => {
    sheet.prompt(area(row, column), field);
    if (field.format) sheet.style(area(row, column), { format: field.format });
  });
  const [layer, target, ...prices] = inputs.map((_, column) => a1(area(row, column)));
  const second = (key: string, table: string): string => `VLOOKUP(${key},${table},2,FALSE)`;
  sheet.skip();
  const step = (label: string, call: string): string => {
    const { row: own } = sheet.add([[label, formula(call)]], STYLES.label);
    return a1(area(own, 1));
  };
  const construction = step("Its construction", `IFERROR(${second(layer!, book.pass([LAYERS]))},"")`);
  const type = step("Type", `IFERROR(${second(construction, book.pass([CONSTRUCTIONS]))},"")`);
  const orSetting = (otherwise: string, label: string): string =>
    `IFERROR(${second(quoted(label), book.pass([SETTINGS]))}&"",${otherwise})`;
  const rules = step(
    rulesField.label,
    [...new Set([word(rulesField.label), rulesField.label])].reduceRight(orSetting, '""'),
  );
  const layers = area(row + 1, inputs.length + results.length + 1, MOST_LAYERS, LAYER_COLUMNS);
  sheet.spill(layers, `IF(${construction}="","",EBEP.LAYERS(${construction},${model}))`, { header: "fitted" });
  const [element, setting] = [`${a1(area(layers.row, layers.column))}#,${layer}`, `${type},,,${rules}`];
  const cheapest = `EBEP.ECONOMICTHICKNESS(${element},${prices.join(",")},${setting})`;
  const calls = [
    [`1000*EBEP.THICKNESS(${element},${target},${setting})`, "0"],
    [`1000*${second('"thickness"', cheapest)}`, "0"],
    [second('"u"', cheapest), "0.000"],
  ] as const;
  calls.forEach(([call, format], index) => {
    const cell = formula(`IF(${construction}="",IF(${layer}="","",${quoted(t("no such layer"))}),${call})`);
    sheet.put(row, inputs.length + index, [[cell]], { ...STYLES.result, format });
  });
  sheet.skip();
}

/** A row of inputs, and beside it the Spanish shade factor and the solar factor with it. */
function addShadedWindow(sheet: SheetBuilder, model: string): void {
  sheet.heading(
    "Solar factor with a shade",
    "To the Spanish CTE DA DB-HE/1. The balance takes its shading from Surfaces.",
  );
  const help = "A construction of the type window, with the Absorptance of its frame.";
  const fields = [text("Shaded window", { refersTo: "Constructions", help }), ...Object.values(DEVICE_FIELDS)];
  sheet.header(
    sheet.add([
      [...fields.map((field) => t(field.label)), t("Shade factor"), t("Solar factor"), t("Without the shade")],
    ]),
  );
  const { row } = sheet.add([fields.map(() => "")], STYLES.input);
  fields.forEach((field, column) => sheet.prompt(area(row, column), field));
  const [window, device, ...figures] = fields.map((_, column) => a1(area(row, column)));
  const unshaded = `VLOOKUP(${window},EBEP.CONSTRUCTIONS(${model}),9,FALSE)`;
  const shade = a1(area(row, fields.length));
  const bare = a1(area(row, fields.length + 2));
  const calls = [
    `IF(${device}="",1,EBEP.SHADEFACTORCTE(${device},${figures.join(",")}))`,
    `IF(ISNUMBER(${bare}),${shade}*${bare},${quoted(t("is no window"))})`,
    unshaded,
  ];
  const cells = calls.map((call) => formula(`IF(${window}="","",${call})`));
  sheet.put(row, fields.length, [cells], { ...STYLES.result, format: "0.000" });
  sheet.skip();
}
