import { sumOf } from "../../../src/base/numbers";
import { MODES } from "../../../src/model/use";
import { CAUSES, gapOf } from "../../../src/physics/gap";
import { METHODS } from "../../../src/physics/methods";
import { yearlyNeed } from "../../../src/physics/monthly/needs";
import { buildingTables, readModel } from "../../../src/tables/building/building";
import { randomBuilding } from "../../support/random-buildings";

export const title = "The methods over 60 random buildings: first decile, median and ninth decile";

/** It measures no speed. */
export const onlyByName = true;

/** kWh/m². A ratio of two needs that are nearly nothing says little. */
const NOTABLE = 5;

function spread(what, values, unit) {
  const sorted = values.toSorted((one, other) => one - other);
  return [10, 50, 90].map((percent) => ({
    what: `${what}, ${percent} %`,
    value: sorted[Math.round(((sorted.length - 1) * percent) / 100)],
    unit,
  }));
}

export function measure() {
  const cases = Array.from({ length: 60 }, (_, seed) => {
    const { building } = readModel(
      buildingTables(randomBuilding(seed).map((cells, argument) => ({ cells, argument }))),
    );
    const area = sumOf(building.zones, ({ floorArea }) => floorArea);
    const by = (method, mode, parameters = "ISO-13790") =>
      yearlyNeed(METHODS[method]({ ...building, rules: { ...building.rules, parameters } }), mode) / area;
    const needs = METHODS["hourly-52016"](building);
    const hourly = Object.fromEntries(MODES.map((mode) => [mode, yearlyNeed(needs, mode) / area]));
    const iso = { ...building, rules: { ...building.rules, parameters: "ISO-13790" } };
    return { area, by, hourly, gap: gapOf(iso, needs.hourly) };
  });
  const compared = [
    ...["monthly", "intermittent", "monthly-52016", "hourly-5r1c", "hourly-2c", "seas"].map((method) => [method]),
    ["intermittent", "UNI-11300"],
  ];
  return MODES.flatMap((mode) => [
    {
      what: `Buildings with over ${NOTABLE} kWh/m² of ${mode}`,
      value: cases.filter(({ hourly }) => hourly[mode] > NOTABLE).length,
      unit: "",
    },
    ...compared.flatMap(([method, parameters]) => {
      const pairs = cases.map(({ by, hourly }) => [by(method, mode, parameters), hourly[mode]]);
      const ratios = pairs.filter(([, hourly]) => hourly > NOTABLE).map(([own, hourly]) => own / hourly);
      const name = `${mode}: ${[method, parameters].join(" ").trim()}`;
      return [
        ...spread(`${name} over hourly-52016`, ratios, "×"),
        ...spread(
          `${name} less hourly-52016`,
          pairs.map(([own, hourly]) => own - hourly),
          "kWh/m²",
        ),
      ];
    }),
    ...CAUSES.slice(0, 6).flatMap((cause) => {
      const amounts = cases.map(({ gap, area }) => sumOf(gap[cause], (zone) => zone[mode]) / area);
      return spread(`${mode}: cause ${cause}`, amounts, "kWh/m²");
    }),
  ]);
}
