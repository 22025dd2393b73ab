import { Command } from "commander";
import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { describe } from "../../base/errors";
import { checkWorkbook } from "../../engine/check";
import { tableSources } from "../../engine/table-sources";
import type { Value } from "../../engine/values";
import { t } from "../../messages/message";
import { tablesOf } from "../../tables/building/building";
import { readProject } from "../../tables/building/project";
import { columns, figure, keyWithUnit, print, printJson, warningLine } from "../output";
import { sheetsBeside } from "../sheets-beside";
import { aboutPlace, callOnBuilding, openBuilding, withBuildingOptions, type WorkbookOptions } from "../workbook";

interface Calculation {
  readonly name: string;
  /** Rows of key, value and unit. */
  readonly results: readonly (readonly Value[])[];
  /** Rows of key, twelve months, year and unit. */
  readonly needs: readonly (readonly Value[])[];
  readonly warnings: readonly string[];
}

function asJson({ name, results, needs, warnings }: Calculation): object {
  const orNull = (value: Value | undefined): Value => (value === "" ? null : (value ?? null));
  return {
    name,
    ...Object.fromEntries(results.map(([key, value, unit]) => [keyWithUnit(key, unit), orNull(value)])),
    currency: orNull(results.find(([key]) => key === "energyCost")?.[2]),
    months: SHORT_MONTH_NAMES.map((month, index) => ({
      month,
      ...Object.fromEntries(needs.map((line) => [keyWithUnit(line[0], line.at(-1)), line[index + 1]])),
    })),
    warnings,
  };
}

function asText({ name, results, needs, warnings }: Calculation): string[] {
  const value = (key: string): Value | undefined => results.find((entry) => entry[0] === key)?.[1];
  const lines = ["heatingNeed", "coolingNeed"].map((key) => needs.find((line) => line[0] === key)!);
  const months = [...SHORT_MONTH_NAMES, t("Year")].map((month, index) => [
    month,
    ...lines.map((line) => figure(Number(line[index + 1]))),
  ]);
  const yearly = (label: string, key: string, unit: string): string[] => {
    const amount = Number(value(key));
    return [label, figure(amount), unit, figure(amount / Number(value("floorArea")), 1), `${unit}/m²`];
  };
  const totals = [
    yearly(t("Heating need"), "heatingNeed", "kWh"),
    yearly(t("Cooling need"), "coolingNeed", "kWh"),
    yearly(t("Delivered energy"), "deliveredEnergy", "kWh"),
    yearly(t("Primary energy, non-renewable"), "primaryEnergy", "kWh"),
    yearly("CO2", "co2", "kg"),
  ];
  const indicator = `${t(String(value("indicatorName")))}: ${figure(Number(value("indicator")), 1)} kWh/m²`;
  return [
    t("{name}: {area} m², method {method}", {
      name,
      area: figure(Number(value("floorArea"))),
      method: t(String(value("method"))),
    }),
    "",
    ...columns([[t("Month"), t("Heating [kWh]"), t("Cooling [kWh]")], ...months]),
    "",
    ...columns(totals, "lrlrl"),
    "",
    value("whyNotRated")
      ? `${value("class")} (${value("scheme")}).`
      : t("Class {label} ({scheme}). {indicator}", {
          label: String(value("class")),
          scheme: String(value("scheme")),
          indicator,
        }),
    ...warnings.map(warningLine),
    t("This is an estimate. EBEP is not accredited certification software."),
  ];
}

export const calc = withBuildingOptions(new Command("calc"))
  .description("recalculate a workbook from its inputs, and print its needs, energy and class")
  .option("--json", "print JSON")
  .action(async (file: string | undefined, options: WorkbookOptions & { json?: boolean }) => {
    const workbook = await openBuilding(file, options);
    const sources = tableSources(workbook.engine, workbook.tables);
    const results = await callOnBuilding(workbook, "RESULTS");
    const [, ...needs] = await callOnBuilding(workbook, "NEEDS");
    const sheets = await sheetsBeside(workbook, options);
    const warnings = [
      ...sheets.remarks,
      ...workbook.warnings.map(String),
      ...checkWorkbook(workbook.engine, { ...workbook, warnings: () => [] }).map(describe),
    ];
    const calculation = { name: readProject(tablesOf(sources)).name, results, needs, warnings };
    const place = aboutPlace(workbook);
    if (options.json)
      printJson({ ...asJson(calculation), ...(place.length > 0 && { place: place.join(" ") }), sheets: sheets.json });
    else print(...place, ...sheets.lines, ...asText(calculation));
  });
