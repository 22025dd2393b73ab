import { Button, makeStyles, ProgressBar, Spinner, tokens } from "@fluentui/react-components";
import { useMemo, useRef, type ComponentType, type FormEvent, type MouseEvent } from "react";
import { t } from "../../src/app/messages";
import { draftOf, estimateView, restoreAnswers, restoreSite, STEPS, type Replies } from "../../src/app/wizard";
import { useAction } from "../parts/actions";
import { ClassBadge } from "../parts/class-badge";
import { Heading, Note, Row } from "../parts/layout";
import { attempt } from "../shell/attempt";
import { useKept, usePane } from "../shell/pane";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";
import { startModel } from "./starts";
import { ConstructionsStep } from "./steps/constructions";
import { ShapeOrDrawing } from "./steps/drawing";
import { RatingStep } from "./steps/rating";
import { ReviewStep } from "./steps/review";
import { SiteStep } from "./steps/site";
import type { StepProps } from "./steps/step";
import { SystemsStep } from "./steps/systems";
import { UseStep } from "./steps/use";

/** In the order of STEPS, and then the review. */
const VIEWS: readonly ComponentType<StepProps>[] = [
  SiteStep,
  UseStep,
  ShapeOrDrawing,
  ConstructionsStep,
  SystemsStep,
  RatingStep,
  ReviewStep,
];

const useStyles = makeStyles({
  form: { flexGrow: 1, display: "flex", flexDirection: "column", gap: "12px", marginBottom: "-12px" },
  head: { display: "flex", alignItems: "baseline", justifyContent: "space-between", marginBottom: "-6px" },
  body: { flexGrow: 1 },
  foot: {
    position: "sticky",
    bottom: "-12px",
    display: "flex",
    flexDirection: "column",
    gap: "8px",
    margin: "0 -12px",
    padding: "8px 12px 10px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  estimate: { minHeight: "58px", display: "grid", gap: "4px", alignItems: "center" },
});

const KEPT = { answers: "wizard.answers", site: "wizard.site" };

export function hasAnswers(spreadsheet: Spreadsheet): boolean {
  return Object.values(KEPT).some((key) => spreadsheet.recall(key) !== undefined);
}

export async function forgetAnswers(spreadsheet: Spreadsheet): Promise<void> {
  for (const key of Object.values(KEPT)) await spreadsheet.keep(key, undefined);
}

/** The button stays where it is from step to step, so a double click would pass over one unseen. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

interface WizardProps {
  readonly step: number;
  /** Undefined leaves the wizard. */
  go(step: number | undefined): void;
}

export function Wizard({ step, go }: WizardProps) {
  const styles = useStyles();
  const pane = usePane();
  const [answers, onAnswers] = useKept(KEPT.answers, restoreAnswers);
  const [site, onSite] = useKept(KEPT.site, restoreSite);
  const building = useAction();
  const element = useRef<HTMLFormElement>(null);
  const estimate = useMemo(() => attempt(() => estimateView(answers, site)), [answers, site]);

  const position = Math.min(step, STEPS.length);
  const last = position === STEPS.length;
  const ownError = last ? undefined : attempt(() => STEPS[position]!.review(answers, site)).error;
  // From the rating on, every answer has been given, so whatever stops the estimate stops the way forward too.
  const blocked = ownError !== undefined || (position >= STEPS.length - 1 && estimate.error !== undefined);
  const create = async (): Promise<void> => {
    await startModel(pane, draftOf(answers, site));
    go(undefined);
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (blocked) element.current?.querySelector<HTMLElement>("[aria-invalid=true], [data-problem]")?.focus();
    else if (!last) go(position + 1);
    else building.run(create);
  };
  const View = VIEWS[position]!;
  const form = { replies: answers.replies, onReplies: (replies: Replies) => onAnswers({ ...answers, replies }) };
  const problem = ownError ?? estimate.error;
  return (
    <form ref={element} className={styles.form} onSubmit={submit} noValidate>
      <div className={styles.head}>
        <Heading key={position} level={2} focus>
          {STEPS[position]?.title ?? t("Review")}
        </Heading>
        <Note>{t("Step {position} of {count}", { position: position + 1, count: VIEWS.length })}</Note>
      </div>
      <ProgressBar value={position + 1} max={VIEWS.length} aria-label={t("Steps")} />
      <div className={styles.body}>
        <View {...{ answers, form, site, onAnswers, onSite, go }} estimate={estimate.value} />
      </div>
      <div className={styles.foot}>
        {building.status}
        <div className={styles.estimate} role="status" aria-label={t("Running estimate")}>
          {estimate.value ? (
            <>
              <ClassBadge badge={estimate.value.badge} />
              <Note>{estimate.value.asEntered}</Note>
            </>
          ) : (
            <div tabIndex={-1} data-problem>
              <Note>
                <b>{t("No estimate yet.")}</b> {problem?.message}
              </Note>
            </div>
          )}
        </div>
        <Row>
          <Button disabledFocusable={building.busy} onClick={() => go(position > 0 ? position - 1 : undefined)}>
            {t("Back")}
          </Button>
          <Button
            type="submit"
            onClick={ignoreSecondClick}
            appearance="primary"
            disabledFocusable={building.busy}
            icon={building.busy ? <Spinner size="extra-tiny" aria-label={t("Working")} /> : undefined}
          >
            {last ? t("Create") : t("Next")}
          </Button>
        </Row>
      </div>
    </form>
  );
}
