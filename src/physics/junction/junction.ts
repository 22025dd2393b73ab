/* A junction's heat flow, ψ and coldest surface, to ISO 10211, on a mesh that is refined until they stand still. */
import { once, recent } from "../../base/caches";
import { InputError } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { brief } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import { isSolid, sideOfAir, type Air, type Coupling, type Section } from "../../model/section";
import type { Dimensions } from "../envelope/bridges";
import { cellsIn, conduction, factorAt, type Coldest, type Field } from "./conduction";
import { flanksOf, type Flank } from "./flanks";
import { Layout, NEIGHBOURS } from "./layout";
import { cornersOf, meshOf, REFINEMENT } from "./mesh";

export interface JunctionFigures {
  /** L2D, W/(m·K). It has no bound where two surfaces of fixed temperature meet. */
  readonly coupling?: number;
  readonly coldest: Coldest;
  readonly flanks?: readonly Flank[];
  /** Whether the junction is still felt at a cut, so that a longer section would give another ψ. */
  readonly isCutShort: boolean;
  /** At the last refinement. */
  readonly change: { readonly coupling: number; readonly fRsi: number };
  readonly cells: number;
}

/** Refining ends at changes under these: in W/(m·K), as a share of L2D, and in fRsi. */
const AIM = { coupling: 0.01, share: 0.008, fRsi: 0.002 };
/** A mesh of few cells is refined further, since that costs little and its extrapolation is less sure. */
const FEW_CELLS = 1500;
const FINE_AIM = { coupling: 0.002, share: 0.002, fRsi: 0.001 };
/** What ISO 10211 asks at the least, and so what will do for a section that has reached the limit of cells. */
const STANDARD = { coupling: Infinity, share: 0.01, fRsi: 0.005 };

/** m²K/W, of both together. */
const FIXED_SURFACES = 0.001;

/** Whether inside and outside meet on a solid with no resistance between them, as in ISO 10211's first case. */
function isShorted(layout: Layout): boolean {
  return layout.ys.some((_, row) =>
    layout.xs.some((_, column) => {
      const fills = NEIGHBOURS.map(([right, up]) =>
        layout.fill(column - Number(right + up < 0), row - Number(right - up < 0)),
      );
      const least = (side: Air["side"]): number =>
        Math.min(...fills.map((fill) => (sideOfAir(fill) === side ? (fill as Air).resistance : Infinity)));
      return fills.some(isSolid) && least("inside") + least("outside") < FIXED_SURFACES;
    }),
  );
}

/** Richardson's extrapolation to cells of no size, from a figure and the step that the last refinement gave it. */
const extrapolated = (value: number, step: number): number => value + step / (REFINEMENT ** 2 - 1);

/** Of the temperature factor. A cut that differs by so much from the plain element moves ψ by about 0.001. */
const FELT_AT_CUT = 0.02;

/** A single point between the nodes asks for a finer mesh than the heat flow does. */
const LEVEL_FOR_POINTS = 4;

function refined(section: Section) {
  const layout = new Layout(section);
  const [corners, isBounded] = [cornersOf(layout), !isShorted(layout)];
  const solverAt = (level: number) => {
    const mesh = { layout, ...meshOf(layout, corners, level) };
    const cells = cellsIn(mesh);
    return cells > LIMITS.sectionCells ? undefined : { cells, ...conduction(mesh) };
  };
  const solveAt = (level: number) => {
    const solver = solverAt(level);
    return solver && { level, cells: solver.cells, heatFlow: solver.heatFlow(), surfaces: solver.surfaces() };
  };
  let last = solveAt(0);
  let step = { coupling: Infinity, fRsi: Infinity };
  const meets = ({ coupling, share, fRsi }: typeof AIM): boolean =>
    Math.abs(step.coupling) <= Math.min(coupling, share * last!.heatFlow.coupling) && Math.abs(step.fRsi) <= fRsi;
  while (last && !meets(last.cells < FEW_CELLS ? FINE_AIM : AIM)) {
    const next = solveAt(last.level + 1);
    if (!next) break;
    step = {
      coupling: isBounded ? next.heatFlow.coupling - last.heatFlow.coupling : 0,
      fRsi: next.surfaces.coldest.fRsi - last.surfaces.coldest.fRsi,
    };
    last = next;
  }
  if (!last || !meets(STANDARD)) throw new InputError(message("section.tooIntricate", { limit: LIMITS.sectionCells }));
  const { heatFlow, surfaces, cells, level } = last;
  const flanks = isBounded ? flanksOf(layout) : undefined;
  const figures: JunctionFigures = {
    coupling: isBounded ? extrapolated(heatFlow.coupling, step.coupling) : undefined,
    coldest: { ...surfaces.coldest, fRsi: Math.max(0, extrapolated(surfaces.coldest.fRsi, step.fRsi)) },
    flanks,
    isCutShort: !!flanks?.some(
      ({ cut }) => cut && Math.abs(factorAt(heatFlow, cut.x, cut.y)! - cut.factor) > FELT_AT_CUT,
    ),
    change: { coupling: Math.abs(step.coupling), fRsi: Math.abs(step.fRsi) },
    cells,
  };
  const finest = (from: number): Field => (from <= level ? heatFlow : (solverAt(from)?.heatFlow() ?? finest(from - 1)));
  return { figures, surfaces, finer: once(() => finest(LEVEL_FOR_POINTS)) };
}

/** Names have no say in a solve. */
const keyOf = (section: Section): string =>
  section.map(({ left, bottom, right, top, fill }) => [left, bottom, right, top, ...Object.values(fill)]).join(";");

/** A field takes much room, and figures little. Enough of those are kept for a long sweep over a building's junctions. */
const recentSolves = recent<ReturnType<typeof refined>>(16);
const recentFigures = recent<JunctionFigures>(10_000);

const solved = (section: Section) => recentSolves(keyOf(section), () => refined(section));

/** The section must have passed `checkSection`. It is not solved again while its figures stand. */
export function junctionFigures(section: Section, trace?: Trace): JunctionFigures {
  const figures = recentFigures(keyOf(section), () => solved(section).figures);
  if (!trace) return figures;
  const { coupling, coldest, change, cells } = figures;
  const mesh = (moved: number) =>
    phrase("extrapolated from two meshes of up to {cells} cells, between which it changed by {moved}", {
      cells,
      moved: brief(moved, 2),
    });
  trace.step({
    symbol: "L_2D",
    meaning: "Thermal coupling coefficient",
    rule: phrase("The heat flow for 1 K, from steady conduction in two dimensions, {mesh}", {
      mesh: mesh(change.coupling),
    }),
    value: coupling ?? "unbounded",
    unit: "W/(m·K)",
    source: "ISO 10211",
  });
  trace.step({
    symbol: "f_Rsi",
    meaning: "Temperature factor of the coldest inner surface",
    rule: phrase("At x = {x} and y = {y} mm, from a second solve with 0.25 m²K/W inside, {mesh}", {
      x: brief(coldest.x),
      y: brief(coldest.y),
      mesh: mesh(change.fRsi),
    }),
    value: coldest.fRsi,
    unit: "",
    source: "ISO 10211; ISO 13788",
  });
  return figures;
}

/** What ψ is the difference of. Undefined where the section has no plain elements to subtract. */
export function couplingOf({ coupling, flanks }: JunctionFigures, dimensions: Dimensions): Coupling | undefined {
  if (coupling === undefined || !flanks) return undefined;
  return { coupling, us: flanks.map(({ u }) => u), lengths: flanks.map(({ lengths }) => lengths[dimensions]) };
}

/** The field that fRsi is taken from. */
export const mouldField = (section: Section): Field => solved(section).surfaces;

/** With the section's own surface resistances, at a place in mm. Undefined outside the solids. */
export const temperatureFactorAt = (section: Section, x: number, y: number): number | undefined =>
  factorAt(solved(section).finer(), x, y);
