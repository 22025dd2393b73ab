import { language } from "../../src/app/messages";
import { withMarksOf } from "../../src/app/numbers";
import { differenceText } from "../../src/app/renew";
import { buildingReport } from "../../src/app/results";
import { ActionButton } from "../parts/actions";
import { download } from "../parts/download";
import { Note, Stack } from "../parts/layout";
import { useSheetFigures } from "../shell/findings";
import { useTables } from "../shell/model";

export default function Report() {
  const figures = useSheetFigures();
  const difference = figures?.value?.difference;
  const notice = difference && withMarksOf(language().locales[0]!, () => String(differenceText(difference)));
  const { result: report, fallback } = useTables(
    ({ tables }) => withMarksOf(language().locales[0]!, () => buildingReport(tables, new Date(), notice)),
    [notice],
  );
  if (fallback) return fallback;
  const save = (): string => {
    download(`${report.name.slice(0, 80)} report.html`, report.page, "text/html;charset=utf-8");
    return "Look for the report among your downloads. Open it in a browser to print it, or to save it as a PDF.";
  };
  return (
    <Stack>
      <Note>
        The class, the monthly balance, the inputs and the warnings of {report.name}, as one file that opens in any
        browser and prints to A4. It is an estimate, not a legal certificate, and says so.
      </Note>
      <ActionButton primary disabled={!figures} run={save}>
        Save the report
      </ActionButton>
      <Note>
        Excel for Mac may save nothing, without saying so. Then copy the report, paste it into a plain text file, and
        name that report.html.
      </Note>
      <ActionButton disabled={!figures} run={() => navigator.clipboard.writeText(report.page).then(() => "Copied.")}>
        Copy it as HTML
      </ActionButton>
    </Stack>
  );
}
