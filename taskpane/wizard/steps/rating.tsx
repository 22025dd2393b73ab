import { t } from "../../../src/app/messages";
import { ratingForm } from "../../../src/app/wizard";
import { Shown } from "../../parts/blocks";
import { Note, Stack } from "../../parts/layout";
import { Ask } from "../ask";
import type { StepProps } from "./step";

export function RatingStep({ answers, form, estimate }: StepProps) {
  const { questions, replies } = ratingForm(answers);
  return (
    <Stack>
      <Ask form={form} question="scheme" />
      {questions.map((question) => (
        // The works that are assumed become an answer only when the user chooses them.
        <Ask key={question} form={question === "rating.works" ? { ...form, replies } : form} question={question} />
      ))}
      <Shown blocks={[estimate?.rating]} />
      <Note>
        {t(
          "The scheme's other inputs will be on the sheet Certification. EBEP is not accredited certification software, and its ratings are estimates.",
        )}
      </Note>
    </Stack>
  );
}
