import { Button, Link } from "@fluentui/react-components";
import { message, t } from "../../src/app/messages";
import { resultsView } from "../../src/app/results";
import { Shown } from "../parts/blocks";
import { ClassBadge } from "../parts/class-badge";
import { Section, Stack } from "../parts/layout";
import { Message } from "../parts/messages";
import { useFindings } from "../shell/findings";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";

export default function Results() {
  const { open } = usePane();
  const { result, sheet, fallback } = useTables(({ tables }) => resultsView(tables));
  const doubts = useFindings()?.value?.length ?? 0;
  if (fallback) return fallback;
  return (
    <Stack>
      <Section title={result.name}>
        <ClassBadge badge={result.badge} />
      </Section>
      {doubts > 0 && (
        <Message intent="warning">
          {String(message("results.remarks", { count: doubts }))}{" "}
          <Link as="button" inline style={{ fontSize: "inherit" }} onClick={() => open("check")}>
            {t("See the list")}
          </Link>
        </Message>
      )}
      <Shown blocks={result.blocks} sources={sheet.tables} />
      <Button onClick={() => open("report")}>{t("Make a report")}</Button>
    </Stack>
  );
}
