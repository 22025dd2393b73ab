import { useMemo, useState } from "react";
import { t } from "../../src/app/messages";
import {
  HOURLY_METHODS,
  hourlyView,
  hourlyWorkbook,
  OVERHEATING_CHOICES,
  type HourlyMethod,
  type YearView,
} from "../../src/app/results";
import { Shown } from "../parts/blocks";
import { ChoiceField } from "../parts/fields";
import { Row, Section, Stack } from "../parts/layout";
import { Warnings } from "../parts/messages";
import { SheetButton } from "../parts/sheet-button";
import { useTables } from "../shell/model";

/** Any more warnings stand at the foot, so that they do not bury the results. */
const WARNINGS_FIRST = 8;

export default function Hourly() {
  const [method, setMethod] = useState<HourlyMethod | "">("");
  const [zone, setZone] = useState("");
  const { result, sheet, fallback } = useTables(({ tables }) => hourlyView(tables, method || undefined), [method]);
  const names = result?.zones ?? [];
  const chosen = names.includes(zone) ? zone : "";
  const year = useMemo(() => result?.year(chosen), [result, chosen]);
  const [view, setView] = useState("zones");
  const overheating = useMemo(() => result?.overheating(chosen, view), [result, chosen, view]);
  return (
    <Stack>
      {sheet && (
        <Row>
          <ChoiceField<HourlyMethod | "">
            label={t("Method")}
            value={method || (result?.method ?? "")}
            options={method || result ? HOURLY_METHODS : ["", ...HOURLY_METHODS]}
            onChange={setMethod}
          />
          {names.length > 1 && (
            <ChoiceField
              label={t("Zone")}
              value={chosen}
              options={[{ value: "", text: t("All zones") }, ...names]}
              onChange={setZone}
            />
          )}
        </Row>
      )}
      {fallback ?? (
        <>
          <Warnings warnings={result.warnings.slice(0, WARNINGS_FIRST)} sources={sheet.tables} />
          <Shown blocks={year!.summary} />
          <Section title={t("Will it overheat?")}>
            <ChoiceField inline label={t("Cases")} value={view} options={OVERHEATING_CHOICES} onChange={setView} />
            <Shown blocks={overheating!} />
          </Section>
          <Year year={year!} />
          <Warnings warnings={result.warnings.slice(WARNINGS_FIRST)} sources={sheet.tables} />
          <SheetButton
            title={t("Hourly")}
            model={sheet}
            describe={() => hourlyWorkbook(sheet.passed, sheet.copy, result.named, sheet.tag)}
          />
        </>
      )}
    </Stack>
  );
}

function Year({ year }: { year: YearView }) {
  const [mapped, setMapped] = useState("operative");
  const [week, setWeek] = useState("warmest");
  return (
    <>
      <Section title={t("The year")}>
        <ChoiceField inline label={t("Show")} value={mapped} options={year.maps} onChange={setMapped} />
        <Shown blocks={year.map(mapped)} />
      </Section>
      <Section title={t("A week")}>
        <ChoiceField inline label={t("Week")} value={week} options={year.weeks} onChange={setWeek} />
        <Shown blocks={year.week(week)} />
      </Section>
      <Section title={t("Beside the monthly method")}>
        <Shown blocks={year.beside} />
      </Section>
    </>
  );
}
