import { message, type Message } from "../messages/message";
import { InputError } from "./errors";

const MEGABYTE = 1_000_000;

/** The most that EBEP takes, each well above what a real job brings. docs/input.md lists them for the user. */
export const LIMITS = {
  /** Of one table, without the empty ones. A stock's rows are not held in memory, and have no limit. */
  tableRows: 100_000,
  zones: 1000,
  /** Each keeps four series of 8,760 hours, and some twenty while its flows are asked for. */
  hourlyZones: 300,
  /** Of one what-if call: its cases times the building's zones. */
  zoneYears: 2_500_000,
  hourlyZoneYears: 100_000,
  /** Of one call, and so of a sweep. Excel on the web caps a response at 5 MB, and a number takes up to 20 bytes. */
  resultCells: 250_000,
  /** Excel's own limit on what an add-in reads at once. */
  rangeCells: 5_000_000,
  /** A workbook with a year of hourly weather is below 1 MB, and 4 MB unpacked. */
  workbookBytes: 50 * MEGABYTE,
  unpackedWorkbookBytes: 200 * MEGABYTE,
  workbookParts: 10_000,
  workbookCells: 2_000_000,
  /** Of one part, apart from its cells and texts: styles, names, rules and the like. */
  workbookElements: 500_000,
  /** Packed or unpacked. A year of hours takes under 2 MB, and a year of ten-minute steps 11. */
  weatherBytes: 20 * MEGABYTE,
  /** A year of ten-minute steps, with its header. */
  weatherLines: 53_000,
  /** Of a gbXML file, packed or unpacked. Revit writes about 0.1 MB and 10 surfaces for each space. */
  drawingBytes: 100 * MEGABYTE,
  drawingSpaces: 2000,
  drawingSurfaces: 30_000,
  /** Of a junction's section, and of its finest mesh, which takes about a second. */
  sectionRegions: 200,
  sectionCells: 150_000,
  /** A report's logo, which the workbook keeps among its settings. */
  logoBytes: MEGABYTE / 2,
  billBytes: 10 * MEGABYTE,
  /** Of a CSV file, or of the formulas given to `ebep eval`. */
  lineCharacters: 1_000_000,
} as const;

const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, " ");

/** `what` is the plural of the things counted, and `advice` a sentence. */
export function refuseBeyond(limit: number, count: number, what: Message, advice?: Message): void {
  if (count > limit) {
    throw new InputError(message("limit.exceeded", { count: grouped(count), what, limit: grouped(limit), advice }));
  }
}
