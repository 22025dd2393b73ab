import { writeTable } from "../../../src/cells/table";
import { CARRIERS } from "../../../src/tables/building/systems";
import { call, entries, value } from "../../support/formulas";
import { near, printed, recalculated } from "../case";

export const title = "Weighted balance, lighting, hot water and boilers";
export const note =
  "SIA 380 gives the split between self-consumed and exported electricity as an input, so its examples check the " +
  "weighting only. The LENI table prints six of its night hours without their last zero; they are restored here. " +
  "It charges manual switches with the standby of controls, which is given as an input here.";

const SWISS = writeTable(CARRIERS, [
  {
    name: "Gas",
    renewableFactor: 0.003,
    primaryFactor: 1.05,
    greenhouseFactor: 0.23,
    co2Factor: 0.203,
    ecoPointFactor: 274,
  },
  {
    name: "Electricity",
    renewableFactor: 0.556,
    primaryFactor: 2.08,
    greenhouseFactor: 0.125,
    co2Factor: 0,
    ecoPointFactor: 513,
  },
]);

const INDICATORS = [
  ["totalPrimaryEnergyPerArea", "total primary energy, kWh/m²", 0.05],
  ["primaryEnergyPerArea", "non-renewable primary energy, kWh/m²", 0.05],
  ["renewableShare", "renewable share", 0.0005],
  ["greenhouseGasPerArea", "greenhouse gases, kg/m²", 0.005],
  ["co2PerArea", "CO2, kg/m²", 0.005],
  ["ecoPointsPerArea", "eco-points for each m²", 0.5],
];

const SIA_EXAMPLES = [
  {
    table: 8,
    name: "CHP",
    gas: 39_500,
    site: [9000],
    grid: 14_500,
    exported: 5000,
    credit: 0,
    figures: [73.3, 63.3, 0.136, 10.4, 8.02, 16_210],
  },
  {
    table: 9,
    name: "Borehole",
    gas: 0,
    site: [20_000, 17_000],
    grid: 25_250,
    exported: 7000,
    credit: 0,
    figures: [86, 44.2, 0.486, 2.66, 0, 10_901],
  },
  {
    table: 10,
    name: "Air source",
    gas: 0,
    site: [18_000, 6250, 17_000],
    grid: 27_250,
    exported: 7000,
    credit: 1,
    figures: [84.1, 33.8, 0.598, 2.03, 0, 8336],
  },
];

function weighted({ table, name, gas, site, grid, exported, credit, figures }) {
  const deliveries = [
    ["Delivery", "Kind", "Carrier", "Amount"],
    ["Fuel", "delivered", "Gas", gas],
    ["Grid", "delivered", "Electricity", grid],
    ...site.map((amount) => ["Sun or ambient heat", "on site", "", amount]),
    ["Cars", "other use", "", 4000],
    ["Surplus", "exported", "", exported],
  ];
  const got = entries(call("PRIMARYENERGY", 1000, credit, "gross", deliveries, SWISS));
  // The tolerance is half a unit of the last printed digit.
  return INDICATORS.map(([key, what, half], index) =>
    near(`${name}: ${what}`, printed(`SIA 380:2022, table ${table}`), figures[index], got[key], half),
  );
}

const LENI = {
  office: [54.6, 45.5],
  school: [44.9, 34.4],
  hospital: [115.6, 91.1],
  hotel: [72.1, 72.1],
  restaurant: [67.1],
  sports: [83.7, 79.7],
  shop: [128.1],
  factory: [83.7, 78.7],
};

export function cases() {
  const perArea = (area) => value("HOTWATER", "dwelling", area, 2008) / area;
  const thesis = printed("Cecconi, 2.12");
  return [
    ...SIA_EXAMPLES.flatMap(weighted),
    ...Object.entries(LENI).flatMap(([type, figures]) =>
      figures.map((expected, column) => {
        const control = ["manual", "automatic"][column];
        return near(
          `LENI, ${type}, ${control}, kWh/m²`,
          printed("ISIRI 14254, table P-14"),
          expected,
          value(
            "LENI",
            type,
            control,
            "",
            "",
            "",
            "",
            0,
            "",
            0,
            "",
            type === "hotel" ? "controls" : "emergency and controls",
          ),
          0.05,
        );
      }),
    ),
    near("Hot water 2008, dwelling of 50 m², kWh/m²", thesis, 19.09, perArea(50), 0.005),
    near("Hot water 2008, dwelling of 80 m², kWh/m²", thesis, 17.05, perArea(80), 0.005),
    near("Hot water 2008, dwelling over 200 m², kWh/m²", thesis, 13.8, perArea(250), 0.05),
    near("Hot water, 14 l a day all year, kWh", printed("Cecconi, fig. 3.7.12"), 148, value("HOTWATER", 14, 1), 0.5),
    near(
      "Hot water 2014, dwelling of 80 m², kWh",
      recalculated("Worked from Negro, 2.6.1"),
      1293.9,
      value("HOTWATER", "dwelling", 80),
      0.05,
    ),
    near(
      "Atmospheric boiler outdoors, tall chimney, 80/55 °C",
      printed("Cecconi, figs. 3.6.1 and 3.7.3"),
      0.77,
      value("BOILEREFFICIENCY", "atmospheric", 80, 55, 1, "outdoors, tall chimney"),
      0.0005,
    ),
  ];
}
