import fc from "fast-check";
import { expect, test } from "vitest";
import { describe } from "../../src/base/errors";
import { weatherOf, weatherWarnings } from "../../src/physics/climate/synthetic-year";
import { buildingTables, sourcesOf } from "../../src/tables/building/building";
import { readClimate } from "../../src/tables/building/climate";
import { withClimate } from "../../src/tables/climate-cells";
import { EXAMPLES } from "../../src/workbook/examples";
import { climateAt } from "../support/weather";

const year = weatherOf(climateAt("Vienna"));
const base = withClimate(EXAMPLES["1e"].tables, climateAt("Vienna", { weather: year }));

function read(changes = {}) {
  const tables = buildingTables(sourcesOf({ ...base, ...changes }));
  return { ...readClimate(tables), warnings: tables.warnings.map(describe) };
}
const withCell = (row, column, cell) => base.Weather.with(row, base.Weather[row].with(column, cell));
const withSetting = (name, value) => base.Settings.map((row) => (row[0] === name ? row.with(1, value) : row));

test("a year goes into cells and comes back, with its site", () => {
  const { weather, warnings } = read();
  expect(warnings).toEqual([]);
  expect(weather).toMatchObject({ synthetic: false, site: { latitude: 48.2, longitude: 16.37, timeZone: 1 } });
  expect(weather.temperature[4000]).toBeCloseTo(year.temperature[4000], 2);
  expect(weather.humidity[4000]).toBeCloseTo(year.humidity[4000], 2);
  expect(weather.infrared).toBeUndefined();
});

test("the reader by columns gives the answers and the errors of the general one", { timeout: 30_000 }, () => {
  const outcome = (Weather) => {
    try {
      const { temperature, humidity, pressure, global, wind } = read({ Weather }).weather;
      return [temperature, humidity, pressure, global, wind].join();
    } catch (error) {
      return `${error.name} ${error.message} ${JSON.stringify(error.place)}`;
    }
  };
  // A column of notes is more than the reader by columns takes on.
  const noted = (grid) => grid.map((row, index) => [...row, index === 0 ? "Note" : ""]);
  const cell = fc.constantFrom("", null, 0, -1, 55, 1e6, "12,5", "x", true, NaN);
  const same = (row, column, value) =>
    outcome(withCell(row, column, value)) === outcome(noted(withCell(row, column, value)));
  const examples = [
    [0, 6, "Pressure [hPa]"],
    [0, 2, "Humidity"],
    [5, 6, 0],
    [5, 1, ""],
  ];
  fc.assert(fc.property(fc.integer({ min: 1, max: 8760 }), fc.nat(8), cell, same), { seed: 8, numRuns: 16, examples });
});

test("mistakes are named by row and column", () => {
  expect(() => read({ Weather: withCell(100, 1, 999) })).toThrow("Weather, row 100, Temperature: 999 °C is too high");
  expect(() => read({ Weather: base.Weather.toSpliced(50, 1) })).toThrow("row 50, Hour: is 51 where 50 is due");
  expect(() => read({ Weather: base.Weather.slice(0, 25) })).toThrow("Expected 8760 hours");
  expect(() => read({ Weather: withCell(7, 6, "") })).toThrow("row 7, Pressure: is 0 or blank");
  expect(() => read({ Settings: withSetting("Time zone", -5) })).toThrow("does not fit longitude");
});

test("direct and diffuse in each other's columns are warned of", () => {
  const [header, ...rows] = base.Weather;
  const { warnings } = read({ Weather: [header.with(4, header[5]).with(5, header[4]), ...rows] });
  // Vienna's twelve months add up to 1253 kWh/m².
  expect(warnings).toEqual([expect.stringContaining("but Global has 1253.")]);
});

test("a leap year loses 29 February", () => {
  const leapDay = Array(24).fill([0, 60, 50, 0, 0, 0, 99_000, "", ""]);
  const rows = base.Weather.toSpliced(1 + 59 * 24, 0, ...leapDay);
  const { weather, warnings } = read({ Weather: rows.map((row, index) => (index ? row.with(0, index) : row)) });
  expect(weather.temperature).toEqual(read().weather.temperature);
  expect(warnings).toEqual(["Weather: 29 February is left out."]);
});

test("a Climate that disagrees is warned of, and an empty one is filled from the year", () => {
  expect(read({ Climate: EXAMPLES["1e"].tables.Climate }).warnings[0]).toMatch(
    /January has 7.6 °C here and 1.3 in the Weather/,
  );
  expect(read({ Climate: base.Climate.slice(0, 1) }).temperature[0]).toBeCloseTo(1.3, 2);
});

test("a wrong clock is noticed, and a synthetic year is labelled", () => {
  expect(read({ Settings: withSetting("Time zone", 3) }).warnings[0]).toContain("The rows are moved by");
  expect(weatherWarnings(read())).toEqual([]);
  expect(String(weatherWarnings(read({ Weather: base.Weather.slice(0, 1) }))[0].problem)).toContain("synthetic");
});

test("a direction's column that looks like daily sums is warned of", () => {
  const Climate = base.Climate.map((row, index) => [...row, index === 0 ? "S" : 9.5]);
  expect(read({ Climate }).warnings).toEqual([expect.stringContaining("only 114 kWh/m² a year")]);
});

test("a cell that is changed in the very range that was read before is read anew", () => {
  const Weather = base.Weather.map((row) => [...row]);
  const before = read({ Weather }).weather;
  Weather[5000][1] += 1;
  expect(read({ Weather }).weather.temperature[4999]).toBeCloseTo(before.temperature[4999] + 1, 9);
  expect(before.temperature[4999]).toBe(base.Weather[5000][1]);
});
