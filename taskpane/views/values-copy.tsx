import { t } from "../../src/app/messages";
import { ActionButton } from "../parts/actions";
import { Note, Stack } from "../parts/layout";
import { usePane } from "../shell/pane";
import { offerValuesCopy } from "../spreadsheet/values-copy";

export default function ValuesCopy() {
  const { spreadsheet } = usePane();
  return (
    <Stack>
      <Note>
        {t(
          "Without the add-in, EBEP formulas show #NAME?. In this copy their results are fixed values, and ordinary formulas stay live. So its results will not follow a changed input. Your own workbook stays as it is.",
        )}
      </Note>
      <ActionButton primary run={() => offerValuesCopy(spreadsheet)}>
        {t("Make the copy")}
      </ActionButton>
      <Note>{t("The copy holds every sheet, the hidden ones too.")}</Note>
    </Stack>
  );
}
