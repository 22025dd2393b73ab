import { t } from "../../../src/app/messages";
import { boxesOf, isBlock, netFloorNote, type Box } from "../../../src/app/wizard";
import { Note, Row, Section, Stack } from "../../parts/layout";
import { attempt } from "../../shell/attempt";
import { Ask, AskRow, type Form } from "../ask";
import { FlatTypes } from "./flat-types";
import { Plan } from "./plan";
import { Sides } from "./sides";
import type { StepProps } from "./step";

export function ShapeStep({ form, answers, onAnswers }: StepProps) {
  return (
    <Stack>
      <ShapeQuestions form={form} boxes={() => boxesOf(answers)} />
      {isBlock(form.replies) && (
        <FlatTypes block={form.replies} types={answers.flats} onTypes={(flats) => onAnswers({ ...answers, flats })} />
      )}
    </Stack>
  );
}

interface ShapeProps {
  readonly form: Form;
  /** For a further zone, which is one box and turns with its building. */
  readonly isAddition?: boolean;
  boxes(): readonly Box[];
}

export function ShapeQuestions({ form, boxes, isAddition }: ShapeProps) {
  const { replies } = form;
  return (
    <Stack>
      <Ask form={form} question="plan" without={isAddition ? "block of flats" : undefined} />
      <AskRow form={form} questions={["length", "width"]} />
      <Ask form={form} question="cutCorner" />
      <AskRow form={form} questions={["cutLength", "cutWidth"]} />
      <AskRow form={form} questions={["storeys", "storeyHeight"]} />
      <Row>
        <Stack>
          <Ask form={form} question="facing" />
          {!isAddition && <Ask form={form} question="turn" />}
        </Stack>
        {!isBlock(replies) && <Plan replies={replies} />}
      </Row>
      <Note>
        {t("Measure outside, and a shared wall to its middle. {value}", {
          value: attempt(() => netFloorNote(boxes())).value,
        })}
        {isAddition && t(" Directions are those before the building's Turn.")}
      </Note>
      <Section title={t("What lies around it")}>
        <Sides form={form} />
        <Ask form={form} question="above" />
        <AskRow form={form} questions={["pitch", "ridge"]} />
        <Ask form={form} question="below" />
        <Ask form={form} question="cellarDepth" />
      </Section>
    </Stack>
  );
}
