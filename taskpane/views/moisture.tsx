import { useState } from "react";
import { t } from "../../src/app/messages";
import { HUMIDITY_LOADS, moistureView, type WaterView } from "../../src/app/results";
import { Shown } from "../parts/blocks";
import { ChoiceField } from "../parts/fields";
import { Note, Row, Section, Stack } from "../parts/layout";
import { useTables } from "../shell/model";

const LOADS = [{ value: "" as const, text: "As in Project" }, ...HUMIDITY_LOADS];
const AXES = [
  { value: "thickness", text: "Thickness" },
  { value: "sd", text: "Vapour resistance" },
] as const;

export default function Moisture() {
  const [name, setName] = useState("");
  const [load, setLoad] = useState<(typeof LOADS)[number]["value"]>("");
  const { result, fallback } = useTables(({ tables }) => moistureView(tables, load || undefined), [load]);
  if (fallback) return fallback;
  const { constructions, whyNone } = result;
  const check = constructions.find((one) => one.name === name) ?? constructions[0];
  if (!check) return <Shown blocks={[whyNone]} />;
  return (
    <Stack>
      <Row>
        <ChoiceField
          label={t("Construction")}
          value={check.name}
          options={constructions.map((one) => one.name)}
          onChange={setName}
        />
        <ChoiceField<typeof load> label={t("Indoor humidity")} value={load} options={LOADS} onChange={setLoad} />
      </Row>
      <Shown blocks={[check.mould]} />
      <Section title={t("Condensation inside")}>
        <Shown blocks={[check.verdict]} />
        {check.water && <Condensation key={check.name} water={check.water} />}
      </Section>
      <Note>{check.basis}</Note>
    </Stack>
  );
}

function Condensation({ water }: { water: WaterView }) {
  const [month = water.wettest, setMonth] = useState<string>();
  const [axis, setAxis] = useState<(typeof AXES)[number]["value"]>("thickness");
  return (
    <>
      <Row>
        <ChoiceField<string> label={t("Month")} value={month} options={water.months} onChange={setMonth} />
        <ChoiceField<typeof axis> label={t("Across")} value={axis} options={AXES} onChange={setAxis} />
      </Row>
      <Shown blocks={water.blocks(month, axis)} />
    </>
  );
}
