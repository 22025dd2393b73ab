import { Button } from "@fluentui/react-components";
import { useEffect, useMemo, useState } from "react";
import { t } from "../../src/app/messages";
import type { SheetModel } from "../../src/app/model";
import { formatNumber, type Typed } from "../../src/app/numbers";
import {
  figureField,
  whatIfForm,
  whatIfWorkbook,
  type Question,
  type Range,
  type WhatIfForm,
} from "../../src/app/retrofit";
import { ActionButton } from "../parts/actions";
import { ChoiceField, NumberField, type Option } from "../parts/fields";
import { Note, Row, Stack } from "../parts/layout";
import { attempt } from "../shell/attempt";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";
import { buildCopy } from "../spreadsheet/sheets";
import { Answer } from "../what-if/answer";
import { useSelectedInput } from "../what-if/selected-input";

const KINDS: readonly Option<Question["kind"]>[] = [
  { value: "sweep", text: "Vary one or two inputs" },
  { value: "seek", text: "Reach a target or a class" },
  { value: "sensitivity", text: "Rank the inputs by effect" },
  { value: "frontier", text: "Find the best packages" },
];

interface RangeProps {
  readonly label: string;
  readonly none?: string;
  readonly form: WhatIfForm;
  readonly range: Range;
  onChange(range: Range): void;
}

function RangeFields({ label, none, form, range, onChange }: RangeProps) {
  const options = useMemo(() => form.inputs(range.input), [form, range.input]);
  // The chosen row may have been deleted meanwhile.
  const unit = attempt(() => form.unitOf(range.input)).value;
  return (
    <>
      <ChoiceField
        label={label}
        value={range.input}
        options={[{ value: "", text: none ?? t("Select an input cell, or choose") }, ...options]}
        onChange={(input) => onChange(form.rangeAround(input))}
      />
      {range.input !== "" && (
        <Row>
          <NumberField
            field={figureField(t("From"), unit)}
            value={range.from}
            onChange={(from) => onChange({ ...range, from })}
          />
          <NumberField
            field={figureField(t("To"), unit)}
            value={range.to}
            onChange={(to) => onChange({ ...range, to })}
          />
        </Row>
      )}
    </>
  );
}

const NO_RANGE: Range = { input: "", from: "", to: "" };

/** What the user has chosen. A target is absent until the question needs one. */
interface Asked {
  readonly kind: Question["kind"];
  readonly result: string;
  readonly target?: Typed;
  readonly first: Range;
  readonly second: Range;
}

interface QuestionsProps {
  readonly form: WhatIfForm;
  readonly sheet: SheetModel;
  readonly asked: Asked;
  ask(change: Partial<Asked>): void;
}

function Questions({ form, sheet, asked, ask }: QuestionsProps) {
  const { spreadsheet } = usePane();
  const { kind, first, second } = asked;
  // Typing into a cell moves the selection, so only the first cell that is selected is taken without asking.
  const selected = useSelectedInput(sheet, form.tables);
  const takeSelected = (): void => ask({ first: attempt(() => form.rangeAround(selected!)).value ?? NO_RANGE });
  useEffect(() => {
    if (selected && first.input === "") takeSelected();
  }, [selected]);

  const varies = kind === "sweep" || kind === "seek";
  const results = form.results(kind);
  const result = results.some(({ value }) => value === asked.result) ? asked.result : results[0]!.value;
  const present = useMemo(() => attempt(() => form.present(result)).value, [form, result]);
  const isKept = result === asked.result && (result !== "class" || form.classes.includes(String(asked.target)));
  const target =
    (isKept ? asked.target : undefined) ?? (result === "class" ? form.usualClass : (present?.usualTarget ?? ""));
  // The first target follows the building, and would move away as soon as its answer is typed in.
  useEffect(() => {
    if (kind === "seek") ask({ result, target });
  }, [kind, result]);
  const question = useMemo(
    () => form.question({ kind, result, target, first, second }),
    [form, kind, result, target, first, second],
  );
  const widened = question?.kind === "seek" && ![first.from, first.to].includes(question.to) && question;
  const write = async (): Promise<string> => {
    await buildCopy(spreadsheet, (copy) => whatIfWorkbook(question!, sheet.passed, copy));
    return t("The formula is on a new sheet, and follows the model.");
  };
  return (
    <Stack>
      <ChoiceField
        label={t("Question")}
        value={kind}
        options={KINDS}
        onChange={(own: typeof kind) => ask({ kind: own })}
      />
      <ChoiceField
        label={t("Result")}
        value={result}
        options={results}
        onChange={(key) => ask({ result: key, target: undefined })}
      />
      {kind === "seek" && result === "class" && (
        <ChoiceField
          label={t("Class to reach")}
          value={String(target)}
          options={form.classes}
          onChange={(own) => ask({ target: own })}
        />
      )}
      {kind === "seek" && result !== "class" && (
        <NumberField
          field={figureField(t("Target"), present?.unit)}
          hint={present && t("Now: {value}", { value: formatNumber(present.value) })}
          value={target}
          onChange={(own) => ask({ target: own })}
        />
      )}
      {varies && <RangeFields label={t("Input")} form={form} range={first} onChange={(own) => ask({ first: own })} />}
      {varies && selected && first.input !== "" && ![first.input, second.input].includes(selected) && (
        <Button onClick={takeSelected}>{t("Vary the selected cell instead")}</Button>
      )}
      {kind === "sweep" && first.input !== "" && (
        <RangeFields
          label={t("Second input")}
          none={t("None")}
          form={form}
          range={second}
          onChange={(own) => ask({ second: own })}
        />
      )}
      {widened && (
        <Note>
          {t("The target does not lie in that range, so the search goes on to {end}.", {
            end: formatNumber(widened.to),
          })}
        </Note>
      )}
      {kind === "sensitivity" && <Note>{t("Each input moves by 10 %, and each temperature by 1 K.")}</Note>}
      {question && (
        <Answer work={() => form.answer(question)} sheet={sheet} inputs={[form, JSON.stringify(question)]} />
      )}
      <ActionButton key={JSON.stringify(question)} primary disabled={!question} run={write}>
        {t("Write the formula to a new sheet")}
      </ActionButton>
    </Stack>
  );
}

/** The question is kept here, so that it outlasts a slip in a cell, for which the form gives way to the error. */
export default function WhatIf() {
  const { result, sheet, fallback } = useTables(({ tables }) => whatIfForm(tables));
  const [asked, setAsked] = useState<Asked>({
    kind: "sweep",
    result: "heatingNeed",
    first: NO_RANGE,
    second: NO_RANGE,
  });
  const ask = (change: Partial<Asked>): void => setAsked((before) => ({ ...before, ...change }));
  return fallback ?? <Questions form={result} sheet={sheet} asked={asked} ask={ask} />;
}
