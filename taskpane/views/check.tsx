import { Spinner } from "@fluentui/react-components";
import { describe, t } from "../../src/app/messages";
import { Note, Stack } from "../parts/layout";
import { ErrorBox, JumpLink, Message } from "../parts/messages";
import { useFindings } from "../shell/findings";
import { NoModel } from "../shell/model";
import { usePane } from "../shell/pane";

export default function Check() {
  const { copy } = usePane();
  const outcome = useFindings();
  if (!outcome) return <Spinner size="small" label={t("Reading the workbook")} />;
  if (outcome.error) return <ErrorBox error={outcome.error} />;
  const findings = outcome.value;
  return (
    <Stack>
      {findings.length === 0 && copy !== undefined && (
        <Message intent="success">{t("No doubtful input found.")}</Message>
      )}
      {findings.map((finding, index) => (
        <Message key={index} intent={finding.severity}>
          {describe(finding)}
          <JumpLink cells={finding.cells} />
        </Message>
      ))}
      {copy === undefined ? (
        <NoModel />
      ) : (
        <Note>
          {t(
            "An error in a table stops the calculation, so the next one shows only when it is mended. A warning does not stop it: if the input is right, leave it. The list covers every sheet, and follows the workbook as you type.",
          )}
        </Note>
      )}
    </Stack>
  );
}
