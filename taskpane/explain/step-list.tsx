import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import {
  isSection,
  parseEquation,
  placedSteps,
  stepsBeneath,
  withNumbers,
  type Expression,
  type Placed,
  type Section,
  type Step,
} from "../../src/app/explain";
import { t } from "../../src/app/messages";
import { brief, withOwnMarks } from "../../src/app/numbers";
import { Disclosure } from "../parts/disclosure";
import { Condition, Equation, MathSymbol } from "./math";

/** A stock or a sweep has thousands of sections. */
const PAGE = 40;

export const useStyles = makeStyles({
  list: {
    listStyleType: "none",
    margin: 0,
    padding: 0,
    display: "flex",
    flexDirection: "column",
    gap: "6px",
    "& math": { fontFamily: '"Cambria Math", "STIX Two Math", math, serif', fontSize: "15px" },
  },
  card: {
    display: "flex",
    flexDirection: "column",
    gap: "6px",
    padding: "8px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  chosen: { border: `2px solid ${tokens.colorBrandStroke1}` },
  meaning: typographyStyles.body1Strong,
  equation: { display: "flex", flexWrap: "wrap", alignItems: "baseline", rowGap: "6px", overflowWrap: "normal" },
  line: { display: "block" },
  value: { fontWeight: tokens.fontWeightSemibold },
  small: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
});

export function shownValue(value: number | string): string {
  return typeof value === "number" ? withOwnMarks(brief(value)).replace(/^-/, "−") : value;
}

export function Paged<T>({ items, show }: { items: readonly T[]; show(item: T): ReactNode }) {
  const [count, setCount] = useState(PAGE);
  return (
    <ul className={useStyles().list}>
      {items.slice(0, count).map((item, index) => (
        <li key={index}>{show(item)}</li>
      ))}
      {items.length > count && (
        <li>
          <Button size="small" onClick={() => setCount(count + PAGE)}>
            {t("Show more ({count} left)", { count: items.length - count })}
          </Button>
        </li>
      )}
    </ul>
  );
}

function whereIs({ path }: Placed): string {
  return path.map(({ title }) => t(title)).join(" › ");
}

interface CardProps {
  readonly of: Pick<Step, "symbol" | "meaning" | "unit" | "source">;
  readonly value: string;
  readonly where?: string;
  readonly chosen?: boolean;
  /** The equation in symbols, and with its numbers. */
  readonly forms?: readonly Expression[];
  /** The tests that led to this branch, each in one or both of those forms. */
  readonly conditions?: readonly (readonly Expression[])[];
  readonly children?: ReactNode;
}

/** A step of a trace, or a line of the workbook. */
export function Card({ of, value, where, chosen, forms = [], conditions = [], children }: CardProps) {
  const styles = useStyles();
  const { symbol, meaning, unit, source } = of;
  return (
    <div className={mergeClasses(styles.card, chosen && styles.chosen)} data-step={symbol}>
      <div>
        <div className={styles.meaning}>{t(meaning)}</div>
        {where && <div className={styles.small}>{where}</div>}
      </div>
      {forms.length > 0 && (
        <div className={styles.equation}>
          {forms.map((form, index) => (
            <Equation
              key={index}
              className={styles.equation}
              name={index === 0 ? symbol : undefined}
              expression={form}
            />
          ))}
        </div>
      )}
      {children}
      <div className={styles.value}>
        {symbol && (
          <>
            <MathSymbol name={symbol} /> ={" "}
          </>
        )}
        {value} {unit}
      </div>
      {conditions.length > 0 && (
        <div role="group" aria-label={t("The branch")} className={styles.list}>
          <div className={styles.small}>{t("This holds because")}</div>
          {conditions.map((own, index) => (
            <Condition key={index} className={styles.equation} forms={own} />
          ))}
        </div>
      )}
      {source && <div className={styles.small}>{t(source)}</div>}
    </div>
  );
}

function StepCard({ step, ...more }: { step: Step; where?: string; chosen?: boolean }) {
  const shown = { of: step, value: shownValue(step.value), ...more };
  if ("rule" in step) {
    return (
      <Card {...shown}>
        <div>{t(step.rule)}</div>
      </Card>
    );
  }
  const conditions = step.conditions?.map((test) => [parseEquation(test)]);
  return <Card {...shown} forms={[parseEquation(step.equation), withNumbers(step)]} conditions={conditions} />;
}

/** One step, and under it those that gave it its numbers, each of which opens in the same way. */
export function StepTree({ trace, step, chosen }: { trace: Section; step: Step; chosen?: boolean }) {
  const styles = useStyles();
  const own = placedSteps(trace).get(step)!;
  const beneath = [...new Set([...stepsBeneath(trace, step).values()].flat())];
  const label = (placed: Placed): ReactNode => {
    const { symbol, meaning, value, unit } = placed.step;
    const part = placed.path.at(-1);
    const elsewhere = part && !own.path.includes(part) ? `, ${t(part.title)}` : "";
    return (
      <span>
        <MathSymbol name={symbol} /> = {shownValue(value)} {unit}{" "}
        <span className={mergeClasses(styles.small, styles.line)}>{t(meaning) + elsewhere}</span>
      </span>
    );
  };
  return (
    <div className={styles.list}>
      <StepCard step={step} where={whereIs(own)} chosen={chosen} />
      {beneath.length > 0 && (
        <Paged
          items={beneath}
          show={(placed) => (
            <Disclosure label={label(placed)}>
              <StepTree trace={trace} step={placed.step} />
            </Disclosure>
          )}
        />
      )}
    </div>
  );
}

/** Every step in order. A section shows its own when it is opened. */
export function StepList({ section, chosen }: { section: Section; chosen?: Step }) {
  return (
    <Paged
      items={section.entries.filter((entry) => !isSection(entry) || entry.entries.length > 0)}
      show={(entry) =>
        isSection(entry) ? (
          <Disclosure label={entry.title}>
            <StepList section={entry} chosen={chosen} />
          </Disclosure>
        ) : (
          <StepCard step={entry} chosen={entry === chosen} />
        )
      }
    />
  );
}
