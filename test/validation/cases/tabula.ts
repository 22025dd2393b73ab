import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { call } from "../../support/formulas";
import { hasSharedData, sharedData } from "../../support/shared-data";
import { equal, near, repeated } from "../case";

export const title = "TABULA residential building types";
export const note =
  "Seasonal heating needs from the IEE projects TABULA and EPISCOPE, all in one `EBEP.QHND` call. TABULA's " +
  "temperature reduction factor scales `h`, and `capacity` with it, so that the time constant is kept. The " +
  "same buildings are counted under Building stocks, as one result.";

export function cases() {
  if (!hasSharedData) return [];
  const text = readFileSync(sharedData("tabula/buildings.csv"), "utf8");
  const rows = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  const column = (pick) => rows.map((row) => [pick(row)]);
  const needs = call(
    "QHND",
    column((row) => (row.H_tr + row.H_ve) * row.F_red),
    column((row) => row.theta_e),
    column((row) => row.Q_sol + row.Q_int),
    column((row) => 3.6 * row.c_m * row.A_ref * row.F_red),
    column((row) => row.theta_i),
    column((row) => row.days),
    0,
    "seasonal",
  );
  const errors = rows.map((row, index) => Math.abs(needs[index][0] / row.A_ref / row.q_h_nd - 1));
  const source = repeated("TABULA calculator (episcope.eu)");
  return [
    equal("Buildings within 1e-6 of their need", source, 552, errors.filter((error) => error <= 1e-6).length),
    near("Largest relative deviation", source, 0, Math.max(...errors), 1e-6),
  ];
}
