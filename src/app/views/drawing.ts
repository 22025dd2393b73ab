/* What the wizard shows of a drawing before anything is written. */
import { at } from "../../base/errors";
import { fromBothSides, isOuter, settledFaces, type Drawing, type Face } from "../../files/gbxml/drawing";
import { readGbxml } from "../../files/gbxml/read";
import { totalsOf } from "../../files/gbxml/totals";
import { zoningOf, type Group } from "../../files/gbxml/zoning";
import { t } from "../../messages/message";
import { PALETTE } from "../../report/charts/colours";
import { floorPlan } from "../../report/charts/floor-plan";
import { formatNumber } from "../../report/text";
import type { Drawn } from "../../wizard/drawn";
import { CHOICE_LABELS } from "../../wizard/drawing";
import { choicesOf, type Block } from "./blocks";

export const DRAWING_OPTIONS = {
  grouping: choicesOf(CHOICE_LABELS.grouping),
  role: choicesOf({ heated: "Heated", unheated: "Unheated", void: "Void: warm, but no floor area" }),
  doubtfulWalls: choicesOf(CHOICE_LABELS.doubtfulWalls),
  constructions: choicesOf(CHOICE_LABELS.constructions),
};

/** Of the palette, the windows have the cyan and unheated spaces the grey. */
const ZONE_COLOURS = [PALETTE[1], PALETTE[3], PALETTE[2], PALETTE[4], PALETTE[0], PALETTE[6]];
const UNHEATED = { name: "Unheated", colour: PALETTE[7] };

export const drawingIn = (bytes: Uint8Array, file: string): Drawing => at({ table: file }, () => readGbxml(bytes));

export function storeyPlan({ drawing, choices }: Drawn, storey: number): Block {
  const { groups, groupOf } = zoningOf(drawing, choices);
  const zones = groups.filter(({ isZone }) => isZone);
  const entryOf = (group: Group): { name: string; colour: string } =>
    group.isZone ? { name: group.name, colour: ZONE_COLOURS[zones.indexOf(group) % ZONE_COLOURS.length]! } : UNHEATED;
  const faces = fromBothSides(settledFaces(drawing, choices)).filter(
    ({ space }) => drawing.spaces[space]!.storey === storey,
  );
  const walls = faces.filter(({ type, isAir }) => type === "wall" && !isAir);
  const outlines = (some: readonly Pick<Face, "outline">[]) =>
    some.map(({ outline }) => outline).filter(({ length }) => length > 0);
  const spaces = [...new Set(faces.map(({ space }) => space))];
  const legend = [
    ...new Map(spaces.map((space) => entryOf(groupOf[space]!)).map((entry) => [entry.name, entry])).values(),
  ];
  const plan = {
    title: t("Plan of {storeys}", { storeys: drawing.storeys[storey] }),
    floors: faces
      .filter(({ type }) => type === "floor")
      .map(({ outline, space }) => ({
        outline,
        colour: entryOf(groupOf[space]!).colour,
        name: drawing.spaces[space]!.name,
      })),
    partitions: outlines(walls.filter((wall) => !isOuter(wall))),
    outerWalls: outlines(walls.filter(isOuter)),
    windows: outlines(
      walls.filter(isOuter).flatMap(({ openings }) => openings.filter(({ type }) => type === "window")),
    ),
    extent: drawing.faces.flatMap(({ outline }) => outline),
    legend: choices.grouping === "room" ? legend.filter((entry) => entry === UNHEATED) : legend,
    description: t("North is at the top. The storey has {spaces}.", {
      spaces: spaces.map((space) => drawing.spaces[space]!.name).join(", "),
    }),
  };
  return { chart: (width) => floorPlan({ ...plan, width }) };
}

export function drawingTotals({ drawing, choices }: Drawn): Block {
  const totals = Object.entries(totalsOf(drawing, choices));
  // That a drawing has no roof or no windows is worth a line.
  const shown = totals.filter(([key, { value }]) => value > 0 || ["roof", "groundFloor", "windows"].includes(key));
  return {
    table: t("The drawing's totals"),
    rows: shown.map(([, { label, value, unit }]) => [label, unit ? formatNumber(value, 1) : value, unit]),
  };
}
