import { Button } from "@fluentui/react-components";
import { sheetAddition } from "../../src/app/additions";
import { message, t } from "../../src/app/messages";
import { uncertaintyView } from "../../src/app/retrofit";
import { ActionButton } from "../parts/actions";
import { add } from "../parts/add";
import { Note, Stack } from "../parts/layout";
import { SheetButton } from "../parts/sheet-button";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";
import { Answer } from "../what-if/answer";

export default function Uncertainty() {
  const { open, spreadsheet } = usePane();
  const { result, sheet, fallback } = useTables(({ tables }) => uncertaintyView(tables));
  if (fallback) return fallback;
  if (!result) {
    return (
      <Stack>
        <Note>{t("There is no scenario yet, and so no saving to be sure of.")}</Note>
        <Button appearance="primary" onClick={() => open("add-scenario")}>
          {t("Add a scenario")}
        </Button>
      </Stack>
    );
  }
  const { blocks, usualRows } = result;
  const done = message("uncertainty.added");
  return (
    <Stack>
      <Answer work={blocks} sheet={sheet} inputs={[result]} />
      {usualRows && (
        <ActionButton run={() => add(spreadsheet, sheet, { rows: usualRows(), done })}>
          {t("Type your own ranges")}
        </ActionButton>
      )}
      <SheetButton title="Uncertainty" model={sheet} describe={() => sheetAddition(sheet, "Uncertainty")} />
    </Stack>
  );
}
