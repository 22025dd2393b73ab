import type { RowCells } from "../cells/table";
import { t } from "../messages/message";
import type { SHADES } from "../tables/building/shades";
import { BLINDS, reply, type Replies } from "./questions";

/** The row of Shades that every outer window has, or none. */
export function blindRows(replies: Replies): (RowCells<typeof SHADES.columns> & { name: string })[] {
  const summer = BLINDS[reply(replies, "blinds")];
  return summer ? [{ name: t("Blinds"), kind: "blind", winter: 1, summer }] : [];
}
