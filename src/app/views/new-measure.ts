/* The small form of each measure: its boxes, what they start with, and the row that they make. */
import { isBlank } from "../../cells/cells";
import type { Field } from "../../cells/fields";
import { wordLabel } from "../../messages/labels";
import { t } from "../../messages/message";
import type { Building } from "../../model/building";
import { MATERIALS } from "../../physics/envelope/materials";
import { readiness } from "../../physics/heating/readiness";
import {
  generatorField,
  heatersIn,
  MEASURES,
  opaqueIn,
  sunnyIn,
  windowsIn,
  type MeasureKey,
  type MeasureKind,
} from "../../studies/retrofit/tables/measures";
import { RETROFITS } from "../../studies/retrofit/tables/schemas";
import type { Study } from "../../studies/retrofit/tables/study";
import { SIDES } from "../../tables/building/layers";
import { SHADES } from "../../tables/building/shades";
import { CARRIERS } from "../../tables/building/systems";
import { MACHINES } from "../../tables/systems/machines";
import { readBox, type Typed } from "../../typing/typed";
import type { MeasureRow } from "../../wizard/additions/scenario";
import type { Choice } from "./blocks";

export type Cells = Partial<Record<MeasureKey, Typed>>;

/** A list where it has `options`, and else a number. */
export interface Box {
  readonly key: MeasureKey;
  readonly field: Field<unknown>;
  readonly label: string;
  readonly value: Typed;
  readonly options?: readonly Choice[];
  readonly hint?: string;
}

const INSULANTS = MATERIALS.filter(({ group }) => group === "Insulation").map(({ name }) => name);
const COMPASS = ["S", "SW", "W", "NW", "N", "NE", "E", "SE"];

const named = (items: readonly { readonly name: string }[]): Choice[] =>
  items.map(({ name }) => ({ value: name, text: name }));
const worded = (words: readonly string[]): Choice[] =>
  words.map((value) => ({ value, text: String(wordLabel(value)) }));
const orBlank = (text: string, options: readonly Choice[]): Choice[] => [{ value: "", text }, ...options];

function boxesFrom(cells: Cells) {
  return {
    number(key: MeasureKey, usual: Typed = "", label?: string, hint?: string): Box {
      const field = RETROFITS.columns[key];
      return { key, field, label: label ?? t(field.label), value: cells[key] ?? usual, hint };
    },
    /** A choice that the list lacks gives way to its first. */
    list(key: MeasureKey, label: string, options: readonly Choice[]): Box {
      const value = (options.find((option) => option.value === cells[key]) ?? options[0])?.value ?? "";
      return { key, field: RETROFITS.columns[key], label, value, options };
    },
  };
}

function generatorBoxes(cells: Cells, study: Study, building: Building): Box[] {
  const { number, list } = boxesFrom(cells);
  const kind = list("with", t("New generator"), worded(generatorField.choices!));
  const old = list("of", t("In place of"), orBlank(t("All that heat"), named(heatersIn(building))));
  if (!String(kind.value).endsWith("heat pump")) {
    const carriers = named(study.tables.rows(CARRIERS).map(({ values }) => values));
    const carrier = list("carrier", t("Carrier"), orBlank(t("As usual"), carriers));
    return [kind, old, number("efficiency", 0.97), number("capacity", "", undefined, t("Blank: no limit.")), carrier];
  }
  const backUp = list("backUp", t("Back-up"), orBlank(t("None"), worded(["old generator"])));
  const machines = named(study.tables.rows(MACHINES).map(({ values }) => values));
  const machine = machines.length > 0 ? [list("machine", t("Data sheet"), orBlank(t("None"), machines))] : [];
  if (machine[0]?.value) return [kind, old, ...machine, backUp];
  const load = Math.ceil(readiness(building).load / 1000);
  return [
    kind,
    old,
    number("efficiency", 4, t("Rated COP"), t("With water at 35 °C.")),
    number("capacity", load, undefined, t("The design load is {load} kW now.", { load })),
    number("flowTemperature", 55, t("Highest flow")),
    backUp,
    ...machine,
  ];
}

/** The figures that a form starts with are usual ones, for the user to replace. */
function ownBoxes(kind: MeasureKind, cells: Cells, study: Study): Box[] {
  const { building } = study.baseline.model;
  const { number, list } = boxesFrom(cells);
  switch (kind) {
    case "insulate":
      return [
        list("of", t("Construction"), named(opaqueIn(building))),
        list("side", t("Side"), worded(SIDES)),
        list("with", t("Material"), worded(INSULANTS)),
        number("thickness", 120),
      ];
    case "replace windows":
      return [
        number("u", 1.1),
        number("g", 0.55),
        list("of", t("Windows"), orBlank(t("All"), named(windowsIn(building)))),
      ];
    case "add shading": {
      const shades = named(study.tables.rows(SHADES).map(({ values }) => values));
      const shade = list("with", t("Shade"), orBlank(t("Outer blind"), shades));
      const windows = list("of", t("Windows"), orBlank(t("All"), named(sunnyIn(building))));
      return [windows, shade, ...(shade.value === "" ? [number("transparency", 0.25)] : [])];
    }
    case "add heat recovery":
      return [list("of", t("Zone"), orBlank(t("All"), named(building.zones))), number("efficiency", 0.8)];
    case "replace generator":
      return generatorBoxes(cells, study, building);
    case "add PV":
      return [number("capacity", 3, t("Peak power")), number("tilt", 30), list("azimuth", t("Faces"), worded(COMPASS))];
    case "add battery":
      return [number("storage", 5)];
    case "package":
      return [];
  }
}

export function measureBoxes(kind: MeasureKind, cells: Cells, study: Study): Record<"own" | "price" | "terms", Box[]> {
  const { number } = boxesFrom(cells);
  const { currency } = study.baseline.model.building.plant;
  const cost = number("fixed", "", t("Cost [{currency}]", { currency }));
  const unitPrice = (unit: string) => number("unitPrice", "", t("Unit price [{currency}/{unit}]", { currency, unit }));
  return {
    own: ownBoxes(kind, cells, study),
    price: kind === "package" ? [cost] : [cost, unitPrice(MEASURES[kind].unit)],
    terms: (["lifetime", "maintenance", "deduction", "deductionYears"] as const).map((key) => number(key)),
  };
}

export function measureRow(measure: MeasureKind, boxes: readonly Box[]): MeasureRow {
  const filled = boxes.filter(({ value }) => !isBlank(value));
  for (const { field, label, value } of filled) readBox({ ...field, label }, value);
  return { measure, ...Object.fromEntries(filled.map(({ key, value }) => [key, value])) };
}
