/* The words that EBEP reads back from a workbook, and so knows in every language at once. */
import { parametersOf } from "../functions/runtime/define";
import { IMPLEMENTATIONS } from "../functions/generated";
import type { Field, Fields } from "../src/cells/fields";
import type { Schema } from "../src/cells/table";
import { CHAIN_SHEETS } from "../src/chain/chain";
import { LINES } from "../src/messages/en/lines";
import { CARRIER_DEFAULTS } from "../src/physics/systems/carriers";
import { PROFILE_NAMES } from "../src/physics/monthly/profiles";
import { generatorField } from "../src/studies/retrofit/tables/measures";
import { overallField } from "../src/studies/retrofit/tables/uncertainties";
import { TURNOVER } from "../src/studies/stock/calculation/years";
import { STOCK_TABLES, WHOLE_STOCK } from "../src/studies/stock/tables/schemas";
import { STOCK_SETTINGS } from "../src/studies/stock/tables/settings";
import { GROUPINGS } from "../src/studies/stock/tables/survey";
import { BUILDING_TABLES } from "../src/tables/building/building";
import { SETTINGS_OF } from "../src/tables/building/optional-inputs";
import { LOOSE_LAYERS } from "../src/tables/layers";
import { MATERIAL_NAMES } from "../src/tables/materials";
import { SECTION } from "../src/tables/section";
import { DELIVERIES } from "../src/tables/systems/deliveries";
import { INPUT_SHEETS, RESULT_SHEETS } from "../src/workbook/template";

export const SCHEMAS: readonly Schema[] = [
  ...new Set([...BUILDING_TABLES, ...STOCK_TABLES, LOOSE_LAYERS, SECTION, DELIVERIES]),
];

/** Fields that are told apart by their labels: a table's columns, or the rows of a table of settings. */
export const FIELD_SETS: readonly (readonly [name: string, fields: Fields])[] = [
  ...SCHEMAS.map(({ name, columns }) => [name, columns] as const),
  ...[...SETTINGS_OF].map(([{ name }, fields]) => [`${name} rows`, fields] as const),
  ["Stock's Settings rows", STOCK_SETTINGS],
];

export const ALL_FIELDS: readonly (readonly [where: string, field: Field<unknown>])[] = [
  ...FIELD_SETS.flatMap(([name, fields]) => Object.values(fields).map((own) => [`${name}/${own.label}`, own] as const)),
  ["Retrofits/With", generatorField],
  ["Uncertainties/Uncertain input", overallField],
  ...Object.keys(IMPLEMENTATIONS).flatMap((id) =>
    Object.entries(parametersOf(id)!).flatMap(([name, { field }]) =>
      field ? [[`${id}(${name})`, field] as const] : [],
    ),
  ),
];

/** Those that code looks for. The name of any other sheet is a text. */
const SHEETS = [
  "Lists",
  "Core",
  "Project",
  "Plan",
  ...CHAIN_SHEETS,
  ...Object.keys({ ...INPUT_SHEETS, ...RESULT_SHEETS }),
];

/** A result's key, a standard, an edition or a class is the same in every language. */
const isName = (choice: string): boolean =>
  /^(.|m³|S[EW])$|^[a-z]+[A-Z]|^[A-Z]+-|^[^a-z]*[\d+][^a-z]*$|^[A-Z]{3,} \d/.test(choice);

/** Fields whose drop-downs offer places, units, codes or examples of a notation. */
const UNTRANSLATED = ["Place", "Unit", "Austrian region", "Glazing"];

/** Each with where it is used. */
export function englishWords(): Map<string, string[]> {
  const found: (readonly [string, string])[] = [
    ...SCHEMAS.map(({ name }) => [name, "table"] as const),
    ...FIELD_SETS.flatMap(([name, fields]) => Object.values(fields).map(({ label }) => [label, name] as const)),
    ...ALL_FIELDS.flatMap(([where, { label, choices = [], inWords }]) =>
      (UNTRANSLATED.includes(label) ? [] : choices).flatMap((choice) => {
        const own = inWords?.[choice] ?? choice;
        return isName(own) ? [] : [[own, where] as const];
      }),
    ),
    ...SHEETS.map((name) => [name, "sheet"] as const),
    ...MATERIAL_NAMES.map((name) => [name, "material"] as const),
    ...PROFILE_NAMES.map((name) => [name, "profile"] as const),
    ...Object.values(CARRIER_DEFAULTS).map(({ name }) => [name, "carrier"] as const),
    ...[...GROUPINGS, "Primary energy", "Heating need", "Energy cost"].map((name) => [name, "stock's choice"] as const),
    ...["off", "years", ...TURNOVER, WHOLE_STOCK, LINES["lines.agree"]].map((name) => [name, "cell"] as const),
  ];
  const words = new Map<string, string[]>();
  for (const [english, where] of found) words.set(english, [...(words.get(english) ?? []), where]);
  return words;
}
