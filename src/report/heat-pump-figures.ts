/* What the pane and the report both show of a building's readiness for a heat pump. */
import { t } from "../messages/message";
import type { Building } from "../model/building";
import { designOf } from "../physics/heating/curve";
import type { Readiness } from "../physics/heating/readiness";
import type { PumpSeason } from "../physics/heating/season";
import { balances, readinessEntries } from "../tables/results/heat-pump";
import { COLOURS, PALETTE } from "./charts/colours";
import { lineChart, type Curve } from "./charts/lines";
import { formatNumber } from "./text";

/** By the keys of EBEP.HEATPUMP. */
export const HEAT_PUMP_WORDS = {
  verdict: "Verdict",
  advice: "In words",
  designOutdoor: "Design outdoor temperature",
  designLoad: "Design load of the building",
  lowestFlow: "Lowest flow temperature",
  limitingRoom: "The room that sets it",
  targetFlow: "Target flow temperature",
  roomsShort: "Rooms that fall short of it",
  designOutput: "Heat pump at the design temperature",
  bivalent: "Bivalent point",
  backupPower: "Back-up at the design temperature",
  heat: "Heating from the heat pump",
  input: "Its input for that",
  seasonalCop: "Seasonal COP",
  backupHeat: "Heating from the back-up",
  unmetHeat: "Of that, from no listed generator",
  copWithBackup: "Seasonal COP with the back-up",
  hotWaterCop: "COP for hot water",
  heatingCost: "Yearly cost of heating",
  hotWaterCost: "Yearly cost of hot water",
};

/** Words, and a figure with its unit. What is blank, and a back-up that there is none of, are left out. */
export function readinessFigures(
  found: Readiness,
  season: PumpSeason | undefined,
  currency?: string,
): [string, string][] {
  const isNone = (key: string, value: unknown): boolean =>
    (key === "copWithBackup" && season!.backupHeat < 0.5) ||
    (/backup|unmet|hotWaterCost/.test(key) && Number(value) < 0.01);
  return readinessEntries(found, season, currency)
    .slice(2)
    .filter(([key, value]) => value !== "" && !isNone(key, value))
    .map(([key, value, unit]) => {
      const decimals = unit === "°C" ? 1 : /cop/i.test(key) ? 2 : unit === "kW" ? undefined : 0;
      const shown = typeof value === "number" ? `${formatNumber(value, decimals)} ${unit}`.trim() : String(value);
      return [t(HEAT_PUMP_WORDS[key as keyof typeof HEAT_PUMP_WORDS]), shown];
    });
}

export function readinessNotes(building: Building, { rooms, limitingRoom }: Readiness): string[] {
  return [
    designOf(building).isEstimate &&
      t(
        "The design temperature is an estimate from the climate. Give your country's figure as the setting Design outdoor temperature.",
      ),
    limitingRoom !== undefined &&
      rooms.some(({ room }) => room.emitters.length === 0) &&
      t("A room that lists no emitter is taken to need the heating circuit's water, at its present load."),
    t(
      "The loads are steady, with no sun and no gains, to EN 12831-1. The rooms may add up to more than the building, since the wind blows on one side at a time.",
    ),
  ].filter((note) => note !== false);
}

/** The load line, what the heat pumps give, and where the two meet. */
export function bivalentChart(found: Readiness, width: number): string {
  const points = balances(found, 120);
  const line = (key: "load" | "output") => points.map((point) => [point.outdoor, point[key] / 1000] as const);
  const { bivalent, pumps } = found;
  const series: Curve[] = [{ name: t("Load"), points: line("load"), colour: COLOURS.heating }];
  if (pumps.length > 0) series.push({ name: t("Heat pump"), points: line("output"), colour: PALETTE[0] });
  if (bivalent !== undefined)
    series.push({
      name: t("Bivalent point"),
      points: [[bivalent, found.balanceAt(bivalent).load / 1000]],
      mark: "points",
      colour: PALETTE[1],
    });
  return lineChart({
    title: t("Load and output"),
    xLabel: t("Outdoors, °C"),
    yLabel: "kW",
    series,
    fromZero: true,
    width,
  });
}

export function curveChart(found: Readiness, width: number): string {
  const points = balances(found, 60);
  const line = (key: "neededFlow" | "flow") =>
    points.map((point) => [point.outdoor, point[key] ?? found.target.flow] as const);
  const series: Curve[] = [
    { name: t("The emitters need"), points: line("neededFlow"), colour: COLOURS.heating },
    {
      name: points[0]!.flow === undefined ? t("Target") : t("Heat pump"),
      points: line("flow"),
      colour: PALETTE[0],
      mark: "dashed",
    },
  ];
  return lineChart({ title: t("Flow temperature"), xLabel: t("Outdoors, °C"), yLabel: "°C", series, width });
}
