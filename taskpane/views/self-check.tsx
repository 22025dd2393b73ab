import { Textarea } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { t } from "../../src/app/messages";
import { ActionButton } from "../parts/actions";
import { ChoiceField } from "../parts/fields";
import { Note, Section, Stack } from "../parts/layout";
import { Message } from "../parts/messages";
import { reportText, runSelfCheck, type Finding } from "../self-check/run";
import { usePane } from "../shell/pane";

const ANSWERS = ["not tried", "yes", "no"];

/** What the pane cannot try, each with how to try it. */
const BY_HAND: Readonly<Record<string, string | undefined>> = {
  "A file written by EBEP opens without repair": "Make one with: ebep new check.xlsx",
  "It shows values before editing is enabled": undefined,
  "Its results follow a changed input": undefined,
  "A building from the wizard says that its sheets agree": "Look under the results on the sheet Project.",
  "Renewing that building finds no cell of yours": "Choose More, then Renew or upgrade.",
  "Undo still works after Check and Explain": "Change a cell, open both, and press Ctrl+Z in the grid.",
  "Goal Seek and Data Table work in a plain workbook": "Make one with: ebep new plain.xlsx --plain",
  "A workbook in another language than Excel's calculates": "Make one with: ebep new de.xlsx --language de",
  "Microsoft's validator accepts the manifest": "npx office-addin-manifest validate manifest.xml",
};

export default function SelfCheck() {
  const { spreadsheet } = usePane();
  const [findings, setFindings] = useState<readonly Finding[]>([]);
  const [answers, setAnswers] = useState(Object.fromEntries(Object.keys(BY_HAND).map((key) => [key, "not tried"])));
  const box = useRef<HTMLTextAreaElement>(null);
  const report = reportText(spreadsheet.describe(), findings, answers);

  const run = async (): Promise<string> => {
    let all: readonly Finding[] = [];
    await runSelfCheck(spreadsheet, (finding) => setFindings((all = [...all, finding])));
    const count = (verdict: Finding["verdict"]): number => all.filter((own) => own.verdict === verdict).length;
    const skipped =
      count("skipped") > 0 ? t(" {count} more need Excel, and were skipped.", { count: count("skipped") }) : "";
    return t("Finished: {count} as expected, {count2} not, {count3} noted.{skipped}", {
      count: count("ok"),
      count2: count("DIFFERS"),
      count3: count("noted"),
      skipped,
    });
  };
  const copy = async (): Promise<string> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(report);
      return t("Copied.");
    } catch {
      // Excel on the web does not give its frames the clipboard.
      box.current?.focus();
      return t("The report is selected. Copy it with Ctrl+C, or Cmd+C on a Mac.");
    }
  };

  return (
    <Stack>
      <Note>
        {t(
          "EBEP is tested against a stand-in for Excel. This tries the spreadsheet that is open now, on a new sheet that is removed afterwards. The report holds nothing from your workbook, and is not sent anywhere.",
        )}
      </Note>
      <ActionButton primary run={run}>
        {t("Run the self-check")}
      </ActionButton>
      {findings
        .filter(({ verdict }) => verdict === "DIFFERS")
        .map(({ question, answer, expected }) => (
          <Message key={question} intent="warning">
            {question}: {answer} {expected && t("(expected {expected})", { expected })}
          </Message>
        ))}
      {findings.length > 0 && (
        <>
          <Section title={t("What only you can try")}>
            {Object.entries(BY_HAND).map(([question, hint]) => (
              <ChoiceField
                key={question}
                label={t(question)}
                hint={hint && t(hint)}
                value={answers[question]!}
                options={ANSWERS.map((value) => ({ value, text: t(value) }))}
                onChange={(answer) => setAnswers({ ...answers, [question]: answer })}
              />
            ))}
          </Section>
          <Section title={t("Report")}>
            <Textarea ref={box} aria-label={t("Report")} size="small" readOnly rows={14} value={report} />
            <ActionButton run={copy}>{t("Copy the report")}</ActionButton>
          </Section>
        </>
      )}
    </Stack>
  );
}
