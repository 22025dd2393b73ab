import { message, t } from "../../messages/message";
import type { Building } from "../../model/building";
import { classedFlats } from "../../report/rating-figures";
import { formatNumber } from "../../report/text";
import type { Block } from "./blocks";

/** Undefined unless the building is a block of flats. */
export function flatsBlock(building: Building): Block | undefined {
  const rows = classedFlats(building).map(({ name, count, floorArea, rating }) => [
    { text: name, note: `${count} × ${formatNumber(floorArea)} m²` },
    { text: rating.label, bold: true },
    rating.indicator,
  ]);
  if (rows.length === 0) return undefined;
  return {
    section: t("The class of each flat"),
    blocks: [
      { table: t("Flats"), header: [t("Flats"), t("Class"), "kWh/m²"], rows },
      { note: message("rating.flatsRule") },
    ],
  };
}
