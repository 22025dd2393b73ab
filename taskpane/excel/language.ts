import { languageOf, languageOfSheets, LANGUAGE_KEY, setLanguage } from "../../src/app/messages";
import { setMarks } from "../../src/app/numbers";
import { excelMarks } from "./marks";
import { run } from "./ranges";

function sheetsInFile(): Promise<readonly { readonly name: string }[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return sheets.items;
  }).catch(() => []);
}

/** For the pane and the cells alike: the language that was chosen, or else the workbook's own, or else Office's. */
export async function speakAsWorkbook(): Promise<void> {
  const [marks, sheets] = await Promise.all([excelMarks(), sheetsInFile()]);
  setMarks(marks);
  const { document, displayLanguage } = Office.context;
  const own = languageOf(document.settings.get(LANGUAGE_KEY) ?? languageOfSheets(sheets) ?? displayLanguage);
  // Without a connection, English is better than nothing.
  await setLanguage(own?.code ?? "en").catch(() => undefined);
}
