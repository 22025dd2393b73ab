import { InputError, placed } from "../../base/errors";
import type { Work } from "../../base/work";
import { locateAll } from "../../cells/address";
import type { Cell } from "../../cells/cells";
import { message, t } from "../../messages/message";
import { divergingChart } from "../../report/charts/bars";
import { lineChart } from "../../report/charts/lines";
import { formatNumber } from "../../report/text";
import type { Question } from "../../studies/retrofit/sheets/what-if";
import type { Study } from "../../studies/retrofit/tables/study";
import { frontier } from "../../studies/retrofit/what-if/frontier";
import { Probe, shown } from "../../studies/retrofit/what-if/probe";
import { seek } from "../../studies/retrofit/what-if/seek";
import { sensitivity } from "../../studies/retrofit/what-if/sensitivity";
import type { Blocks } from "./blocks";
import { inputLabel, inputUnit, resultLabel, withUnit } from "./what-if-labels";
import { roundedToward } from "./what-if-range";

const TORNADO_BARS = 10;

function* sweepAnswer(study: Study, probe: Probe, { first, second }: Question & { kind: "sweep" }): Work<Blocks> {
  const { tables } = study.tables;
  const [down, across] = [locateAll(tables, first.input), second ? locateAll(tables, second.input) : []];
  const lines: { name: string; results: Cell[] }[] = [];
  for (const other of second?.values ?? [probe.key]) {
    const results = [];
    for (const value of first.values) {
      try {
        results.push(probe.read(study.with([...down, ...across], (cell) => (down.includes(cell) ? value : other))));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        // The fault lies in the range that was tried, and the user's cell is as it was.
        const tried = second
          ? message("whatIf.twoValues", { first: shown(value), second: shown(other) })
          : shown(value);
        throw new InputError(message("retrofit.faultInSearch", { value: tried, fault: placed(error) }), {
          table: message("retrofit.searchRange"),
        });
      }
      yield;
    }
    const name = second ? `${other} ${inputUnit(study, second.input)}`.trim() : resultLabel(probe.key);
    lines.push({ name, results });
  }
  const xLabel = withUnit(inputLabel(first.input), inputUnit(study, first.input));
  if (lines.some(({ results }) => results.some((result) => typeof result !== "number"))) {
    const rows = first.values.map((value, row) => [value, ...lines.map(({ results }) => results[row])]);
    return [{ table: t("Results"), header: [xLabel, ...lines.map(({ name }) => name)], rows }];
  }
  const series = lines.map(({ name, results }) => ({
    name,
    mark: "line and points" as const,
    points: results.map((result, row) => [Number(first.values[row]), Number(result)] as const),
  }));
  return [
    { chart: (width) => lineChart({ title: resultLabel(probe.key), xLabel, yLabel: probe.unit, series, width }) },
  ];
}

function* seekAnswer(study: Study, probe: Probe, question: Question & { kind: "seek" }): Work<Blocks> {
  const input = locateAll(study.tables.tables, question.input);
  const [value, , status] = (yield* seek(study, { ...question, probe, input })).map(([, cell]) => cell);
  if (typeof value !== "number") return [{ intent: "warning", text: String(status) }];
  const found = probe.key === "class" ? roundedToward(value, question.to) : value;
  const amount = `${formatNumber(found)} ${inputUnit(study, question.input)}`.trim();
  return [{ intent: "success", text: `${inputLabel(question.input)} = ${amount}. ${status}` }];
}

function* tornadoAnswer(study: Study, probe: Probe, change: number): Work<Blocks> {
  const rows = (yield* sensitivity(study, probe, change, [])).slice(1, 1 + TORNADO_BARS);
  if (rows.length === 0) return [{ note: t("No input changes this result.") }];
  const centre = Number(rows[0]![3]);
  const side = (name: string, column: number) => ({
    name,
    values: rows.map(({ [column]: result }) => (typeof result === "number" ? result : centre)),
  });
  const options = {
    title: t("{resultLabel}: what moves it most", { resultLabel: resultLabel(probe.key) }),
    unit: probe.unit,
    centre,
    categories: rows.map(([address]) => inputLabel(String(address))),
    series: [side(t("Input lowered"), 2), side(t("Input raised"), 4)],
  };
  return [{ chart: (width) => divergingChart({ ...options, width }) }];
}

function* frontierAnswer(study: Study, probe: Probe): Work<Blocks> {
  const [header = [], ...rows] = yield* frontier(study, probe);
  if (rows.length === 1) return [{ note: t("No scenario improves on the building as it is.") }];
  const investment = withUnit(t("Investment"), study.baseline.assessment.building.plant.currency ?? "");
  const title = t("{resultLabel} of the best packages", { resultLabel: resultLabel(probe.key) });
  const points = rows.map(([, cost, result]) => [Number(cost), Number(result)] as const);
  const series = [{ name: resultLabel(probe.key), points, mark: "line and points" as const }];
  return [
    { chart: (width) => lineChart({ title, xLabel: investment, yLabel: probe.unit, series, width }) },
    {
      table: t("Packages"),
      header: [String(header[0]), t("Class"), probe.unit, investment],
      rows: rows.map(([name, cost, result, label]) => [name, label, result, cost]),
    },
  ];
}

export function* answerTo(study: Study, question: Question): Work<Blocks> {
  const probe = new Probe(study, question.result);
  if (question.kind === "frontier") return yield* frontierAnswer(study, probe);
  probe.refuseBaselineMoney();
  if (question.kind === "sweep") return yield* sweepAnswer(study, probe, question);
  if (question.kind === "seek") return yield* seekAnswer(study, probe, question);
  return yield* tornadoAnswer(study, probe, question.change);
}
