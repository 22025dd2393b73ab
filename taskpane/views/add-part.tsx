import { useEffect, useState } from "react";
import { missingParts, type Part } from "../../src/app/additions";
import { message, t } from "../../src/app/messages";
import { ActionButton } from "../parts/actions";
import { ChoiceField } from "../parts/fields";
import { Note, Stack } from "../parts/layout";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";
import { addPart } from "../spreadsheet/add-part";
import { renewAfterAddition } from "../spreadsheet/renew";

const idOf = ({ group, title }: Part): string => `${group}: ${title}`;

/** `only` narrows the choice to some sheets, tables and keys of settings. */
export default function AddPart({ only }: { only?: readonly string[] }) {
  const { spreadsheet, revision, refresh } = usePane();
  const { sheet, fallback } = useTables(() => undefined);
  const [sheets, setSheets] = useState<readonly string[]>([]);
  const [chosen, choose] = useState("");
  const readSheets = async () => setSheets((await spreadsheet.outline()).sheets.map(({ name }) => name));
  useEffect(() => void readSheets(), [spreadsheet, revision]);
  if (fallback) return fallback;
  const all = missingParts(sheet, sheets);
  const parts = only?.flatMap((id) => all.filter((one) => (one.key ?? one.sheet ?? one.schema!.name) === id)) ?? all;
  const part = parts.find((one) => idOf(one) === chosen) ?? parts[0];
  if (!part) return !only && <Note>{t("The workbook has every table, column and sheet.")}</Note>;
  const add = async (): Promise<string> => {
    await addPart(spreadsheet, sheet, part);
    const kind = part.sheet ? "sheet" : part.key ? "input" : "table";
    const done = message("addition.partAdded", { kind, name: part.title, table: part.schema?.name ?? "" });
    const said = await renewAfterAddition(spreadsheet, sheet.copy, done);
    await refresh();
    return said;
  };
  return (
    <Stack>
      {!only && (
        <Note>
          {t("A new workbook has only what it uses. Whatever you add here changes no result until you fill it in.")}
        </Note>
      )}
      <ChoiceField
        label={t("Sheet, table, column or setting")}
        value={idOf(part)}
        options={parts.map((one) => ({ value: idOf(one), text: one.title, group: one.group }))}
        hint={part.about}
        onChange={choose}
      />
      <ActionButton primary run={add}>
        {t("Add")}
      </ActionButton>
    </Stack>
  );
}
