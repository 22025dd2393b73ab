import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { sum } from "../../../src/base/numbers";
import { austrianMoisture } from "../../../src/physics/climate/austrian-year";
import { irradiationOn } from "../../../src/physics/climate/climate";
import { irradianceOn } from "../../../src/physics/climate/hourly-irradiance";
import { monthlyEnergy } from "../../../src/physics/climate/weather";
import { call, entries, value } from "../../support/formulas";
import { hasSharedData, sharedData } from "../../support/shared-data";
import { DATES, sharedWeather } from "../../support/weather";
import { between, compared, equal, lookedUp, near, printed, recalculated, stated, within } from "../case";

export const title = "Climate and sun";
export const note =
  "Denver's irradiation is from the hourly Perez sky, against the range of the BESTEST programs. " +
  "The horizontal is the file's own global irradiance. The walls from monthly means are compared with the same file's hourly sums.";

/** Mean, lowest and highest °C, and kWh/m² on the horizontal. */
const LISTED = {
  "it-bolzano-pvgis": [8.02, -19.6, 28.7, 1460],
  "it-sicily-pvgis": [18.01, 2.3, 36.0, 1785],
  "fr-centre-pvgis": [12.32, -7.5, 36.3, 1309],
  "it-piedmont-pvgis": [13.56, -2.3, 34.3, 1436],
  "gr-athens-2023-era5": [18.84, -0.9, 41.8, 1751],
};
const DENVER = { 2014: "denver-drycold", 2020: "denver-725650-tmy3" };
/** Fields 7 and 14 of the two Denver files, added up with awk. */
const DENVER_SUMS = { "denver-drycold": [9.71, -24.4, 35.0, 1832], "denver-725650-tmy3": [10.88, -19.4, 40.0, 1670] };
const PLANES = { horizontal: [0, 0], north: [90, 0], east: [90, 90], south: [90, 180], west: [90, 270] };
const AUSTRIAN_MEANS = { N: 6.8, "N/SO": 6.4, NF: 6.8, "S/SO": 7.3, SB: 6.4, W: 6.5, ZA: 6.1 };

export const WEATHER_FILES = [
  ...Object.keys(LISTED).map((name) => `weather/${name}`),
  ...Object.keys(DENVER_SUMS).map((name) => `bestest/${name}`),
];

function files() {
  return WEATHER_FILES.flatMap((path) => {
    const name = path.split("/")[1];
    const [mean, lowest, highest, global] = LISTED[name] ?? DENVER_SUMS[name];
    const { temperature, global: sun } = sharedWeather(path).weather;
    const source = recalculated("Plain means and sums of the file's fields");
    return [
      near(`${name}: mean temperature, °C`, source, mean, sum(temperature) / 8760, 0.005),
      near(`${name}: lowest, °C`, source, lowest, Math.min(...temperature), 0.0501),
      near(`${name}: highest, °C`, source, highest, Math.max(...temperature), 0.0501),
      near(`${name}: global horizontal, kWh/m²`, source, global, sum(sun) / 1000, 0.5),
    ];
  });
}

function denver() {
  const text = readFileSync(sharedData("bestest/solar.csv"), "utf8");
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data.map(
    ({ edition, surface, min, max }) => {
      const [tilt, azimuth] = PLANES[surface];
      const { total } = irradianceOn(sharedWeather(`bestest/${DENVER[edition]}`).weather, { tilt, azimuth }, 0.2);
      const name = `Denver ${edition}, ${surface}, kWh/m²`;
      const source = (tilt === 0 ? lookedUp : stated)(`ASHRAE 140-${edition}`);
      return between(name, source, [0.99 * min, 1.01 * max], sum(total) / 1000, { own: [min, max], restricted: true });
    },
  );
}

const AFTERNOON = "Monthly means cannot show that the afternoons are cloudier than the mornings.";
const MORNING = "The file has less sun in the morning than in the afternoon, which monthly means cannot show.";
const LOW_SUN = "The file has almost no beam below 5° of altitude, where a clear sky still has some.";
const WALL_MISSES = {
  "it-bolzano-pvgis, east": MORNING,
  "it-bolzano-pvgis, north": LOW_SUN,
  "it-piedmont-pvgis, east": MORNING,
  "denver-drycold, north": "The file has less beam below 10° of altitude than the clear sky's shape gives.",
  "denver-drycold, west": AFTERNOON,
  "denver-725650-tmy3, west": AFTERNOON,
};

function walls() {
  return WEATHER_FILES.flatMap((path) => {
    const figures = sharedWeather(path);
    return ["north", "east", "south", "west"].map((side) => {
      const [name, plane] = [`${path.split("/")[1]}, ${side}`, { tilt: 90, azimuth: PLANES[side][1] }];
      const hourly = sum(irradianceOn(figures.weather, plane, 0.2).total) / 1000;
      const got = sum(irradiationOn({ ...figures, planes: [], groundReflectance: 0.2 }, plane));
      const source = recalculated("EBEP's hourly sky");
      return within(`${name} wall from monthly means, kWh/m²`, source, hourly, got, 0.05, {
        knownMiss: WALL_MISSES[name],
      });
    });
  });
}

/** The root mean square of the monthly model's relative deviations from the hourly sums, on four walls and a roof. */
export function monthlyModelDeviation() {
  const planes = [...[0, 90, 180, 270].map((azimuth) => ({ tilt: 90, azimuth })), { tilt: 30, azimuth: 180 }];
  const squares = WEATHER_FILES.map(sharedWeather).flatMap((figures) =>
    planes.flatMap((plane) => {
      const hourly = monthlyEnergy(irradianceOn(figures.weather, plane, 0.2).total);
      const months = irradiationOn({ ...figures, planes: [], groundReflectance: 0.2 }, plane);
      return months.map((own, month) => (own / hourly[month] - 1) ** 2);
    }),
  );
  return Math.sqrt(sum(squares) / squares.length);
}

export function cases() {
  const stagno = printed("Stagno and Mastino, Sassari example");
  const spa = compared("Reda and Andreas, Solar Position Algorithm, example (2003, with refraction)");
  const sun = entries(call("SUN", 39.742476, "17 Oct", 12 + 30.5 / 60, -105.1786, -7));
  return [
    ...(hasSharedData ? [...files(), ...denver(), ...walls()] : []),
    near("Golden, 17 October 12:30:30, zenith angle, °", spa, 50.11162, 90 - sun.altitude, 0.25),
    near("Golden, 17 October 12:30:30, azimuth, °", spa, 194.34024, sun.azimuth, 0.25),
    near("T20: Osilo at 615 m, °C", stagno, 1, value("ATALTITUDE", 3, 225, 615, "IT-Sardinia"), 0.05),
    near("T20: Platamona at 2 m, °C", stagno, 4.2, value("ATALTITUDE", 3, 225, 2, "IT-Sardinia"), 0.05),
    equal(
      "Italian zone at 2100 degree-days",
      lookedUp("Stagno and Mastino, table of zones"),
      "D",
      value("CLIMATEZONE", "IT", 2100),
    ),
    ...Object.entries(AUSTRIAN_MEANS).map(([region, mean]) =>
      near(
        `Austrian region ${region}, mean moisture, g/kg`,
        lookedUp("MA 39, half-synthetic climate model, eq. C.2"),
        mean,
        sum(DATES.map(([month, day, hour]) => austrianMoisture(region, month - 1, day, hour))) / 8760,
        0.001,
      ),
    ),
  ];
}
