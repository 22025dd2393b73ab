/* Generation efficiency by UNI/TS 11300-2, tables 25 to 29, as Negro prints them in 2.5.5. All figures are per cent. */
import { InputError } from "../../base/errors";
import { interpolate, sumOf } from "../../base/numbers";
import { classEfficiency } from "../../equations/generated/generators";
import type { Trace } from "../../equations/trace";
import { message } from "../../messages/message";
import type { Water } from "../../model/heating";
import type { Boiler, BoilerKind, Installation } from "../../model/plant";

export type Curve = readonly [xs: readonly number[], ys: readonly number[]];

interface BoilerClass {
  readonly base: number;
  /** F1 */
  readonly oversizing?: Curve;
  /** F2, F3, F5 and F6. */
  readonly installation: Readonly<Partial<Record<Installation, number>>>;
  /** F4 */
  readonly hot?: number;
  /** F7, at a return of 40, 50 and 60 °C, and above. */
  readonly byReturn?: readonly number[];
}

const atmospheric = (base: number): BoilerClass => ({
  base,
  oversizing: [
    [1, 2, 4],
    [0, -2, -6],
  ],
  installation: { outdoors: -9, "tall chimney": -2 },
  hot: -2,
});

const forcedDraught = (base: number): BoilerClass => ({
  base,
  oversizing: [
    [1, 1.25, 1.5],
    [0, -1, -2],
  ],
  installation: { outdoors: -1, "single stage": -1, "no damper": -2 },
  hot: -1,
});

const condensing = (base: number, singleStage: number, byReturn: readonly number[]): BoilerClass => ({
  base,
  installation: { outdoors: -1, "outdoor store": -3, "single stage": singleStage },
  byReturn,
});

const airHeater = (base: number, outdoors: number): BoilerClass => ({ base, installation: { outdoors } });

/** A condensing boiler's class is how much warmer than the return its flue gas is at full power. */
const CLASSES = {
  "condensing, under 12 K": condensing(104, -3, [0, -4, -6, -7]),
  "condensing, 12 to 24 K": condensing(101, -3, [0, -2, -3, -4]),
  "condensing, over 24 K": condensing(99, -2, [0, -1, -2, -3]),
  "room-sealed": {
    base: 93,
    oversizing: [
      [1, 2, 4],
      [0, -2, -5],
    ],
    installation: { outdoors: -4 },
    hot: -1,
  },
  atmospheric: atmospheric(90),
  "atmospheric, 1 star": atmospheric(88),
  "atmospheric, before 1996": atmospheric(84),
  "forced draught": forcedDraught(90),
  "forced draught, 1 star": forcedDraught(88),
  "forced draught, before 1996": forcedDraught(86),
  "air heater, on-off": airHeater(90, -3),
  "air heater, modulating": airHeater(93, -2),
  "air heater, condensing": airHeater(100, -1),
} satisfies Record<BoilerKind, BoilerClass>;

export const BOILER_CLASSES = Object.keys(CLASSES) as BoilerKind[];

/** The features that are stated for a boiler but have no column in its class's table. */
export function untabulated({ kind, installation }: Boiler): Installation[] {
  return installation.filter((feature) => !(feature in CLASSES[kind].installation));
}

/** The design temperatures that the tables of UNI/TS 11300-2 start from. */
export const RADIATOR_WATER: Water = { flow: 80, return: 60 };

const NO_CORRECTION: Curve = [[0], [0]];

/** What its class's table has for a boiler. A feature for which the table has no column changes nothing. */
export function boilerTable(boiler: Boiler) {
  const { base, oversizing = NO_CORRECTION, installation, hot = 0, byReturn }: BoilerClass = CLASSES[boiler.kind];
  // The outdoor store's figure replaces that for standing outdoors.
  const hasStore = boiler.installation.includes("outdoor store") && "outdoor store" in installation;
  const site = sumOf(boiler.installation, (one) => (one === "outdoors" && hasStore ? 0 : (installation[one] ?? 0)));
  const returns: Curve = byReturn ? [[40, 50, 60], byReturn.slice(0, 3)] : NO_CORRECTION;
  return { base, site, oversizing, returns, whenHot: hot, hotReturn: byReturn?.[3] ?? 0 };
}

/** On the net calorific value. */
export function boilerEfficiency(boiler: Boiler, { flow, return: back }: Water, trace?: Trace): number {
  if (back >= flow) throw new InputError(message("circuit.returnNotBelowFlow", { return: back, flow }));
  const { base, site, oversizing, returns, whenHot, hotReturn } = boilerTable(boiler);
  const [size, byReturn] = [interpolate(...oversizing, boiler.oversizing), interpolate(...returns, back)];
  return classEfficiency({ base, size, site, flow, back, whenHot, byReturn, hotReturn }, trace).efficiency;
}
