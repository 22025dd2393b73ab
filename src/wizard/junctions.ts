/* The junctions that the wizard's shape gives a building. */
import { InputError, unlessRefused } from "../base/errors";
import { groupBy } from "../base/group-by";
import { sumOf } from "../base/numbers";
import { allOf } from "../messages/lists";
import { message } from "../messages/message";
import { isReady, KINDS } from "../tables/building/ready-junctions";
import { ELEMENTS, type Answers } from "./answers";
import { envelopeRows, isCalculated } from "./box";
import { boxesOf, madeOf } from "./draft";
import { QUESTIONS } from "./questions";

/** Each kind with its length in all zones, m. There are none for a drawing, which brings its own, or for a wrong shape. */
export function junctionLengths(answers: Answers): [kind: string, length: number][] {
  if (answers.drawn) return [];
  const bridges = unlessRefused(() => boxesOf(answers).flatMap((box) => envelopeRows(box, madeOf()).bridges)) ?? [];
  const kinds = groupBy(bridges, ({ type, junction }) => String(type ?? junction));
  return [...kinds].map(([kind, rows]) => [kind, sumOf(rows, ({ length }) => Number(length))]);
}

/** Says on the step itself what the model would refuse. */
export function refuseUndrawable(answers: Answers): void {
  if (!isCalculated(answers.replies)) return;
  const joined = junctionLengths(answers).flatMap(([kind]) => (isReady(kind) ? ["wall", KINDS[kind].joins] : []));
  const lacking = ELEMENTS.filter(
    (element) => element !== "window" && joined.includes(element) && answers.assemblies[element].from !== "layers",
  );
  if (lacking.length > 0)
    throw new InputError(message("junction.layersFirst", { elements: allOf(lacking) }), {
      table: QUESTIONS.bridges.label,
    });
}
