import { sum } from "../../../src/base/numbers";
import { afterPipes, soilTemperature } from "../../../src/physics/air/ground-pipes";
import { dewPoint, moistureAt } from "../../../src/physics/air/moist-air";
import { emptyFiveR1CHours, runFiveR1C } from "../../../src/physics/hourly/five-r1c";
import { byMonth } from "../../../src/physics/hourly/series";
import { assess } from "../../../src/rating/assessment";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { airConditioned } from "../../../src/workbook/examples/air-conditioned";
import { inSteadyWeather, treated } from "../../support/air";
import { boxModel, NO_FANS } from "../../support/air-box";
import { standardHours, THESIS_CONSTANTS, thesisHours, USUAL_CONSTANTS } from "../../support/air-by-hand";
import { call, entries, value } from "../../support/formulas";
import { near, printed, recalculated, within } from "../case";

export const title = "Moist air, fans, load sums and air handling units";
export const note =
  "EN 15241 has no worked example, and Gratzl-Michlmair's annual results rest on a weather year that he does not " +
  'print. The cases marked "evaluated" are their formulas worked out apart from EBEP. Where their own constants ' +
  "move a figure, by up to 2 %, the formula is given ASHRAE's as EBEP is, and the case names the other figure. These " +
  "cases check the code, and are no evidence of conformity.";

const [SWKI, THESIS, STANDARD] = ["SWKI 95-3", "Gratzl-Michlmair (2011)", "EN 15241"];

/** K at each efficiency, for 400, 600, 800 and 1000 Pa. The table's two further columns repeat these. */
const FAN_HEATING = [
  [0.8, [0.41, 0.62, 0.83, 1.04]],
  [0.7, [0.47, 0.71, 0.94, 1.18]],
  [0.6, [0.55, 0.83, 1.11, 1.38]],
  [0.5, [0.66, 1, 1.33, 1.66]],
];

/** The printed sum, then W/m² and full-load hours in turn. */
const LOAD_SUMS = [
  ["Single office, low", 146, 3, 9, 5, 9, 10, 9],
  ["Single office, medium", 178, 7, 9, 5, 9, 10, 9],
  ["Single office, high", 203, 10, 9, 5, 9, 10, 9],
  ["Group office, low", 171, 4, 7, 6, 7, 10, 12],
  ["Group office, medium", 196, 8, 7, 6, 7, 10, 12],
  ["Group office, high", 228, 13, 7, 6, 7, 10, 12],
  ["Open-plan office, low", 173, 5, 6, 7, 6, 10, 12],
  ["Open-plan office, medium", 200, 10, 6, 7, 6, 10, 12],
  ["Open-plan office, high", 227, 15, 6, 7, 6, 10, 12],
  ["Meeting room", 225, 2, 6, 28, 6, 10, 7],
  ["Counter hall", 215, 5, 8, 7, 8, 13, 11],
  ["Small shop, food", 219, 5, 19, 9, 7, 10, 14],
  ["Small shop, other goods", 165, 9, 7, 10, 14],
  ["Large shop, food", 153, -10, 18, 14, 7, 16, 14],
  ["Large shop, other goods", 261, 14, 7, 16, 14],
  ["Department store", 338, 23, 8, 16, 14],
  ["Classroom", 189, 20, 7, 10, 7],
  ["Lecture hall", 720, 2, 8, 88, 8, 10, 8],
  ["Canteen", 205, 1, 6, 58, 3, 6, 8],
  ["Restaurant", 263, 1, 10, 58, 3, 9, 12],
  ["Fine restaurant", 256, 1, 11, 35, 3, 14, 12],
  ["Kitchen", 1332, 180, 7, 10, 10, 10, 12],
  ["Busy kitchen, 24 h", 2520, 250, 10, 10, 13, 10, 17],
  ["Ward, 24 h", 140, 5, 24, 6, 6],
  ["Hotel room, 24 h", 153, 2.5, 24, 7, 10, 10, 4],
];

function examples() {
  const air = entries(call("MOISTAIR", 40, 20, "wetBulb"));
  const example = printed("ASHRAE Fundamentals, chapter 1, example 1, as PsychroLib's tests quote it");
  return [
    near("40 °C with a wet bulb of 20 °C: moisture, g/kg", example, 6.5, air.moisture, 0.1),
    near("The same: enthalpy, kJ/kg", example, 56.7, air.enthalpy, 0.1),
    near("The same: dew point, °C", example, 7, air.dewPoint, 0.5),
    near("The same: relative humidity", example, 0.14, air.humidity, 0.01),
    ...FAN_HEATING.flatMap(([efficiency, rises]) =>
      rises.map((rise, index) => {
        const pressure = 400 + 200 * index;
        const got = entries(call("FANPOWER", 1000, pressure, efficiency)).temperatureRise;
        return near(`A fan's heat at ${pressure} Pa and η ${efficiency}, K`, printed(`${SWKI}, A2.7`), rise, got, 0.01);
      }),
    ),
    ...LOAD_SUMS.map(([name, expected, ...pairs]) => {
      const [loads, hours] = [0, 1].map((odd) => [pairs.filter((_, index) => index % 2 === odd)]);
      const got = value("LOADSUMSWKI", loads, hours, name.endsWith("24 h") ? 24 : 12);
      return near(`Load sum: ${name}, Wh/m²`, printed(`${SWKI}, data sheets`), expected, got, 0.51);
    }),
  ];
}

function evaluated() {
  const [thesis, standard] = [recalculated(`${THESIS}, evaluated`), recalculated(`${STANDARD}, evaluated`)];
  const winter = (humidifier) => treated({ humidifier, heatTo: 31, lowestMoisture: 0.0065 }, { outdoor: [3, 2.1] });
  const summer = treated({ heatTo: 18, coolTo: 18, highestMoisture: 0.0115 }, { outdoor: [30, 14] });
  const frosty = (frost) => treated({ heatRecovery: 0.8, frost, frostLimit: 5 }, { outdoor: [-10, 0] });
  const precooled = treated({ coolTo: 16, coilTemperature: 8 }, { outdoor: [30, 12], pressure: 101_325 });
  const fan = { control: "variable", designFlow: 10_000, supplyFan: 1200 / 0.7 };
  const monthOfFan = (flow) => 0.3 * treated(fan, { outdoor: [0, 2], flow, meanFlows: true }).fans;
  const duct = treated({ ductLoss: 20, heatRecovery: 1 }, { outdoor: [0, 0], extract: [20, 0], flow: 500 });
  const pipes = { count: 1, length: 50, diameter: 0.19, wall: 0.005, conductivity: 0.23, depth: 2, soil: "moist soil" };
  // A year with a mean of 10 °C, whose months lie 10 K to either side.
  const soil = soilTemperature(pipes, byMonth([0, 10, 10, 10, 10, 10, 20, 10, 10, 10, 10, 10]));
  const [hand, own] = [thesisHours(USUAL_CONSTANTS), thesisHours(THESIS_CONSTANTS)];
  const vapour = 610.5 * Math.exp((17.269 * 8) / (237.3 + 8));
  const plain = standardHours((1.2 * 1006) / 3600, (621.945 * vapour) / (101_325 - vapour));
  const byThesis = (name, key, got, tolerance) =>
    near(`${name} (${Number(own[key].toPrecision(4))} with his constants)`, thesis, hand[key], got, tolerance);
  const [steamed, sprayed] = [winter("steam"), winter("evaporative")];
  return [
    byThesis("3 °C, 2.1 g/kg to 31 °C, 6.5 g/kg, 1000 m³/h: heater, W", "heater", steamed.heating, 5),
    byThesis("The same: steam, W", "steam", steamed.steam, 5),
    byThesis("The same by evaporation: heater, W", "evaporating", sprayed.heating, 5),
    byThesis("The same: air after the heater, °C", "preheated", sprayed.state.afterCoil.temperature, 0.005),
    byThesis(
      "30 °C, 14 g/kg to 18 °C, 11.5 g/kg: dew point, °C",
      "dewPoint",
      summer.state.afterCoil.temperature,
      0.005,
    ),
    byThesis("The same: cooler, W", "cooler", summer.cooling, 5),
    byThesis("The same: reheater, W", "reheater", summer.heating, 5),
    within(
      "Dew point of air saturated at 20 °C",
      recalculated("Closed form"),
      20,
      dewPoint(moistureAt(20, 97_000), 97_000),
      1e-4,
    ),
    near("Variable volume fan at 60 % for 300 h, kWh", thesis, 580.66, monthOfFan(6000), 0.01),
    near("The same at its design flow", thesis, 1428.57, monthOfFan(10_000), 0.01),
    near("Frost bypass at −10 °C: supply, °C", standard, 5, frosty("bypass").state.supply.temperature, 0.01),
    near("Frost preheater: supply, °C", standard, 16.25, frosty("preheater").state.supply.temperature, 0.01),
    near(
      "The same: power, W (3825 with its constants)",
      standard,
      plain.frostPreheater,
      frosty("preheater").heating,
      1,
    ),
    near(
      "Wet cooler at 8 °C: moisture removed, g/kg (3.377 with its constants)",
      standard,
      plain.dried,
      12 - 1000 * precooled.state.supply.moisture,
      0.01,
    ),
    near("The same: power by its own formula and constants, W", standard, 7563, precooled.cooling, 1, {
      knownMiss:
        "EN 15241's 0.34 and 0.83 leave out the vapour's sensible heat, which the enthalpy difference includes.",
    }),
    near(
      "Duct of 20 W/K at 500 m³/h: drop, K (2.22 with its constants)",
      standard,
      plain.ductDrop,
      20 - duct.state.supply.temperature,
      0.01,
    ),
    near("Soil 2 m down in the first hour, °C", standard, 12, soil[0], 0.01),
    near("The same at its coldest, °C", standard, 3.46, Math.min(...soil), 0.01),
    ...Object.entries({ "EN 15241": 6.43, "Gratzl-Michlmair": -1.39, cylinder: 6.99 }).map(([formula, expected]) =>
      near(
        `Air after 50 m of pipe, U by ${formula}, °C`,
        standard,
        expected,
        afterPipes({ ...pipes, formula }, 500, -5, 8),
        0.01,
      ),
    ),
  ];
}

/** His room of 100 m², held at 20 °C in 0 °C with no gains, from a mass at 20 °C. */
function thesisRoom() {
  const hours = 1000;
  const all = (value) => new Float64Array(hours).fill(value);
  const network = {
    ...{ airToSurface: 3.45 * 450, surfaceToMass: 9.1 * 250, massToOutside: 1 / (1 / 40 - 1 / 2275), windows: 20 },
    ...{ capacity: 16.5e6, massShare: 250 / 450, surfaceShare: 1 - 250 / 450 - 20 / (9.1 * 450) },
  };
  const drive = { outdoor: all(0), beyond: all(0), ventilation: all(50), convective: all(0), radiant: all(0) };
  const control = { heatingSetpoint: all(20), coolingSetpoint: all(26), bypass: all(0), bypassAbove: all(26) };
  const result = emptyFiveR1CHours(hours);
  runFiveR1C(network, drive, { ...control, heatingPower: Infinity, coolingPower: Infinity }, result, 20);
  return [
    near("5R1C room: heating in the first hour, W", recalculated(`${THESIS}, evaluated`), 1256.6, result.power[0], 0.1),
    near("The same in the steady state", recalculated(`${THESIS}, evaluated`), 2155.3, result.power.at(-1), 0.1),
  ];
}

/** A hall at 20 °C in 0 °C, with 200 W/K of dry fresh air, 60 % recovery and a heater to 17 °C. */
function steadyStates() {
  const heatingOf = (units, method) => {
    const { air, energy } = assess(inSteadyWeather(boxModel(units).building, 0, 1e-9), method);
    return { plant: sum(energy.byService.heating.need) / 8.76, coil: air && sum(air.plant.airHandling.heating) / 8.76 };
  };
  return ["monthly", "intermittent", "hourly-5r1c", "hourly-2c"].flatMap((method) => {
    const { plant, coil } = heatingOf([{ ...NO_FANS, heatRecovery: 0.6, heatTo: 17 }], method);
    const saved = heatingOf([], method).plant - plant;
    return [
      within(`Steady heater under ${method}, W`, recalculated("Closed form"), 0.2 * 1006 * 5, coil, 0.001),
      within(
        `The plant's saving by that unit under ${method}, W`,
        recalculated("Closed form"),
        200 * 17 - 0.2 * 1006 * 5,
        saved,
        0.001,
      ),
    ];
  });
}

/** The worst hour's gap between what enters the example's unit and what leaves it. */
function conservation() {
  const { building } = readModel(buildingTables(sourcesOf(airConditioned.tables)));
  const { hours: run } = assess(building, "hourly-5r1c").air.units[0];
  let [energy, water] = [0, 0];
  run.flow.forEach((flow, hour) => {
    if (flow === 0) return;
    const { mass, outdoorMass, outdoor, extract, supply, afterDefroster, afterRecovery } = run.treat(hour);
    const now = (name) => run.flows[name][hour];
    const gain = (of) => mass * of(supply) - outdoorMass * of(outdoor) - (mass - outdoorMass) * of(extract);
    const heat =
      sum(["ground", "recovered", "heating", "steam", "fanHeat"].map(now)) - now("cooling") - now("ductLoss");
    const returned = outdoorMass * (afterRecovery.moisture - afterDefroster.moisture);
    const enthalpy = ({ temperature, moisture }) => 1006 * temperature + moisture * (2_501_000 + 1860 * temperature);
    energy = Math.max(energy, Math.abs(gain(enthalpy) - heat));
    water = Math.max(
      water,
      Math.abs(3600 * (gain(({ moisture }) => moisture) - returned) - now("water") + now("condensate")),
    );
  });
  return [
    near(
      "Example air-conditioned: energy left over in the worst hour, W",
      recalculated("Conservation"),
      0,
      energy,
      1e-6,
    ),
    near("The same: water, kg/h", recalculated("Conservation"), 0, water, 1e-9),
  ];
}

export function cases() {
  return [...examples(), ...evaluated(), ...thesisRoom(), ...steadyStates(), ...conservation()];
}
