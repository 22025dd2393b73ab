import { SHORT_MONTH_NAMES } from "../../../src/base/calendar";
import { openWorkbook } from "../../support/workbook";
import { between, equal, repeated, within } from "../case";
import { ARCHI_ENERGY } from "./case-1e";

export const title = "CTI case study 1E, through the workbook";
export const note =
  "The same house as a user meets it: the example's sheets, calculated by the embedded engine. The months are those " +
  "of the Months sheet, where the balance is written in ordinary formulas.";

export async function cases() {
  const workbook = await openWorkbook("1e");
  const [season, ...needs] = workbook.line("Months", "Need for heating").filter((cell) => typeof cell === "number");
  const { heatingNeed } = await workbook.entries("Building_results");
  const [[check]] = await workbook.evaluate("=Lines_check");
  const [monthly, certified] = ["Archi-Energy", "Stima 10 and Termus CE"].map((name) =>
    repeated(`Cecconi, fig. 4.2.7: ${name}`),
  );
  return [
    ...Object.entries(ARCHI_ENERGY).map(([month, need]) =>
      within(`Heating need in ${month}, kWh`, monthly, need, needs[SHORT_MONTH_NAMES.indexOf(month)], 0.015),
    ),
    between("Season on the Months sheet, kWh", certified, [15_645, 16_008], season),
    between("Season from EBEP.RESULTS, kWh", certified, [15_645, 16_008], heatingNeed),
    equal("The sheets' check", repeated("EBEP.RESULTS"), "The sheets agree with EBEP.RESULTS.", check),
  ];
}
