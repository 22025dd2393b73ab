import { Button, Spinner } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import { FILE_CHOICES, type ColumnView, type FileOptions, type PickedFile, type Preview } from "../../src/app/imports";
import { t } from "../../src/app/messages";
import { whenSettled, type Outcome } from "../shell/attempt";
import { usePane } from "../shell/pane";
import { FileButton, useAction } from "./actions";
import { Shown } from "./blocks";
import { ChoiceField, type Option } from "./fields";
import { Note, Row, Section } from "./layout";
import { ErrorBox } from "./messages";

/** A drop-down for something that the file may leave open. */
interface Question {
  readonly key: string;
  readonly label: string;
  readonly options: readonly Option<string>[];
}

interface Props<Rows> {
  /** What kind of file is wanted. */
  readonly children: ReactNode;
  readonly questions?: readonly Question[];
  preview(file: PickedFile, options: FileOptions): Promise<Preview<Rows>>;
  /** A button each. It may give a sentence that says what was done. */
  readonly writes: Readonly<Record<string, (rows: Rows) => Promise<unknown>>>;
}

const FORMAT: readonly Question[] = [
  { key: "decimalMark", label: "Decimal mark", options: FILE_CHOICES.decimalMark },
  { key: "encoding", label: "Encoding", options: FILE_CHOICES.encoding },
];

const AS_IN_FILE = { value: "", text: "As in the file" };

function ColumnFields({ column, onChange }: { column: ColumnView; onChange(columns: FileOptions["columns"]): void }) {
  const { label, example, role, roles, unit, units, choose } = column;
  return (
    <Row>
      <ChoiceField
        label={label}
        hint={example}
        value={role}
        options={roles}
        onChange={(own) => onChange(choose(own, unit))}
      />
      {units.length > 0 && (
        <ChoiceField
          label={t("Unit")}
          value={unit}
          options={[AS_IN_FILE, ...units]}
          onChange={(own) => onChange(choose(role, own))}
        />
      )}
    </Row>
  );
}

/** Shows what a CSV file is taken to say and lets the user change that. Nothing is written before a button is pressed. */
export function ImportFile<Rows>({ children, questions = [], preview, writes }: Props<Rows>) {
  const { revision } = usePane();
  const [picked, setPicked] = useState<{ file: PickedFile; options: FileOptions }>();
  const [shown, setShown] = useState<Outcome<Preview<Rows>> & { of: typeof picked; revision: typeof revision }>();
  const action = useAction();
  useEffect(() => {
    if (!picked) return setShown(undefined);
    return whenSettled(preview(picked.file, picked.options), (outcome) =>
      setShown({ ...outcome, of: picked, revision }),
    );
  }, [picked, revision]);

  const change = (options: object): void =>
    setPicked(picked && { ...picked, options: { ...picked.options, ...options } });
  const ask = ({ key, label, options }: Question) => (
    <ChoiceField
      key={key}
      label={label}
      value={String(picked?.options[key as keyof FileOptions] ?? "")}
      options={[AS_IN_FILE, ...options]}
      onChange={(value) => change({ [key]: value || undefined })}
    />
  );
  const rows = shown?.of === picked && shown?.revision === revision ? shown.value?.rows : undefined;
  const write = (work: (rows: Rows) => Promise<unknown>): void =>
    action.run(async () => {
      const done = await work(rows!);
      setPicked(undefined);
      return done;
    });
  return (
    <Section title={t("Import")}>
      <Note>{children}</Note>
      <FileButton
        accept=".csv,.tsv,.txt"
        read={(bytes, name) => action.run(() => setPicked({ file: { name, bytes }, options: {} }))}
      >
        {t("Choose a CSV file")}
      </FileButton>
      {picked && !shown && <Spinner size="small" label={t("Reading the file")} />}
      {picked && shown && (
        <Section title={picked.file.name}>
          {shown.error && <ErrorBox error={shown.error} />}
          {shown.value && <Shown blocks={shown.value.blocks} />}
          {Object.entries(writes).map(([label, work], index) => (
            <Button
              key={label}
              appearance={index === 0 ? "primary" : "secondary"}
              disabledFocusable={rows === undefined || action.busy}
              onClick={() => write(work)}
            >
              {t(label)}
            </Button>
          ))}
          {action.status}
          {questions.length > 0 && <Row>{questions.map(ask)}</Row>}
          <Row>{FORMAT.map(ask)}</Row>
          {!!shown.value?.columns.length && (
            <Section title={t("What each column holds")}>
              {shown.value.columns.map((column, index) => (
                <ColumnFields key={index} column={column} onChange={(columns) => change({ columns })} />
              ))}
            </Section>
          )}
          <Button onClick={() => setPicked(undefined)}>{t("Cancel")}</Button>
        </Section>
      )}
      {!picked && action.status}
    </Section>
  );
}
