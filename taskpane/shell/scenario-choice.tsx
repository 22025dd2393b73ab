import { useEffect } from "react";
import { t } from "../../src/app/messages";
import { NAMING_TABLES, scenarioNames } from "../../src/app/model";
import { ChoiceField } from "../parts/fields";
import { useTables } from "./model";
import { usePane } from "./pane";

/** Which version of the building the tools show. There is nothing to choose while it has no scenario. */
export function ScenarioChoice({ choose }: { choose(scenario: string | undefined): void }) {
  const { scenario } = usePane();
  const { result: names } = useTables(({ tables }) => scenarioNames(tables), [], NAMING_TABLES);
  const isGone = scenario !== undefined && names?.includes(scenario) === false;
  useEffect(() => void (isGone && choose(undefined)), [isGone]);
  if (!names?.length) return null;
  return (
    <ChoiceField
      label={t("Scenario")}
      inline
      hint={scenario && t("The sheets still show the building as it is.")}
      value={scenario ?? ""}
      options={[{ value: "", text: t("As it is") }, ...names]}
      onChange={(name) => choose(name || undefined)}
    />
  );
}
