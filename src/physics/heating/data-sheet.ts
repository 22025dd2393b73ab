/* A heat pump's output and COP between the points of its data sheet. UNI/TS 11300-4, 9.4; EN 15316-4-2:2017, 6.7.3. */
import { onceFor } from "../../base/caches";
import { groupBy } from "../../base/group-by";
import { clamp, interpolate } from "../../base/numbers";
import { relativeCop, temperatureLift } from "../../equations/generated/generators";
import type { Trace } from "../../equations/trace";
import { t } from "../../messages/message";
import type { Machine, TestPoint } from "../../model/machine";

const liftOf = (source: number, flow: number): number => temperatureLift({ mode: "heating", source, flow });
const carnot = (source: number, flow: number): number => (flow + 273.15) / liftOf(source, flow);

/** The COP at one point over that at another, by the rule for a single rated COP. */
function copRatio(from: Pick<TestPoint, "source" | "flow">, source: number, flow: number): number {
  const [lift, ratedLift] = [liftOf(source, flow), liftOf(from.source, from.flow)];
  return relativeCop({ flow, lift, ratedFlow: from.flow, ratedLift }).factor;
}

type Performance = Pick<TestPoint, "output" | "cop">;
type Surface = (source: number, flow: number) => Performance;

/** From the points of one source temperature. Beyond them it goes on from the nearest, as from a rated point. */
function levelOf(points: readonly TestPoint[]): Surface {
  const sorted = [...points].sort((one, other) => one.flow - other.flow);
  const own = sorted[0]!.source;
  const flows = sorted.map(({ flow }) => flow);
  const outputs = sorted.map(({ output }) => output);
  const shares = sorted.map(({ flow, cop }) => cop / carnot(own, flow));
  return (source, flow) => {
    const nearest = { source: own, flow: clamp(flow, flows[0]!, flows.at(-1)!) };
    const cop = interpolate(flows, shares, flow) * carnot(own, nearest.flow);
    const inAir = source < own ? Math.min(1, copRatio(nearest, source, nearest.flow)) : 1;
    return { output: interpolate(flows, outputs, flow) * inAir, cop: cop * copRatio(nearest, source, flow) };
  };
}

/** The output is linear between the points, and so is the COP's share of Carnot's. */
function surfaceOf(points: readonly TestPoint[]): Surface {
  const groups = [...groupBy(points, ({ source }) => source)].sort(([one], [other]) => one - other);
  const [sources, levels] = [groups.map(([source]) => source), groups.map(([, own]) => levelOf(own))];
  return (source, flow) => {
    const above = sources.findIndex((own) => own > source);
    if (above <= 0) return levels.at(above)!(source, flow);
    const [low, high] = [sources[above - 1]!, sources[above]!];
    const [cold, warm] = [levels[above - 1]!(low, flow), levels[above]!(high, flow)];
    const between = (one: number, other: number): number => one + ((other - one) * (source - low)) / (high - low);
    const share = between(cold.cop / carnot(low, flow), warm.cop / carnot(high, flow));
    return { output: between(cold.output, warm.output), cop: share * carnot(source, flow) };
  };
}

export interface DataSheet {
  /** At its greatest output. */
  readonly full: Surface;
  /** Where the sheet has tests at part load. */
  readonly part?: Surface;
}

/** Undefined for a machine without points. */
export const dataSheetOf = onceFor(({ fullLoad, partLoad }: Machine): DataSheet | undefined => {
  const part = partLoad.length > 0 ? surfaceOf(partLoad) : undefined;
  if (fullLoad.length > 0) return { full: surfaceOf(fullLoad), part };
  // Tests at part load show only that the machine gives no less where it is milder.
  const greatest = ({ source }: TestPoint): number =>
    Math.max(...partLoad.flatMap((other) => (other.source <= source ? other.output : [])));
  return part && { full: surfaceOf(partLoad.map((point) => ({ ...point, output: greatest(point) }))), part };
});

/** Its COP at full output, where it has tests for the service. That of hot water was with the source at `ratedSource`. */
export function testedCop(machine: Machine, service: "heating" | "hotWater", ratedSource: number) {
  const [sheet, tapped] = [dataSheetOf(machine), service === "hotWater" ? machine.hotWaterCop : undefined];
  if (!sheet && !tapped) return undefined;
  return (source: number, flow: number, trace?: Trace): number => {
    const value = Math.max(
      1,
      tapped ? tapped * copRatio({ source: ratedSource, flow }, source, flow) : sheet!.full(source, flow).cop,
    );
    trace?.step({
      symbol: "COP",
      meaning: t("COP from {source} to {flow} °C", { source, flow }),
      rule: tapped
        ? "The Hot water COP, taken to this source temperature"
        : "Between the data sheet's tests, by their shares of Carnot's COP",
      value,
      unit: "",
      source: tapped ? "EN 16147" : "UNI/TS 11300-4, 9.4",
    });
    return value;
  };
}

/** What is left of the COP when the machine cycles. `ratio` is the load over its least output. EN 14825. */
export function cyclingFactor(ratio: number, degradation: number): number {
  return ratio >= 1 ? 1 : ratio / (degradation * ratio + 1 - degradation);
}
