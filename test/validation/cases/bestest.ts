import { readFileSync } from "node:fs";
import { call, entries } from "../../support/formulas";
import { hasSharedData, sharedData } from "../../support/shared-data";
import { buildingTablesOf, readSpecification, weatherTables } from "../bestest-tables";
import { between, stated } from "../case";

export const title = "BESTEST (ASHRAE 140): the envelope cases";
export const note =
  "Each case is entered as ordinary tables with its edition's own coefficients, and run from its EPW through " +
  "EBEP.HOURLY and EBEP.HOURLYSERIES, with nothing adjusted for a case. A figure is met only inside the " +
  "reference programs' range. The test suite holds the annual loads of hourly-52016 to that range. It holds the other " +
  "loads and the peaks to a wider one, by 10 % of the programs' mean, and a free-floating temperature to 2 K more. A " +
  'cause that says a case "passes" means that wider range. Only hourly-52016 is tried on the peaks. The ranges are ASHRAE\'s, and are not reproduced.';

const WINDOW =
  "The method has ISO's surface resistances, which give the window U = 2.86. The 2020 edition's lower surface " +
  "coefficients give 2.47, and with that the case";

/** Each cause was tested by running the case with that one change. */
const MISSES = {
  "hourly-52016 2020 950 cooling":
    "ISO 52016-1 gives a tenth of the sun straight to the air, past the mass that the night has cooled. " +
    "Without that it is 0.73 MWh, and steps of five minutes take 0.06 MWh off.",
  "hourly-5r1c 2020 600 heating": `${WINDOW} passes with 4.75 MWh.`,
  "hourly-5r1c 2020 610 heating": `${WINDOW} passes with 4.81 MWh.`,
  "hourly-5r1c 2020 620 heating": `${WINDOW} passes with 4.86 MWh.`,
  "hourly-5r1c 2020 640 heating": `${WINDOW} comes to the limit, with 2.95 MWh.`,
  "hourly-5r1c 2020 685 heating": `${WINDOW} passes with 5.33 MWh.`,
  "hourly-5r1c 2020 900 heating": `${WINDOW} passes with 1.93 MWh.`,
  "hourly-2c 2020 640 heating": `${WINDOW} passes with 2.77 MWh.`,
  "hourly-5r1c 2020 950 cooling":
    "ISO 13790 takes one share of g at every angle, which lets in too much of the high summer sun through south " +
    "windows. hourly-2c, with g by the angle, passes.",
};

const LABELS = {
  heating: "heating, MWh",
  cooling: "cooling, MWh",
  peak_heating: "peak heating, kW",
  peak_cooling: "peak cooling, kW",
  theta_max: "highest air temperature, °C",
  theta_min: "lowest air temperature, °C",
  theta_mean: "mean air temperature, °C",
};

function simulate(method, name, tables) {
  if (!name.endsWith("FF")) {
    const { heatingNeed, coolingNeed, peakHeating, peakCooling } = entries(call("HOURLY", "", method, ...tables));
    return {
      heating: heatingNeed / 1000,
      cooling: coolingNeed / 1000,
      peak_heating: peakHeating / 1000,
      peak_cooling: peakCooling / 1000,
    };
  }
  const air = call("HOURLYSERIES", "air", "", "", method, ...tables)
    .slice(1)
    .map((row) => row[2]);
  return {
    theta_max: Math.max(...air),
    theta_min: Math.min(...air),
    theta_mean: air.reduce((sum, one) => sum + one) / air.length,
  };
}

export function cases() {
  if (!hasSharedData) return [];
  const specification = readSpecification();
  const ranges = readFileSync(sharedData("bestest/ranges.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","))
    .filter(([, , quantity]) => quantity in LABELS);
  return Object.keys(specification.editions).flatMap((edition) => {
    const weather = weatherTables(specification, edition);
    return ["hourly-52016", "hourly-5r1c", "hourly-2c"].flatMap((method) =>
      Object.keys(specification.cases).flatMap((name) => {
        const own = ranges.filter(
          (row) => row[0] === edition && row[1] === name && (method === "hourly-52016" || row[3] !== "kW"),
        );
        if (own.length === 0) return [];
        const got = simulate(
          method,
          name,
          Object.values({ ...weather, ...buildingTablesOf(specification, edition, name) }),
        );
        return own.map(([, , quantity, unit, ...figures]) => {
          const [lowest, highest, mean] = figures.map(Number);
          const isStrict = method === "hourly-52016" && unit === "MWh";
          const [value, slack] = [got[quantity], unit === "C" ? 2 : isStrict ? 0 : 0.1 * mean];
          const place = value < lowest ? "below" : value > highest ? "above" : "inside";
          const knownMiss = MISSES[`${method} ${edition} ${name} ${quantity}`];
          const title = `${method}, case ${name}: ${LABELS[quantity]} (${place} the range)`;
          return between(title, stated(`ASHRAE 140-${edition}`), [lowest - slack, highest + slack], value, {
            own: [lowest, highest],
            restricted: true,
            knownMiss,
          });
        });
      }),
    );
  });
}
