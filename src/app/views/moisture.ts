import { MONTH_NAMES, SHORT_MONTH_NAMES } from "../../base/calendar";
import { sum } from "../../base/numbers";
import type { Source } from "../../cells/cells";
import { phrase, t } from "../../messages/message";
import type { WaterBalance } from "../../physics/envelope/glaser";
import { failsGlaser, wettestMonth, type Moisture } from "../../physics/envelope/moisture";
import { MOULD_LIMIT } from "../../physics/envelope/mould";
import type { HumidityClass } from "../../physics/envelope/vapour";
import { PALETTE } from "../../report/charts/colours";
import { columnChart } from "../../report/charts/columns";
import { glaserChart, type GlaserOptions } from "../../report/charts/glaser";
import { lineChart, type Curve, type Point } from "../../report/charts/lines";
import { formatNumber } from "../../report/text";
import { tablesOf } from "../../tables/building/building";
import {
  airCondition,
  condensationVerdict,
  monthsAtRisk,
  mouldVerdict,
  NO_HUMIDITY,
  readMoisture,
  type MoistureCheck,
} from "../../tables/building/moisture";
import { wetPlanes } from "../../tables/results/moisture";
import { choicesOf, type Block, type Blocks } from "./blocks";

export const HUMIDITY_LOADS = choicesOf<HumidityClass>({
  "class 1": phrase("stores"),
  "class 2": "offices, shops",
  "class 3": phrase("homes"),
  "class 4": "kitchens, sports halls",
  "class 5": "laundries, pools",
  "CTE 3": "55 %",
  "CTE 4": "62 %",
  "CTE 5": "70 %",
}).map(({ value, text }) => ({ value, text: phrase("{value}: {text}", { value, text }) }));

function mouldBlock(check: Moisture): Block {
  const { mould } = check;
  const points = mould.map(({ surfaceHumidity }, month): Point => [month, 100 * surfaceHumidity, MONTH_NAMES[month]]);
  const atRisk = points.filter((_, month) => mould[month]!.risk);
  const series: Curve[] = [
    { name: t("Surface"), points },
    {
      name: t("Limit"),
      points: [0, 11].map((month) => [month, 100 * MOULD_LIMIT]),
      mark: "dashed",
      colour: PALETTE[7],
    },
  ];
  if (atRisk.length > 0) series.push({ name: t("At risk"), points: atRisk, mark: "points", colour: PALETTE[2] });
  const xTicks = SHORT_MONTH_NAMES.map((text, value) => ({ value, text }));
  return {
    section: t("Mould on the inner face"),
    blocks: [
      { intent: monthsAtRisk(check).length > 0 ? "warning" : "success", text: mouldVerdict(check, formatNumber) },
      {
        chart: (width) =>
          lineChart({ title: t("Humidity at the surface"), width, xLabel: "", yLabel: "%", xTicks, series }),
      },
      mould.some(({ leastFactor }) => leastFactor === undefined) && {
        note: t("Months within 2 K of the room are not judged: insulation has no say in them."),
      },
    ],
  };
}

function waterView(water: WaterBalance, names: readonly string[]) {
  const { planes, months, first } = water;
  const wet = wetPlanes(water);
  const fromFirst = <T>(values: readonly T[]): T[] => [...values.slice(first), ...values.slice(0, first)];
  const held = {
    title: t("Water held at the month's end"),
    unit: "g/m²",
    categories: fromFirst(SHORT_MONTH_NAMES),
    series: [{ name: t("Water"), values: fromFirst(months.map(({ stored }) => sum(stored))) }],
  };
  return {
    months: MONTH_NAMES,
    wettest: MONTH_NAMES[wettestMonth(water)]!,
    blocks(month: string, axis: GlaserOptions["axis"]): Blocks {
      const { states } = months[MONTH_NAMES.findIndex((name) => name === month)]!;
      return [
        {
          chart: (width) =>
            glaserChart({
              title: t("Glaser diagram, {month}", { month: t(month) }),
              width,
              planes,
              states,
              names,
              axis,
            }),
        },
        wet.length > 0 && { chart: (width) => columnChart({ ...held, width }) },
        wet.length > 0 && {
          table: t("Wet planes"),
          header: [t("Where"), t("Depth, mm"), t("Most, g/m²")],
          rows: wet.map(({ name, depth, stored }) => [name, 1000 * depth, Math.max(...stored)]),
        },
      ];
    },
  };
}

export type WaterView = ReturnType<typeof waterView>;

function constructionView(check: MoistureCheck) {
  const { construction, stack, water, air } = check;
  const verdict: Block = {
    intent: !water || failsGlaser(check) ? "warning" : "success",
    text: condensationVerdict(check, formatNumber),
  };
  return {
    name: construction.name,
    mould: mouldBlock(check),
    verdict,
    water:
      water &&
      waterView(
        water,
        stack!.layers.map(({ name }) => name),
      ),
    basis: t(
      "ISO 13788, from monthly means, with indoor air of {airCondition}. It leaves out rain, sun, air leaks and water that moves as a liquid. Corners are colder: see the tool Junctions.",
      { airCondition: airCondition(air, formatNumber) },
    ),
  };
}

/** `whyNone` stands in the place of an empty list. */
export function moistureView(sources: readonly Source[], load?: HumidityClass) {
  const checks = readMoisture(tablesOf(sources), { load });
  const whyNone: Block = checks
    ? { note: t("No wall, roof or floor faces outside air.") }
    : { intent: "warning", text: NO_HUMIDITY };
  return { constructions: checks?.map(constructionView) ?? [], whyNone };
}
