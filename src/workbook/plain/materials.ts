/* The library of materials and the table of cavities on the sheet Core, for a layer that gives only a material and a thickness. */
import { keyOf } from "../../cells/words";
import type { Chain, Group, Line } from "../../chain/chain";
import { f, lookUp, total, type Operand, type Term } from "../../chain/terms";
import { given } from "../../equations/entries";
import { word } from "../../messages/language";
import { phrase } from "../../messages/message";
import type { Rules } from "../../model/construction";
import { cavityResistance, TABULATED_DEPTHS } from "../../physics/envelope/cavity";
import { HEAT_FLOW } from "../../physics/envelope/construction";
import { extendedLibrary, MATERIAL_NAMES, OWN_MATERIALS } from "../../tables/materials";
import { listOf } from "./lists";

/** A figure that a material lacks is 0. */
export function libraryLines(
  chain: Chain,
): { group: Group } & Record<"thickness" | "conductivity" | "resistance", Line> {
  const own = chain.tables.rows(OWN_MATERIALS);
  const library = extendedLibrary(own);
  const names = [...new Set([...MATERIAL_NAMES.map(word), ...MATERIAL_NAMES, ...own.map(({ values }) => values.name)])];
  const group = listOf(chain, "Library", names);
  const figure = (key: "thickness" | "conductivity" | "resistance", unit: string) =>
    group.fixed(key, given("", key, unit), (row) => library.get(keyOf(names[row]!))![key] ?? 0);
  return {
    group,
    thickness: figure("thickness", "m"),
    conductivity: figure("conductivity", "W/(m·K)"),
    resistance: figure("resistance", "m²K/W"),
  };
}

/** The resistance of still air in each type of construction. The table's straight pieces add up as ramps. */
export function cavityTerm(
  chain: Chain,
  rules: Rules,
  thickness: Operand,
  type: Operand,
  work: (meaning: string, formula: Operand) => Line,
): Term {
  const depths = TABULATED_DEPTHS;
  const group = listOf(chain, "Cavity from", depths.slice(0, -1));
  const own = work("Heat flow", lookUp(type, HEAT_FLOW));
  const beyond = f`(${thickness} > ${group.name!}) * (${thickness} - ${group.name!})`;
  return total(
    [...new Set(Object.values(HEAT_FLOW))].map((flow) => {
      const at = (row: number) =>
        cavityResistance(depths[row]!, { openings: 0 }, { flow, rules, symbol: "", name: "" });
      const slope = (row: number) => (row < 0 ? 0 : (at(row + 1) - at(row)) / (depths[row + 1]! - depths[row]!));
      const bend = group.fixed(
        flow,
        given("", phrase("Change of slope, {flow}", { flow })),
        (row) => slope(row) - slope(row - 1),
      );
      return work(phrase("Cavity, {flow}", { flow }), f`(${own} = ${flow}) * sum(${beyond} * ${bend})`);
    }),
  );
}
