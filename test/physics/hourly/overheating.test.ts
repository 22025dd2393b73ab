import { expect, test } from "vitest";
import { comfortTemperature, runningMeans } from "../../../src/physics/hourly/comfort";
import { overheating } from "../../../src/physics/hourly/overheating";
import { sizingPower, summarise } from "../../../src/physics/hourly/results";
import { EXAMPLES } from "../../../src/workbook/examples";
import { call } from "../../support/formulas";
import { buildingOf, BUSY, plainRoom, STILL, tablesOf, yearOf } from "../../support/hourly";

test("the running mean closes a fifth of the gap each day, and sets the comfort temperature", () => {
  const weather = { temperature: Float64Array.from({ length: 8760 }, (_, hour) => (hour < 2400 ? 15 : 25)) };
  expect(runningMeans(weather)[100]).toBeCloseTo(15, 6);
  expect(runningMeans(weather)[102]).toBeCloseTo(25 - 10 * 0.8 ** 2, 6);
  expect(comfortTemperature(weather)[24 * 300]).toBeCloseTo(0.33 * 25 + 18.8, 6);
});

/** At 20 °C outside the categories end at 27.4, 28.4 and 29.4 °C. The one node of SEAS loses 139.5 W/K. */
function steady(rise, options, change) {
  const tables = plainRoom(
    { internalGains: 1.395 * rise, coolingSetpoint: "off", use: "Home" },
    {
      Uses: [{ name: "Home", start: 7, hours: 16, sleptIn: "yes" }],
      HourlyZones: [{ name: "Room", ...options }],
    },
  );
  const Weather = STILL.Weather.map((row, index) => (index ? row.with(1, 20) : row));
  return overheating(buildingOf({ ...tables, Weather }), "seas", change).comforts[0];
}

test("a steady room falls into its category, and counts its nights", () => {
  const { category, adaptive, aboveLimit, warmNights } = steady(8, { airing: "off" });
  expect([category, ...adaptive.map(({ hours }) => hours), warmNights]).toEqual(["II", 8760, 0, 0, 9 * 365]);
  expect(aboveLimit.degreeHours / 8760).toBeCloseTo(1, 2);
  expect(steady(10, { airing: "off" }).category).toBe("over III");
  expect(steady(8, { airing: "off" }, "2 K warmer").warmest.value).toBeCloseTo(30, 2);
});

test("people open the windows unless they cannot", () => {
  expect(steady(8, {}).category).toBe("I");
  expect(steady(8, {}, "Windows shut").warmest.value).toBeCloseTo(28, 2);
});

test("every result counts the same overheating", () => {
  const { tables: all } = EXAMPLES.starter;
  const tables = Object.values({ ...all, Systems: all.Systems.filter((row) => !row.includes("chiller")) });
  const [header, house] = call("OVERHEATING", "", "", ...tables);
  const { overheatingHours } = Object.fromEntries(call("HOURLY", "", "hourly-52016", ...tables));
  expect(house[header.indexOf("Window airing [1/h]")]).toBe(2);
  expect(house[header.indexOf("Above the limit [h]")]).toBe(overheatingHours);
});

test("each measure lowers the excess, and a warmer year raises it", () => {
  const [header, ...rows] = call("OVERHEATING", "changes", "", ...Object.values(BUSY)).filter(
    ([zone]) => zone !== "Store",
  );
  const excess = Object.fromEntries(rows.map((row) => [row[1], row[header.indexOf("Excess [K·h]")]]));
  for (const better of ["Shading", "Night ventilation", "More mass"]) {
    expect(excess[better]).toBeLessThan(excess["As used"]);
    expect(excess[better]).toBeGreaterThan(excess["All three"]);
  }
  expect(excess["Windows opened"]).toBeLessThan(excess["Windows shut"]);
  expect(excess["2 K warmer"]).toBeGreaterThan(excess["As used"]);
});

const { Settings, Climate } = BUSY;
const inRome = (tables) => ({ ...tables, Weather: [STILL.Weather[0]], Settings, Climate });

test("more mass leaves the other elements as heavy as they were", () => {
  const warmest = (more) => {
    const building = buildingOf(inRome(plainRoom({ coolingSetpoint: "off" }, more)));
    return overheating(building, "hourly-52016", "More mass").comforts[0].warmest.value;
  };
  expect(warmest()).toBeCloseTo(warmest({ HourlyConstructions: [{ name: "Wall", capacity: "medium" }] }), 6);
});

test("a building whose zones are all cooled says so", () => {
  expect(call("OVERHEATING", "", "", ...Object.values(EXAMPLES["air-conditioned"].tables))[1][0]).toBe(
    "Every zone is cooled",
  );
});

test("a plant of the power to size for is back at the set point after the warm-up time", () => {
  const year = (options) => {
    const more = { Uses: [{ name: "Day", start: 8, hours: 14, heatingSetback: 12 }] };
    const tables = { ...plainRoom({ use: "Day" }, more), ...tablesOf({ HourlyZones: [{ name: "Room", ...options }] }) };
    return yearOf(tables, "hourly-52016").zones;
  };
  const ideal = year({ warmUpTime: 4 });
  const heatingPower = sizingPower(ideal, "heating");
  expect(heatingPower).toBeLessThan(0.9 * summarise(ideal).peak.heating.value);
  expect(year({ heatingPower })[0].operative[2400 + 8 + 3]).toBeCloseTo(20, 1);
  expect(sizingPower(year({ warmUpTime: 1 }), "heating")).toBe(summarise(ideal).peak.heating.value);
});

test("the power to size for holds the set point where the load still rises after the restart", () => {
  const year = (options) => {
    const more = {
      Uses: [{ name: "Day", start: 8, hours: 10, coolingSetback: 27 }],
      Surfaces: [{ name: "Window", construction: "Window", area: 30, azimuth: "W", tilt: 90 }],
      HourlyZones: [{ name: "Room", ...options }],
    };
    return yearOf(inRome(plainRoom({ use: "Day" }, more)), "hourly-52016").zones;
  };
  const [{ operative }] = year({ coolingPower: sizingPower(year({ warmUpTime: 10 }), "cooling") });
  expect(Math.max(...operative.filter((_, hour) => hour % 24 === 17))).toBeLessThan(26.2);
});
