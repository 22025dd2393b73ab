import { InputError } from "../../base/errors";
import { choice, optional, quantity, text } from "../../cells/fields";
import { numberOrDefault } from "../../cells/number-or-name";
import type { Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { message, phrase } from "../../messages/message";
import { MASS_CLASSES, type ElementOptions } from "../../model/hourly";
import { massiveLayers } from "../../physics/hourly/elements";
import { ELEMENT_CAPACITIES, OUTER_FACE } from "../../physics/hourly/node-elements";
import { readConstructions } from "./constructions";

const convection = (label: string, most: number, help: string) =>
  optional(quantity(label, "W/(m²K)", { above: 0, max: 200, format: "0.0", plausible: [0.1, most], help }));

export const HOURLY_CONSTRUCTIONS = {
  name: "HourlyConstructions",
  columns: {
    name: text("Hourly construction", {
      refersTo: "Constructions",
      help: "A construction needs a row here only to change what is usual.",
    }),
    massClass: optional(
      choice("Mass class", MASS_CLASSES, {
        synonyms: { inside: "I", outside: "E", "both sides": "IE", distributed: "D", middle: "M" },
        help: "Without layers: I mass inside the insulation, E outside, IE both, M between two layers of it. Blank: D, spread evenly.",
      }),
    ),
    capacity: optional(
      numberOrDefault(
        quantity("Element capacity", "kJ/(m²K)", {
          above: 0,
          max: 5000,
          format: "0",
          plausible: [5, 1500],
          help: "Without layers: all its heat capacity for each m² of itself, or a word. Blank: as heavy as the zone.",
        }),
        ELEMENT_CAPACITIES,
      ),
    ),
    insideConvection: convection(
      "Inside convection",
      10,
      "Without radiation. Blank: 2.5, or 5 for a roof and 0.7 for a floor.",
    ),
    outsideConvection: convection(
      "Outside convection",
      50,
      phrase("Without radiation. Blank: {convection} in the open air, and else as inside.", {
        convection: OUTER_FACE.convection,
      }),
    ),
  },
} satisfies Schema;

export function readElementOptions(tables: TableSet): Map<string, ElementOptions> {
  const found = new Map<string, ElementOptions>();
  for (const { values, place } of tables.rows(HOURLY_CONSTRUCTIONS)) {
    const construction = tables.cached(readConstructions).get(values.name, place("name"));
    const { name } = construction;
    if (found.has(name)) throw new InputError(message("hourly.constructionListedTwice"), place("name"));
    const unused = (["massClass", "capacity"] as const).find((key) => values[key]);
    if (unused && massiveLayers(construction, "outside air"))
      tables.warn({ problem: message("hourly.massFromLayers", { name }), place: place(unused) });
    found.set(name, values);
  }
  return found;
}
