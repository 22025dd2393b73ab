import { useState } from "react";
import { t } from "../../src/app/messages";
import type { Typed } from "../../src/app/numbers";
import { HEAT_PUMP_PARTS, heatPumpView, targetField } from "../../src/app/results";
import { Shown } from "../parts/blocks";
import { NumberField } from "../parts/fields";
import { Note, Section, Stack } from "../parts/layout";
import { useTables } from "../shell/model";
import AddPart from "./add-part";

export default function HeatPump() {
  const [typed, setTyped] = useState<Typed>("");
  const flow = (typeof typed === "number" && typed) || undefined;
  const { result, sheet, fallback } = useTables(({ tables }) => heatPumpView(tables, flow), [flow]);
  if (!sheet) return fallback;
  return (
    <Stack>
      <NumberField
        field={targetField}
        value={typed}
        onChange={setTyped}
        hint={t("Blank: that of the heat pump, or else 55 °C.")}
      />
      {fallback ?? <Shown blocks={result} sources={sheet.tables} />}
      <Section title={t("Add to the workbook")}>
        <Note>{t("Begin with the emitters. One row for a whole zone gives a first answer.")}</Note>
        <AddPart only={HEAT_PUMP_PARTS} />
      </Section>
    </Stack>
  );
}
