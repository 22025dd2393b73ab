import { Button } from "@fluentui/react-components";
import { t } from "../../src/app/messages";
import { cellAt } from "../../src/app/model";
import { certificateView } from "../../src/app/results";
import { useAction } from "../parts/actions";
import { Shown } from "../parts/blocks";
import { ChoiceField } from "../parts/fields";
import { Stack } from "../parts/layout";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";
import { renewAfterAddition } from "../spreadsheet/renew";

export default function Certificate() {
  const { spreadsheet, refresh, open } = usePane();
  const action = useAction();
  const { result, sheet, fallback } = useTables(({ tables }) => certificateView(tables));
  if (fallback) return fallback;
  const choose = async (scheme: string): Promise<string | undefined> => {
    await spreadsheet.write([{ ...cellAt(sheet.tables, result.schemePlace())!, cells: [[scheme]] }]);
    const said = await renewAfterAddition(spreadsheet, sheet.copy);
    await refresh();
    return said || undefined;
  };
  return (
    <Stack>
      <ChoiceField
        label={t("Scheme")}
        hint={t("Its other inputs are on the sheet Certification.")}
        value={result.scheme}
        options={result.schemes}
        onChange={(scheme) => action.run(() => choose(scheme))}
      />
      {action.status}
      {!result.isRated && <b>{t("Not rated.")}</b>}
      <Shown blocks={result.blocks} sources={sheet.tables} />
      <Button onClick={() => open("report")}>{t("Make a report")}</Button>
    </Stack>
  );
}
