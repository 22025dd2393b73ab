import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import {
  DRAWING_OPTIONS,
  drawingTotals,
  drawnFabric,
  drawingIn,
  storeyPlan,
  withDrawing,
  type Choices,
  type Drawn,
} from "../../../src/app/drawing";
import { t } from "../../../src/app/messages";
import { formatNumber } from "../../../src/app/numbers";
import { FileButton } from "../../parts/actions";
import { Shown } from "../../parts/blocks";
import { Disclosure } from "../../parts/disclosure";
import { ChoiceField } from "../../parts/fields";
import { Note, Row, Section, Stack } from "../../parts/layout";
import { attempt } from "../../shell/attempt";
import { ShapeStep } from "./shape";
import type { StepProps } from "./step";

/** The shape from a gbXML file, or else from the questions. */
export function ShapeOrDrawing(props: StepProps) {
  const { answers, onAnswers } = props;
  const { drawn } = answers;
  const read = (bytes: Uint8Array, file: string): void => onAnswers(withDrawing(answers, file, drawingIn(bytes, file)));
  return (
    <Stack>
      <FileButton accept=".xml,.gbxml,.gz" read={read}>
        {drawn ? t("Import another drawing") : t("Import a drawing (gbXML)")}
      </FileButton>
      {drawn ? <DrawingView key={drawn.file} {...props} drawn={drawn} /> : <ShapeStep {...props} />}
    </Stack>
  );
}

function DrawingView({ answers, onAnswers, drawn }: StepProps & { drawn: Drawn }) {
  const { drawing, choices, file } = drawn;
  const { spaces, storeys } = drawing;
  const [chosen, setStorey] = useState(() =>
    Math.min(...spaces.flatMap(({ role, storey }) => (role === "heated" ? storey : []))),
  );
  const storey = Math.min(chosen, storeys.length - 1);
  const choose = (change: Partial<Choices>): void =>
    onAnswers({ ...answers, drawn: { ...drawn, choices: { ...choices, ...change } } });
  const plan = attempt(() => storeyPlan(drawn, storey));
  const warnings = useMemo(
    () => attempt(() => drawnFabric(answers, drawn).warnings).value ?? drawing.warnings,
    [answers, drawn, drawing],
  );
  return (
    <>
      <Note>{t("{file} was read here, and sent nowhere. Check north and the totals.", { file })}</Note>
      <Row>
        <ChoiceField
          label={t("Group the spaces as")}
          value={choices.grouping}
          options={DRAWING_OPTIONS.grouping}
          onChange={(grouping) => choose({ grouping })}
        />
        <ChoiceField
          label={t("Show the storey")}
          value={String(storey)}
          options={storeys.map((text, index) => ({ value: String(index), text }))}
          onChange={(index) => setStorey(Number(index))}
        />
      </Row>
      <Shown blocks={[plan.value ?? { error: plan.error }]} />
      <Disclosure label={t("Mark the unheated spaces of {storeys}", { storeys: storeys[storey] })}>
        <Stack>
          {spaces.map(
            (space, index) =>
              space.storey === storey && (
                <ChoiceField
                  key={index}
                  label={`${space.name}, ${formatNumber(space.area, 1)} m²`}
                  value={choices.roles[index]!}
                  options={DRAWING_OPTIONS.role}
                  onChange={(role) =>
                    choose({ roles: choices.roles.map((old, other) => (other === index ? role : old)) })
                  }
                />
              ),
          )}
        </Stack>
      </Disclosure>
      {drawing.faces.some(({ beyond }) => beyond === "doubtful") && (
        <ChoiceField
          label={t("Glazed walls with one space on both sides are")}
          value={choices.doubtfulWalls}
          options={DRAWING_OPTIONS.doubtfulWalls}
          onChange={(doubtfulWalls) => choose({ doubtfulWalls })}
        />
      )}
      <ChoiceField
        label={t("Constructions")}
        value={choices.constructions}
        options={DRAWING_OPTIONS.constructions}
        hint={t("The next step gives those that the drawing lacks.")}
        onChange={(constructions) => choose({ constructions })}
      />
      <Section title={t("Totals")}>
        <Shown blocks={[drawingTotals(drawn), ...warnings.map((text) => ({ intent: "warning", text }) as const)]} />
      </Section>
      <Button onClick={() => onAnswers({ ...answers, drawn: undefined })}>{t("Do without the drawing")}</Button>
    </>
  );
}
