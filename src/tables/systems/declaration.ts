/* A heat pump's declared points to EN 14825, as EBEP.SCOP takes them. */
import { InputError } from "../../base/errors";
import type { Source } from "../../cells/cells";
import { quantity, text } from "../../cells/fields";
import type { Schema } from "../../cells/table";
import { TableSet } from "../../cells/table-set";
import { keyOf } from "../../cells/words";
import { message } from "../../messages/message";
import type { Declaration } from "../../physics/heating/scop";
import { copField, degradationField, outputField } from "./machines";

const POINTS = {
  name: "Points",
  columns: {
    name: text("Point"),
    outdoor: quantity("Outdoor", "°C", { min: -50, max: 15, aliases: ["Outdoor temperature", "Tj"] }),
    output: { ...outputField, aliases: ["Pdh", "Heating capacity"] },
    cop: { ...copField("COP"), aliases: ["COPd"] },
    degradation: degradationField,
  },
} satisfies Schema;

/** By the names that data sheets give them. */
const ROLES = { bivalent: ["bivalent", "tbiv"], limit: ["limit", "operatinglimit", "tol"] };

export function readDeclaration(source: Source): Declaration {
  const tables = new TableSet([source], [POINTS]);
  const rows = tables.requiredRows(POINTS);
  // The result has no room for a warning.
  const [doubt] = tables.warnings;
  if (doubt) throw new InputError(doubt.problem, doubt.place);
  const rowFor = (role: keyof typeof ROLES) => {
    const [row, twin] = rows.filter(({ values }) => ROLES[role].includes(keyOf(values.name)));
    if (!row || twin) throw new InputError(message("scop.oneRowNamed", { name: role }), twin?.place("name"));
    return row;
  };
  const [bivalent, limit] = [rowFor("bivalent"), rowFor("limit")];
  if (limit.values.outdoor > bivalent.values.outdoor)
    throw new InputError(message("scop.limitAboveBivalent"), limit.place("outdoor"));
  const tests = rows.filter((row) => row !== bivalent && row !== limit);
  const twin = tests.find(
    (row, index) => tests.findIndex(({ values }) => values.outdoor === row.values.outdoor) < index,
  );
  if (twin) throw new InputError(message("scop.outdoorTwice"), twin.place("outdoor"));
  const lacking = [2, 7, 12].find((outdoor) => !rows.some(({ values }) => values.outdoor === outdoor));
  if (lacking) throw new InputError(message("scop.pointMissing", { outdoor: lacking }));
  return { tests: tests.map(({ values }) => values), bivalent: bivalent.values, limit: limit.values };
}
