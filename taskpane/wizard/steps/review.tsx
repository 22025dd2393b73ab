import { Link } from "@fluentui/react-components";
import { t } from "../../../src/app/messages";
import { STEPS } from "../../../src/app/wizard";
import { Shown } from "../../parts/blocks";
import { DataTable, Note, Section, Stack } from "../../parts/layout";
import { attempt } from "../../shell/attempt";
import type { StepProps } from "./step";

export function ReviewStep({ answers, site, estimate, go }: StepProps) {
  return (
    <Stack>
      {estimate && <Shown blocks={estimate.review()} />}
      {STEPS.map(({ title, review }, step) => {
        const { value, error } = attempt(() => review(answers, site));
        return (
          <Section key={title}>
            <Link as="button" inline style={{ fontWeight: 600, minHeight: 24 }} onClick={() => go(step)}>
              {t(title)}
            </Link>
            {value ? (
              <DataTable label={t("Your answers: {title}", { title: t(title) })} rows={value} />
            ) : (
              <Note>{error.message}</Note>
            )}
          </Section>
        );
      })}
      <Note>
        {t("The building goes onto new sheets, where every answer can be changed. Your own sheets stay as they are.")}
      </Note>
    </Stack>
  );
}
