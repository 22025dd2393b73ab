import { t } from "../../../src/app/messages";
import { Note, Stack } from "../../parts/layout";
import { Ask, AskRow } from "../ask";
import type { StepProps } from "./step";

export function SystemsStep({ form }: StepProps) {
  return (
    <Stack>
      <Ask form={form} question="heat" />
      <Ask form={form} question="heatEfficiency" />
      <Ask form={form} question="cooling" />
      <AskRow form={form} questions={["hotWater", "dwellings"]} />
      <AskRow form={form} questions={["lighting", "lightingPower"]} />
      <AskRow form={form} questions={["pv", "collectors"]} />
      <Note>
        {t(
          "The efficiencies are typical ones, assumed by EBEP. The Systems sheet takes further generators, appliances, and your own prices and emission factors.",
        )}
      </Note>
    </Stack>
  );
}
