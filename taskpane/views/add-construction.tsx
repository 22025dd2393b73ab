import { constructionAddition, constructionChoices, ELEMENT_TYPES, restoreConstruction } from "../../src/app/additions";
import { t } from "../../src/app/messages";
import { capitalised } from "../../src/app/numbers";
import { usualAssembly, type Assembly } from "../../src/app/wizard";
import { ActionButton } from "../parts/actions";
import { add } from "../parts/add";
import { ChoiceField, TextField } from "../parts/fields";
import { Row, Stack } from "../parts/layout";
import { useTables } from "../shell/model";
import { useKept, usePane } from "../shell/pane";
import { AssemblyEditor } from "../wizard/assembly-editor";

export default function AddConstruction() {
  const { spreadsheet } = usePane();
  const [entered, enter] = useKept("construction", restoreConstruction);
  // A building that cannot be read shows its error at once.
  const { sheet, fallback } = useTables(({ tables }) => constructionChoices(tables));
  if (fallback) return fallback;
  const { name, type, assembly } = entered;
  return (
    <Stack>
      <TextField label={t("Name")} value={name} onChange={(name) => enter({ ...entered, name })} />
      <Row>
        <ChoiceField
          label={t("Type")}
          value={type}
          options={ELEMENT_TYPES.map((value) => ({ value, text: capitalised(value) }))}
          onChange={(other) =>
            enter({
              name: name === `New ${type}` ? t("New {other}", { other }) : name,
              type: other,
              assembly: usualAssembly(other, assembly.from),
            })
          }
        />
        {type !== "window" && (
          <ChoiceField<Assembly["from"]>
            label={t("From")}
            value={assembly.from}
            options={[
              { value: "layers", text: t("Its layers") },
              { value: "figures", text: "A U-value" },
            ]}
            onChange={(from) => enter({ ...entered, assembly: { ...assembly, from } })}
          />
        )}
      </Row>
      <AssemblyEditor
        name={name.trim() || t("Construction")}
        type={type}
        assembly={assembly}
        onChange={(assembly) => enter({ ...entered, assembly })}
      />
      <ActionButton primary run={() => add(spreadsheet, sheet, constructionAddition(sheet.tables, entered))}>
        {t("Add the construction")}
      </ActionButton>
    </Stack>
  );
}
