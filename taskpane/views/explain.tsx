import { Button, makeStyles, Spinner, tokens, typographyStyles } from "@fluentui/react-components";
import { useState } from "react";
import { placedSteps } from "../../src/app/explain";
import { t } from "../../src/app/messages";
import { cellIn, sourcesOf } from "../../src/app/model";
import { placeOf } from "../../src/app/workbook";
import type { ExplainedCall, Explanation, Precedent } from "../explain/explanation";
import { Line } from "../explain/line";
import { shownValue, StepList, StepTree } from "../explain/step-list";
import { writeTrace } from "../explain/trace-sheet";
import { useExplanation } from "../explain/use-explanation";
import { ActionButton, useAction } from "../parts/actions";
import { Disclosure } from "../parts/disclosure";
import { LinkList, Note, Section, Stack } from "../parts/layout";
import { ErrorBox } from "../parts/messages";
import { usePane } from "../shell/pane";
import { isCellError, type SheetArea, type Value } from "../spreadsheet/spreadsheet";

/** Up to this many steps are all shown at once. */
const FEW_STEPS = 12;
const LONGEST_FORMULA = 110;

const useStyles = makeStyles({
  cell: { ...typographyStyles.subtitle2, display: "flex", justifyContent: "space-between", gap: "12px" },
  formula: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, lineHeight: "16px" },
});

const addressOf = (cell: SheetArea): string => placeOf(cell.sheet, cell);

function textOf(value: Value): string {
  if (isCellError(value)) return value.error;
  return typeof value === "boolean" ? String(value).toUpperCase() : shownValue(value);
}

export default function Explain() {
  const { spreadsheet } = usePane();
  const shown = useExplanation();
  const action = useAction();
  // The cells that the user has clicked through, the last of them the one that was chosen last.
  const [trail, setTrail] = useState<readonly SheetArea[]>([]);
  if (!shown) return <Spinner size="small" label={t("Reading the cell")} />;
  const { outcome, plain } = shown;
  const explained = outcome?.value?.selected.cell;
  const reached = trail.map(addressOf).lastIndexOf(explained ? addressOf(explained) : "");
  const behind = trail.slice(0, Math.max(0, reached));
  const select = (cells: SheetArea) => action.run(() => spreadsheet.select(cells));
  const follow = (cells: SheetArea): void => {
    setTrail([...behind, explained!, cellIn(cells, 0, 0)]);
    select(cells);
  };
  return (
    <Stack>
      {!outcome && (
        <Note>
          {t(
            "Select a result, a figure on any sheet, or a cell with an EBEP formula. Its equation then shows here with its numbers and its source, and each of its terms is a click away.",
          )}
        </Note>
      )}
      {behind.length > 0 && (
        <Button size="small" onClick={() => select(behind.at(-1)!)}>
          {t("Back to {cell}", { cell: addressOf(behind.at(-1)!) })}
        </Button>
      )}
      {action.status}
      {outcome && plain && (
        <Note>
          {t("{cell} has no formula. The last explained cell stays in view.", {
            cell: addressOf(plain.cell),
          })}
        </Note>
      )}
      {outcome?.error && <ErrorBox error={outcome.error} sources={sourcesOf(outcome.error)} />}
      {outcome?.value && (
        <Explained key={addressOf(outcome.value.selected.cell)} explanation={outcome.value} follow={follow} />
      )}
    </Stack>
  );
}

type Follow = (cells: SheetArea) => void;

function Explained({ explanation, follow }: { explanation: Explanation; follow: Follow }) {
  const styles = useStyles();
  const { selected, source, line, calls, precedents } = explanation;
  const { formula = "" } = source;
  return (
    <>
      <div>
        <div className={styles.cell} role="status">
          <span>{addressOf(selected.cell)}</span> <span>{textOf(selected.value)}</span>
        </div>
        {source !== selected && <Note>{t("Taken from {cell}.", { cell: addressOf(source.cell) })}</Note>}
        <div className={styles.formula}>
          {formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA)}…` : formula}
        </div>
      </div>
      {line && <Line line={line} follow={follow} />}
      {calls.map((call, index) => (
        <Call key={index} call={call} origin={addressOf(source.cell)} isCore={line?.core !== undefined} />
      ))}
      {!line && calls.length === 0 && <Precedents precedents={precedents} follow={follow} />}
    </>
  );
}

/** With `isCore` it is the whole building's calculation, of which one step at most is the line's. */
function Call({ call, origin, isCore }: { call: ExplainedCall; origin: string; isCore: boolean }) {
  const { spreadsheet } = usePane();
  const { name, trace, step, error } = call;
  const count = placedSteps(trace).size;
  const write = async (): Promise<string> =>
    t("Written to the sheet {sheet}.", { sheet: await writeTrace(spreadsheet, trace, origin) });
  return (
    <Section title={isCore ? t("The steps in EBEP") : name}>
      {error && <ErrorBox error={error} sources={sourcesOf(error)} />}
      {!error && count === 0 && <Note>{t("This function records no steps.")}</Note>}
      {count > FEW_STEPS && (step || isCore) ? (
        <>
          {step ? (
            <StepTree trace={trace} step={step} chosen />
          ) : (
            <Note>{t("This figure has no step of its own.")}</Note>
          )}
          <Disclosure label={t("All {count} steps, in order", { count })}>
            <StepList section={trace} />
          </Disclosure>
        </>
      ) : (
        count > 0 && <StepList section={trace} chosen={step} />
      )}
      {count > 0 && <ActionButton run={write}>{t("Write the steps to a sheet")}</ActionButton>}
    </Section>
  );
}

function Precedents({ precedents, follow }: { precedents: readonly Precedent[]; follow: Follow }) {
  const items = precedents.map(({ cell, value, label }) => ({
    title: `${label ?? addressOf(cell)}: ${textOf(value) || t("blank")}`,
    description: addressOf(cell),
    choose: () => follow(cell),
  }));
  return (
    <Section title={t("An ordinary formula")}>
      <Note>
        {t("It calls no EBEP function.")} {items.length > 0 && t("Choose one of the cells that it reads to go on.")}
      </Note>
      <LinkList items={items} />
    </Section>
  );
}
