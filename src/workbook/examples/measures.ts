/* The examples' scenarios and what they cost. */
import type { Cell } from "../../cells/cells";
import { writeTable, type RowCells } from "../../cells/table";
import { COSTS, SCENARIOS } from "../../studies/retrofit/tables/schemas";
import { SYSTEMS } from "../../tables/building/systems";
import type { Example } from "./example";
import { SPORTS_CENTRE_MEASURES } from "./sports-centre";

type Change = RowCells<typeof SCENARIOS.columns>;
type Cost = RowCells<typeof COSTS.columns>;

interface Measures {
  readonly changes: readonly Change[];
  readonly costs: readonly Cost[];
  /** Where the costs come from. */
  readonly origin: string;
}

export function withMeasures(example: Example, { changes, costs, origin }: Measures): Example {
  return {
    ...example,
    notes: { ...example.notes, Scenarios: [origin] },
    tables: { ...example.tables, Scenarios: writeTable(SCENARIOS, changes), Costs: writeTable(COSTS, costs) },
  };
}

/** A scenario that adds one generator, under the generator's name. */
function adding({ name, ...cells }: RowCells<typeof SYSTEMS.columns>): Change[] {
  const columns = Object.entries(cells) as [keyof typeof SYSTEMS.columns, Cell][];
  return [
    { name, action: "add row", input: `Systems/${name}` },
    ...columns.map(([key, value]) => ({
      name,
      action: "set",
      input: `Systems/${name}/${SYSTEMS.columns[key].label}`,
      value,
    })),
  ];
}

function including(name: string, parts: readonly string[]): Change[] {
  return parts.map((input) => ({ name, action: "include", input }));
}

/** So many mm more than the building has, whatever that turns out to be. */
const insulation = (element: string, value: number): Change => ({
  name: `${element} insulation`,
  action: "increase",
  input: `Layers/${element} insulation/Thickness`,
  value,
});

export const STARTER_MEASURES: Measures = {
  origin: "The costs are round figures, chosen for this example. Replace them with your quotations.",
  changes: [
    insulation("Wall", 100),
    insulation("Roof", 120),
    { name: "New windows", action: "set", input: "Constructions/Window/U", value: 1.1 },
    { name: "New windows", action: "set", input: "Constructions/Window/g", value: 0.6 },
    { name: "One degree less", action: "increase", input: "Zones/*/Heating set point", value: -1 },
    ...adding({ name: "PV", type: "PV", capacity: 3, tilt: 30, azimuth: "S" }),
    ...including("Whole envelope", ["Wall insulation", "Roof insulation", "New windows"]),
  ],
  costs: [
    {
      name: "Wall works",
      scenario: "Wall insulation",
      quantity: "Constructions/Wall",
      fixed: 1500,
      unitPrice: 70,
      limit: 100,
      unitPriceBeyond: 55,
      lifetime: 40,
      deduction: 0.5,
      deductionYears: 10,
    },
    {
      name: "Roof works",
      scenario: "Roof insulation",
      quantity: "Constructions/Roof",
      unitPrice: 45,
      lifetime: 40,
      deduction: 0.5,
      deductionYears: 10,
    },
    { name: "Windows", scenario: "New windows", quantity: "Constructions/Window", unitPrice: 550, lifetime: 30 },
    {
      name: "Panels",
      scenario: "PV",
      quantity: "Systems/PV/Capacity",
      fixed: 1200,
      unitPrice: 1400,
      maintenance: 0.01,
      lifetime: 25,
    },
  ],
};

const plants = Object.values(SPORTS_CENTRE_MEASURES);

export const PLANT_MEASURES: Measures = {
  origin:
    "The investments and the 2 % for maintenance are those of Cecconi's thesis (2012). The lifetimes are assumed.",
  changes: [
    ...plants.flatMap(({ row }) => adding(row)),
    ...including(
      "All four",
      plants.map(({ row }) => row.name),
    ),
  ],
  costs: plants.map(({ row, investment }) => ({
    name: row.name,
    scenario: row.name,
    fixed: investment,
    maintenance: 0.02,
    lifetime: row.type === "PV" ? 25 : 15,
  })),
};
