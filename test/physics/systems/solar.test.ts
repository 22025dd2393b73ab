import { describe, expect, test } from "vitest";
import { sum } from "../../../src/base/numbers";
import { writeTable } from "../../../src/cells/table";
import { needsAndEnergy } from "../../../src/rating/assessment";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { Engine } from "../../../src/engine/engine";
import { monthlyEnergy } from "../../../src/physics/climate/weather";
import { dataSheetOf } from "../../../src/physics/heating/data-sheet";
import { constant } from "../../../src/physics/hourly/series";
import { solarBalance } from "../../../src/physics/systems/solar-balance";
import { certificateTable } from "../../../src/tables/building/rating";
import { LOADS, SYSTEMS } from "../../../src/tables/building/systems";
import { starter } from "../../../src/workbook/examples/starter";
import { plainDraft } from "../../../src/workbook/plain/draft";
import { buildingWorkbook } from "../../../src/workbook/template";
import { call, entries, explained } from "../../support/call";
import { house as heated, testsOf } from "../../support/heating";
import { golden } from "../../support/pvwatts";
import { hasSharedData } from "../../support/shared-data";
import { expectAgreement, openWorkbook } from "../../support/workbook";

const shaped = (hours) => [monthlyEnergy(hours).map((energy) => 1000 * energy), hours];
const pump = {
  name: "Pump",
  type: "heat pump",
  service: "heating and hot water",
  carrier: "Electricity",
  efficiency: 3.5,
};
const pv = { name: "PV", type: "PV", capacity: 5, tilt: 30, azimuth: "S" };
const battery = { name: "Battery", type: "battery", storage: 5 };

function draft(systems, settings = {}, more = {}) {
  const Settings = [...starter.tables.Settings.filter(([name]) => !(name in settings)), ...Object.entries(settings)];
  return { ...starter.tables, Settings, Systems: writeTable(SYSTEMS, systems), ...more };
}
const house = (...given) => Object.values(draft(...given));
const yearOf = (tables) =>
  Object.fromEntries(call("STATEMENT", "solar", "", ...tables).map((row) => [row[0], row[13]]));
const resultsOf = (tables) => entries(call("RESULTS", "", ...tables));

test.each([
  ["its storage", 3, 9, 3 / 0.9],
  ["its power", 30, 0.25, 4 * 0.25],
  ["the surplus", 30, 9, 4 * 1.5],
])("a battery that is emptied every night takes what %s allows", (_, storage, power, charge) => {
  const sun = constant().map((_, hour) => (hour % 24 >= 2 && hour % 24 < 6 ? 2 : 0));
  const year = solarBalance([shaped(sun)], [shaped(constant(0.5))], [{ storage, power, roundTrip: 0.81 }]);
  expect([year.direct, year.charge, year.discharge].map((months) => sum(months) / 365)).toEqual(
    [2, charge, 0.81 * charge].map((energy) => expect.closeTo(energy, 9)),
  );
});

test.skipIf(!hasSharedData)(
  "PVWatts's own hours give an independent calculation's flows, and ours are near them",
  () => {
    const { made, tables } = golden();
    const batteries = [{ storage: 5, power: 2.5, roundTrip: 0.9 }];
    const year = solarBalance([shaped(Float64Array.from(made))], [shaped(constant(0.5))], batteries);
    expect([year.direct, year.charge, year.discharge].map(sum)).toEqual(
      [1797, 1804.1, 1622.7].map((kWh) => expect.closeTo(kWh, 0)),
    );
    const ours = call("STATEMENT", "solar hours", "", ...tables(battery)).slice(1);
    const errors = made.flatMap((energy, hour) => (energy > 0 ? (ours[hour][3] - energy) ** 2 : []));
    expect(1000 * Math.sqrt(sum(errors) / errors.length)).toBeLessThan(30);
  },
);

describe("a house with a heat pump", () => {
  test("conserves its electricity, and the statements agree with its results", () => {
    const tables = house([pump, pv, battery]);
    const [year, results] = [yearOf(tables), resultsOf(tables)];
    const stored = call("STATEMENT", "solar hours", "", ...tables)
      .at(-1)
      .at(-1);
    expect(year.batteryCharge * Math.sqrt(0.9) - year.batteryDischarge / Math.sqrt(0.9)).toBeCloseTo(stored, 6);
    expect(year.electricityUse).toBeCloseTo(resultsOf(house([pump])).deliveredEnergy, 6);
    expect(results.deliveredEnergy).toBeCloseTo(year.boughtElectricity, 6);
    expect(results.exportedEnergy).toBeCloseTo(year.exportedEnergy, 6);
    const months = call("STATEMENT", "months", "", ...tables);
    expect(months.find(([key]) => key === "exportedEnergy")[13]).toBeCloseTo(year.exportedEnergy, 6);
    expect(explained("STATEMENT", "solar", "", ...tables).map(({ symbol }) => symbol)).toEqual(
      expect.arrayContaining(["θ_cell", "p_ac", "E_dir", "E_dis"]),
    );
  });

  test("is the same with its array and its battery in two halves", () => {
    const halves = [1, 2].flatMap((half) => [
      { ...pv, name: `PV ${half}`, capacity: 2.5 },
      { ...battery, name: `Battery ${half}`, storage: 2.5 },
    ]);
    expect(resultsOf(house([pump, ...halves])).netEnergyCost).toBeCloseTo(
      resultsOf(house([pump, pv, battery])).netEnergyCost,
      6,
    );
  });

  test("has nearly the self-consumption under a monthly method that its simulated hours give", () => {
    const [monthly, hourly] = ["intermittent", "hourly-5r1c"].map((Method) => yearOf(house([pump, pv], { Method })));
    expect(monthly.directUse / hourly.directUse).toBeCloseTo(1, 1);
  });

  test("draws each hour's heat over that hour's COP, and nothing below its operating limit", () => {
    const tables = {
      ...heated({
        settings: { Method: "hourly-5r1c" },
        Machines: [{ name: "Eight", operatingLimit: 3.5, degradation: 1 }],
        DataSheets: testsOf("Eight", [[7, 45, 30, 4]]),
        Systems: [
          { ...pump, service: "heating", efficiency: "", source: "air", machine: "Eight" },
          { name: "Boiler", service: "heating and hot water", carrier: "Natural gas", efficiency: 0.9 },
          pv,
        ],
        Circuits: [{ service: "heating", emitter: 1, distribution: 1, control: 1, flowTemperature: 45 }],
        Loads: [],
      }),
    };
    const { building } = readModel(buildingTables(sourcesOf(tables)));
    const { needs, energy } = needsAndEnergy(building, "hourly-5r1c");
    const { full } = dataSheetOf(building.plant.systems[0].machine);
    const expected = needs.hourly.zones[0].heating.map((watts, hour) => {
      const outdoor = needs.hourly.weather.temperature[hour];
      return outdoor < 3.5 ? 0 : watts / 1000 / full(outdoor, 45).cop;
    });
    // The air is taken to the whole degree.
    const errors = energy.solar.hours().load.map((drawn, hour) => Math.abs(drawn - expected[hour]));
    expect(sum(errors) / sum(expected)).toBeLessThan(0.01);
  });

  test.each(["IT-2015", "IT-2009"])("is rated under %s as with a factor of 0.75 and no battery", (scheme) => {
    const Certificate = certificateTable({ scheme, ...(scheme === "IT-2009" && { primaryLimit: 80 }) });
    const indicator = (...systems) => resultsOf(house([pump, ...systems], {}, { Certificate })).indicator;
    expect(indicator(pv, battery)).toBe(indicator({ ...pv, efficiency: 0.75 }));
    expect(indicator(pv)).toBeLessThan(indicator());
  });

  test("has lines that agree with the core beside wind and a second array, also after an edit", async () => {
    const others = [
      { ...pv, name: "West", azimuth: "W", efficiency: 0.8 },
      { name: "Wind", type: "wind", capacity: 1, efficiency: 0.1 },
    ];
    const workbook = await openWorkbook({ tables: draft([pump, pv, battery, ...others]), asked: ["Solar"] });
    await expectAgreement(workbook);
    await workbook.set({ "Systems/Battery/Storage": 9, "Systems/PV/Capacity": 3 });
    await expectAgreement(workbook);
  });
});

test("the setting monthly gives the rule of ISO 52000-1, and a battery is then said to be idle", () => {
  const Loads = writeTable(LOADS, [{ name: "Steady", service: "appliances", energy: 3650 }]);
  const tables = house([pv, battery], { "PV method": "monthly" }, { Loads });
  const rows = Object.fromEntries(call("STATEMENT", "months", "", ...tables).map(([key, january]) => [key, january]));
  const [made, used] = [rows.producedElectricity, rows.appliancesUse + rows.heatingUse + rows.hotWaterUse];
  expect(made - rows.exportedEnergy).toBeCloseTo(Math.min(made, used) * (1 - 1 / (made / used + used / made)), 6);
  expect(String(call("CHECK", "", ...tables))).toContain("stores nothing");
});

test("a plain workbook names the setting that it needs for PV, and takes it with that", async () => {
  const plain = (settings) => buildingWorkbook(plainDraft({ tables: draft([pump, pv], settings) }));
  expect(() => plain()).toThrow("PV method");
  const [[primary]] = await new Engine(plain({ "PV method": "monthly" })).evaluate("=Primary_energy");
  expect(primary).toBeCloseTo(resultsOf(house([pump, pv], { "PV method": "monthly" })).primaryEnergy, 6);
});

test("an office's load follows its hours, and a home's is steady", () => {
  const loadAt = (profile, load) => {
    const more = {
      Uses: [
        ["Use", "Profile"],
        ["Home", profile],
      ],
      Loads: writeTable(LOADS, [{ name: "Load", service: "appliances", ...load }]),
    };
    const boiler = { name: "Boiler", service: "heating and hot water", carrier: "Natural gas", efficiency: 0.9 };
    const hours = call("STATEMENT", "solar hours", "", ...house([boiler, pv], {}, more));
    return hours[1 + 3][4] / hours[1 + 12][4];
  };
  expect(loadAt("dwelling", { energy: 3000 })).toBeCloseTo(1, 9);
  expect(loadAt("office", { energy: 3000 })).toBeCloseTo(0.3, 1);
  expect(loadAt("office", { power: 500, hours: 2000 })).toBe(0);
  expect(loadAt("office", { power: 500, hours: 8760 })).toBeCloseTo(1, 9);
});

test.each([
  [{ ...battery, storage: undefined }, "Storage: is blank"],
  [{ ...battery, efficiency: 1.2 }, "Efficiency:"],
  [{ ...battery, service: "heating" }, "Service:"],
])("a slip in a battery's row is named", (row, text) => {
  expect(() => resultsOf(house([pump, pv, row]))).toThrow(text);
});
