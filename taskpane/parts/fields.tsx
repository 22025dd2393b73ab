import { Field as Labelled, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState } from "react";
import { shown, t } from "../../src/app/messages";
import { fromText, headerOf, ownText, problemWith, type Field, type Typed } from "../../src/app/numbers";

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)", "& label": { fontSize: tokens.fontSizeBase200 } },
  inline: { gridTemplateColumns: "auto minmax(0, 1fr)" },
  control: { minWidth: 0, "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
});

interface Control<T> {
  readonly value: T;
  readonly hint?: string;
  onChange(value: T): void;
}

/** A number, checked by its field as it is typed. `onChange` gives a number when it is valid, and else the text. */
export function NumberField(props: Control<Typed> & { field: Field<unknown>; label?: string }) {
  const { field, label = field.label, value, hint, onChange } = props;
  // "2," on the way to "2,5" stays as it was typed, for as long as the value is the one that it gave.
  const [draft, setDraft] = useState<{ text: string; value: Typed }>();
  const type = (text: string): void => {
    const typed = fromText(field, text.replace(/(\d)[.,]$/, "$1"));
    setDraft({ text, value: typed });
    onChange(typed);
  };
  const text = draft?.value === value ? draft.text : ownText(value);
  const labels = { label: headerOf({ ...field, label: t(label) }), hint, problem: problemWith(field, value) };
  return <TextField {...labels} inputMode="decimal" value={text} onChange={type} />;
}

export function TextField(props: Control<string> & { label: string; problem?: string; inputMode?: "decimal" }) {
  const { label, value, hint, problem, inputMode, onChange } = props;
  const styles = useStyles();
  return (
    <Labelled
      className={styles.field}
      label={t(label)}
      hint={shown(hint)}
      validationMessage={problem}
      validationMessageIcon={null}
    >
      <Input
        className={styles.control}
        inputMode={inputMode}
        autoComplete="off"
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Labelled>
  );
}

export type Option<T extends string> = T | { readonly value: T; readonly text: string; readonly group?: string };

interface ChoiceProps<T extends string> extends Control<T> {
  readonly label: string;
  readonly options: readonly Option<T>[];
  /** With the label beside it. */
  readonly inline?: boolean;
}

export function ChoiceField<T extends string>({ label, value, options, hint, inline, onChange }: ChoiceProps<T>) {
  const styles = useStyles();
  const all = options.map((option) => (typeof option === "string" ? { value: option, text: option } : option));
  const listed = (group: string | undefined) =>
    all
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {shown(option.text)}
        </option>
      ));
  return (
    <Labelled
      className={inline ? styles.inline : styles.field}
      orientation={inline ? "horizontal" : "vertical"}
      label={t(label)}
      hint={shown(hint)}
    >
      <Select className={styles.control} value={value} onChange={(_, data) => onChange(data.value as T)}>
        {[...new Set(all.map(({ group }) => group))].map((group) =>
          group === undefined ? (
            listed(group)
          ) : (
            <optgroup key={group} label={t(group)}>
              {listed(group)}
            </optgroup>
          ),
        )}
      </Select>
    </Labelled>
  );
}
