/* A line of the workbook: its equation as the cell has it, and its terms to go on from. */
import { Button, makeStyles, mergeClasses } from "@fluentui/react-components";
import { equationText, type ExplainedLine, type Term } from "../../src/app/explain";
import { shown, t } from "../../src/app/messages";
import { isError, type SheetArea } from "../../src/app/model";
import { placeOf } from "../../src/app/workbook";
import { Note, Section } from "../parts/layout";
import { MathSymbol } from "./math";
import { Card, Paged, shownValue, useStyles as useCardStyles } from "./step-list";

const useStyles = makeStyles({ term: { display: "block", width: "100%", textAlign: "left", padding: "4px 8px" } });

function valueOf({ value }: Term): string {
  if (value === null || value === "") return "blank";
  return isError(value) ? value.code : shownValue(typeof value === "boolean" ? Number(value) : value);
}

const unitOf = ({ value, unit }: Term): string => (typeof value === "number" ? unit : "");

interface Props {
  follow(cells: SheetArea): void;
}

/** `home` is the explained line's row or month, which its terms need not repeat. */
function Terms({ title, terms, home, follow }: Props & { title: string; terms: readonly Term[]; home?: string }) {
  const [styles, { small, line }] = [useStyles(), useCardStyles()];
  const show = (term: Term) => {
    const { symbol, meaning, table, row, cell, kind } = term;
    const where =
      kind === "input"
        ? t("Input in {table}", { table: shown(table) ?? t("a table") })
        : shown(symbol ? meaning : table);
    return (
      <Button className={styles.term} onClick={() => follow(cell)}>
        {row && row !== home && kind !== "input" && `${shown(row)}: `}
        {symbol ? <MathSymbol name={symbol} /> : shown(meaning)}
        {cell.rows * cell.columns === 1 && ` = ${valueOf(term)} ${unitOf(term)}`}{" "}
        <span className={mergeClasses(small, line)}>
          {[where, kind === "input" && row, placeOf(cell.sheet, cell)].filter(Boolean).join(" · ")}
        </span>
      </Button>
    );
  };
  return (
    terms.length > 0 && (
      <Section title={title}>
        <Paged items={terms} show={show} />
      </Section>
    )
  );
}

export function Line({ line, follow }: Props & { line: ExplainedLine }) {
  const { symbol, table, row, source, changed, working, core } = line;
  const { terms = [], choosers = [], conditions = [], rows = [] } = working ?? {};
  // An equation that only repeats a cell or gives a figure says no more than the value does.
  const isWorked = working && !["symbol", "number", "word"].includes(working.symbols.kind);
  const isRenamed = working?.symbols.kind === "symbol" && !core && equationText(working.symbols) !== symbol;
  const forms = isWorked ? [working.symbols, working.numbers] : isRenamed ? [working.symbols] : [];
  return (
    <>
      <div className={useCardStyles().list}>
        <Card
          of={{
            ...line,
            unit: unitOf(line),
            source: changed && source ? t("Before the change: {source}", { source: t(source) }) : source,
          }}
          value={valueOf(line)}
          where={[table, row].filter(Boolean).map(shown).join(" › ")}
          forms={forms}
          conditions={conditions.map(({ symbols, numbers }) => [symbols, numbers])}
          chosen
        >
          {changed && (
            <strong>
              {working
                ? t("This line has been changed. Its formula is shown as it is now.")
                : t("This line has been typed over, and no longer follows the inputs.")}
            </strong>
          )}
          {rows.map((found) => (
            <Note key={String(found)}>{String(found)}</Note>
          ))}
          {core && (
            <Note>
              {choosers.some(({ kind }) => kind === "input")
                ? t(
                    "The formula cannot use what its input cell holds, so EBEP supplies the figure: a default, or what it reads there.",
                  )
                : t("No formula gives this figure. EBEP supplies it.")}
            </Note>
          )}
        </Card>
      </div>
      <Terms title={t("Its terms")} terms={terms} home={row} follow={follow} />
      <Terms
        title={core ? t("What it follows") : t("What chose the branch or the row")}
        terms={[...choosers, ...(core?.inputs ?? [])]}
        home={row}
        follow={follow}
      />
    </>
  );
}
