import { grid, opaque, records, surfacesOf } from "../../support/envelope";
import { call, entries, value } from "../../support/formulas";
import { fitted, near, printed, repeated } from "../case";

export const title = "Windows, doors, shutters and thermal bridges";
export const note =
  "For a whole table, the case is its largest deviation. The Italian table does not say which frames are of metal or " +
  "which glass is coated; EBEP's rule for bare U-values was inferred from it. The Swiss door table does not give " +
  "the length of the leaf's edge; 5.2 m was fitted to it. Those two cases show consistency, and no more.";

const BERGERO = "Bergero and Chiari";
const SWISS = "Dommann and Gasser";

/** The frames' U-values; then a row for each glazing, which starts with its own. */
const STEEL_SPACER = [
  [0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8],
  [1.7, 1.7, 1.7, 1.8, 1.8, 1.9, 1.9, 2, 2, 2.1, 2.2],
  [1.6, 1.6, 1.7, 1.7, 1.8, 1.8, 1.9, 1.9, 2, 2, 2.1],
  [1.5, 1.5, 1.6, 1.6, 1.7, 1.7, 1.8, 1.8, 1.9, 2, 2],
  [1.4, 1.5, 1.5, 1.6, 1.6, 1.7, 1.7, 1.8, 1.8, 1.9, 2],
  [1.3, 1.4, 1.4, 1.5, 1.5, 1.6, 1.6, 1.7, 1.7, 1.8, 1.9],
  [1.2, 1.3, 1.4, 1.4, 1.5, 1.5, 1.6, 1.6, 1.7, 1.7, 1.8],
  [1.1, 1.2, 1.3, 1.3, 1.4, 1.4, 1.5, 1.5, 1.6, 1.7, 1.7],
  [1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4, 1.5, 1.5, 1.6, 1.7],
  [0.9, 1.1, 1.1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4, 1.5, 1.6],
  [0.8, 1, 1.1, 1.1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.4, 1.5],
  [0.7, 0.95, 1, 1, 1.1, 1.1, 1.2, 1.2, 1.3, 1.4, 1.4],
  [0.6, 0.87, 0.92, 0.97, 1, 1.1, 1.1, 1.2, 1.2, 1.3, 1.4],
  [0.5, 0.8, 0.85, 0.9, 0.95, 1, 1, 1.1, 1.1, 1.2, 1.3],
];

/** As above. */
const ALUMINIUM_SPACER = [
  [1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2.2, 2.8],
  [1.3, 1.6, 1.6, 1.7, 1.7, 1.7, 1.7, 1.8, 1.8, 2.1],
  [1.2, 1.5, 1.6, 1.6, 1.6, 1.6, 1.7, 1.7, 1.8, 2],
  [1.1, 1.5, 1.5, 1.5, 1.5, 1.6, 1.6, 1.6, 1.7, 1.9],
  [1, 1.4, 1.4, 1.4, 1.5, 1.5, 1.5, 1.5, 1.6, 1.9],
  [0.9, 1.3, 1.3, 1.4, 1.4, 1.4, 1.4, 1.5, 1.5, 1.8],
  [0.8, 1.2, 1.3, 1.3, 1.3, 1.3, 1.4, 1.4, 1.5, 1.7],
  [0.7, 1.2, 1.2, 1.2, 1.2, 1.3, 1.3, 1.3, 1.4, 1.6],
  [0.6, 1.1, 1.1, 1.1, 1.2, 1.2, 1.2, 1.2, 1.3, 1.6],
  [0.5, 1, 1, 1.1, 1.1, 1.1, 1.1, 1.2, 1.2, 1.5],
];

/** As above, with a row for each leaf. */
const DOORS = [
  [0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8],
  [3.5, 2.8, 2.9, 2.9, 3, 3, 3.1, 3.2, 3.2, 3.3, 3.4],
  [3, 2.4, 2.5, 2.6, 2.6, 2.7, 2.7, 2.8, 2.9, 3, 3],
  [2.5, 2.1, 2.2, 2.2, 2.3, 2.3, 2.4, 2.5, 2.5, 2.6, 2.7],
  [2, 1.7, 1.8, 1.9, 1.9, 2, 2, 2.1, 2.2, 2.3, 2.3],
  [1.8, 1.6, 1.7, 1.7, 1.8, 1.8, 1.9, 2, 2, 2.1, 2.2],
  [1.6, 1.5, 1.5, 1.6, 1.6, 1.7, 1.8, 1.8, 1.9, 2, 2.1],
  [1.4, 1.3, 1.4, 1.4, 1.5, 1.6, 1.6, 1.7, 1.7, 1.8, 1.9],
  [1.2, 1.2, 1.2, 1.3, 1.4, 1.4, 1.5, 1.5, 1.6, 1.7, 1.8],
  [1.1, 1.1, 1.2, 1.2, 1.3, 1.4, 1.4, 1.5, 1.5, 1.6, 1.7],
  [1, 1, 1.1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.5, 1.6, 1.6],
  [0.9, 1, 1, 1.1, 1.2, 1.2, 1.3, 1.3, 1.4, 1.5, 1.6],
  [0.8, 0.9, 1, 1, 1.1, 1.1, 1.2, 1.3, 1.3, 1.4, 1.5],
  [0.7, 0.8, 0.9, 1, 1, 1.1, 1.1, 1.2, 1.3, 1.3, 1.4],
  [0.6, 0.8, 0.8, 0.9, 0.9, 1, 1.1, 1.1, 1.2, 1.3, 1.4],
  [0.5, 0.7, 0.8, 0.8, 0.9, 0.9, 1, 1.1, 1.1, 1.2, 1.3],
];

/** As above. */
const ITALIAN = [
  [0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.6, 3, 3.4, 3.8, 7],
  [5.7, 4.7, 4.8, 4.8, 4.8, 4.9, 4.9, 5, 5, 5.1, 5.2, 5.2, 5.3, 6],
  [3.3, 3, 3, 3, 3.1, 3.1, 3.2, 3.2, 3.3, 3.4, 3.5, 3.5, 3.6, 4.1],
  [2, 2, 2, 2.1, 2.1, 2.1, 2.2, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7, 3.1],
  [1.9, 1.9, 1.9, 2, 2, 2.1, 2.1, 2.1, 2.3, 2.3, 2.4, 2.5, 2.6, 3.1],
  [1.8, 1.8, 1.9, 1.9, 1.9, 2, 2, 2.1, 2.2, 2.3, 2.3, 2.4, 2.5, 3],
  [1.5, 1.6, 1.6, 1.7, 1.7, 1.7, 1.8, 1.8, 1.9, 2, 2.1, 2.2, 2.3, 2.7],
];

function wholeTable(name, source, [frames, ...rows], uOf, tolerance) {
  const deviations = rows.flatMap(([infill, ...cells]) =>
    cells.map((expected, column) => Math.abs(uOf(infill, frames[column]) - expected)),
  );
  return near(
    `${name}, ${deviations.length} cells`,
    source,
    0,
    Math.max(...deviations),
    tolerance,
    source.isRounded ? { own: 0.05 } : {},
  );
}

const assembled = (parts) => records(call("UWINDOWS", grid({ "Window or door": "Window", ...parts })))[0].U;

function italian() {
  // A frame of 70.33 mm takes the table's 20 % of the area.
  const uOf = (Glazing, Frame) => assembled({ Glazing, Frame, Width: 1.2, Height: 1.5, "Frame width": 0.07033 });
  const shutters = {
    "aluminium roller": [0.09, 0.12, 0.15],
    "foam-filled roller": [0.13, 0.19, 0.26],
    "wood, 25 to 30 mm": [0.14, 0.22, 0.3],
  };
  return [
    ...Object.entries({ "double 4-6-4": 3.3, "double 4-12-4": 2.8, "single 4": 5.7 }).map(([glazing, expected]) =>
      near(`T5 glazing, ${glazing}`, printed(BERGERO), expected, value("UGLAZING", glazing), 0.05),
    ),
    ...[
      [1.9, 2, 0.08, 2.1],
      [3.3, 1.8, 0.06, 3.2],
      [1.5, 2.6, 0.11, 2],
      [5.7, 7, 0, 6],
    ].map(([ug, uf, psi, u]) =>
      near(
        `T6 window, Ug ${ug}, Uf ${uf}`,
        printed(BERGERO),
        u,
        value("UWINDOW", 1.44, ug, 0.36, uf, 4.837, psi),
        0.06,
      ),
    ),
    wholeTable("T6 windows from their parts", fitted("UNI/TS 11300-1:2008, table C.3"), ITALIAN, uOf, 0.06),
    ...Object.entries(shutters).flatMap(([shutter, expected]) =>
      ["high", "average", "low"].map((permeability, index) => {
        const { added } = entries(call("USHUTTER", 2.8, shutter, permeability));
        const source = printed("UNI/TS 11300-1:2008, table C.4");
        return near(`T7 ${shutter}, ${permeability} permeability, ΔR`, source, expected[index], added, 0.005);
      }),
    ),
  ];
}

function swiss() {
  const area = 1.55 * 1.15;
  const standard = (psiOf) => (ug, uf) => value("UWINDOW", 0.75 * area, ug, 0.25 * area, uf, 6.68, psiOf(uf));
  const [steel, aluminium] = [standard(() => 0.06), standard((uf) => (uf < 2.8 ? 0.08 : 0.11))];
  const door = (leaf, frame) => value("UWINDOW", 1.4, leaf, 0.6, frame, 5.2, 0.04);
  return [
    near("Swiss standard window", printed(SWISS), 1.57, value("UWINDOW", 1.337, 1.1, 0.446, 1.8, 6.68, 0.08), 0.01),
    near(
      "Swiss standard window, from its parts",
      repeated(SWISS),
      1.57,
      assembled({ Glazing: 1.1, Frame: "wood" }),
      0.01,
    ),
    near("Swiss large window", printed(SWISS), 0.81, value("UWINDOW", 5, 0.5, 0.805, 1.8, 13, 0.06), 0.005),
    wholeTable("Swiss windows, steel spacer", printed(`${SWISS}, table B.1`), STEEL_SPACER, steel, 0.051),
    wholeTable("Swiss windows, aluminium spacer", printed(`${SWISS}, 4.5.3`), ALUMINIUM_SPACER, aluminium, 0.051),
    wholeTable("Swiss doors", fitted(`${SWISS}, table B.5a`), DOORS, door, 0.051),
  ];
}

function bridges() {
  const overall = { R2: 30, C2: 10, GF6: 30, IW6: 5 };
  return [
    ["overall internal", 64.4, 50, { ...overall, IW2: 5, W8: 23.6 }, 164.41],
    ["internal", 63.8, 49.4, { R2: 29.76, C2: 10, GF6: 29.76, IW2: 5, IW6: 5, W8: 23.6 }, 164.46],
    ["external", 86.6, 59.36, { R2: 32.4, C2: 12, GF6: 32.4, IW2: 6, IW6: 5.6, W8: 23.6 }, 168.41],
    ["overall internal", 64.4, 50, { ...overall, IW5: 5, W11: 23.6 }, 136.06, ", better details"],
  ].map(([dimensions, wall, plan, lengths, expected, variant = ""]) => {
    const parts = { Wall: [0.4, wall], Roof: [0.3, plan], Floor: [0.35, plan], Windows: [3.5, 9], Door: [3, 1.6] };
    const surfaces = surfacesOf({
      settings: { Dimensions: dimensions },
      Constructions: Object.entries(parts).map(([name, [u]]) => opaque(name, "wall", u)),
      Surfaces: Object.entries(parts).map(([name, [, Area]]) => ({
        Surface: name,
        Construction: name,
        Area,
        Faces: "S",
      })),
      Bridges: Object.entries(lengths).map(([Type, Length]) => ({ Bridge: Type, Surface: "Wall", Type, Length })),
    });
    const got = Object.values(surfaces).reduce((total, { H }) => total + H, 0);
    return near(
      `T13 building, ${dimensions} dimensions${variant}, W/K`,
      printed(`ISO 14683, as ${BERGERO}`),
      expected,
      got,
      0.02,
    );
  });
}

export function cases() {
  return [...italian(), ...swiss(), ...bridges()];
}
