import { message, t } from "../../src/app/messages";
import { plainCopy } from "../../src/app/plain";
import { ActionButton } from "../parts/actions";
import { Note, Stack } from "../parts/layout";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";

export default function Plain() {
  const { spreadsheet } = usePane();
  const { result: tables, fallback } = useTables((sheet) => sheet.tables);
  if (fallback) return fallback;
  const make = async (): Promise<string> => {
    await spreadsheet.offerWorkbook(t("EBEP plain.xlsx"), await plainCopy(tables));
    return String(message("guard.written"));
  };
  return (
    <Stack>
      <Note>
        {t(
          "A new workbook with the same lines from layers to class, in ordinary formulas for Excel 2016 and LibreOffice. It follows edits without the add-in, so you can hand it to a class and use Goal Seek and Data Table in it. Your own workbook stays as it is.",
        )}
      </Note>
      <ActionButton primary run={make}>
        {t("Make the plain workbook")}
      </ActionButton>
      <Note>
        {t(
          "The sun, the shades, the uses and the kinds of plant stay as they are now. After an edit that the formulas cannot follow, the results give way to a message that names the input.",
        )}
      </Note>
    </Stack>
  );
}
