import { writeSettings } from "../../../cells/settings";
import { writeTable, type RowCells } from "../../../cells/table";
import { CLIMATE } from "../../../tables/building/climate";
import { CARRIERS } from "../../../tables/systems/carriers";
import { dayOfYear, type Example } from "../../../workbook/examples/example";
import { ROME, withThesisWinter } from "../../../workbook/examples/rome";
import { ARCHETYPES, CAPS, MEASURES, PACKAGES, RATES, STOCK } from "../tables/schemas";
import { STOCK_SETTINGS } from "../tables/settings";
import { ERAS, OPAQUE, SEVEN_MEASURES, THREE_PACKAGES, type MeasureRow } from "./parts";

const DWELLINGS = 1_100_000;
/** Table 5.3.9, in thousandths of the stock. */
const SHARES = [58, 94, 207, 216, 183, 110, 54, 38, 20, 20];

/** Rows for the later epochs, from the one at `first` on. Tables 5.4.3 and 5.4.4. */
function byEpoch(measure: MeasureRow, first: number, values: readonly number[]): MeasureRow[] {
  return [
    measure,
    ...values.map((value, index) => ({ ...measure, value, cohort: ERAS[first + index]!.name, life: "" })),
  ];
}

/** Yearly rates in %: the first for the five epochs up to 1981, and then one for each later epoch. */
type Rates = Readonly<Record<string, readonly [number, ...number[]]>>;

/** Table 5.5.1. The column "Tutto involucro" there is a mean of windows and walls, and no further work. */
const UNTIL_2009: Rates = {
  Windows: [1.33, 1, 0.7, 0.2, 0, 0, 0],
  [OPAQUE]: [0.57, 0.4, 0.3, 0.1, 0, 0, 0],
  Boilers: [1.9, 1.4, 1, 0.4, 0.2, 0, 0],
  Valves: [0.48, 0.48, 0.48, 0.48, 0.2, 0, 0],
  Pipes: [0.48, 0.3, 0.1, 0, 0, 0, 0],
};

/** Table 5.5.2. */
const AS_USUAL: Rates = {
  Windows: [1.47, 1.1, 1.1, 0.6, 0.3, 0.2, 0.1],
  [OPAQUE]: [0.63, 0.63, 0.4, 0.3, 0.15, 0.1, 0.05],
  Boilers: [2.1, 2.1, 1.8, 1.3, 1, 0.7, 0.4],
  Valves: [0.53],
  Pipes: [0.53, 0.53, 0.3, 0.1, 0, 0, 0],
};

/** Table 5.5.3, whose rates stand in for those of table 5.5.2. */
const ADDED: Rates = {
  Windows: [1.5, 1.5, 1.2, 0, 0, 0, 0],
  [OPAQUE]: [1.8, 1.3, 0, 0, 0, 0, 0],
  Boilers: [5, 4, 2, 1.5, 0, 0, 0],
  Valves: [8, 8, 8, 3.6, 1.8, 0, 0],
  Pipes: [0.6, 0.6, 0, 0, 0, 0, 0],
};

const fraction = (percent: number): number => Number((percent / 100).toFixed(6));

function rateRows(scenario: string, from: number, to: number, rates: Rates): RowCells<typeof RATES.columns>[] {
  return Object.entries(rates).flatMap(([works, [general, ...later]]) => [
    { scenario, works, from, to, share: fraction(general) },
    ...later.flatMap((rate, index) => {
      const { name: cohort, from: built } = ERAS[5 + index]!;
      return rate === general || Number(built) > to ? [] : { scenario, works, cohort, from, to, share: fraction(rate) };
    }),
  ]);
}

const { valves, pipes, ...others } = SEVEN_MEASURES;

/** Cecconi, chapter 5. */
export const romeStock: Example = {
  title: "Rome's housing, 2012 to 2020",
  description: "1.1 million dwellings in ten cohorts, with seven measures and three scenarios, from a published study.",
  opening: { sheet: "Years", point: "See how near each scenario brings Rome's housing to its CO2 target for 2020." },
  notes: {
    Overview: [
      "After M. Cecconi, Modello per la valutazione energetica di grandi patrimoni edilizi, chapter 5. Heating only.",
    ],
    Stock: [
      "The thesis's 1.1 million dwellings of 84.3 m², shared among the epochs as in its table 5.3.9, before any renovation since 2007.",
    ],
    Archetypes: [
      "The thesis omits the wall, roof and ground floor ratios, the shaded share, the air changes and the set point. They are solved from its first epoch alone.",
      "That epoch's figures leave no room for sun, hence the shade of 100 %. Internal gains, heat capacity and the ground's b are assumed.",
    ],
    Measures: [
      "The prices of windows and valves are the thesis's. The other prices and the discounts are solved from its first epoch. Lives are assumed.",
      "Valves save 2.9 % by the control efficiencies that the thesis prints. Its results have 9 %.",
    ],
    Rates: ["The thesis's tables 5.5.1 to 5.5.3. Each cap is the highest rate that it gives that measure."],
    Assumptions: [
      "The target is 20 % below the thesis's 2,079 kt for 1990. The Reference is the limit at an assumed S/V of 0.5.",
      "The heating season is Rome's legal one. Check says how much of the need lies outside it.",
    ],
  },
  tables: {
    Settings: writeSettings(STOCK_SETTINGS, {
      name: "Rome's housing",
      baseYear: 2012,
      targetYear: 2020,
      co2Target: 1_663_200,
      budget: 3_852_000_000,
      planFrom: 2007,
      climateOrigin: "Winter: Cecconi. The rest: Ciampino, TMYx",
      latitude: ROME.latitude,
      designOutdoor: 0,
      standard: "UNI-11300",
      heatingFrom: dayOfYear(1, 11),
      heatingTo: dayOfYear(15, 4),
      scheme: "IT-2009",
      reference: 41.6,
    }),
    Stock: writeTable(
      STOCK,
      SHARES.map((share, index) => {
        const { name, to } = ERAS[index]!;
        return { name, count: (DWELLINGS * share) / 1000, floorArea: 84.3, year: to };
      }),
    ),
    Archetypes: writeTable(ARCHETYPES, [
      {
        name: "Every dwelling",
        wall: 0.632,
        roof: 0.201,
        ground: 0.227,
        window: 0.15,
        height: 3.2,
        groundB: 1,
        bridges: "none",
        g: 0.85,
        shadedShare: 1,
        airChanges: 0.326,
        internalGains: 4,
        capacity: 260,
        setpoint: 19.2,
        carrier: "Heating fuel",
        emission: 0.95,
      },
      ...ERAS,
    ]),
    Climate: writeTable(CLIMATE, withThesisWinter(ROME)),
    Carriers: writeTable(CARRIERS, [
      {
        name: "Heating fuel",
        fuel: "other",
        primaryFactor: 1,
        co2Factor: 0.232,
        price: 0.0823,
        origin: "Cecconi, tables 5.3.9 and 5.4.5, first epoch.",
      },
    ]),
    Measures: writeTable(MEASURES, [
      ...Object.values(others),
      ...byEpoch(valves, 7, [0.94, 0.95, 0.96, 0.97]),
      ...byEpoch(pipes, 3, [0.969, 0.977, 0.977, 0.985, 0.985, 0.985, 0.985, 0.986]),
    ]),
    Packages: writeTable(PACKAGES, THREE_PACKAGES),
    Rates: writeTable(RATES, [
      { works: "New building", from: 2013, to: 2020, share: 0.0068 },
      { scenario: "No intervention" },
      ...rateRows("As usual", 2007, 2009, UNTIL_2009),
      ...rateRows("As usual", 2010, 2020, AS_USUAL),
      ...rateRows("Added measures", 2007, 2009, UNTIL_2009),
      ...rateRows("Added measures", 2010, 2020, ADDED),
      { scenario: "Added measures", works: OPAQUE, cohort: "1946-1961", from: 2010, to: 2020, share: 0.021 },
    ]),
    Caps: writeTable(CAPS, [
      { measure: "Walls", share: 0.021 },
      { measure: "Roofs", share: 0.021 },
      { measure: "Ground floors", share: 0.021 },
      { measure: "Windows", share: 0.015 },
      { measure: "Boilers", share: 0.05 },
      { measure: "Valves", share: 0.08 },
      { measure: "Pipes", share: 0.006 },
    ]),
  },
};
