import { Button } from "@fluentui/react-components";
import { useState } from "react";
import { t } from "../../src/app/messages";
import { scenariosView, type ChartedResult } from "../../src/app/retrofit";
import { Shown } from "../parts/blocks";
import { Disclosure } from "../parts/disclosure";
import { ChoiceField } from "../parts/fields";
import { Note, Stack } from "../parts/layout";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";
import { Answer } from "../what-if/answer";

export default function Scenarios() {
  const { open } = usePane();
  const [key, setKey] = useState<ChartedResult>("primaryEnergy");
  const { result, sheet, fallback } = useTables(({ tables }) => scenariosView(tables));
  if (fallback) return fallback;
  if (!result) {
    return (
      <Stack>
        <Note>{t("There is no scenario yet. Add one here, or type its changes on the Scenarios sheet.")}</Note>
        <Button appearance="primary" onClick={() => open("add-scenario")}>
          {t("Add a scenario")}
        </Button>
      </Stack>
    );
  }
  return (
    <Stack>
      <Shown blocks={result.tables} />
      <Disclosure label={t("The cheapest package that passes")}>
        <Answer work={result.cheapest} inputs={[result]} sheet={sheet} />
      </Disclosure>
      <ChoiceField<ChartedResult> label={t("Compare")} value={key} options={result.results} onChange={setKey} />
      <Shown blocks={result.charts(key)} />
    </Stack>
  );
}
