/* A junction's section as cells: a row for each rectangle. */
import { at, InputError } from "../base/errors";
import { LIMITS, refuseBeyond } from "../base/limits";
import { isBlank, type Grid, type Source } from "../cells/cells";
import { optional, quantity, text, typically, type Field } from "../cells/fields";
import { HEADER_SEARCH_ROWS, headersIn, withUnitsInHeader } from "../cells/layout";
import { readTable, writeTable, type Row, type Schema } from "../cells/table";
import { keyOf } from "../cells/words";
import { message } from "../messages/message";
import { isSolid, type Air, type Fill, type Region, type Section } from "../model/section";
import { INSIDE_RESISTANCE, OUTSIDE_RESISTANCE } from "../physics/envelope/surface-resistance";
import { checkSection, snapped } from "../physics/junction/layout";
import { alikeLayerColumn } from "./layers";
import { conductivityField, findMaterial, LIBRARY } from "./materials";

export const placeField = (label: string): Field<number> => quantity(label, "mm", { min: -1e6, max: 1e6 });

const USUAL_RESISTANCE = { inside: INSIDE_RESISTANCE.horizontal, outside: OUTSIDE_RESISTANCE };
const WINDOW = "window";

export const SECTION = {
  name: "Section",
  columns: {
    name: text("Region"),
    material: optional(text("Material")),
    conductivity: optional(conductivityField),
    left: placeField("Left"),
    bottom: placeField("Bottom"),
    right: placeField("Right"),
    top: placeField("Top"),
    resistance: typically(
      quantity("Surface resistance", "m²K/W", { max: 10, aliases: ["Resistance", "R", "Rs", "R_s"] }),
      () => undefined,
    ),
  },
  alike: (header, found) =>
    /resist|^R_?s/i.test(header) ? "resistance" : alikeLayerColumn(header, [...found, "thickness"]),
} satisfies Schema;

type SectionRow = Row<typeof SECTION.columns>;

/** `keepsZero` tells whether a surface resistance of 0 was typed. */
function fillOf({ values, place }: SectionRow, keepsZero: boolean): Fill {
  const { material, conductivity, resistance } = values;
  const word = keyOf(material ?? "");
  if (Object.hasOwn(USUAL_RESISTANCE, word)) {
    if (conductivity) throw new InputError(message("section.airConducts"), place("conductivity"));
    const side = word as Air["side"];
    return { side, resistance: (keepsZero ? resistance : resistance || undefined) ?? USUAL_RESISTANCE[side] };
  }
  if (resistance) throw new InputError(message("section.solidWithSurface"), place("resistance"));
  if (conductivity) return word === WINDOW ? { conductivity, isWindow: true } : { conductivity };
  if (material === undefined) throw new InputError(message("section.noFill"), place("material"));
  const known = word === WINDOW ? undefined : findMaterial(LIBRARY, material, place("material")).conductivity;
  if (known === undefined) throw new InputError(message("section.noConductivity", { material }), place("material"));
  return { conductivity: known };
}

function regionOf(row: SectionRow, keepsZero: boolean): Region {
  const { values, place } = row;
  for (const [start, end] of [
    ["left", "right"],
    ["bottom", "top"],
  ] as const) {
    if (snapped(values[end]) > snapped(values[start])) continue;
    const problem = message("section.empty", {
      end: values[end],
      start: SECTION.columns[start].label,
      at: values[start],
    });
    throw new InputError(problem, place(end));
  }
  const { name, left, bottom, right, top } = values;
  return { name, fill: fillOf(row, keepsZero), left, bottom, right, top };
}

/** mm. No part of a building is smaller both ways, but one that is drawn in metres seems so. */
const SMALLEST_SECTION = 20;

/** The `section` argument, checked. */
export function readSection(source: Source): Section {
  const place = { table: SECTION.name, cell: { argument: source.argument, row: 0, column: 0 } };
  const headerRow = source.cells.slice(0, HEADER_SEARCH_ROWS).findIndex((row) => headersIn(SECTION, row) >= 3);
  if (headerRow < 0) throw new InputError(message("section.noHeader"), place);
  const rows = readTable(SECTION, withUnitsInHeader(SECTION, { ...source, headerRow }), () => undefined);
  if (rows.length === 0) throw new InputError(message("table.noRows"), place);
  at(place, () => refuseBeyond(LIMITS.sectionRegions, rows.length, message("limit.regions")));
  // Every row has a blank. If none came as one, this Excel passes blanks as 0.
  const keepsZero = source.cells.some((cells, row) => row > headerRow && cells.some(isBlank));
  const section = rows.map((row) => regionOf(row, keepsZero));
  const solids = section.filter(({ fill }) => isSolid(fill));
  const span = (start: "left" | "bottom", end: "right" | "top"): number =>
    Math.max(...solids.map((own) => own[end])) - Math.min(...solids.map((own) => own[start]));
  const size = Math.max(span("left", "right"), span("bottom", "top"));
  if (size > 0 && size < SMALLEST_SECTION) throw new InputError(message("section.tooSmall", { size }), place);
  checkSection(section, (region) => rows[region]!.place());
  return section;
}

/** As `readSection` takes it. */
export function sectionRows(section: Section): Grid {
  return writeTable(
    SECTION,
    section.map(({ fill, ...region }) =>
      isSolid(fill)
        ? { ...region, material: fill.isWindow ? WINDOW : "", conductivity: fill.conductivity }
        : { ...region, material: fill.side, resistance: fill.resistance },
    ),
  );
}
