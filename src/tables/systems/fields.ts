import { InputError } from "../../base/errors";
import { isBlankOrZero } from "../../cells/cells";
import {
  choice,
  optional,
  quantity,
  text,
  type Beside,
  type Field,
  type Labelling,
  type QuantityOptions,
  type Range,
} from "../../cells/fields";
import { startsAsNumber } from "../../cells/number-text";
import { isWord } from "../../cells/synonyms";
import { message } from "../../messages/message";
import { INSTALLATIONS, type Installation, type Service } from "../../model/plant";
import { SERVICE_NAMES } from "../../physics/systems/plant";

/** A row of a standard's table, or a number in its place. */
export function choiceOrNumber<const T extends string>(
  choices: readonly T[],
  amount: Field<number>,
): Field<T | number> {
  const word = choice(amount.label, choices);
  return {
    ...amount,
    choices,
    words: true,
    read: (cell, notation) =>
      typeof cell === "number" || startsAsNumber(String(cell)) ? amount.read(cell, notation) : word.read(cell),
  };
}

/** Several words of one choice, with commas or "and" between them. Blank is none. */
function several<T>(one: Field<T>, choices = one.choices): Field<readonly T[]> {
  return {
    ...one,
    choices,
    fallback: { value: [] },
    read(cell) {
      if (isBlankOrZero(cell)) return [];
      const written = text(one.label).read(cell);
      const words = (choices?.find((own) => isWord(written, own)) ?? written).split(/[,;+&]|\b(?:and|e|und)\b/i);
      const items = words.filter((word) => word.trim() !== "").map((word) => one.read(word.trim()));
      if (items.length === 0) throw new InputError(message("system.emptyList"));
      return [...new Set(items)];
    },
  };
}

const SERVICE_SYNONYMS: Readonly<Record<string, Service>> = {
  dhw: "hotWater",
  fans: "ventilation",
};

/** As a cell has it. */
export const serviceWord = (service: Service): string => SERVICE_NAMES[service].toLowerCase();

export function serviceField<T extends Service>(label: string, services: readonly T[], options?: Labelling): Field<T> {
  const words = services.map(serviceWord);
  const known = Object.entries(SERVICE_SYNONYMS).filter(([, service]) => words.includes(serviceWord(service)));
  const synonyms = Object.fromEntries(known.map(([synonym, service]) => [synonym, serviceWord(service)]));
  const field = choice(label, words, { ...options, synonyms });
  return { ...field, fallback: undefined, read: (cell) => services[words.indexOf(field.read(cell))]! };
}

export const servicesField = several(
  serviceField("Service", ["heating", "cooling", "hotWater"], { help: "What it serves. Blank for PV and wind." }),
  ["heating", "hot water", "cooling", "heating and hot water", "heating and cooling", "heating, cooling and hot water"],
);

export const installationField: Field<readonly Installation[]> = several(
  choice("Installation", INSTALLATIONS, {
    help: "Any that apply, with commas between. A tall chimney is over 10 m; no damper leaves one open at rest.",
  }),
);

export const oversizingField = optional(
  quantity("Oversizing", "", {
    above: 0,
    max: 20,
    plausible: [0.1, 8],
    format: "0.00",
    help: "The boiler's power, or its lowest if it modulates, over the design heat load. Blank: 1.",
  }),
);

type Plausible = QuantityOptions["plausible"];

export function waterTemperatureField(label: string, help?: string, plausible?: Plausible): Field<number | undefined> {
  return optional(quantity(label, "°C", { above: 0, max: 130, format: "0", help, plausible }));
}

/** An amount above zero that may be left blank. */
export function amount(
  label: string,
  unit: string,
  max: number,
  options?: Partial<QuantityOptions>,
): Field<number | undefined> {
  return optional(quantity(label, unit, { above: 0, max, format: "#,##0", ...options }));
}

/** So much for each m² of the building's floor. */
export function perFloorArea(low: number, high: number): (row: Beside) => Range | undefined {
  return ({ buildingArea }) =>
    typeof buildingArea === "number" ? [low * buildingArea, high * buildingArea] : undefined;
}

/** °C. Water for heating must be warmer than this, and water for cooling no warmer. */
export const FLOW_LIMITS = { heating: 20, cooling: 25 };
