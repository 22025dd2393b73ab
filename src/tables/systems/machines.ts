/* Heat pumps as their makers describe them. A row of Systems names one under Machine. */
import { InputError } from "../../base/errors";
import { groupBy } from "../../base/group-by";
import { choice, optional, quantity, share, text, typically, usually } from "../../cells/fields";
import { Names, type Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { message, phrase } from "../../messages/message";
import { BACKUP_MODES, type Machine } from "../../model/machine";
import { FLOW_LIMITS } from "./fields";

const ASSUMED = "EBEP's assumption";

export const copField = (label: string, help?: string) =>
  quantity(label, "", { min: 1, max: 20, plausible: [1.1, 12], format: "0.00", help });

export const outputField = quantity("Output", "kW", {
  above: 0,
  max: 1e5,
  plausible: [0.3, 1500],
  slip: { high: message("slip.watts") },
  format: "0.00",
  aliases: ["Heating capacity"],
});

export const degradationField = typically(
  quantity("Cdh", "", {
    above: 0,
    max: 1,
    plausible: [0.7, 1],
    format: "0.00",
    help: "The coefficient for cycling. 1 is no loss.",
  }),
  { value: 0.9, range: [0.85, 0.99], source: "EN 14825's default" },
);

const flowField = (label: string, help?: string) =>
  quantity(label, "°C", { above: FLOW_LIMITS.heating, max: 130, plausible: [22, 90], format: "0", help });

export const MACHINES = {
  name: "Machines",
  columns: {
    name: text("Machine"),
    highestFlow: optional(
      flowField(
        "Highest flow",
        "The hottest water that it makes. Blank: the hottest of its data sheet, or of its row in Systems.",
      ),
    ),
    operatingLimit: typically(
      quantity("Operating limit", "°C", {
        min: -50,
        max: 15,
        plausible: [-35, 7],
        format: "0",
        help: "In colder air an air source stops. Also for a cut-off below which a boiler takes over.",
      }),
      { value: -20, range: [-25, -10], source: ASSUMED },
    ),
    leastOutput: typically(
      share("Least output", {
        above: 0,
        plausible: [0.1, 1],
        help: "Of its greatest. Below that it cycles. 100% for a fixed speed.",
      }),
      { value: 0.4, range: [0.25, 1], source: phrase("{assumed}: an inverter", { assumed: ASSUMED }) },
    ),
    degradation: degradationField,
    hotWaterCop: optional(
      copField("Hot water COP", "To EN 16147. Blank: the COP at the temperature of the hot water circuit."),
    ),
    backup: usually(
      choice("Back-up", BACKUP_MODES, {
        help: "Parallel: it gives what it can, and the next row of Systems the rest. Alternative: it stops when it cannot give all.",
      }),
      "parallel",
    ),
  },
} satisfies Schema;

export const DATA_SHEETS = {
  name: "DataSheets",
  columns: {
    machine: text("Data sheet", { refersTo: "Machines", help: "The row of Machines that this test is of." }),
    source: quantity("Source temperature", "°C", {
      min: -40,
      max: 45,
      format: "0",
      help: "Of the air, the brine or the water: the 7 of A7/W35.",
    }),
    flow: flowField("Flow temperature", "The 35 of A7/W35."),
    output: outputField,
    cop: copField("COP"),
    load: usually(
      choice("Load", ["full", "part"], {
        help: "Full: its greatest output. Part: a test of EN 14825, or an inverter's rated point.",
      }),
      "full",
    ),
  },
} satisfies Schema;

export function readMachines(tables: TableSet): Names<Machine> {
  const names = new Names<string>("machine");
  for (const { values, place } of tables.rows(MACHINES)) names.add(values.name, values.name, place("name"));
  const seen = new Set<string>();
  const sheets = groupBy(tables.rows(DATA_SHEETS), ({ values, place }) => {
    const name = names.get(values.machine, place("machine"));
    const { source, flow, load, cop } = values;
    if (seen.size === seen.add(JSON.stringify([name, source, flow, load])).size)
      throw new InputError(message("machine.pointTwice", { source, flow }), place("source"));
    if (cop * (flow - source) > flow + 273.15)
      throw new InputError(message("machine.beyondCarnot", { cop, source, flow }), place("cop"));
    return name;
  });
  const machines = new Names<Machine>("machine");
  for (const { values, place } of tables.rows(MACHINES)) {
    const points = (sheets.get(values.name) ?? []).map((row) => row.values);
    const [fullLoad, partLoad] = [
      points.filter(({ load }) => load === "full"),
      points.filter(({ load }) => load === "part"),
    ];
    machines.add(values.name, { ...values, fullLoad, partLoad }, place("name"));
  }
  return machines;
}
