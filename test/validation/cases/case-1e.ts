import { EXAMPLES } from "../../../src/workbook/examples";
import { call, changed, entries } from "../../support/formulas";
import { between, fitted, within } from "../case";

export const title = "CTI case study 1E, Rome";
export const note =
  "The drawings are lost, so temperatures, window areas and irradiation were solved from the thesis's printed " +
  "intermediate results, and the heat capacity was fitted. The case checks the balance and its wiring, not the solar geometry.";

export const ARCHI_ENERGY = { Nov: 2031, Dec: 3793, Jan: 4225, Feb: 3213, Mar: 2212, Apr: 413 };

export function cases() {
  const tables = changed(EXAMPLES["1e"]);
  const [header, heating] = call("NEEDS", "monthly", ...tables);
  const year = entries(call("RESULTS", "monthly", ...tables));
  const certified = fitted("Cecconi, fig. 4.2.7: Stima 10 and Termus CE");
  return [
    ...Object.entries(ARCHI_ENERGY).map(([month, need]) =>
      within(
        `Heating need in ${month}, kWh`,
        fitted("Cecconi, fig. 4.2.7: Archi-Energy"),
        need,
        heating[header.indexOf(month)],
        0.015,
      ),
    ),
    between("Heating need in the season, kWh", certified, [15_645, 16_008], year.heatingNeed),
    between("Primary energy in the season, kWh", certified, [20_340, 21_168], year.primaryEnergy),
  ];
}
