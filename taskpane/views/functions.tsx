import { Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, useState } from "react";
import {
  catalogue,
  documented,
  exampleSheets,
  families,
  metadata,
  search,
  signature,
  type Documented,
} from "../../src/app/functions";
import { t } from "../../src/app/messages";
import { ActionButton } from "../parts/actions";
import { Disclosure } from "../parts/disclosure";
import { Note, Section, Stack } from "../parts/layout";
import { usePane } from "../shell/pane";
import { buildCopy } from "../spreadsheet/sheets";

const FUNCTIONS = documented(metadata, catalogue);
const [MAIN, ...FURTHER] = families(FUNCTIONS);

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0, display: "flex", flexDirection: "column", gap: "4px" },
  description: { ...typographyStyles.caption1, display: "block", color: tokens.colorNeutralForeground2 },
  details: { ...typographyStyles.caption1, paddingLeft: "6px" },
  parameters: { margin: 0, "& dt": { fontWeight: tokens.fontWeightSemibold }, "& dd": { margin: "0 0 4px 10px" } },
});

function countOf({ length }: readonly Documented[]): string {
  if (length === FUNCTIONS.length)
    return t("{length} functions, the main ones first. In a cell, each starts with =EBEP.", { length });
  return length > 0
    ? t("{length} of {count} functions", { length, count: FUNCTIONS.length })
    : t("No function has all these words.");
}

export default function Functions() {
  const [query, setQuery] = useState("");
  const found = search(FUNCTIONS, query);
  return (
    <Stack>
      <Input
        type="search"
        aria-label={t("Search the functions")}
        placeholder={t("Search, such as U-value or heat pump")}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      <div role="status">
        <Note>{countOf(found)}</Note>
      </div>
      {found.length < FUNCTIONS.length ? (
        <List entries={found.map((entry) => [entry])} />
      ) : (
        <>
          <Section title={t(MAIN!.title)}>
            <List entries={MAIN!.entries} />
          </Section>
          <Section title={t("The others, by job")}>
            {FURTHER.map(({ title, entries }) => (
              <Disclosure key={title} label={t(title)}>
                <List entries={entries} />
              </Disclosure>
            ))}
          </Section>
        </>
      )}
    </Stack>
  );
}

function List({ entries }: { entries: readonly (readonly Documented[])[] }) {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {entries.map((twins) => (
        <li key={twins[0]!.id}>
          <Disclosure
            label={
              <span>
                <b>{twins.map(({ name }) => name).join(", ")}</b>{" "}
                <span className={styles.description}>{t(twins[0]!.description)}</span>
              </span>
            }
          >
            <Stack>
              {twins.map((entry, index) => (
                <Details key={entry.id} entry={entry} isTwin={index > 0} />
              ))}
            </Stack>
          </Disclosure>
        </li>
      ))}
    </ul>
  );
}

function Details({ entry, isTwin }: { entry: Documented; isTwin: boolean }) {
  const styles = useStyles();
  const { spreadsheet } = usePane();
  const insert = async (): Promise<string> => {
    const copy = await buildCopy(spreadsheet, (own) => exampleSheets(entry, own));
    const { cell } = exampleSheets(entry, copy);
    await spreadsheet.select(cell);
    return t("The example is on the new sheet {sheet}.", { sheet: cell.sheet });
  };
  return (
    <div className={styles.details}>
      <Stack>
        <code>{signature(entry)}</code>
        {isTwin && t(entry.description)}
        {entry.parameters.length > 0 && (
          <dl className={styles.parameters}>
            {entry.parameters.map(({ name, description }) => (
              <Fragment key={name}>
                <dt>{name}</dt>
                <dd>{t(description ?? "")}</dd>
              </Fragment>
            ))}
          </dl>
        )}
        {entry.examples.map(({ formula, result }) => (
          <div key={formula}>
            <code>{formula.replace(/\{(tables|stock)\}/g, "tables…")}</code> {t("gives")} <code>{result}</code>
          </div>
        ))}
        <ActionButton run={insert}>{t("Insert an example on a new sheet")}</ActionButton>
      </Stack>
    </div>
  );
}
