import type { ComponentType } from "react";
import { phrase } from "../../src/app/messages";

/** `id` is the name of its file in `views/`. */
type Page = readonly [id: string, title: string];

/** A tool of one page, or of several. The description fits on one line of the list at 320 px. */
type Entry = readonly [pages: string | readonly Page[], title: string, description: string];

/** There is room for four. */
const TABS: readonly Entry[] = [
  ["start", phrase("Start"), "A new building, by the wizard or from an example."],
  ["results", "Results", "The class, the needs by month, and where the heat goes."],
  ["check", "Check", "Inputs that are wrong or doubtful."],
  ["explain", "Explain", "The steps behind the selected cell."],
];

const SCENARIOS: readonly Page[] = [
  ["scenarios", "Compare"],
  ["add-scenario", "Add a scenario"],
  ["uncertainty", "How sure is the saving"],
];

const COPIES: readonly Page[] = [
  ["report", "Report"],
  ["values-copy", "Copy with values"],
  ["plain", "Plain workbook"],
];

const ADDITIONS: readonly Page[] = [
  ["add-part", "Sheet, table, column or setting"],
  ["add-zone", "A zone"],
  ["add-construction", "A construction"],
];

/** The list under "More", with what most people need first. Each heading is something that the user has come to do. */
const GROUPS: Readonly<Record<string, readonly Entry[]>> = {
  "Rate and improve": [
    ["certificate", "Certificate", "A country's class and legal limits."],
    [SCENARIOS, "Scenarios", "See which measure pays."],
    ["what-if", "What if", "Vary an input, or reach a target."],
    [COPIES, "Hand it on", "A report, or a workbook without EBEP."],
  ],
  "Change the building": [
    [ADDITIONS, "Add to the workbook", "A zone, a construction or a further table."],
    ["climate", "Climate", "From a place, a file or coordinates."],
    ["renew", "Renew or upgrade", "Write the calculated sheets anew."],
  ],
  "Look closer at the results": [
    ["energy", "Energy and cost", "By service, carrier and generator."],
    ["heat-pump", "Heat pump", "Is the building ready for one?"],
    ["hourly", "Hour by hour", "Peaks, overheating, and any week."],
    ["audit", "Audit from bills", "Set real consumption beside the model."],
    ["moisture", "Moisture", "Mould risk and condensation."],
    ["junctions", "Junctions", "ψ, isotherms and the coldest point."],
    ["air-handling", "Air handling", "Coils, steam and fans of each unit."],
  ],
  "Plan for many buildings": [["stock", "Building stock", "The cheapest way to a CO2 target."]],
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

function page([id, title]: Page) {
  const view = (): Promise<{ default: ComponentType }> => import(`../views/${id}.tsx`);
  return { id, title, view };
}

/**
 * `id` is that of the page at which it opens, and `place` a tab's position or a group. The shell gives a view its
 * heading, so the view's own are `Section`s.
 */
function listed([own, title, description]: Entry, place: number | string) {
  const pages = typeof own === "string" ? [page([own, title])] : own.map(page);
  return { id: pages[0]!.id, title, description, place, pages };
}

export type ListedPage = ReturnType<typeof page>;
export type ListedTool = ReturnType<typeof listed>;

export const TOOLS: readonly ListedTool[] = [
  ...TABS.map(listed),
  ...TOOL_GROUPS.flatMap((group) => GROUPS[group]!.map((entry) => listed(entry, group))),
];
