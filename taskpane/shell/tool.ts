import type { ComponentType } from "react";
import { phrase } from "../../src/app/messages";

/** `id` is the name of its file in `views/`. The description fits on one line of the list at 320 px. */
type Entry = readonly [id: string, title: string, description: string];

/** There is room for four. */
const TABS: readonly Entry[] = [
  ["start", phrase("Start"), "A new building, by the wizard or from an example."],
  ["results", "Results", "The class, the needs by month, and where the heat goes."],
  ["check", "Check", "Inputs that are wrong or doubtful."],
  ["explain", "Explain", "The steps behind the selected cell."],
];

/** The list under "More". Each heading is something that the user has come to do. */
const GROUPS: Readonly<Record<string, readonly Entry[]>> = {
  "Find what to improve": [
    ["add-scenario", "Add a scenario", "Try insulation or any other change."],
    ["scenarios", "Scenarios", "See which measure pays."],
    ["heat-pump", "Heat pump", "Is the building ready for one?"],
    ["uncertainty", "How sure is the saving", "Ranges, and savings scaled to bills."],
    ["what-if", "What if", "Vary an input, or reach a target."],
  ],
  "Look closer at the results": [
    ["air-handling", "Air handling", "Coils, steam and fans of each unit."],
    ["audit", "Audit from bills", "Set real consumption beside the model."],
    ["certificate", "Certificate", "A country's class and legal limits."],
    ["energy", "Energy and cost", "By service, carrier and generator."],
    ["hourly", "Hour by hour", "Peaks, overheating, and any week."],
    ["junctions", "Junctions", "ψ, isotherms and the coldest point."],
    ["moisture", "Moisture", "Mould risk and condensation."],
  ],
  "Change the building": [
    ["add-construction", "Add a construction", "From its layers or its U-value."],
    ["add-zone", "Add a zone", "A box with its use and surfaces."],
    ["add-part", "Add to the workbook", "A further sheet, table, column or setting."],
    ["climate", "Climate", "From a place, a file or coordinates."],
    ["renew", "Renew or upgrade", "Write the calculated sheets anew."],
  ],
  "Plan for many buildings": [["stock", "Building stock", "The cheapest way to a CO2 target."]],
  "Hand it on": [
    ["values-copy", "Copy with values", "A workbook for people without EBEP."],
    ["plain", "Plain workbook", "Calculates without EBEP, for teaching."],
    ["report", "Report", "One HTML file that prints to A4."],
  ],
  "Get help": [
    ["functions", "Functions", "Find one, and insert an example."],
    ["self-check", "Self-check", "Try EBEP against this Excel."],
  ],
};

/** These only show the building, and so can show any of its scenarios. */
export const FOLLOW_SCENARIO = [
  "results",
  "air-handling",
  "certificate",
  "energy",
  "heat-pump",
  "hourly",
  "moisture",
  "report",
];

export const TOOL_GROUPS = Object.keys(GROUPS);

/** `place` is a tab's position or a group. The shell gives the view its heading, so the view's own are `Section`s. */
function listed([id, title, description]: Entry, place: number | string) {
  const view = (): Promise<{ default: ComponentType }> => import(`../views/${id}.tsx`);
  return { id, title, description, place, view };
}

export type ListedTool = ReturnType<typeof listed>;

export const TOOLS: readonly ListedTool[] = [
  ...TABS.map(listed),
  ...TOOL_GROUPS.flatMap((group) => GROUPS[group]!.map((entry) => listed(entry, group))),
];
