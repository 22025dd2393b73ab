import { opaque, surfacesOf } from "../../support/envelope";
import { call, entries, value } from "../../support/formulas";
import { compared, fitted, near, printed } from "../case";

export const title = "Ground";
export const note =
  "The text of the heated basement names clay, but its own arithmetic uses a soil of 2 W/(m·K), as here. The Swiss " +
  "sports hall does not state its U-value; 0.6 is the column that gives the printed b. The Swiss table does not " +
  "state its soil and wall either; ISO 13370's usual 2 W/(m·K) and 0.3 m are taken.";

const example = (number) => printed(`ISO 13370, as ISIRI 14254, annex A, example ${number}`);

function slabs() {
  const coefficientOf = (area, perimeter) =>
    surfacesOf({
      Constructions: [opaque("Slab", "floor", 1 / 0.17)],
      Surfaces: [{ Surface: "Floor", Construction: "Slab", Area: area, Boundary: "ground" }],
      Grounds: [{ "Ground surface": "Floor", Perimeter: perimeter, Soil: "clay" }],
    }).Floor.H;
  return [
    ...[
      ["Terrace", 210, 74, 0.553, 116.1],
      ["End house", 42, 19, 0.654, 27.4],
      ["Middle house", 42, 12, 0.478, 20.1],
    ].flatMap(([name, area, perimeter, u, h]) => [
      near(`${name}, U`, example(1), u, value("USLAB", area, perimeter, 0, 1.5), 0.001),
      near(`${name}, H from the building's tables, W/K`, example(1), h, coefficientOf(area, perimeter), 0.1),
    ]),
    near("L-shaped house, U", example(2), 0.91, value("USLAB", 72, 38), 0.005),
  ];
}

function suspended() {
  const floor = (floorU, wallU) =>
    entries(call("USUSPENDED", 75.6, 35.4, floorU, 0.3, wallU, 0.002, 4, 0.05, 1.5, 0.3));
  return [
    near("Suspended floor, U of the soil", example(3), 0.668, floor(2, 1.7).ground, 0.001),
    near("Suspended floor, walls and air", example(3), 0.375, floor(2, 1.7).wallsAndAir, 0.001),
    near("Suspended floor, U", example(3), 0.69, floor(2, 1.7).u, 0.005),
    near("With insulated walls, walls and air", example(3), 0.206, floor(2, 0.5).wallsAndAir, 0.001),
    near("With insulated walls, U", example(3), 0.61, floor(2, 0.5).u, 0.005),
    near("With an insulated floor, U", example(3), 0.34, floor(0.5, 1.7).u, 0.005),
  ];
}

function basement() {
  const { floor, wall, h, u } = entries(call("UBASEMENT", 75, 35, 2.5, 0, 1.605, 2));
  return [
    near("Heated basement, U of the floor", example(4), 0.533, floor, 0.001),
    near("Heated basement, U of the wall", example(4), 0.302, wall, 0.001),
    near("Heated basement, H, W/K", example(4), 66.4, h, 0.1),
    near("Heated basement, mean U", example(4), 0.41, u, 0.005),
  ];
}

function swiss() {
  const table = { 2: [0.82, 0.69, 0.6, 0.49], 5: [0.67, 0.52, 0.43, 0.31], 10: [0.53, 0.37, 0.29, 0.2] };
  const deviations = Object.entries(table).flatMap(([ratio, cells]) =>
    [0.2, 0.4, 0.6, 1].map((u, column) => Math.abs(value("USLAB", 40 * ratio, 40, 1 / u - 0.17) / u - cells[column])),
  );
  return [
    near(
      "Swiss sports hall, b",
      fitted("Dommann and Gasser, 8.6.2.4"),
      0.32,
      value("BGROUNDSIA", 0.6, 0, (28 * 48) / 152),
      0.005,
    ),
    near(
      "Swiss b of slabs by ISO 13370, largest deviation in 12 cells",
      compared("SIA 380/1:2009, table 16"),
      0,
      Math.max(...deviations),
      0.02,
    ),
  ];
}

export function cases() {
  return [...slabs(), ...suspended(), ...basement(), ...swiss()];
}
