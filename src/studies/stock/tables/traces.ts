import { sum } from "../../../base/numbers";
import type { Trace } from "../../../equations/trace";
import { phrase } from "../../../messages/message";
import { classOf } from "../calculation/performance";
import type { YearResult } from "./results";
import type { StockStudy } from "./study";
import type { Survey } from "./survey";

const MOST_LISTED = 50;

export function traceTotal(survey: Survey, trace: Trace): void {
  const { total, groups, missing } = survey;
  const source = "Stock table";
  const rule = phrase("{rows} rows were balanced, and {missing} left out", { rows: total.rows, missing });
  trace.step({ symbol: "A_f", meaning: "Floor area", rule, value: total.floorArea, unit: "m²", source });
  for (const [key, symbol, meaning, unit] of [
    ["heatingNeed", "Q_H,nd", "Heating need", "kWh"],
    ["primary", "E_P,nren", "Non-renewable primary energy", "kWh"],
    ["co2", "m_CO2", "CO2", "kg"],
  ] as const) {
    const step = { symbol, meaning, value: total[key], unit, source };
    if (groups.length === 0 || groups.length > MOST_LISTED) trace.step({ ...step, rule: "The sum over the rows" });
    else trace.step({ ...step, equation: "sum(x_g)", inputs: { x_g: groups.map(({ totals }) => totals[key]) } });
  }
  classOf(total, survey.model.basis.scale, trace);
}

/** Each scenario's last year. */
export function traceYears(
  study: StockStudy,
  result: YearResult,
  scenarios: ReturnType<StockStudy["years"]>,
  trace: Trace,
): void {
  const source = "After Cecconi, 5.5";
  for (const { name, years } of scenarios) {
    const last = years.at(-1)!;
    const section = trace.section(`${name}, ${last.year}`);
    section.step({
      symbol: "A_f",
      meaning: "Floor area of the cohorts, after demolition and new building",
      equation: "sum(A_c)",
      inputs: { A_c: last.areas },
      value: sum(last.areas),
      unit: "m²",
      source,
    });
    study.catalogue.measures.forEach((measure, position) => {
      const rule = "Each year's rate, added up in each cohort until no building is left to take it";
      const value = 100 * last.shares[position]!;
      section.step({
        symbol: "s",
        meaning: phrase("Share of the floor area that has {name}", { name: measure.name }),
        rule,
        value,
        unit: "%",
        source,
      });
    });
    section.step({
      symbol: "y",
      meaning: result.label,
      rule: "The sum over each cohort and combination of measures, by its floor area and at that year's factors",
      value: result.valueIn(last),
      unit: result.unit,
      source,
    });
  }
}
