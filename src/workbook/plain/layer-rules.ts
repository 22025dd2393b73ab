/* The rules of Constructions and Layers in a plain workbook. */
import { forRow } from "../../cells/fields";
import type { Line } from "../../chain/chain";
import { f, type Operand } from "../../chain/terms";
import { word } from "../../messages/language";
import { message, phrase } from "../../messages/message";
import { TABULATED_DEPTHS } from "../../physics/envelope/cavity";
import { AIR } from "../../physics/envelope/materials";
import { CONSTRUCTIONS, LAYERS } from "../../tables/building/constructions";
import { isAmong } from "./accepted";
import { rowIn } from "./lists";
import { cavityTerm, libraryLines } from "./materials";
import { isOnce, narrow, type Guarded } from "./guarded";

export function constructionRules({ chain, pins, tables }: Guarded): void {
  const [table, layers] = [tables.get(CONSTRUCTIONS)!, tables.get(LAYERS)!];
  const intricate = narrow(chain, "Constructions/intricateU");
  const kept = table.rowsWhere((_, row) => intricate?.core!(row, 0));
  for (const row of kept) pins.hold(CONSTRUCTIONS, row, "name", "type", "u", "frameShare");
  const [type, u, g] = ["type", "u", "g"].map((key) => table.typed(key)) as [Operand, Operand, Operand];
  const { value: frameShare } = forRow(CONSTRUCTIONS.columns.frameShare.typical, { type: "window", u: 1 })!;
  table.blank("u");
  table.blank("g");
  table.blank("frameShare", {
    formula: f`(${type} = "window") * ${frameShare}`,
    except: (row) => kept.includes(row),
    basis: [],
  });
  table.rule("name", isOnce(table), message("guard.nameTwice"));
  table.rule("g", f`if(${type} = "window", ${g} <> "", ${g} = "")`, message("guard.g"));
  const count = f`sum((${layers.line("construction")} = ${table.number}))`;
  table.rule(
    "u",
    f`(${table.line("intricateU")} > 0) + if(${count} > 0, ${u} = "", ${u} <> "")`,
    message("guard.uOrLayers"),
  );
  const link = chain.byId.get("Layers/construction")!;
  const fixed = layers.rowsWhere((_, row) => kept.includes(Number(link.core!(row, 0)) - 1));
  for (const row of fixed) pins.hold(LAYERS, row);
  const isPlain = f`at(${table.line("intricateU")}, ${layers.line("construction")}) = 0`;
  if (intricate)
    layers.rule("construction", f`${layers.flag("Has details", fixed)} + (${isPlain})`, message("guard.intricate"));
}

export function layerRules({ chain, pins, building, tables }: Guarded): void {
  const table = tables.get(LAYERS)!;
  table.free("material", "density", "specificHeat", "mu", "sd");
  const typed = (key: keyof typeof LAYERS.columns) => table.typed(key);
  const [material, d, λ, r] = [typed("material"), typed("thickness"), typed("conductivity"), typed("resistance")];
  const library = libraryLines(chain);
  const row = table.work("Its row in Library", rowIn(library.group, material));
  const listed = (line: Line) =>
    table.work(phrase("{meaning} in Library", { meaning: line.meaning }), f`if(${row} > 0, at(${line}, ${row}), 0)`);
  const [thickness, isNamed] = [table.line("thickness"), f`${λ} & ${r} = ""`];
  const type = table.work("Type", f`at(${tables.get(CONSTRUCTIONS)!.line("type")}, ${table.line("construction")})`);
  const still = cavityTerm(
    chain,
    building.constructions[0]!.rules ?? "ISO-6946",
    thickness,
    type,
    table.work.bind(table),
  );
  const isAir =
    word(AIR.name) === AIR.name ? f`${material} = ${AIR.name}` : isAmong(material, [word(AIR.name), AIR.name]);
  table.blank("thickness", { formula: listed(library.thickness) });
  table.blank("conductivity", { formula: f`(${isNamed}) * ${listed(library.conductivity)}` });
  table.blank("resistance", { formula: f`(${isNamed}) * (${listed(library.resistance)} + (${isAir}) * (${still}))` });

  const both = table.rowsWhere(({ conductivity, resistance }) => conductivity && resistance);
  for (const own of both) pins.hold(LAYERS, own);
  const wasBoth = table.flag("Has both", both);
  table.rule("resistance", f`${wasBoth} + (${λ} = "") + (${r} = "")`, message("guard.conductivityOrResistance"));
  const isMembrane = f`(${material} & ${d} = "") * (${typed("sd")} <> "")`;
  table.rule("material", f`(${λ} & ${r} <> "") + ${row} + ${isMembrane}`, message("guard.noMaterial"));
  // The reader knows surface resistances and sums by their figures. They have no thickness.
  const wasBare = table.flag(
    "Has a bare resistance",
    table.rowsWhere(({ thickness: own, resistance }) => resistance && !own),
  );
  const needsNone = f`${wasBare} * (${r} <> "") + (${isNamed}) * (${isMembrane} + ${listed(library.resistance)})`;
  table.rule("thickness", f`(${d} <> "") + ${needsNone}`, message("guard.noThickness"));
  const isTabulated = f`(${isNamed}) * ${listed(library.thickness)} * (ABS(${thickness} - ${listed(library.thickness)}) > 0.0001)`;
  table.rule("thickness", f`${isTabulated} = 0`, message("guard.tabulatedThickness"));
  table.rule(
    "thickness",
    f`(${isAir}) * (${thickness} > ${TABULATED_DEPTHS.at(-1)!}) = 0`,
    message("guard.deepCavity"),
  );
  const isDense = f`if(${typed("density")} = "", (${λ} = "") + (${material} = ""), ${typed("density")} >= 1000)`;
  table.rule("conductivity", f`(${table.line("conductivity")} <= 10) + ${isDense}`, message("guard.metal"));
}
