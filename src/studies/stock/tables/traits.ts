/* The columns that a stock's rows, its archetypes and its measures have in common. */
import { percentSignMissing } from "../../../base/errors";
import { isBlankOrZero } from "../../../cells/cells";
import { quantity, type Field, type QuantityOptions, type Range } from "../../../cells/fields";
import { keyOf } from "../../../cells/words";
import { message, phrase } from "../../../messages/message";
import { TRAITS, type Trait } from "../calculation/row";

/** A number that may be left blank, with the range that a reader of millions of them checks by itself. */
export interface Figure extends Field<number | undefined> {
  readonly range: QuantityOptions;
  readonly allowsZero: boolean;
}

/** Excel may pass a blank cell as 0, so a 0 counts as blank, and an amount that is truly nil is written "none". */
export function figure(label: string, unit: string, range: QuantityOptions): Figure {
  const field = quantity(label, unit, range);
  const allowsZero = range.above === undefined && (range.min ?? 0) <= 0;
  return {
    ...field,
    range,
    allowsZero,
    doubt: field.doubt && ((value, row) => (value === 0 ? undefined : field.doubt!(value, row))),
    help: allowsZero ? phrase('{help} For 0, write "none".', { help: range.help ?? "" }).trim() : range.help,
    fallback: { value: undefined },
    read(cell, notation) {
      if (isBlankOrZero(cell)) return undefined;
      return allowsZero && typeof cell === "string" && keyOf(cell) === "none" ? 0 : field.read(cell, notation);
    },
  };
}

function fraction(label: string, help: string, range: Partial<QuantityOptions>): Figure {
  return figure(label, "", { max: 1, format: "0.00#", help, tooLarge: percentSignMissing, ...range });
}

const efficiency = (label: string, help: string): Figure =>
  fraction(label, help, { above: 0, plausible: [0.5, 1], slip: { low: message("stock.lossForEfficiency") } });

/** Registers have bare sheets and slabs, of up to 5.9 W/(m²K). */
const uValue = (element: string, plausible: Range = [0.05, 6]): Figure =>
  figure(`${element} U`, "W/(m²K)", {
    above: 0,
    max: 10,
    plausible,
    format: "0.00",
    aliases: [`U ${element}`, `${element} U-value`],
  });

/** The traits that a row gives as areas, and an archetype for each m² of floor. */
export const ELEMENTS = { wall: "Wall", roof: "Roof", ground: "Ground floor", window: "Window" } as const;
type Element = keyof typeof ELEMENTS;

/** m² for each m² of floor. TABULA's 552 building types lie within these. */
export const PLAUSIBLE_RATIOS: Readonly<Record<Element, Range>> = {
  wall: [0.05, 4.5],
  roof: [0.005, 2],
  ground: [0.005, 1.7],
  window: [0.005, 0.9],
};

export function byElement<T>(valueOf: (label: string, element: Element) => T): Record<Element, T> {
  const entries = Object.entries(ELEMENTS).map(([element, label]) => [element, valueOf(label, element as Element)]);
  return Object.fromEntries(entries) as Record<Element, T>;
}

export const STOREY_HEIGHT = {
  min: 1.5,
  max: 30,
  plausible: ({ storeys }) => [2, storeys === 1 ? 25 : 5.5],
  slip: { high: message("stock.buildingForStoreyHeight") },
  format: "0.0",
  help: "Of a storey: the volume for each m² of floor.",
} satisfies QuantityOptions;

export const FABRIC_FIELDS = {
  height: figure("Height", "m", STOREY_HEIGHT),
  wallU: uValue("Wall"),
  roofU: uValue("Roof"),
  groundU: uValue("Ground floor"),
  windowU: uValue("Window", [0.4, 7]),
  groundB: fraction("Ground b", "Share of the indoor-outdoor difference that lies across the ground floor.", {
    above: 0,
    plausible: [0.1, 1],
  }),
  bridges: figure("Thermal bridges", "W/(m²K)", {
    max: 1,
    plausible: [0.005, 0.3],
    format: "0.00",
    help: "Added to every U-value. Blank everywhere: 0.1.",
  }),
  g: fraction("g", "Of the glazing, at normal incidence.", { above: 0, plausible: [0.08, 0.9], aliases: ["g-value"] }),
  shadedShare: fraction("Shaded share", "Share of the sun and the sky that obstacles hide. Blank everywhere: 0.4.", {
    plausible: [0.01, 1],
  }),
  airChanges: figure("Air changes", "1/h", {
    above: 0,
    max: 20,
    plausible: [0.1, 4],
    format: "0.00",
    help: "With leakage, less any recovery.",
  }),
  internalGains: figure("Internal gains", "W/m²", {
    max: 200,
    plausible: [0.5, 40],
    format: "0.0",
    help: "A mean over the day.",
  }),
  capacity: figure("Heat capacity", "kJ/(m²K)", {
    above: 0,
    max: 2000,
    plausible: [30, 700],
    format: "0",
    help: "110 light, 165 medium, 260 heavy.",
  }),
  setpoint: figure("Heating set point", "°C", {
    above: 0,
    max: 35,
    plausible: [12, 26],
    format: "0.0",
    aliases: ["Set point"],
  }),
};

export const PLANT_FIELDS = {
  generation: fraction("Generation", "The generator's efficiency over the year, or a heat pump's mean COP.", {
    above: 0,
    max: 10,
    plausible: ({ fuel }) => [0.4, [undefined, "electricity", "other"].includes(fuel as string) ? 6.5 : 1.7],
    slip: { high: message("stock.copWithoutElectricity") },
  }),
  distribution: efficiency("Distribution", "Efficiency of the pipes. Blank everywhere: 0.96."),
  emission: efficiency("Emission", "Efficiency of the radiators or other emitters. Blank everywhere: 0.97."),
  control: efficiency("Control", "Efficiency of the controls. Blank everywhere: 0.95."),
  hotWater: figure("Hot water", "kWh/m²", {
    max: 500,
    plausible: [1, 150],
    format: "0",
    help: "Heat from the same generator in a year.",
  }),
  eer: figure("EER", "", {
    max: 20,
    plausible: [1.2, 9],
    format: "0.0",
    help: "Of the cooling plant over the season. Without it nothing is cooled.",
  }),
};

export const TRAIT_FIELDS = { ...FABRIC_FIELDS, ...PLANT_FIELDS };

/**
 * What stands where neither a row nor an archetype says. The bridges are the commonest surcharge among TABULA's building
 * types, and the shade is that of all their walls. The efficiencies are those of radiators, room valves with a band of
 * 2 K and a manifold: UNI/TS 11300-2, tables 17, 20 and 21. Hot water and cooling count only where they are given.
 */
export const TYPICAL_TRAITS: Readonly<Partial<Record<Trait, number>>> = {
  bridges: 0.1,
  shadedShare: 0.4,
  emission: 0.97,
  control: 0.95,
  distribution: 0.96,
  hotWater: 0,
  eer: 0,
};

export function isTrait(key: string): key is Trait {
  return (TRAITS as readonly string[]).includes(key);
}
