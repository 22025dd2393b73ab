import type { ReactNode } from "react";
import { message, shown, t } from "../../../src/app/messages";
import { profileHasFigures } from "../../../src/app/wizard";
import { Note, Stack } from "../../parts/layout";
import { Ask, AskRow, type Form } from "../ask";
import type { StepProps } from "./step";

export function UseStep({ form }: StepProps) {
  // The sentence selects by the English "None".
  const [hotWater, lighting] = [form.replies.hotWater, form.replies.lighting].map((own) =>
    own === "None" ? own : shown(own),
  );
  return (
    <Stack>
      <UseQuestions form={form}>
        <Note>{String(message("wizard.useBrings", { hotWater, lighting }))}</Note>
      </UseQuestions>
      <Note>
        {t(
          "The seasons follow the climate. The main results hold the set points day and night. Those for the hours of use will stand beside them, under Results.",
        )}
      </Note>
    </Stack>
  );
}

/** Those that each zone has its own answers to. The children stand under the use. */
export function UseQuestions({ form, children }: { form: Form; children?: ReactNode }) {
  return (
    <Stack>
      <Ask form={form} question="profile" />
      {children}
      <AskRow form={form} questions={["heatingSetpoint", "coolingSetpoint"]} />
      <AskRow form={form} questions={["airChanges", "infiltration"]} />
      <AskRow form={form} questions={["internalGains", "heatRecovery"]} />
      <Note>
        {t("Fresh air and the gains from people, lights and appliances are means over the day.")}
        {profileHasFigures(form.replies) && t(" Left blank, they follow from the use.")}{" "}
        {t("Heat is recovered from the fresh air, not from leakage.")}
      </Note>
    </Stack>
  );
}
