import { choice, orElse, orZero, quantity, usually } from "../src/cells/fields";
import { readiness } from "../src/physics/heating/readiness";
import { activeSeason, SEASONS, wholeSeason } from "../src/physics/heating/scop";
import { pumpSeason } from "../src/physics/heating/season";
import { needsAndEnergy } from "../src/rating/assessment";
import { entriesOf } from "../src/tables/results/entries";
import { curveRows, readinessEntries, roomRows, targetField } from "../src/tables/results/heat-pump";
import { readDeclaration } from "../src/tables/systems/declaration";
import { define } from "./runtime/define";
import { methodParameter, modelParameter } from "./runtime/model";
import { each, one, whole } from "./runtime/parameters";

/**
 * Whether a building is ready for a heat pump: its rooms' design loads, the lowest flow temperature, the bivalent point and the seasonal COP.
 * @param view "summary" (or ""), "rooms" for each room's load and emitters, or "curve" for load, output and flow by outdoor temperature.
 * @param flow The flow temperature to size the emitters for, °C. "" is that of the building's heat pump, or else 55.
 * @param method The calculation method for the year, or "" for the one in the settings.
 * @param tables The building's tables, with their headers, in any order.
 * @example =VLOOKUP("designLoad",EBEP.HEATPUMP("","","",{tables}),2,FALSE) → 11.13
 */
export const HEATPUMP = define(
  "HEATPUMP",
  {
    view: one(usually(choice("view", ["summary", "rooms", "curve"]), "summary")),
    flow: one(targetField),
    method: methodParameter,
    tables: modelParameter,
  },
  ({ view, flow, method, tables: { building, method: usual } }, { trace }) => {
    const found = readiness(building, flow, trace);
    if (view !== "summary") return { table: (view === "rooms" ? roomRows : curveRows)(found) };
    const year =
      found.pumps.length > 0 ? needsAndEnergy(building, method ?? usual, trace?.section("The year")) : undefined;
    return { entries: readinessEntries(found, year && pumpSeason(year.energy, trace), building.plant.currency) };
  },
);

const idlePower = (label: string) => each(orElse(orZero(quantity(label, "W", { max: 1e5 })), undefined));

/**
 * The seasonal COP of a heat pump's label, from its declared points, to EN 14825. "scop" needs at least one of the three powers.
 * @param points A table with the headers Point, Outdoor [°C], Output [kW], COP and Cdh. Two of its rows are named "bivalent" and "limit".
 * @param designLoad The declared design load, Pdesign or Prated, kW.
 * @param [climate] "average" (default), "warmer" or "colder".
 * @param [off] Power in the off mode, Poff, W.
 * @param [thermostatOff] Power with the thermostat off, Pto, W. Standby has no hours in heating.
 * @param [crankcase] Power of the crankcase heater, Pck, W.
 * @param [reversible] "yes" for a machine that also cools, whose summer is not charged to heating. Default "no".
 * @example =VLOOKUP("scopOn",EBEP.SCOP({"Point","Outdoor [°C]","Output [kW]","COP","Cdh";"A",-7,9.55,3.26,0.9;"B",2,11.17,4,0.9;"C",7,12.66,4.91,0.9;"D",12,14.3,5.5,0.9;"bivalent",-6,9.7,3.3,0.9;"limit",-10,7.8,2.6,0.9},11.46),2,FALSE) → 3.6
 */
export const SCOP = define(
  "SCOP",
  {
    points: whole(readDeclaration),
    designLoad: each(quantity("designLoad", "kW", { above: 0, max: 1e5 })),
    climate: each(usually(choice("climate", ["average", "warmer", "colder"]), "average")),
    off: idlePower("off"),
    thermostatOff: idlePower("thermostatOff"),
    crankcase: idlePower("crankcase"),
    reversible: each(usually(choice("reversible", ["no", "yes"]), "no")),
  },
  ({ points, designLoad, climate, off, thermostatOff, crankcase, reversible }, { trace }) => {
    const season = SEASONS[climate];
    const active = activeSeason(points, designLoad, season, trace);
    const powers = { off: off ?? 0, thermostatOff: thermostatOff ?? 0, crankcase: crankcase ?? 0 };
    const year =
      (off ?? thermostatOff ?? crankcase) !== undefined &&
      wholeSeason(active.scopOn, designLoad, season, powers, reversible === "yes", trace);
    const units = { scopOn: "", scop: "", yearlyElectricity: "kWh", heat: "kWh", electricity: "kWh", backup: "kWh" };
    return { entries: entriesOf({ ...active, ...year }, units) };
  },
);
