import type { Warning } from "../base/errors";
import type { Source } from "../cells/cells";
import type { Markup, Part } from "./html";
import type { Subject } from "./subject";

interface ReportSubject extends Subject {
  /** All that EBEP.CHECK finds. */
  readonly findings: readonly Warning[];
  readonly sources: readonly Source[];
}

/** A part of the report: a file in `sections/`, and a place in the list in `report.ts`. */
export interface ReportSection {
  readonly title: string;
  /** Undefined leaves the section out. */
  write(subject: ReportSubject): Markup | undefined;
}

/** The report by the sections of an official form, in place of its own. */
export interface ReportLayout {
  readonly title: string;
  write(subject: ReportSubject): Part;
}
