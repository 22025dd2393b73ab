import { describe } from "../src/base/errors";
import { message } from "../src/messages/message";
import { assumptionsOf } from "../src/tables/building/assumptions";
import { checkModel } from "../src/tables/building/check";
import { define } from "./runtime/define";
import { methodParameter, tableSetParameter } from "./runtime/model";
import { rest } from "./runtime/parameters";

/**
 * What is wrong or doubtful in a building's tables, a row each: "error" or "warning", and the message.
 * @param method The calculation method, or "" for the one in the settings.
 * @param tables The building's tables, with their headers, in any order.
 * @example =INDEX(EBEP.CHECK("",Zones[#All]),1,1) → "error"
 */
export const CHECK = define(
  "CHECK",
  { method: methodParameter, tables: rest((sources) => sources) },
  ({ method, tables }) => {
    const rows = checkModel(tables, method).map((finding) => [finding.severity, describe(finding)]);
    return { table: rows.length > 0 ? rows : [["ok", String(message("call.nothingDoubtful"))]] };
  },
);

/**
 * The inputs that stand at a typical value, with the share by which each could move the results, the largest first.
 * @param tables The building's tables, with their headers, in any order.
 * @example =INDEX(EBEP.ASSUMPTIONS({tables}),1,2) → "Assumed"
 */
export const ASSUMPTIONS = define("ASSUMPTIONS", { tables: tableSetParameter }, ({ tables }) => ({
  table: [
    ["Input", "Assumed", "Effect", "Range and source"],
    ...assumptionsOf(tables).map(({ input, value, effect = "", note }) => [String(input), value, effect, String(note)]),
  ],
}));
