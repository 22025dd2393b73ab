import { Button, Checkbox } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { NOTHING_ENTERED, scenarioForm, type Box, type Entered, type ScenarioForm } from "../../src/app/additions";
import { t } from "../../src/app/messages";
import type { SheetModel } from "../../src/app/model";
import { ActionButton } from "../parts/actions";
import { add } from "../parts/add";
import { Shown } from "../parts/blocks";
import { Disclosure } from "../parts/disclosure";
import { ChoiceField, NumberField, TextField } from "../parts/fields";
import { Note, Row, Stack } from "../parts/layout";
import { attempt } from "../shell/attempt";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";

interface Part {
  readonly form: ScenarioForm;
  readonly entered: Entered;
  enter(changed: Partial<Entered>): void;
}

export default function AddScenario() {
  const { result, sheet, fallback } = useTables(({ tables }) => scenarioForm(tables));
  return fallback ?? <Editor form={result} sheet={sheet} />;
}

function Editor({ form, sheet }: { form: ScenarioForm; sheet: SheetModel }) {
  const { spreadsheet, open } = usePane();
  const [entered, setEntered] = useState(NOTHING_ENTERED);
  const [edits, setEdits] = useState(0);
  const enter = (changed: Partial<Entered>): void => {
    setEntered({ ...entered, ...changed });
    setEdits(edits + 1);
  };
  const part = { form, entered, enter };
  const effect = useMemo(() => attempt(() => form.effect(entered)), [form, entered]);
  const write = async (): Promise<string> => {
    const done = await add(spreadsheet, sheet, form.addition(entered));
    // Left in their boxes, the costs would be charged again with the next addition.
    const cells = { ...entered.cells, fixed: "", unitPrice: "" };
    const name = entered.kind === "change" ? form.nameOf(entered) : undefined;
    setEntered({ ...entered, name, cells, parts: [], earlier: [], value: "" });
    return done;
  };
  const { own, price, terms } = form.boxes(entered);
  return (
    <Stack>
      <ChoiceField
        label={t("Measure")}
        options={form.kinds}
        value={entered.kind}
        onChange={(kind) => enter({ ...NOTHING_ENTERED, name: entered.name, kind })}
      />
      <TextField label={t("Name of the scenario")} value={form.nameOf(entered)} onChange={(name) => enter({ name })} />
      <Boxes {...part} boxes={own} />
      {entered.kind === "package" && <Parts {...part} />}
      {entered.kind === "change" && <Changes {...part} />}
      <Boxes {...part} boxes={price} />
      {terms.length > 0 && (
        <Disclosure label={t("Lifetime, upkeep and incentive")}>
          <Boxes {...part} boxes={terms} />
        </Disclosure>
      )}
      {effect.error ? <Note>{effect.error.message}</Note> : <Shown blocks={effect.value} />}
      <ActionButton key={edits} primary run={write}>
        {t("Add to the scenarios")}
      </ActionButton>
      <Button onClick={() => open("scenarios")}>{t("Compare the scenarios")}</Button>
    </Stack>
  );
}

/** Two to a row. */
function Boxes({ boxes, entered, enter }: Part & { boxes: readonly Box[] }) {
  const shown = boxes.map(({ key, options, value, ...box }) => {
    const onChange = (typed: Box["value"]) => enter({ cells: { ...entered.cells, [key]: typed } });
    return options ? (
      <ChoiceField key={key} label={box.label} options={options} value={String(value)} onChange={onChange} />
    ) : (
      <NumberField key={key} {...box} value={value} onChange={onChange} />
    );
  });
  return shown.map((box, index) => index % 2 === 0 && <Row key={box.key}>{shown.slice(index, index + 2)}</Row>);
}

function Parts({ form, entered: { parts }, enter }: Part) {
  const toggle = (name: string) => form.scenarios.filter((one) => parts.includes(one) !== (one === name));
  return (
    <div role="group" aria-label={t("Parts of the package")}>
      {form.scenarios.map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={parts.includes(name)}
          onChange={() => enter({ parts: toggle(name) })}
        />
      ))}
    </div>
  );
}

function Changes({ form, entered, enter }: Part) {
  const { address, tables, rows, columns, present } = form.inputs(entered);
  const bind = (key: keyof typeof address) => ({
    value: address[key],
    onChange: (value: string) => enter({ [key]: value }),
  });
  const { earlier, value } = entered;
  return (
    <>
      {earlier.map(({ input, value: set }, index) => (
        <Row key={index}>
          <Note>{t("{input} becomes {value}.", { input: String(input), value: String(set) })}</Note>
          <Button size="small" onClick={() => enter({ earlier: earlier.filter((_, other) => other !== index) })}>
            {t("Remove")}
          </Button>
        </Row>
      ))}
      <Row>
        <ChoiceField label={t("Table")} options={tables} {...bind("table")} />
        <ChoiceField label={t("Row")} options={rows} {...bind("row")} />
      </Row>
      <ChoiceField label={t("Column")} options={columns} {...bind("column")} />
      <TextField
        label={t("New value")}
        hint={present === undefined ? t("Now: blank") : t("Now: {present}", { present })}
        value={value}
        onChange={(text) => enter({ value: text })}
      />
      <Button disabled={value.trim() === ""} onClick={() => enter({ earlier: form.changes(entered), value: "" })}>
        {t("And a further change")}
      </Button>
    </>
  );
}
