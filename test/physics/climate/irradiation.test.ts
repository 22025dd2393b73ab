import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { monthly } from "../../../src/base/calendar";
import { sum } from "../../../src/base/numbers";
import { extraterrestrialIrradiation } from "../../../src/physics/climate/clearness";
import { irradiationOn } from "../../../src/physics/climate/climate";
import { irradianceOn } from "../../../src/physics/climate/hourly-irradiance";
import { monthlySkies } from "../../../src/physics/climate/monthly-irradiation";
import { sunPath } from "../../../src/physics/climate/sun";
import { weatherOf } from "../../../src/physics/climate/synthetic-year";
import { hoursOfMonth, monthlyEnergy, monthlyMeans, skyTemperature } from "../../../src/physics/climate/weather";
import { hasSharedData } from "../../support/shared-data";
import { climateAt, sharedWeather } from "../../support/weather";
import { monthlyModelDeviation, WEATHER_FILES } from "../../validation/cases/climate";

const wall = (azimuth) => ({ tilt: 90, azimuth });
const atLatitude = (latitude, clearness) => ({
  latitude,
  temperature: monthly(() => 5),
  global: monthly((month) => clearness * extraterrestrialIrradiation(latitude, month) + 0.2),
  planes: [],
  groundReflectance: 0.2,
});

describe("from monthly means", () => {
  test("above the atmosphere at 43° N, April has Duffie and Beckman's 33.8 MJ/m² a day", () => {
    expect((extraterrestrialIrradiation(43, 3) * 3.6) / 30).toBeCloseTo(33.8, 0);
  });

  test("a plane that is all but level gets the global sum, and one that looks down gets the ground's", () => {
    const rome = climateAt("Rome");
    rome.global.forEach((global, month) => {
      expect(irradiationOn(rome, { tilt: 0.001, azimuth: 90 })[month] / global).toBeCloseTo(1, 2);
      expect(irradiationOn(rome, { tilt: 180, azimuth: 0 })[month]).toBeCloseTo(0.2 * global, 6);
    });
  });

  test("east equals west, and south of the equator the winter sun is in the north", () => {
    const santiago = climateAt("Santiago de Chile");
    expect(sum(irradiationOn(santiago, wall(90)))).toBeCloseTo(sum(irradiationOn(santiago, wall(270))), 6);
    expect(irradiationOn(santiago, wall(0))[5]).toBeGreaterThan(4 * irradiationOn(santiago, wall(180))[5]);
  });

  test("the beam fades toward the horizon, as in real years", () => {
    const { latitude, global, diffuse } = climateAt("Rome");
    const samples = monthlySkies(latitude, global, diffuse).flatMap((sky) => sky.samples);
    const strength = (own) => sum(own.map(({ beam }) => beam)) / sum(own.map(({ hours }) => hours));
    const [low, high] = [samples.filter((sun) => sun.altitude < 5), samples.filter((sun) => sun.altitude > 35)];
    expect(strength(low) / strength(high)).toBeLessThan(0.3);
  });

  test("any latitude, the poles included, gives finite sums within the sun's power", () => {
    const angle = (min, max) => fc.double({ min, max, noNaN: true });
    const check = (latitude, clearness, tilt, azimuth) =>
      irradiationOn(atLatitude(latitude, clearness), { tilt, azimuth }).every((value) => value >= 0 && value < 744);
    const examples = [90, -90, 66.6, 69, 78, 0].map((latitude) => [latitude, 0.5, 90, 180]);
    const latitude = fc.integer({ min: -900, max: 900 }).map((tenths) => tenths / 10);
    fc.assert(fc.property(latitude, angle(0.1, 0.8), angle(0, 180), angle(0, 360), check), { seed: 4, examples });
  });

  test.skipIf(!hasSharedData)("is within 8 % rms of seven files' hourly sums", { timeout: 30_000 }, () => {
    expect(monthlyModelDeviation()).toBeLessThan(0.08);
  });
});

describe("hour by hour", () => {
  test("the sun is up for half the year's hours on the equator, and never in the polar night", () => {
    const site = { longitude: 0, timeZone: 0, altitude: 0 };
    expect(sum(sunPath({ ...site, latitude: 0 }).daylight)).toBeCloseTo(4380, 6);
    const { daylight } = sunPath({ ...site, latitude: 80 });
    expect([sum(hoursOfMonth(daylight, 11)), sum(hoursOfMonth(daylight, 5))]).toEqual([0, 720]);
  });

  test("a plane is computed once, and on the horizontal the parts give back the global", () => {
    const year = weatherOf(climateAt("Rome"));
    expect(irradianceOn(year, wall(90), 0.2)).toBe(irradianceOn(year, wall(90), 0.2));
    expect(sum(irradianceOn(year, { tilt: 0.001, azimuth: 0 }, 0.2).total) / sum(year.global)).toBeCloseTo(1, 2);
  });

  test("a level plane gets the measured global, also where direct and diffuse do not add up to it", () => {
    const year = weatherOf(climateAt("Rome"));
    const loose = { ...year, directNormal: year.directNormal.map((value) => 1.05 * value) };
    const { beam, circumsolar, sky, total } = irradianceOn(loose, { tilt: 0, azimuth: 0 }, 0.2);
    expect(sum(total)).toBe(sum(year.global));
    expect(sum(beam) + sum(circumsolar) + sum(sky)).toBeCloseTo(sum(total), 3);
  });

  test("the sky's temperature is that of a black body, or else a step below the air", () => {
    const year = weatherOf(climateAt("Rome"));
    expect(skyTemperature({ ...year, infrared: new Float64Array(8760).fill(315.66) }, 11)[0]).toBeCloseTo(0, 2);
    expect(skyTemperature(year, 11)[9]).toBe(year.temperature[9] - 11);
  });
});

describe("a synthetic year", () => {
  const dailySpread = ({ temperature }) =>
    sum(
      monthlyMeans(temperature).map((mean, month) => {
        const hours = hoursOfMonth(temperature, month);
        const days = Array.from(
          { length: hours.length / 24 },
          (_, day) => sum(hours.subarray(24 * day, 24 * day + 24)) / 24,
        );
        return Math.sqrt(sum(days.map((own) => (own - mean) ** 2)) / days.length);
      }),
    ) / 12;

  test.each(["Rome", "Stockholm", "Santiago de Chile", "Tehran"])("keeps the means and sums of %s", (name) => {
    const climate = climateAt(name);
    const year = weatherOf(climate);
    const expectSame = (got, given) => given?.forEach((value, month) => expect(got[month]).toBeCloseTo(value, 6));
    expect(year.synthetic).toBe(true);
    expectSame(monthlyMeans(year.temperature), climate.temperature);
    expectSame(monthlyMeans(year.humidity), climate.humidity);
    expectSame(monthlyEnergy(year.global), climate.global);
    expectSame(monthlyEnergy(year.diffuse), climate.diffuse);
    expect(Math.max(...year.humidity)).toBeLessThanOrEqual(1);
    expect(Math.max(...year.directNormal)).toBeLessThan(1280);
    expect(year.temperature.every((value, hour) => Math.abs(value - year.temperature.at(hour - 1)) < 4.5)).toBe(true);
    expect(weatherOf(climateAt(name))).toBe(year);
  });

  test("keeps the twilight of a polar winter", () => {
    const climate = atLatitude(78, 0.45);
    const year = weatherOf(climate);
    monthlyEnergy(year.global).forEach((value, month) => expect(value).toBeCloseTo(climate.global[month], 6));
    expect([...year.temperature, ...year.humidity, ...year.directNormal].every(Number.isFinite)).toBe(true);
  });

  test.skipIf(!hasSharedData)("has daily means that spread within a factor of 2 of the real years'", () => {
    for (const { weather, ...figures } of WEATHER_FILES.map(sharedWeather)) {
      const ratio = dailySpread(weatherOf({ ...figures, planes: [], groundReflectance: 0.2 })) / dailySpread(weather);
      expect(Math.abs(Math.log2(ratio))).toBeLessThan(1);
    }
  });

  test("in an Austrian region follows equations 7.10 and 7.11", () => {
    const year = weatherOf(climateAt("Vienna", { austrianRegion: "N", altitude: 0, temperature: monthly(() => 20) }));
    const noon = 14 * 24 + 12;
    const θ = 20 + 3.1 * Math.sin((2 * Math.PI * 15) / 31) + 8.8;
    expect(year.temperature[noon]).toBeCloseTo(θ, 9);
    const vapour = year.humidity[noon] * 610.5 * Math.exp((17.269 * θ) / (237.3 + θ));
    expect((622 * vapour) / (97_000 - vapour)).toBeCloseTo(5.19, 3);
  });

  test("in an Austrian region runs on from month to month, near the monthly means", () => {
    const climate = climateAt("Vienna", { austrianRegion: "N" });
    const { temperature } = weatherOf(climate);
    monthlyMeans(temperature).forEach((mean, month) =>
      expect(Math.abs(mean - climate.temperature[month])).toBeLessThan(0.3),
    );
    // At 06:00 the daily wave is 0, so only a day's slope and the monthly wave's first step lie between the two.
    expect(Math.abs(temperature[90 * 24 + 6] - temperature[89 * 24 + 6])).toBeLessThan(1.2);
  });
});
