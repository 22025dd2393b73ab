/* The lines of hot water, lighting and loads. */
import { DAYS_IN_MONTH } from "../../base/calendar";
import { sum } from "../../base/numbers";
import {
  LIGHTING_ENERGY,
  LIT_AREA,
  LOAD_ENERGY,
  MONTHLY_PART,
  OCCUPANCY_FACTOR,
  RUNNING_DAYS,
} from "../../equations/catalogue/electricity";
import {
  ACTIVITY_WATER,
  COLD_WATER,
  DWELLING_WATER_2008,
  DWELLING_WATER_2014,
  WATER_HEAT,
  WATER_LOAD,
  YEARLY_WATER,
} from "../../equations/catalogue/hot-water";
import { given, type Quantity } from "../../equations/entries";
import { phrase } from "../../messages/message";
import type { Carrier } from "../../model/carrier";
import type { HotWaterUse, RatedActivity } from "../../model/hot-water";
import type { LightingUse } from "../../model/lighting";
import type { ElectricLoad, Service } from "../../model/plant";
import { daysOfUse } from "../../physics/systems/days-of-use";
import { isByArea, litresOf, USUAL_WATER } from "../../physics/systems/hot-water";
import {
  daylightOf,
  lightingOf,
  litHours,
  occupancyOf,
  standbyOf,
  SWITCHING,
  usualPower,
} from "../../physics/systems/lighting";
import { HOT_WATER, LIGHTING, LOADS } from "../../tables/building/systems";
import { CLOSURES, USES } from "../../tables/building/uses";
import { ZONES } from "../../tables/building/zones";
import { expanded, type Basis, type Group, type Line } from "../chain";
import { f, type Operand } from "../terms";
import { Figures } from "./figures";
import { inYear, named, resultLine, sumLine } from "./formulas";
import type { ByService } from "./loads";
import { yearMeanLine, type Working } from "./plant-case";

/** What a service takes of a carrier, kWh in each month. Without a carrier it is electricity. */
export interface Intake {
  readonly service: Service;
  readonly carrier?: Carrier;
  readonly amount: Line;
}

type Opening = keyof ReturnType<typeof daysOfUse>;

/** Undefined for a building that is open on every day. */
function openDays(working: Working, group: Group, which: Opening): Line | undefined {
  const { zones } = working.own.building;
  const days = daysOfUse(zones)[which];
  const closes = days.some((own, month) => own < DAYS_IN_MONTH[month]! - 1e-9);
  if (!working.fact(phrase("the {which} days of use", { which }), closes && (sum(days) > 0 ? "some" : "none")))
    return undefined;
  const isWeighted = which === "mean" && zones.length > 1;
  const basis: Basis = [isWeighted ? [ZONES, "use", "floorArea"] : [ZONES, "use"], USES, CLOSURES];
  const why = which === "mean" ? "the zones' uses, by floor area" : "the use of the zone that is open most";
  return working.shared(group, which, () =>
    group.fromCore("open", RUNNING_DAYS.open, why, (_, month) => days[month], { monthly: true, basis }),
  );
}

/** The days of each month on which something works that runs on `days` in the year. */
function runningDays(working: Working, group: Group, which: Opening, days: Operand, about?: string): Line {
  const { daysInMonth } = working.months;
  const open = openDays(working, group, which);
  if (!open || sum(daysOfUse(working.own.building.zones)[which]) === 0) return daysInMonth;
  if (days === 0) return open;
  const inAll = group.line(...named("days", RUNNING_DAYS.days, about), days, { source: "Its hours over 24" });
  const terms = { open, openInYear: inYear(open), days: inAll, daysInMonth };
  return resultLine(group, RUNNING_DAYS, "running", terms, { about });
}

function spread({ months }: Working, yearly: Operand, part: Line): Operand {
  return expanded(MONTHLY_PART, "monthly", { yearly, part, whole: part === months.daysInMonth ? 365 : inYear(part) });
}

function monthlyLine(group: Group, quantity: Quantity, about: string | undefined, term: Operand): Line {
  return group.line(...named("monthly", quantity, about), term, { source: MONTHLY_PART.monthly.source });
}

function hotWaterUse(working: Working, use: HotWaterUse, name: string, about: string | undefined): Line {
  const group = working.groups.hotWater;
  const { activity, edition } = use;
  const row = new Figures(working, HOT_WATER, use, phrase("the hot water {name}", { name }), about);
  const days = row.number(group, "days", WATER_HEAT.days);
  const isDwelling = activity === "dwelling";
  const counted = (quantity: Quantity) => row.number(group, "count", quantity) ?? 1;
  const area = () =>
    row.number(group, "area", given("A", "Floor area that it serves", "m²")) ?? working.floorArea(group);
  const count = isDwelling ? counted(YEARLY_WATER.count) : 1;

  function volume(): Line {
    if (isDwelling) {
      const block = edition === "2008" ? DWELLING_WATER_2008 : DWELLING_WATER_2014;
      const size = group.line(...named("size", block.size, about), f`${area()} / ${count}`, {
        source: block.volume.source,
      });
      return group.apply(block, { size }, { about }).volume;
    }
    const listed = () => litresOf(activity as RatedActivity, edition);
    const litres =
      row.number(group, "activity", ACTIVITY_WATER.litres) ??
      row.tabulated(group, "litres", ACTIVITY_WATER.litres, `UNI/TS 11300-2:${edition}`, listed);
    const size = isByArea(activity!) ? area() : counted(ACTIVITY_WATER.size);
    return group.apply(ACTIVITY_WATER, { litres, size }, { about }).volume;
  }

  function cold(): Line {
    return edition === "2008"
      ? group.line("cold", WATER_HEAT.cold, USUAL_WATER.cold, { source: "UNI/TS 11300-2:2008, 5.2" })
      : resultLine(group, COLD_WATER, "cold", { yearMean: yearMeanLine(working.months) });
  }

  const kind = isDwelling ? "dwellings" : activity && (isByArea(activity) ? "by area" : "by count");
  const heat =
    working.fact(phrase("the activity of {name}", { name }), kind && `${kind}, ${edition}`) &&
    expanded(WATER_HEAT, "heat", {
      volume: volume(),
      tap: row.number(group, "tap", WATER_HEAT.tap)!,
      cold: row.number(group, "cold", WATER_HEAT.cold) ?? cold(),
      days: days ?? inYear(openDays(working, group, "longest") ?? 365),
    });
  const known = row.number(group, "heat", YEARLY_WATER.known) ?? 0;
  const options = { about, source: WATER_HEAT.heat.source };
  const yearly = resultLine(group, YEARLY_WATER, "need", { count, heat: heat || 0, known }, options);
  const part = runningDays(working, group, "longest", days ?? 0, about);
  return monthlyLine(group, WATER_LOAD.need, about, spread(working, yearly, part));
}

/** The names of a table's items are a fact, and tell their lines apart. */
function labelled<T extends { name: string }>(
  working: Working,
  table: string,
  items: readonly T[] = [],
): [T, string][] {
  const names = items.map(({ name }) => name);
  working.fact(phrase("the rows of the table {table}", { table }), names.length > 0 ? names : undefined);
  return items.map((item, index) => [
    item,
    names.indexOf(item.name) < index ? `${item.name} (${index + 1})` : item.name,
  ]);
}

/** Undefined where none is drawn. */
export function hotWaterNeed(working: Working): Line | undefined {
  const uses = labelled(working, HOT_WATER.name, working.own.building.plant.hotWater);
  if (uses.length === 0) return undefined;
  const parts = uses.map(([use, name]) => hotWaterUse(working, use, name, uses.length > 1 ? name : undefined));
  const core = (_: number, month: number) => working.own.core().energy.byService.hotWater.need[month];
  return sumLine(working.groups.hotWater, "need", WATER_LOAD.need, parts, { source: "All rows of HotWater", core });
}

function lightingLine(working: Working, use: LightingUse, about: string): Line {
  const group = working.groups.uses;
  const { latitude } = working.own.building.climate;
  const row = new Figures(working, LIGHTING, use, phrase("the lighting {about}", { about }), about);
  const usual = (key: string, quantity: Quantity, core: () => number) =>
    row.tabulated(group, key, quantity, "the tables of ISIRI 14254, annex P", core);
  const figure = (key: keyof typeof LIGHTING_ENERGY, core: () => number) => usual(key, LIGHTING_ENERGY[key], core);

  const power = row.number(group, "power", LIGHTING_ENERGY.power) ?? figure("power", () => usualPower(use.type));
  const keys = ["dayHours", "nightHours"] as const;
  const typed = keys.map((key) => row.number(group, key, LIGHTING_ENERGY[key]));
  const [dayHours, nightHours] = keys.map((key, index) =>
    typed.some(Boolean) ? (typed[index] ?? 0) : figure(key, () => litHours(use)[index]!),
  ) as [Operand, Operand];
  const switched = () => ({
    control: usual("switching", OCCUPANCY_FACTOR.control, () => SWITCHING[use.switching!]),
    absence: row.number(group, "absence", OCCUPANCY_FACTOR.absence)!,
  });
  const occupancy = working.fact(phrase("the switching of {about}", { about }), use.switching !== undefined)
    ? group.apply(OCCUPANCY_FACTOR, switched(), { about }).occupancy
    : figure("occupancy", () => occupancyOf(use));
  const { lamps, standby } = group.apply(
    LIGHTING_ENERGY,
    {
      ...{ power, dayHours, nightHours, occupancy },
      daylight: figure("daylight", () => daylightOf(use, latitude)),
      emergency: figure("emergency", () => standbyOf(use)[0]),
      controls: figure("controls", () => standbyOf(use)[1]),
    },
    { about, core: () => lightingOf(use, latitude) },
  );
  const area = row.number(group, "area", LIT_AREA.area) ?? working.floorArea(group);
  const over = (perArea: Line, part: Line) => spread(working, expanded(LIT_AREA, "yearly", { perArea, area }), part);
  const lit = runningDays(working, group, "mean", f`(${dayHours} + ${nightHours}) / 24`, about);
  return monthlyLine(group, ELECTRICITY, about, f`${over(lamps, lit)} + ${over(standby, working.months.daysInMonth)}`);
}

const ELECTRICITY = given("W_m", "Electricity", "kWh");

function loadLine(working: Working, use: ElectricLoad, about: string, loads: ByService): Line {
  const group = working.groups.uses;
  const row = new Figures(working, LOADS, use, phrase("the load {about}", { about }), about);
  const keys = ["power", "powerDensity", "airFlow", "fanEnergy", "hours", "energy"] as const;
  const typed = Object.fromEntries(keys.map((key) => [key, row.number(group, key, LOAD_ENERGY[key]) ?? 0]));
  const figures = typed as Record<(typeof keys)[number], Operand>;
  const floorArea = figures.powerDensity && working.floorArea(group);
  const yearly = resultLine(group, LOAD_ENERGY, "yearly", { ...figures, floorArea }, { about });
  const days = runningDays(working, group, "mean", figures.hours && f`${figures.hours} / 24`, about);
  const service = working.fact(phrase("the service of {about}", { about }), use.service);
  const load = service === "heating" || service === "cooling" ? loads[service] : undefined;
  const byDays = spread(working, yearly, days);
  return monthlyLine(
    group,
    ELECTRICITY,
    about,
    load ? f`if(${inYear(load)} > 0, ${spread(working, yearly, load)}, ${byDays})` : byDays,
  );
}

/** Lights, appliances, fans and pumps. A pump follows its service's load. */
export function electricUses(working: Working, loads: ByService): Intake[] {
  const { plant } = working.own.building;
  return [
    ...labelled(working, LIGHTING.name, plant.lighting).map(([use, name]): Intake => ({
      service: "lighting",
      amount: lightingLine(working, use, name),
    })),
    ...labelled(working, LOADS.name, plant.loads).map(([use, name]) => ({
      service: use.service,
      amount: loadLine(working, use, name, loads),
    })),
    ...(working.hasAirUnits ? airUnitUses(working) : []),
  ];
}

function airUnitUses(working: Working): Intake[] {
  const { fans, steam, steamFuels = [] } = working.plantNeeds().airHandling!;
  const intake = (meaning: string, core: (month: number) => number, carrier?: Carrier): Intake => {
    const quantity = { ...ELECTRICITY, meaning };
    const amount = working.groups.uses.fromCore(meaning, quantity, "the air units", (_, month) => core(month), {
      monthly: true,
    });
    return { service: "ventilation", carrier, amount };
  };
  working.fact(
    "the carriers for steam",
    steamFuels.map(({ carrier }) => carrier.name),
  );
  return [
    intake("Electricity for the air units", (month) => fans[month]! + steam[month]!),
    ...steamFuels.map(({ carrier, months }) =>
      intake(phrase("{name} for steam", { name: carrier.name }), (month) => months[month]!, carrier),
    ),
  ];
}
