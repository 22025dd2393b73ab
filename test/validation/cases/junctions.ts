import { call, entries } from "../../support/formulas";
import { air, HEADER, sharedSection, solid, wallWithSlab } from "../../support/junctions";
import { hasSharedData } from "../../support/shared-data";
import { near, recalculated, stated } from "../case";

export const title = "Junctions in two dimensions";
export const note =
  "The two reference cases are taken from public programs that reproduce them, since the standard's text was not at " +
  "hand. For the temperatures, each row gives the largest difference from the published figures, which have one decimal.";

const SOURCE = stated("ISO 10211:2017, annex C");

function largestMiss({ section, points }) {
  const [, ...found] = call(
    "JUNCTION",
    section,
    points.map(({ x }) => [x]),
    points.map(({ y }) => [y]),
  ).at(-1);
  return Math.max(...points.map(({ theta }, index) => Math.abs(found[index] - theta)));
}

function referenceCases() {
  const [column, panel] = [sharedSection("iso10211-case1"), sharedSection("iso10211-case2")];
  const flow = 20 * entries(call("JUNCTION", panel.section)).coupling;
  return [
    near("Case 1, 28 temperatures, K", SOURCE, 0, largestMiss(column), 0.1),
    near("Case 2, 9 temperatures, K", SOURCE, 0, largestMiss(panel), 0.1),
    near("Case 2, heat flow, W/m", SOURCE, panel.heat_flow, flow, 0.1),
  ];
}

export function cases() {
  const corner = [
    HEADER,
    air("outside", -10, -10, 1200, 1200, 0),
    solid("Wall", 1, 0, 0, 1200, 1200),
    air("inside", 200, 200, 1200, 1200, 0),
  ];
  const psiOf = (section) => entries(call("JUNCTION", section)).psiInside;
  return [
    ...(hasSharedData ? referenceCases() : []),
    near("Plain layered wall, ψ", recalculated("Exact"), 0, psiOf(wallWithSlab()), 1e-9),
    near(
      "Corner with fixed surfaces, ψ/λ",
      recalculated("Exact: 1 − 2 ln 2/π"),
      1 - (2 * Math.LN2) / Math.PI,
      psiOf(corner),
      0.001,
    ),
  ];
}
