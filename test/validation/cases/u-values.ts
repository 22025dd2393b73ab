import { grid, records, solid, studs } from "../../support/envelope";
import { call, entries, value } from "../../support/formulas";
import { lookedUp, near, printed, recalculated, repeated } from "../case";

export const title = "U-values of walls, roofs and floors";
export const note =
  "Bergero and Chiari print the upper bound of the insulated roof (T4) as 3.66, but their own mean and error need " +
  "3.56, which is expected here. Five of the 45 walls in the KlimaHaus table contradict the conductivity printed " +
  "beside them (12 cm of clay infill, both cavity walls before 1918, both expanded clay blocks of 1969 to 1978) and " +
  "are left out. For a whole table, the case is its largest deviation.";

const BERGERO = printed("Bergero and Chiari");
const GRAZ = printed("Energieausweis zwischen Theorie und Praxis (TU Graz, 2019)");
const resistanceOf = (layers, ...options) => entries(call("UDETAILS", grid(...layers), ...options));

function faces(name, figures, tolerance, ...given) {
  const planes = records(call("LAYERPROFILE", ...given));
  return figures.map((expected, index) =>
    near(`${name}, face ${index + 1} from inside, °C`, BERGERO, expected, planes[index].Temperature, tolerance),
  );
}

function plainLayers() {
  const air = { Material: "Air", Thickness: 0.1 };
  const wall = grid(
    solid(0.015, 0.7),
    { Resistance: 0.2 },
    air,
    solid(0.06, 0.042),
    solid(0.25, 0.23),
    solid(0.015, 0.9),
  );
  const floor = grid(solid(0.015, 0.7), { Resistance: 0.33 }, solid(0.1, 0.38), solid(0.01, 1));
  const between = ["up", 0.1, 0.1];
  return [
    near("T1 cavity wall, R", BERGERO, 3.11, entries(call("UDETAILS", wall)).total, 0.01),
    near("T1 cavity wall, U", BERGERO, 0.32, value("UVALUE", wall), 0.005),
    near("T1 cavity wall, heat flow at 17 K, W/m²", BERGERO, 5.44, 17 * value("UVALUE", wall), 0.05),
    ...faces("T1 cavity wall", [19.3, 19.1, 18, 17, 9.3, 3.3, 3.2], 0.1, wall, 3),
    near("T2 floor between flats, R", BERGERO, 0.82, entries(call("UDETAILS", floor, ...between)).total, 0.005),
    near("T2 floor between flats, U", BERGERO, 1.22, value("UVALUE", floor, "up", 0.1, 0.1), 0.01),
    ...faces("T2 floor", [19.4, 19.3, 17.3, 15.7, 15.6], 0.05, floor, 15, "", "", 20, "up", 0.1, 0.1),
    near("T2 insulation for U 0.29, m", BERGERO, 0.092, value("THICKNESS", floor, 0.035, 0.29, ...between), 0.0005),
  ];
}

function joistedRoofs() {
  const joists = studs(0.075 / 0.525, 0.12);
  const roof = (...framed) => resistanceOf([solid(0.0125, 0.21), ...framed, solid(0.02, 0.12), solid(0.01, 2)], "up");
  return [
    ["T3 joisted roof", roof(solid(0.095, 0.5, joists)), [0.61, 0.58, 1.68, 1.8]],
    [
      "T4 insulated roof",
      roof(solid(0.01, 0.5, studs(0.075 / 0.525, 0.03)), solid(0.1, 0.024, joists)),
      [3.56, 3.05, 0.3, 7.8],
    ],
  ].flatMap(([name, got, [upper, lower, u, error]]) => [
    near(
      `${name}, upper bound`,
      upper === 3.56 ? recalculated("Bergero and Chiari, corrected") : BERGERO,
      upper,
      got.upper,
      0.005,
    ),
    near(`${name}, lower bound`, BERGERO, lower, got.lower, 0.005),
    near(`${name}, U`, BERGERO, u, got.u, 0.005),
    near(`${name}, error, %`, BERGERO, error, 100 * got.maxError, 0.05),
  ]);
}

const worst = (pairs) => Math.max(...pairs.map(([figure, got]) => Math.abs(got - figure)));

function airAndSurfaces() {
  const millimetres = [5, 7, 10, 15, 25, 50, 100, 300];
  const table = {
    up: [0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16],
    horizontal: [0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18],
    down: [0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23],
  };
  const byFormula = Object.entries(table).flatMap(([flow, cells]) =>
    cells.map((figure, row) => [figure, value("RAIR", millimetres[row] / 1000, flow)]),
  );
  return [
    near("T17 air layers by annex D, 24 cells", printed("ISO 6946:2017, table 8"), 0, worst(byFormula), 0.005),
    ...Object.entries({ up: 0.1, horizontal: 0.13, down: 0.17 }).map(([flow, figure]) =>
      near(`T18 inner surface, ${flow}`, lookedUp("ISO 6946:2017, table 7"), figure, value("RSURFACE", flow), 0.005),
    ),
    ...Object.entries({ 1: 0.08, 2: 0.06, 3: 0.05, 4: 0.04, 7: 0.03, 10: 0.02 }).map(([wind, figure]) =>
      near(`T18 outer surface, ${wind} m/s`, BERGERO, figure, value("RSURFACE", Number(wind)), 0.005),
    ),
    near("T18 outer surface, 5 m/s, at the authors' 0 °C", BERGERO, 0.04, value("RSURFACE", 5, "", 0), 0.005),
  ];
}

function swiss() {
  const source = printed("Dommann and Gasser, 3.2.1");
  const wall = [solid(0.01, 0.7), solid(0.18, 2.3), solid(0.2, 0.041), solid(0.01, 0.87)];
  const floor = [solid(0.08, 1.4, { Heated: "yes" }), solid(0.02, 0.041), solid(0.18, 0.051), solid(0.2, 2.3)];
  return [
    near("Swiss outer wall, U", source, 0.19, resistanceOf(wall, "wall", undefined, undefined, "SIA").u, 0.005),
    near("Swiss heated floor on soil, U", source, 0.24, resistanceOf(floor, "floor", undefined, 0, "SIA").u, 0.005),
  ];
}

function austrian() {
  const [plaster, slab, boards] = [solid(0.015, 0.78), solid(0.2, 2.4), solid(0.025, 0.12)];
  const rafters = [solid(0.015, 0.21), boards, solid(0.165, 0.042, studs(0.095 / 0.9, 0.12)), boards];
  const ventilated = { Material: "Air", Thickness: 0.04, Openings: 1500 };
  const ceiling = [solid(0.01, 0.24), solid(0.03, 0.12), solid(0.2, 0.042, studs(0.1, 0.12)), solid(0.03, 0.12)];
  const terrace = [plaster, slab, solid(0.12, 0.103, studs(0.2, 0.12)), solid(0.04, 0.11)];
  const framed = [
    ["AD01 ceiling", resistanceOf(ceiling, "up", undefined, 0.1), [4.8768, 4.7577, 4.8173]],
    [
      "DS01 ventilated roof",
      resistanceOf([...rafters, solid(0.0008, 0.22), ventilated, solid(0.025, 1)], "up"),
      [4.0872, 3.9764, 4.0318],
    ],
    ["FD01 terrace", resistanceOf(terrace, "up"), [1.7356, 1.734, 1.7348]],
    ["AW02 timber wall", resistanceOf([...rafters, solid(0.02, 0.11)]), [4.2511, 4.1246, 4.1879]],
  ];
  const floor = [solid(0.105, 1.33), solid(0.0005, 0.5), solid(0.025, 0.042), solid(0.015, 0.044), slab, plaster];
  const cellar = [solid(0.015, 1.3), solid(0.005, 1), solid(0.05, 1.6), solid(0.0002, 0.5), solid(0.1, 0.027)];
  const plain = [
    ["AW01 outer wall", [plaster, solid(0.38, 0.25), solid(0.025, 0.91)], "wall", undefined, 1.736, 0.58],
    ["AD02 ceiling", floor, "up", 0.1, 1.318, 0.76],
    ["ZD01 floor between rooms", [solid(0.01, 0.13), ...floor], "horizontal", 0.13, 1.455, 0.69],
    ["KD01 floor over a cellar", [solid(0.01, 0.13), ...floor], "down", 0.17, 1.535, 0.65],
    ["IW01 wall to the attic", [plaster, solid(0.24, 0.25), plaster], "wall", 0.13, 1.258, 0.79],
    ["EW01 wall on soil", [plaster, solid(0.38, 0.15), solid(0.005, 0.23)], "wall", 0, 2.704, 0.37],
    ["EK01 floor on soil", [...cellar, solid(0.25, 2.5), solid(0.2, 2)], "down", 0, 4.122, 0.24],
  ];
  return [
    ...framed.flatMap(([name, got, figures]) =>
      ["upper", "lower", "total"].map((key, index) =>
        near(`${name}, ${key} R`, GRAZ, figures[index], got[key], 0.0001),
      ),
    ),
    ...plain.flatMap(([name, layers, flow, outside, total, u]) => [
      near(`${name}, R`, GRAZ, total, resistanceOf(layers, flow, undefined, outside).total, 0.001),
      near(`${name}, U`, GRAZ, u, value("UVALUE", grid(...layers), flow, undefined, outside), 0.005),
    ]),
  ];
}

/** Thickness in cm, conductivity and U. */
// prettier-ignore
const KLIMAHAUS_WALLS = [
  [16, 0.48, 2], [18, 0.48, 1.8], [16, 0.8, 2.7], [20, 0.85, 2.5], [25, 0.75, 2], [38, 0.75, 1.5], [51, 0.75, 1.2],
  [24, 0.75, 2], [30, 0.75, 1.8], [28, 0.6, 1.6], [41, 0.6, 1.25], [24, 0.6, 1.7], [30, 0.6, 1.5], [24, 0.53, 1.65],
  [30, 0.53, 1.4], [36.6, 0.53, 1.2], [24, 0.57, 1.7], [30, 0.57, 1.5], [38, 0.57, 1.2], [24, 0.53, 1.65],
  [30, 0.53, 1.4], [36.6, 0.53, 1.2], [24, 0.38, 1.25], [30, 0.38, 1.1], [36.6, 0.38, 0.9], [30, 0.36, 1],
  [38, 0.34, 0.78], [24, 0.57, 1.7], [30, 0.57, 1.5], [38, 0.57, 1.2], [30, 0.28, 0.8], [38, 0.28, 0.6],
  [24, 0.23, 0.8], [30, 0.23, 0.6], [30, 0.24, 0.7], [35, 0.23, 0.6], [36.5, 0.2, 0.5], [38, 0.21, 0.5],
  [24, 0.2, 0.7], [36.5, 0.2, 0.5],
];

function klimaHaus() {
  const source = "KlimaHaus technical guideline 2011, table D1";
  const uOf = (centimetres, conductivity) => value("UVALUE", [[centimetres / 100, conductivity]]);
  const pairs = KLIMAHAUS_WALLS.map(([thickness, conductivity, u]) => [u, uOf(thickness, conductivity)]);
  return [
    ...Object.entries({ 25: 2, 38: 1.5, 51: 1.2 }).map(([thickness, u]) =>
      near(`Solid brick, ${thickness} cm, U`, repeated(source), u, uOf(thickness, 0.75), 0.05),
    ),
    near(`Existing walls, ${pairs.length} entries`, printed(source), 0, worst(pairs), 0.09, { own: 0.05 }),
  ];
}

export function cases() {
  return [...plainLayers(), ...joistedRoofs(), ...airAndSurfaces(), ...swiss(), ...austrian(), ...klimaHaus()];
}
