/* The lines of a generator's efficiency: typed, by a boiler's class, or a COP at the temperatures at which it works. */
import { once } from "../../base/caches";
import { MONTH_NAMES } from "../../base/calendar";
import { SETTINGS } from "../../cells/settings";
import { nameKey } from "../../cells/words";
import { call, isNumber } from "../../equations/bind";
import { HEATING_CURVE, RETURN_WATER } from "../../equations/catalogue/circuits";
import {
  CLASS_EFFICIENCY,
  COOLING_EER,
  GENERATOR_INPUT,
  GROUND_SOURCE,
  HEATING_COP,
  RELATIVE_COP,
  TEMPERATURE_LIFT,
} from "../../equations/catalogue/generators";
import { given, type Quantity } from "../../equations/entries";
import { phrase } from "../../messages/message";
import type { HeatSource, Product, System, ThermalService } from "../../model/plant";
import { designOf, exponentOf, followsCurve, heatsWater } from "../../physics/heating/curve";
import { hasDuty } from "../../physics/heating/duty";
import { boilerTable, RADIATOR_WATER } from "../../physics/systems/boiler";
import { efficiencyOf, ownFlow, USUAL_FLOW } from "../../physics/systems/efficiency";
import { RATED_LIFT, usesOutdoorAir } from "../../physics/systems/heat-pump";
import { CLIMATE } from "../../tables/building/climate";
import { EFFICIENCIES, type SYSTEMS } from "../../tables/building/systems";
import { MONTH_COLUMNS } from "../../tables/systems/generator-columns";
import { lineOf, expanded, type Basis, type CoreValue, type Group, type Line } from "../chain";
import { f, termOf, type Operand } from "../terms";
import { CircuitLines } from "./circuits";
import type { Figures } from "./figures";
import { between, named, resultLine } from "./formulas";
import { yearMeanLine, type Working } from "./plant-case";

export interface Generator {
  readonly working: Working;
  readonly system: System;
  readonly row: Figures<typeof SYSTEMS.columns>;
}

/** What the core has it do. */
export const flowsOf = ({ working: { own }, system }: Generator) =>
  own.core().energy.bySystem[own.building.plant.systems.indexOf(system)]!;

/** Its row of Efficiencies, if it has one for this product. That row's months stand side by side, and get a line each. */
export function monthlyEfficiency({ working, system }: Generator, group: Group, product: Product): Line | undefined {
  const { name, monthlyEfficiency: typed } = system;
  const inputs = working.inputsOf(EFFICIENCIES);
  const isOwn = (row: (typeof inputs.rows)[number]): boolean =>
    row !== undefined &&
    nameKey(row.values.name) === nameKey(name) &&
    (row.values.service.length === 0 || row.values.service.some((service) => service === product));
  const at = working.fact(
    phrase("the row of {name} in Efficiencies for {product}", { name, product }),
    typed?.[product] && inputs.rows.findIndex(isOwn),
  );
  if (at === undefined) return undefined;
  return working.shared(inputs, `months ${at}`, () => {
    const { efficiency } = GENERATOR_INPUT;
    const quantity = (when: string) => ({
      ...efficiency,
      meaning: phrase("{meaning} in {when}, {name}", { meaning: efficiency.meaning, when, name }),
    });
    const months = MONTH_COLUMNS.map((key, month) =>
      inputs.number(group, key, quantity(MONTH_NAMES[month]!), { at, id: `${key} ${name}` }),
    );
    const number = working.shared(inputs, "month", () =>
      working.months.outdoor.group.fixed("month", given("m", "Month", "", { format: "0" }), (_, month) => month + 1, {
        monthly: true,
      }),
    );
    return group.line(`months ${name}`, quantity("each month"), call("CHOOSE", [number, ...months].map(termOf)), {
      source: "The table Efficiencies",
      core: (_, month) => typed![product]![month],
    });
  });
}

/** What stands under Efficiency, or for cooling under EER. */
export function typedEfficiency(
  { system, row }: Generator,
  group: Group,
  product: Product,
  own?: Quantity,
): Operand | undefined {
  const [rated, seasonal] = product === "cooling" ? [COOLING_EER.rated, "EER"] : [HEATING_COP.rated, "COP"];
  const isPump = system.type === "heat pump" || system.type === "chiller";
  const quantity =
    own ??
    (system.source
      ? rated
      : { ...GENERATOR_INPUT.efficiency, ...(isPump && { meaning: phrase("Seasonal {seasonal}", { seasonal }) }) });
  const eer = product === "cooling" ? row.number(group, "coolingEfficiency", quantity) : undefined;
  return eer ?? row.number(group, "efficiency", quantity);
}

/** The generator's own flow temperature and the circuit's. The harsher one counts. */
function watersOf({ working, system, row }: Generator, service: ThermalService) {
  const group = working.groups[service];
  const circuit = new CircuitLines(working, service);
  const own =
    ownFlow(system, service) === undefined ? undefined : row.number(group, "flowTemperature", RETURN_WATER.flow);
  const asked = circuit.flow();
  if (own === undefined || asked === undefined) return { circuit, own, asked, flow: own ?? asked };
  const quantity = {
    ...RETURN_WATER.flow,
    meaning: phrase("Flow temperature that counts, {name}", { name: system.name }),
  };
  const harsher = service === "cooling" ? f`min(${own}, ${asked})` : f`max(${own}, ${asked})`;
  return {
    circuit,
    own,
    asked,
    flow: group.line(`flow ${system.name}`, quantity, harsher, { source: "The harsher of the two" }),
  };
}

export const DUTY = "its data sheet and the water that the emitters need, hour by hour or bin by bin";

/** A heat pump whose water is too cool for the circuit leaves a part of the load, for which there are no lines. */
export function requireHotEnough(generator: Generator): void {
  const { working, system } = generator;
  const { own, asked } = heatsWater(system) && system.flowTemperature ? watersOf(generator, "heating") : {};
  if (own === undefined || asked === undefined) return;
  const otherwise = phrase("The Flow temperature of {name} is below that of the heating circuit.", {
    name: system.name,
  });
  working.chain.require(`flow ${system.name}`, f`${own} >= ${asked}`, otherwise);
}

/** The flow of a heat pump that follows the weather, in the mean air in which it works. */
function curveLine(generator: Generator, outdoor: Operand): Line {
  const { working, system } = generator;
  const { building } = working.own;
  const [group, about] = [working.groups.heating, system.name];
  const { circuit, own, asked, flow = USUAL_FLOW.heating } = watersOf(generator, "heating");
  const [typed, usual] = [circuit.typedReturn(), expanded(RETURN_WATER, "back", { flow })];
  const back = typed === undefined ? usual : own === undefined ? typed : f`if(${own} <= ${asked!}, ${typed}, ${usual})`;
  const { outdoor: temperature, isEstimate } = designOf(building);
  const basis: Basis = [
    [SETTINGS, "designOutdoor"],
    ...(isEstimate ? [[CLIMATE, "temperature", "dailyRange"] as const] : []),
  ];
  const design = group.fromCore(
    "designOutdoor",
    HEATING_CURVE.design,
    "the setting, or else the climate",
    () => temperature,
    { basis },
  );
  const exponent = working.fact("the exponent of the emitters", exponentOf(circuit.circuit));
  return group.apply(HEATING_CURVE, { outdoor, design, designFlow: flow, designReturn: back, exponent }, { about })
    .flow;
}

function boilerLine(generator: Generator, service: ThermalService): Line {
  const { working, system, row } = generator;
  const [group, about, boiler] = [working.groups[service], system.name, system.boiler!];
  working.fact(phrase("the class of {about}", { about }), [boiler.kind, ...boiler.installation]);
  const { base, site, oversizing, returns, whenHot, hotReturn } = boilerTable(boiler);
  const {
    circuit,
    own,
    asked,
    flow = service === "hotWater" ? USUAL_FLOW.hotWater : RADIATOR_WATER.flow,
  } = watersOf(generator, service);
  const [typed, usual] = [circuit.typedReturn(), expanded(RETURN_WATER, "back", { flow })];
  // The circuit's return holds only with the circuit's flow.
  const term = typed === undefined ? usual : own === undefined ? typed : f`if(${own} < ${asked!}, ${typed}, ${usual})`;
  const back = group.line(
    `return ${about}`,
    { ...RETURN_WATER.back, meaning: phrase("Return temperature, {about}", { about }) },
    term,
    {
      source: RETURN_WATER.back.source,
    },
  );
  const ratio = row.number(group, "oversizing", given("f_size", "Oversizing"), [], boiler.oversizing)!;
  const { source } = CLASS_EFFICIENCY.efficiency;
  const tabulated = (key: "base" | "size" | "site" | "byReturn", figure: Operand): Operand =>
    isNumber(termOf(figure), 0) ? 0 : group.line(...named(key, CLASS_EFFICIENCY[key], about), figure, { source });
  const figures = {
    ...{ flow, back, whenHot, hotReturn },
    base: tabulated("base", base),
    size: tabulated("size", between(...oversizing, ratio)),
    site: tabulated("site", site),
    byReturn: tabulated("byReturn", between(...returns, back)),
  };
  const core = () => ({ efficiency: efficiencyOf(system, service, working.own.building)(0) });
  return group.apply(CLASS_EFFICIENCY, figures, { about, core }).efficiency;
}

/** `air` gives the outdoor air in which it works. */
function copLine(
  generator: Generator,
  service: ThermalService,
  rated: Operand,
  air: () => Operand,
  onCurve: boolean,
  core: CoreValue,
): Line {
  const { working, system } = generator;
  const [group, about] = [working.groups[service], system.name];
  const mode = service === "cooling" ? "cooling" : "heating";
  const kind: HeatSource = system.source!;
  const constant = (key: "ratedFlow" | "ratedLift") =>
    group.line(...named(key, RELATIVE_COP[key], about), RATED_LIFT[kind][mode][key], {
      source: HEATING_COP.ratio.source,
    });
  const [ratedFlow, ratedLift] = [constant("ratedFlow"), constant("ratedLift")];
  // A coil in the room works as the water does at the rated point.
  const isInRoom = kind === "air to air" && service !== "hotWater";
  const outdoor = once(air);
  const flow = isInRoom
    ? ratedFlow
    : onCurve
      ? curveLine(generator, outdoor())
      : (watersOf(generator, service).flow ?? USUAL_FLOW[service]);
  const inGround = (yearMean: Line) =>
    kind === "ground" ? resultLine(group, GROUND_SOURCE, "source", { mode, yearMean }) : yearMean;
  const source = usesOutdoorAir(kind) ? outdoor() : inGround(yearMeanLine(working.months));
  const { lift } = group.apply(TEMPERATURE_LIFT, { mode, source, flow }, { about });
  const { factor } = group.apply(RELATIVE_COP, { flow, lift, ratedFlow, ratedLift }, { about });
  return resultLine(group, mode === "heating" ? HEATING_COP : COOLING_EER, "ratio", { factor, rated }, { about, core });
}

/**
 * `air` is absent where the core knows the hours in which the machine works, and the lines do not. `found` is the core's
 * output over input, in a month that has any.
 */
export function efficiencyLine(
  generator: Generator,
  service: ThermalService,
  air: (() => Operand) | undefined,
  found: CoreValue,
): Operand {
  const { working, system } = generator;
  const group = working.groups[service];
  const months = monthlyEfficiency(generator, group, service);
  if (months) return months;
  const typed = typedEfficiency(generator, group, service);
  if (typed === undefined) return boilerLine(generator, service);
  if (!system.source) return group.line(`efficiency ${system.name}`, lineOf(termOf(typed))!, typed);
  const { building } = working.own;
  const onCurve =
    working.fact(phrase("the heating curve of {name}", { name: system.name }), followsCurve(system, building.plant)) &&
    service === "heating";
  const byDuty = hasDuty(system, service, building);
  if (!byDuty && (air || !(onCurve || usesOutdoorAir(system.source))))
    return copLine(generator, service, typed, air!, onCurve, found);
  const { ratio } = service === "cooling" ? COOLING_EER : HEATING_COP;
  const core: CoreValue = (row, month) => found(row, month) ?? efficiencyOf(system, service, building)(month);
  const quantity = { ...ratio, meaning: phrase("{meaning}, {name}", { meaning: ratio.meaning, name: system.name }) };
  return group.fromCore(
    `ratio ${system.name}`,
    quantity,
    byDuty ? DUTY : "the air in the hours in which it works",
    core,
    {
      monthly: true,
    },
  );
}
