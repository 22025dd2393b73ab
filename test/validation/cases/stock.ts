import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { romeStock } from "../../../src/studies/stock/examples/rome";
import { comparedWithSearch } from "../../support/exhaustive-plan";
import { call, entries } from "../../support/formulas";
import { hasSharedData, sharedData } from "../../support/shared-data";
import { records, stock } from "../../support/stock";
import { between, compared, equal, fitted, near, recalculated, stated, within } from "../case";

export const title = "Building stocks";
export const note =
  "The example `rome` against Cecconi's chapter 5. What the thesis omits is solved from its first epoch alone, so " +
  "that epoch is a fit, and the other energies and costs are predictions. The classes are none: their limit was chosen " +
  "to give them. [Building stocks](stock.md) lists the solved inputs.";

const table = (number, kind = compared) => kind(`Cecconi, table ${number}`);
const EPOCHS = [699, 1132, 2480, 2262, 1600, 878, 326, 191, 67, 50];
const CLASSES = "G G G G F F E E C B";
const SCENARIOS = {
  "No intervention": [9816, "5.5.5"],
  "As usual": [8498, "5.5.6"],
  "Added measures": [7123, "5.5.7"],
};

/** GWh saved and M€ invested, in the nine epochs up to 2009, and in the order of table 5.4.15. */
const MEASURES = {
  Valves: [693, 224, "5.4.10"],
  Boilers: [1622, 1589, "5.4.9"],
  "Whole plant": [2470, 2690, "5.4.13"],
  Roofs: [959, 1659, "5.4.6"],
  "Ground floors": [869, 1659, "5.4.7"],
  "Envelope and plant": [7254, 15_033, "5.4.14"],
  "Whole envelope": [6467, 13_609, "5.4.12"],
  Walls: [2603, 6345, "5.4.5"],
  Windows: [2036, 5458, "5.4.8"],
  Pipes: [365, 1019, "5.4.11"],
};

/** Table 5.4.10, by epoch. */
const VALVE_SAVINGS = [0.09, 0.09, 0.09, 0.075, 0.046, 0.046, 0.035, 0.04, 0.028];
const VALVES =
  "The printed control efficiencies, 90.3 % before and 93 % after, save 2.9 %. The thesis's results have up to 9 %.";
const MISSES = {
  Valves: VALVES,
  "Whole plant": "It includes the valves.",
  "Added measures": `It gives valves to four dwellings in five. ${VALVES} The next case shows that this is the cause.`,
};
const missOf = (name) => (name in MISSES ? { knownMiss: MISSES[name] } : {});

const lastYear = async (result, tables) => records(await call("STOCKYEARS", result, ...tables)).at(-1);

async function baseYear() {
  const [total, ...epochs] = records(await call("STOCK", "Cohort", ...stock("rome")));
  const energy = (row) => row["Primary energy [MWh]"] / 1000;
  return [
    within("Rome in 2012, GWh", table("5.3.9"), 9687, energy(total), 0.05),
    ...epochs.map((row, index) =>
      within(
        `${row.Cohort}${index ? "" : " (fitted)"}, GWh`,
        table("5.3.9", index ? compared : fitted),
        EPOCHS[index],
        energy(row),
        0.1,
      ),
    ),
    equal(
      "The epochs' classes, at a limit of 41.6 kWh/m² chosen to give them (no prediction)",
      table("5.3.9", fitted),
      CLASSES,
      epochs.map((row) => row.Class).join(" "),
    ),
  ];
}

/** Not the example: valves that save what the thesis's results say, whatever its inputs say. */
function withPublishedValves() {
  const [header, ...rows] = romeStock.tables.Measures;
  const own = records(romeStock.tables.Archetypes)
    .slice(1, 10)
    .map((era, index) => ["Valves", "Control", era.Control / (1 - VALVE_SAVINGS[index]), era.Archetype, 0.8, "m³", 15]);
  return stock("rome", { Measures: [header, ...rows.filter(([name]) => name !== "Valves"), ...own] });
}

/** With the epoch's total, these are the six figures that the six omitted inputs were solved from. */
async function firstEpoch() {
  const saved = { Walls: 186, Roofs: 92, "Ground floors": 63, Windows: 153, "Whole envelope": 495 };
  const rows = records(await call("STOCKMEASURES", "cohorts", ...stock("rome")));
  return Object.entries(saved).map(([name, expected]) => {
    const row = rows.find(({ Measure, Cohort }) => Measure === name && Cohort === "Before 1919");
    return near(
      `${name} before 1919 (fitted): GWh saved`,
      table(MEASURES[name][2], fitted),
      expected,
      row["Primary energy saved [MWh]"] / 1000,
      1,
    );
  });
}

async function scenarios() {
  const [energy, diagnosed] = [
    await lastYear("primaryEnergy", stock("rome")),
    await lastYear("primaryEnergy", withPublishedValves()),
  ];
  const shares = { Windows: 18, Walls: 18, Boilers: 51, Valves: 80, Pipes: 7 };
  const reached = await Promise.all(Object.keys(shares).map((name) => lastYear(name, stock("rome"))));
  return [
    ...Object.entries(SCENARIOS).map(([name, [expected, number]]) =>
      within(`${name} in 2020, GWh`, table(number), expected, energy[`${name} [MWh]`] / 1000, 0.05, missOf(name)),
    ),
    within(
      "The same with the valves' published savings put in (no prediction), GWh",
      table("5.5.7", fitted),
      7123,
      diagnosed["Added measures [MWh]"] / 1000,
      0.05,
    ),
    ...Object.entries(shares).map(([name, expected], index) =>
      near(
        `Added measures: share with ${name.toLowerCase()} in 2020, %`,
        table("5.5.4"),
        expected,
        reached[index]["Added measures [%]"],
        3,
      ),
    ),
  ];
}

async function measures() {
  const rows = records(
    await call("STOCKMEASURES", "ranking", ...stock("rome", { Stock: romeStock.tables.Stock.slice(0, -1) })),
  );
  const [order, published] = [rows.map(({ Measure }) => Measure), Object.keys(MEASURES)];
  const lastTwo = "The thesis has 0.38 and 0.37 kWh/€ for them, and EBEP 0.38 and 0.40.";
  return [
    ...Object.entries(MEASURES).flatMap(([name, [saved, invested, number]]) => {
      const row = rows.find(({ Measure }) => Measure === name);
      return [
        within(`${name}: GWh saved`, table(number), saved, row["Primary energy saved [MWh]"] / 1000, 0.1, missOf(name)),
        within(`${name}: M€ invested`, table(number), invested, row["Investment [€]"] / 1e6, 0.1),
      ];
    }),
    equal(
      "Ranking by kWh/€: the first eight",
      table("5.4.15"),
      published.slice(0, 8).join(", "),
      order.slice(0, 8).join(", "),
    ),
    equal("Ranking by kWh/€: the last two", table("5.4.15"), published.slice(8).join(", "), order.slice(8).join(", "), {
      knownMiss: lastTwo,
    }),
  ];
}

async function plans() {
  const compared = await Promise.all(Array.from({ length: 12 }, (_, seed) => comparedWithSearch(seed + 1)));
  const worst = (key) => Math.max(...compared.map(({ [key]: [got, expected] }) => Math.abs(got / expected - 1)));
  const search = recalculated("Every corner of 12 small problems");
  const co2 = (await lastYear("co2", stock("rome")))["Added measures [t]"];
  const cost = (await lastYear("investment", stock("rome")))["Added measures [€]"] / 1e6;
  const { investment, shortfall } = entries(await call("STOCKPLAN", "summary", "target", co2, ...stock("rome")));
  return [
    near("Cheapest plan: largest relative deviation", search, 0, worst("cheapest"), 1e-6),
    near("Most saved for a budget: largest relative deviation", search, 0, worst("mostSaved"), 1e-6),
    near("Shortfall from a target out of reach: largest relative deviation", search, 0, worst("shortfall"), 1e-6),
    within("Added measures: M€ invested", table("5.5.11"), 3852, cost, 0.1),
    between(
      "Cheapest plan with the CO2 of Added measures, M€",
      recalculated("That scenario's cost in EBEP"),
      [0, Math.round(cost)],
      shortfall ? NaN : investment / 1e6,
    ),
  ];
}

async function tabula() {
  if (!hasSharedData) return [];
  const { data } = Papa.parse(readFileSync(sharedData("tabula/buildings.csv"), "utf8"), {
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  const [published, got] = [records(data), records(await call("STOCK", "", ...stock("stock", { Stock: data })))];
  const agreeing = got.filter(
    (row, index) => Math.abs(row["Heating need [kWh/m²]"] / published[index].q_h_nd - 1) <= 1e-6,
  );
  return [
    equal(
      "TABULA rows within 1e-6 of their need, from their areas and U-values",
      stated("TABULA calculator (episcope.eu)"),
      552,
      agreeing.length,
    ),
  ];
}

export async function cases() {
  return (await Promise.all([baseYear(), firstEpoch(), scenarios(), measures(), plans(), tabula()])).flat();
}
