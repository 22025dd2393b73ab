import { Button, Spinner } from "@fluentui/react-components";
import { t } from "../../src/app/messages";
import { localised } from "../../src/app/workbook";
import { useAction } from "../parts/actions";
import { LinkList, Note, Row, Section, Stack } from "../parts/layout";
import { useKept, usePane } from "../shell/pane";
import { STARTS } from "../wizard/starts";
import { forgetAnswers, hasAnswers, Wizard } from "../wizard/wizard";

const ADDITIONS = { "add-zone": "A zone", "add-construction": "A construction", "add-scenario": "A scenario" };

export default function Start() {
  const pane = usePane();
  const [step, go] = useKept("wizard.step", (kept) =>
    Number.isInteger(kept) && Number(kept) >= 0 ? Number(kept) : undefined,
  );
  const action = useAction();
  if (step !== undefined) return <Wizard step={step} go={go} />;
  const answered = hasAnswers(pane.spreadsheet);
  const afresh = (): void => action.run(() => forgetAnswers(pane.spreadsheet).then(() => go(0)));
  return (
    <Stack>
      {pane.copy !== undefined && (
        <Section title={t("Add to this building")}>
          {Object.entries(ADDITIONS).map(([tool, text]) => (
            <Button key={tool} onClick={() => pane.open(tool)}>
              {t(text)}
            </Button>
          ))}
        </Section>
      )}
      <Section title={t("A new building")}>
        <Note>{t("Seven short steps lead to a graded building, as sheets of live formulas.")}</Note>
        <Row>
          <Button appearance="primary" disabledFocusable={action.busy} onClick={() => go(0)}>
            {answered ? t("My answers") : t("Start the wizard")}
          </Button>
          {answered && <Button onClick={afresh}>{t("Start afresh")}</Button>}
        </Row>
      </Section>
      {action.busy && <Spinner size="small" label={t("Adding the sheets")} />}
      {action.status}
      {STARTS.map(({ title, examples, start }) => (
        <Section key={title} title={title}>
          <LinkList
            disabled={action.busy}
            items={Object.values(examples).map((example) => ({
              ...example,
              choose: () => action.run(() => start(pane, localised(example))),
            }))}
          />
        </Section>
      ))}
    </Stack>
  );
}
