import { SHORT_MONTH_NAMES } from "../../../src/base/calendar";
import { call } from "../../support/formulas";
import { golden } from "../../support/pvwatts";
import { hasSharedData } from "../../support/shared-data";
import { compared, within } from "../case";

export const title = "PV by the hour";
export const note =
  "4 kW on an open rack at Golden, Colorado, from the weather alone and through `EBEP.STATEMENT`. PVWatts is a model, " +
  "and EBEP shares its equations but for the cell temperature.";

const MONTHS = [392.9, 430.9, 556.8, 555.2, 585.7, 601.3, 562.0, 549.8, 530.3, 469.0, 422.4, 367.3];

export function cases() {
  if (!hasSharedData) return [];
  const source = compared("NREL's PVWatts calculator, as exported by pvlib");
  const [, ...made] = call("STATEMENT", "solar", "", ...golden().tables()).find(
    ([key]) => key === "producedElectricity",
  );
  return [
    within("The year [kWh]", source, 6023.7, made[12], 0.01),
    ...MONTHS.map((energy, month) => within(`${SHORT_MONTH_NAMES[month]} [kWh]`, source, energy, made[month], 0.015)),
  ];
}
