import { Button } from "@fluentui/react-components";
import { language, t } from "../../src/app/messages";
import { withMarksOf } from "../../src/app/numbers";
import { differenceText } from "../../src/app/renew";
import { buildingReport, LAYOUTS, logoOf, type Layout, type Letterhead } from "../../src/app/report";
import { ActionButton, FileButton } from "../parts/actions";
import { download } from "../parts/download";
import { ChoiceField, TextField } from "../parts/fields";
import { Note, Row, Stack } from "../parts/layout";
import { useSheetFigures } from "../shell/findings";
import { useTables } from "../shell/model";
import { useKept } from "../shell/pane";

const restoreLayout = (kept: unknown): Layout => (Object.hasOwn(LAYOUTS, String(kept)) ? (kept as Layout) : "full");
const restoreAuthor = (kept: unknown): string => (typeof kept === "string" ? kept : "");
const restoreLogo = (kept: unknown): Letterhead["logo"] =>
  String(kept).startsWith("data:image/") ? String(kept) : undefined;

export default function Report() {
  const [layout, setLayout] = useKept("report.layout", restoreLayout);
  const [author, setAuthor] = useKept("report.author", restoreAuthor);
  const [logo, setLogo] = useKept("report.logo", restoreLogo);
  const figures = useSheetFigures();
  const difference = figures?.value?.difference;
  const notice = difference && withMarksOf(language().locales[0]!, () => String(differenceText(difference)));
  const {
    result: report,
    sheet,
    fallback,
  } = useTables(
    ({ tables }) => withMarksOf(language().locales[0]!, () => buildingReport(tables, new Date(), notice, layout)),
    [notice, layout],
  );
  const layouts = (
    <ChoiceField
      label={t("Layout")}
      hint={
        layout === "full"
          ? undefined
          : t("Under Italy's rules. What the model does not know is marked as to be completed.")
      }
      value={layout}
      options={Object.entries(LAYOUTS).map(([value, { title }]) => ({ value: value as Layout, text: t(title) }))}
      onChange={setLayout}
    />
  );
  // An Italian layout may refuse a building that the full report takes.
  if (fallback)
    return (
      <Stack>
        {sheet && layouts}
        {fallback}
      </Stack>
    );
  const page = (): string => report.pageWith({ author: author.trim(), logo });
  const save = (): string => {
    download(
      `${report.name.slice(0, 80)} ${layout === "full" ? "report" : layout}.html`,
      page(),
      "text/html;charset=utf-8",
    );
    return t("Look for the report among your downloads. Open it in a browser to print it, or to save it as a PDF.");
  };
  return (
    <Stack>
      {layouts}
      <Note>
        {t(
          "The report of {name} is one file that opens in any browser and prints to A4. It is an estimate, not a legal certificate, and says so.",
          { name: report.name },
        )}
      </Note>
      <TextField
        label={t("Author")}
        hint={t("The name and the logo head each page, and are kept in the workbook.")}
        value={author}
        onChange={setAuthor}
      />
      {logo && (
        <Row>
          <img
            src={logo}
            alt={t("Logo")}
            style={{ height: 40, maxWidth: 160, objectFit: "contain", background: "#fff" }}
          />
          <Button onClick={() => setLogo(undefined)}>{t("Remove the logo")}</Button>
        </Row>
      )}
      <FileButton accept=".png,.jpg,.jpeg,.svg" read={(bytes, name) => setLogo(logoOf(bytes, name))}>
        {t("Choose a logo")}
      </FileButton>
      <ActionButton primary disabled={!figures} run={save}>
        {t("Save the report")}
      </ActionButton>
      <Note>
        {t(
          "Excel for Mac may save nothing, without saying so. Then copy the report, paste it into a plain text file, and name that report.html.",
        )}
      </Note>
      <ActionButton disabled={!figures} run={() => navigator.clipboard.writeText(page()).then(() => t("Copied."))}>
        {t("Copy it as HTML")}
      </ActionButton>
    </Stack>
  );
}
