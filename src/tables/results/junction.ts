import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase, type Message } from "../../messages/message";
import { linearTransmittance } from "../../physics/envelope/bridges";
import { couplingOf, type JunctionFigures } from "../../physics/junction/junction";
import type { Entry } from "./entries";

/** Each way of measuring, by the word for it in the result's keys. */
const WAYS = [
  ["Inside", "internal"],
  ["Outside", "external"],
  ["Overall", "overall internal"],
] as const;

/** Why a figure is missing, or should not be trusted. */
export function junctionNote({ coupling, flanks, isCutShort }: JunctionFigures): Message | undefined {
  if (coupling === undefined) return message("section.unbounded");
  if (!flanks) return message("section.noFlanks");
  if (isCutShort) return message("section.cutShort");
  return flanks.length === 1 ? message("section.oneFlank") : undefined;
}

export function junctionEntries(figures: JunctionFigures, trace?: Trace): Entry[] {
  const { coupling, coldest, flanks = [], change, cells } = figures;
  return [
    ["coupling", coupling ?? "", "W/(m·K)"],
    ["fRsi", coldest.fRsi, ""],
    ["coldestX", coldest.x, "mm"],
    ["coldestY", coldest.y, "mm"],
    ...WAYS.map(([way, dimensions]): Entry => {
      const terms = couplingOf(figures, dimensions);
      return [
        `psi${way}`,
        terms ? linearTransmittance(terms, trace?.section(phrase("By {dimensions} dimensions", { dimensions }))) : "",
        "W/(m·K)",
      ];
    }),
    ...WAYS.map(([way, dimensions]): Entry => {
      const subtracted = sumOf(flanks, ({ u, lengths }) => u * lengths[dimensions]);
      return [`subtracted${way}`, flanks.length > 0 ? subtracted : "", "W/(m·K)"];
    }),
    ...[1, 2].flatMap((number): Entry[] => {
      const flank = flanks[number - 1];
      return [
        [`u${number}`, flank?.u ?? "", "W/(m²K)"],
        ...WAYS.map(([way, dimensions]): Entry => [`length${way}${number}`, flank?.lengths[dimensions] ?? "", "m"]),
      ];
    }),
    ["couplingChange", coupling === undefined ? "" : change.coupling, "W/(m·K)"],
    ["fRsiChange", change.fRsi, ""],
    ["cells", cells, ""],
    ["note", String(junctionNote(figures) ?? ""), ""],
  ];
}
