/* The lines of the sheet Layers: each layer's resistance, and each construction's U-value. */
import { nameKey } from "../cells/words";
import { LAYER_RESISTANCE, THERMAL_TRANSMITTANCE, TOTAL_RESISTANCE } from "../equations/catalogue/envelope";
import { given, type Quantity } from "../equations/entries";
import { phrase } from "../messages/message";
import type { Building } from "../model/building";
import { ELEMENT_TYPES, type Construction } from "../model/construction";
import type { Layer } from "../model/layer";
import { constructionU, HEAT_FLOW } from "../physics/envelope/construction";
import { layerResistance } from "../physics/envelope/layer";
import { OUTSIDE_RESISTANCE, stillAirResistance } from "../physics/envelope/surface-resistance";
import { CONSTRUCTIONS } from "../tables/building/constructions";
import { LAYER_TABLES, LAYERS, readLayerTables } from "../tables/building/layers";
import { WINDOWS } from "../tables/building/windows";
import { OWN_MATERIALS } from "../tables/materials";
import { expanded, type Chain, type Line } from "./chain";
import { Inputs } from "./inputs";
import { f, lookUp, type Operand } from "./terms";

export interface ConstructionLines extends Record<
  "givenU" | "g" | "frameShare" | "absorptance" | "emissivity",
  Operand
> {
  readonly inputs: Inputs<typeof CONSTRUCTIONS.columns>;
  readonly type: Operand;
  /** R_si, and U toward outside air. */
  readonly inside: Line;
  readonly u: Line;
}

/** Whether its U-value is more than a given figure or a sum of resistances. */
export function isIntricate({ window, layers }: Construction): boolean {
  const hasDetails = (layer: Layer) =>
    layer.studs ?? layer.taper ?? layer.gapLevel ?? layer.fasteners ?? layer.rain ?? layer.heated ?? layer.givenU;
  return window !== undefined || layers.some((layer) => hasDetails(layer) || layer.cavity?.openings);
}

export function constructionLines(chain: Chain, { constructions }: Building): ConstructionLines {
  const inputs = new Inputs(chain, CONSTRUCTIONS);
  const byName = new Map(constructions.map((own) => [nameKey(own.name), own]));
  const constructionIn = (row: number) => inputs.rows[row] && byName.get(nameKey(inputs.rows[row].values.name));
  const layers = layerLines(chain, inputs, constructionIn);
  const group = inputs.table("Layers", phrase("U-values"));
  const type = inputs.word(group, "type", given("", "Type"));
  const givenU = inputs.number(group, "u", given("U_given", "Given U", "W/(m²K)", { format: "0.00;;" }));

  const rules = chain.fact("the U-value rules", constructions[0]!.rules);
  const byType = Object.fromEntries(ELEMENT_TYPES.map((own) => [own, stillAirResistance(HEAT_FLOW[own], rules)]));
  const inside = group.line("inside", TOTAL_RESISTANCE.inside, lookUp(type, byType), {
    source: "ISO 6946:2017, 6.8",
    core: (row) => byType[constructionIn(row)?.type ?? ""],
  });
  const resistances = layers ? f`(${layers.construction} = ${group.number!}) * ${layers.resistance}` : 0;
  const sums = group.apply(TOTAL_RESISTANCE, { inside, resistances, outside: OUTSIDE_RESISTANCE });

  const coreU = (row: number) => constructionIn(row) && constructionU(constructionIn(row)!, "outside air");
  const intricateU = chain.fact("the windows' parts and the layers' details", constructions.some(isIntricate))
    ? group.fromCore(
        "intricateU",
        given("U_det", "U with parts and details", "W/(m²K)", { format: "0.000;;" }),
        "windows, studs, cavities and corrections",
        (row) => constructionIn(row) && (isIntricate(constructionIn(row)!) ? coreU(row) : 0),
        { basis: [CONSTRUCTIONS, WINDOWS, ...LAYER_TABLES] },
      )
    : 0;
  // A given U that has layers added to it is one of the intricate ones.
  const stated = f`${intricateU} + (${intricateU} = 0) * ${givenU}`;
  const known = (layered: Operand) => f`if(${stated} > 0, ${stated}, ${layered})`;
  const u = group.line(
    "U",
    THERMAL_TRANSMITTANCE.u,
    known(expanded(THERMAL_TRANSMITTANCE, "u", { total: sums.total })),
    {
      call: known(f`EBEP.UVALUE(${sums.layers}, ${type}, ${inside})`),
      source: THERMAL_TRANSMITTANCE.u.source,
      core: coreU,
      result: true,
    },
  );

  const figure = (key: "g" | "absorptance" | "emissivity", quantity: Quantity) => inputs.number(group, key, quantity);
  return {
    inputs,
    type,
    givenU,
    inside,
    u,
    g: figure("g", given("g_n", "Solar transmittance", "", { format: "0.00;;" })),
    frameShare: inputs.number(group, "frameShare", given("F_F", "Frame share", "", { format: "0.00;;" }), {
      value: ({ values }, row) => constructionIn(row)!.glazing?.frameShare ?? values.frameShare,
      basis: [WINDOWS],
      orZero: true,
    }),
    absorptance: figure("absorptance", given("α", "Absorptance")),
    emissivity: figure("emissivity", given("ε", "Emissivity")),
  };
}

function layerLines(
  chain: Chain,
  constructions: ConstructionLines["inputs"],
  constructionIn: (row: number) => Construction | undefined,
) {
  const inputs = new Inputs(chain, LAYERS);
  if (!inputs.exists) return undefined;
  const group = inputs.table("Layers", "Resistances");
  const layers = new Map(readLayerTables(chain.tables).map(({ row, layer }) => [row, layer]));
  const constructionOf = (row: number): number => constructions.indexOfName(inputs.rows[row]!.values.construction);
  const construction = inputs.link(group, "construction", constructions, {
    value: (_, row) => constructionOf(row) + 1,
  });
  const coreResistance = (row: number): number | undefined => {
    if (!inputs.rows[row]) return undefined;
    const { type, rules = "ISO-6946" } = constructionIn(constructionOf(row))!;
    return layerResistance(layers.get(inputs.rows[row])!, row, HEAT_FLOW[type], rules);
  };
  const basis = [[LAYERS, "material"], OWN_MATERIALS] as const;
  const figure = (key: "thickness" | "conductivity") =>
    inputs.number(group, key, LAYER_RESISTANCE[key], { value: (row) => layers.get(row)![key], basis });
  const [thickness, conductivity] = [figure("thickness"), figure("conductivity")];
  const tabulated = inputs.number(group, "resistance", given("R_given", "Given R", "m²K/W", { format: "0.000;;" }), {
    value: (row, index) => (layers.get(row)!.conductivity ? row.values.resistance : coreResistance(index)),
    basis,
  });
  const { resistance: quantity } = LAYER_RESISTANCE;
  const byConductivity = expanded(LAYER_RESISTANCE, "resistance", { thickness, conductivity });
  const hasOthers =
    tabulated !== 0 ||
    chain.fact(
      "the layers that have no conductivity",
      [...layers.values()].some((own) => !own.conductivity),
    );
  const formula = hasOthers ? f`if(${conductivity} > 0, ${byConductivity}, ${tabulated})` : byConductivity;
  const options = { source: quantity.source, core: coreResistance, result: true };
  return { construction, resistance: group.line("R", quantity, formula, options) };
}
