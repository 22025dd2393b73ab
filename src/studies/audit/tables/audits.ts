/* The bills' two tables, and the ways into them. A building's needs and energy never depend on them. */
import { unlessRefused, type Warning } from "../../../base/errors";
import { Names } from "../../../cells/table";
import type { TableSet } from "../../../cells/table-set";
import type { Trace } from "../../../equations/trace";
import { CLIMATE, readClimate } from "../../../tables/building/climate";
import { WEATHER } from "../../../tables/building/weather";
import { audit, type Audit } from "../calculation/audit";
import type { Meter } from "../calculation/meter";
import type { Outdoors } from "../calculation/outdoors";
import { BILLS, readMeters } from "./bills";
import { readTemperatures, refuseFahrenheit, TEMPERATURES } from "./temperatures";

export const AUDIT_TABLES = [BILLS, TEMPERATURES];

function readOutdoors(tables: TableSet): Outdoors {
  const hasClimate = [CLIMATE, WEATHER].some((schema) => tables.ofKind(schema).length > 0);
  const standard = hasClimate ? tables.cached(readClimate).temperature : undefined;
  const measured = tables.cached(readTemperatures);
  if (standard) refuseFahrenheit(tables, measured, standard);
  return { measured, standard };
}

/** The one of that name, or else the first. */
export function meterNamed(tables: TableSet, name?: string): Meter {
  const meters = tables.cached(readMeters);
  if (meters.length === 0) tables.requiredRows(BILLS);
  if (name === undefined) return meters[0]!;
  const names = new Names<Meter>("meter");
  for (const meter of meters) names.add(meter.name, meter, { table: BILLS.name });
  return names.get(name, { table: BILLS.name });
}

/** With what is doubtful in the two tables themselves, such as a column that is not read. */
export function auditOf(tables: TableSet, meter: Meter, trace?: Trace): Audit {
  const found = audit(meter, tables.cached(readOutdoors), trace);
  const doubts = tables.warnings.filter(({ place }) => AUDIT_TABLES.some(({ name }) => name === place?.table));
  return { ...found, warnings: [...doubts, ...found.warnings] };
}

/** Of every meter. There may be none. */
export function readAudits(tables: TableSet): Audit[] {
  return tables.cached(readMeters).map((meter) => auditOf(tables, meter));
}

/** Each once, though several meters may share it. */
export function warningsOf(audits: readonly Audit[]): Warning[] {
  return [...new Set(audits.flatMap(({ warnings }) => warnings))];
}

/** For a check of the whole building, which a mistake in the bills does not stop. */
export function doubtsAboutBills(tables: TableSet): Warning[] {
  return unlessRefused(
    () => warningsOf(readAudits(tables)),
    ({ problem, place }) => [{ problem, place }],
  );
}
