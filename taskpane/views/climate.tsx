import { useState } from "react";
import { climateMonths, factsOf, wayOf, type NamedClimate } from "../../src/app/climate";
import { t } from "../../src/app/messages";
import { ActionButton } from "../parts/actions";
import { Shown } from "../parts/blocks";
import { ClimatePicker } from "../parts/climate-picker";
import { Note, Section, Stack } from "../parts/layout";
import { Warnings } from "../parts/messages";
import { usePane } from "../shell/pane";
import { setClimate } from "../spreadsheet/climate";

export default function Climate() {
  const { spreadsheet, copy, refresh } = usePane();
  const [climate, choose] = useState<NamedClimate>();
  const apply = async (): Promise<string> => {
    const done = await setClimate(spreadsheet, copy!, climate!);
    await refresh();
    return done;
  };
  return (
    <Stack>
      <ClimatePicker onChoose={choose} chosen={climate && { name: climate.name, way: wayOf(climate) }} />
      {climate && (
        <Section title={climate.name}>
          <Note>{climate.origin}</Note>
          {factsOf(climate).map((fact) => (
            <Note key={fact.code}>{String(fact)}</Note>
          ))}
          <Warnings warnings={climate.warnings.map((problem) => ({ problem }))} />
          <Note>
            {copy === undefined
              ? t("This workbook has no building yet. Make one under Start.")
              : climate.locality
                ? climate.weather
                  ? t(
                      "Using it replaces the Climate table and the site's settings with its legal degree-days, and fills the Weather table.",
                    )
                  : t(
                      "Using it replaces the Climate table and the site's settings with its legal degree-days, and empties the Weather table.",
                    )
                : climate.weather
                  ? t("Using it replaces the Climate table and the site's settings, and fills the Weather table.")
                  : t("Using it replaces the Climate table and the site's settings, and empties the Weather table.")}
          </Note>
          <ActionButton key={climate.name} primary disabled={copy === undefined} run={apply}>
            {t("Use this climate")}
          </ActionButton>
          <Shown blocks={[climateMonths(climate)]} />
        </Section>
      )}
    </Stack>
  );
}
