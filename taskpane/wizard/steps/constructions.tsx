import { t } from "../../../src/app/messages";
import { capitalised } from "../../../src/app/numbers";
import { askedElements, junctionLengths, presetFigures, type Assembly, type Element } from "../../../src/app/wizard";
import { Shown } from "../../parts/blocks";
import { ChoiceField } from "../../parts/fields";
import { Row, Section, Stack } from "../../parts/layout";
import { Ask } from "../ask";
import { AssemblyEditor } from "../assembly-editor";
import type { StepProps } from "./step";

export function ConstructionsStep(props: StepProps) {
  const { form, answers } = props;
  const rows = junctionLengths(answers).map(([kind, length]) => [capitalised(kind), length]);
  return (
    <Stack>
      <Ask form={form} question="preset" />
      <Row>
        <Ask form={form} question="mass" />
        <Ask form={form} question="bridges" />
      </Row>
      <Ask form={form} question="blinds" />
      {askedElements(form.replies).map((element) => (
        <ElementChoice key={element} {...props} element={element} />
      ))}
      <Shown
        blocks={[
          rows.length > 0 && {
            section: t("Junctions"),
            blocks: [{ table: t("Junctions"), header: [t("Kind"), t("Length, m")], rows }],
          },
        ]}
      />
    </Stack>
  );
}

function ElementChoice({ answers, onAnswers, element }: StepProps & { element: Element }) {
  const name = capitalised(element);
  const assembly = answers.assemblies[element];
  const change = (changed: Assembly): void =>
    onAnswers({ ...answers, assemblies: { ...answers.assemblies, [element]: changed } });
  const preset = presetFigures(answers.replies, element);
  const choice = (
    <ChoiceField<Assembly["from"]>
      label={name}
      value={assembly.from}
      options={[
        {
          value: "preset",
          text:
            element === "window"
              ? t("Typical: U = {u} W/(m²K), g = {g}", { u: preset.u, g: preset.g })
              : t("Typical: U = {u} W/(m²K)", { u: preset.u }),
        },
        { value: "figures", text: element === "window" ? t("My own U and g") : t("My own U-value") },
        ...(element === "window" ? [] : [{ value: "layers", text: t("From its layers") } as const]),
      ]}
      onChange={(from) => change({ ...assembly, from })}
    />
  );
  return (
    <Section label={t("{element} construction", { element: t(name) })}>
      {choice}
      {assembly.from !== "preset" && (
        <AssemblyEditor name={name} type={element} assembly={assembly} onChange={change} />
      )}
    </Section>
  );
}
