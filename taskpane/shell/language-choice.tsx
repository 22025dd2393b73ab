import { language, LANGUAGE_KEY, LANGUAGES, setLanguage, t } from "../../src/app/messages";
import { useAction } from "../parts/actions";
import { ChoiceField } from "../parts/fields";
import { Note, Section } from "../parts/layout";
import { usePane } from "./pane";

export function LanguageChoice() {
  const { spreadsheet, refresh } = usePane();
  const action = useAction();
  const choose = async (code: string): Promise<void> => {
    await setLanguage(code);
    await spreadsheet.keep(LANGUAGE_KEY, code);
    await refresh();
  };
  return (
    <Section title={t("Language")}>
      <ChoiceField
        label={t("Language of this workbook")}
        value={language().code}
        options={LANGUAGES.map(({ code, name }) => ({ value: code, text: name }))}
        onChange={(code) => action.run(() => choose(code))}
      />
      <Note>
        {t(
          "It holds for the pane, the messages and new sheets. Tables are read in every language. The translations are model-written.",
        )}
      </Note>
      {action.status}
    </Section>
  );
}
