import { Input, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, useState } from "react";
import {
  catalogue,
  documented,
  exampleSheets,
  metadata,
  search,
  signature,
  type Documented,
} from "../../src/app/functions";
import { t } from "../../src/app/messages";
import { ActionButton } from "../parts/actions";
import { Disclosure } from "../parts/disclosure";
import { Note, Stack } from "../parts/layout";
import { usePane } from "../shell/pane";
import { buildCopy } from "../spreadsheet/sheets";

const FUNCTIONS = documented(metadata, catalogue);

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
  const styles = useStyles();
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
      <ul className={styles.list}>
        {found.map((entry) => (
          <li key={entry.id}>
            <Disclosure
              label={
                <span>
                  <b>{entry.name}</b> <span className={styles.description}>{t(entry.description)}</span>
                </span>
              }
            >
              <Details entry={entry} />
            </Disclosure>
          </li>
        ))}
      </ul>
    </Stack>
  );
}

function Details({ entry }: { entry: Documented }) {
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
