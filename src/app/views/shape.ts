/* What the questions of a zone's shape show. */
import { sumOf } from "../../base/numbers";
import { t } from "../../messages/message";
import { COLOURS } from "../../report/charts/colours";
import { formatNumber } from "../../report/text";
import { sizeOf, THICKNESS, type Box } from "../../wizard/box";
import { cornersOf, outlineOf } from "../../wizard/outline";
import { COMPASS, reply, type Replies } from "../../wizard/questions";

export function netFloorNote(boxes: readonly Box[]): string {
  const floor = formatNumber(sumOf(boxes, (box) => sizeOf(box).floorArea));
  const flats = sumOf(boxes, (box) => box.flats ?? 0);
  return flats > 1
    ? t("With walls and floors of {thickness} m, the net floor is {floor} m² in {flats} flats.", {
        thickness: THICKNESS,
        floor,
        flats,
      })
    : t("With walls and floors of {thickness} m, the net floor is {floor} m².", { thickness: THICKNESS, floor });
}

/** The plan from above, about its middle and with its front at the foot. `bearing` is where the front looks, degrees. */
export function footprintOf(replies: Replies) {
  const outline = outlineOf(replies);
  const corners = cornersOf(outline);
  const middle = (axis: 0 | 1): number => {
    const all = corners.map((corner) => corner[axis]);
    return (Math.min(...all) + Math.max(...all)) / 2;
  };
  const walls = outline.map((edge, index) => ({
    ...edge,
    x: corners[index]![0] - middle(0),
    y: middle(1) - corners[index]![1],
    glazed: edge.beyond === "free" ? reply(replies, `${edge.side}Glazing`) / 100 : 0,
  }));
  const bearing = (45 * COMPASS.indexOf(reply(replies, "facing")) + reply(replies, "turn") + 360) % 360;
  const [length, width] = [reply(replies, "length"), reply(replies, "width")];
  return { length, width, bearing, walls, glassColour: COLOURS.cooling };
}
