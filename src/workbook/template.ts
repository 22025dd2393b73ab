/* A building's workbook: which sheets it has, and in what order. */
import { addAudit } from "../studies/audit/sheets/audit";
import { BILLS } from "../studies/audit/tables/bills";
import { addComparison } from "../studies/retrofit/sheets/scenarios";
import { addUncertainty } from "../studies/retrofit/sheets/uncertainty";
import { RETROFITS, SCENARIOS } from "../studies/retrofit/tables/schemas";
import { UNCERTAINTIES } from "../studies/retrofit/tables/uncertainty-schema";
import { BUILDING_TABLES } from "../tables/building/building";
import { DESIGN_DAYS } from "../tables/building/hourly";
import { SETTINGS_OF } from "../tables/building/optional-inputs";
import { ROOM_EMITTERS, ROOMS } from "../tables/building/rooms";
import { MACHINES } from "../tables/systems/machines";
import { hasClasses } from "../rating/schemes";
import { CERTIFICATE } from "../tables/building/rating";
import { isAsked, WorkbookBuilder, type Draft } from "./builder";
import { inUse, schemeIn } from "./in-use";
import { addLines } from "./lines/add-lines";
import { addAirHandling } from "./sheets/air-handling";
import { addCertification } from "./sheets/certification";
import { addClimate } from "./sheets/climate";
import { addBasis, addCompliance } from "./sheets/compliance";
import { addAsUsed, addEstimates, addHeatLoad, addMeanTemperatures, addMoisture, addShading } from "./sheets/details";
import { addHeatPump, addRoomLoads } from "./sheets/heat-pump";
import { addCoolingLoad, addHourly, addOverheating, hasHourlyInputs } from "./sheets/hourly";
import { addInputSheet, tablesOn } from "./sheets/inputs";
import { addModel, MODEL_NAME } from "./sheets/model";
import { addProject } from "./sheets/project";
import { addResults } from "./sheets/results";
import { addSizing } from "./sheets/sizing";
import { addSolar } from "./sheets/solar";
import { addStatements } from "./sheets/statements";
import type { WorkbookSpec } from "./spec";
import { TAB_COLOURS } from "./tabs";

/** Adds one or more sheets. `model` is what a formula passes as the building's tables. */
export type AddSheets = (book: WorkbookBuilder, model: string) => void;

const inputs =
  (name: string, explanation: string, landscape?: boolean): AddSheets =>
  (book) =>
    void addInputSheet(book, name, explanation, landscape);

/** Every workbook has these. The lines follow their tables. */
const MAIN_SHEETS: Readonly<Record<string, AddSheets>> = {
  Project: addProject,
  Climate: addClimate,
  Layers: inputs("Layers", "What the building is made of. Each layer's R and each construction's U are on the right."),
  Zones: inputs("Zones", "The rooms and what encloses them. Their heat transfer is worked out on the right.", false),
  Months: inputs("Months", "Each zone's heat balance, a line a term. Select a cell to see its formula.", false),
  Systems: inputs("Systems", "The plant. The way from the needs to primary energy is on the right.", false),
  Certification: addCertification,
};

/** A workbook has one of these if it has one of its tables. */
export const INPUT_SHEETS: Readonly<Record<string, AddSheets>> = {
  Scenarios: inputs(
    "Scenarios",
    "An alternative is a few changes, so a correction to the building reaches every one.",
    false,
  ),
  Heating: inputs("Heating", "Rooms, emitters and data sheets, by which a heat pump is sized.", false),
  "Air handling": addAirHandling,
  Weather: inputs("Weather", "The hourly methods use this year. Climate in the pane fills it from a file."),
  "Hourly inputs": inputs("Hourly inputs", "The monthly methods read none of these tables."),
  Bills: inputs("Bills", "What the building really used. Audit from bills in the pane imports more.", false),
};

export interface ResultSheet {
  readonly add: AddSheets;
  readonly holds: string;
  /** Whether a workbook has it without being asked. */
  isDue?(book: WorkbookBuilder): boolean;
  /** Whether it has anything to show. */
  isPossible?(book: WorkbookBuilder): boolean;
}

const hasBills = (book: WorkbookBuilder): boolean => book.hasRows(BILLS);
const hasDays = (book: WorkbookBuilder): boolean => book.hasRows(DESIGN_DAYS);

/** A scheme without classes has nothing to show but its checks. */
function onlyChecks(book: WorkbookBuilder): boolean {
  const scheme = schemeIn(book.cellsOf(CERTIFICATE));
  return scheme !== undefined && !hasClasses(scheme);
}

/** Each calls EBEP, so a plain workbook has none. */
export const RESULT_SHEETS: Readonly<Record<string, ResultSheet>> = {
  Comparison: {
    add: addComparison,
    holds: "What each scenario saves, and whether it pays.",
    isDue: (book) => book.hasRows(RETROFITS) || book.hasRows(SCENARIOS),
  },
  Uncertainty: {
    add: addUncertainty,
    holds: "The range of each scenario's NPV and payback, and its saving scaled to the bills.",
    isDue: (book) => book.hasRows(UNCERTAINTIES),
  },
  Solar: { add: addSolar, holds: "PV and a battery against the building's load, by month." },
  Statements: {
    add: addStatements,
    holds: "Energy by service, carrier, generator and month, and a scenario's cash flow.",
  },
  Basis: { add: addBasis, holds: "The certificate's figures, and what it computes, assumes and leaves out." },
  Compliance: { add: addCompliance, holds: "Ways to a better class, and the legal checks.", isDue: onlyChecks },
  "As used": { add: addAsUsed, holds: "The needs with the real hours and set-backs, beside the standard ones." },
  "Heat load": { add: addHeatLoad, holds: "Each zone's design heat load." },
  "Room loads": {
    add: addRoomLoads,
    holds: "Each room's design load, and the flow that its emitters need.",
    isDue: (book) => book.hasRows(ROOMS),
  },
  "Heat pump": {
    add: addHeatPump,
    holds: "Whether the building is ready for one, its bivalent point and its seasonal COP.",
    isDue: (book) => book.hasRows(ROOM_EMITTERS) || book.hasRows(MACHINES),
  },
  Estimates: { add: addEstimates, holds: "The heating need by degree-days and other quick methods." },
  "Mean temperatures": { add: addMeanTemperatures, holds: "Each zone's and each space's temperature by month." },
  Shading: { add: addShading, holds: "The sun that gets through each shade, by month." },
  Moisture: { add: addMoisture, holds: "Mould risk and condensation in each construction." },
  Sizing: {
    add: addSizing,
    holds: "A layer's thickness for a target U-value, the cheapest one, and a shaded window's g.",
  },
  Hourly: { add: addHourly, holds: "Peaks, and a week's hours.", isDue: hasHourlyInputs },
  Overheating: {
    add: addOverheating,
    holds: "Whether the zones that nothing cools get too warm.",
    isDue: hasHourlyInputs,
  },
  "Cooling load": {
    add: addCoolingLoad,
    holds: "Each zone's design cooling load.",
    isDue: hasDays,
    isPossible: hasDays,
  },
  Audit: { add: addAudit, holds: "The bills beside the model.", isDue: hasBills, isPossible: hasBills },
};

/** All that a draft can ask for. */
export const OPTIONAL_PARTS: readonly string[] = [
  "all",
  ...Object.keys(RESULT_SHEETS),
  ...BUILDING_TABLES.flatMap((schema) => [
    schema.name,
    ...Object.values(SETTINGS_OF.get(schema) ?? schema.columns).map(({ label }) => `${schema.name}/${label}`),
  ]),
];

/** Adds one of the sheets above, with its tab's colour. */
export function addSheet(book: WorkbookBuilder, name: string, model: string): void {
  (MAIN_SHEETS[name] ?? INPUT_SHEETS[name] ?? RESULT_SHEETS[name]!.add)(book, model);
  book.sheetOf(name).spec.tabColour = TAB_COLOURS[MAIN_SHEETS[name] ? "main" : INPUT_SHEETS[name] ? "input" : "result"];
}

/** The workbook for a building. `copy` is 2 or more for a further model in a file that has one already. */
export function buildingWorkbook(draft: Draft, copy = 1): WorkbookSpec {
  const book = new WorkbookBuilder(inUse(draft), copy);
  const model = book.name(MODEL_NAME);
  const results = Object.entries(book.plain ? {} : RESULT_SHEETS).flatMap(([name, { isDue, isPossible }]) =>
    (isDue?.(book) || isAsked(draft, name)) && (isPossible?.(book) ?? true) ? name : [],
  );
  const further = Object.keys(INPUT_SHEETS).filter((name) => tablesOn(book, name).length > 0);
  for (const name of [...Object.keys(MAIN_SHEETS), ...further, ...results]) addSheet(book, name, model);
  if (!book.plain) {
    addResults(book, model);
    addModel(
      book,
      BUILDING_TABLES.filter((schema) => book.has(schema)),
    );
  }
  addLines(book, model);
  return book.build();
}
