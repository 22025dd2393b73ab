import { Spinner } from "@fluentui/react-components";
import { useState } from "react";
import { message, t } from "../../src/app/messages";
import { fittedTo, registerPreview, stockOf } from "../../src/app/imports";
import type { SheetTable } from "../../src/app/model";
import { STOCK, STOCK_EXAMPLES, type StockView } from "../../src/app/stock";
import { localised } from "../../src/app/workbook";
import type { Grid } from "../../src/app/workbook";
import { useAction } from "../parts/actions";
import { Shown } from "../parts/blocks";
import { ChoiceField } from "../parts/fields";
import { ImportFile } from "../parts/import-file";
import { LinkList, Note, Section, Stack } from "../parts/layout";
import { ErrorBox, Message } from "../parts/messages";
import { usePane } from "../shell/pane";
import { replaceRows } from "../spreadsheet/models";
import { useStock } from "../stock/use-stock";
import { startStock } from "../wizard/starts";

/** Into the stock on show, or as a new one. */
function Import({ into }: { into?: { copy: number; tables: readonly SheetTable[] } }) {
  const pane = usePane();
  const replace = async (rows: Grid): Promise<string> => {
    await replaceRows(pane.spreadsheet, into!.copy, STOCK, fittedTo(into!.tables, rows));
    await pane.refresh();
    return t("The Stock table now holds the file's rows.");
  };
  const add = { "Add as a new stock": (rows: Grid) => startStock(pane, stockOf(rows)) };
  return (
    <ImportFile
      preview={(file, options) => registerPreview(into?.tables, file, options)}
      writes={into ? { ...add, "Replace this stock's rows": replace } : add}
    >
      {t(
        "A register with a row for each building or dwelling. A new stock has the example's archetypes and Rome's climate, until you change them.",
      )}
    </ImportFile>
  );
}

function NoStock() {
  const pane = usePane();
  const action = useAction();
  const items = Object.values(STOCK_EXAMPLES).map((example) => ({
    ...example,
    choose: () => action.run(() => startStock(pane, localised(example))),
  }));
  return (
    <Stack>
      <Note>{t("This workbook has no stock yet. Add one:")}</Note>
      <LinkList items={items} disabled={action.busy} />
      {action.busy && <Spinner size="small" label={t("Adding the sheets")} />}
      {action.status}
      <Import />
    </Stack>
  );
}

function Years({ stock: { results, years } }: { stock: StockView }) {
  const [chosen, choose] = useState("co2");
  const result = results.some(({ value }) => value === chosen) ? chosen : "co2";
  return (
    <Section title={t("The years")}>
      <ChoiceField label={t("Show")} inline value={result} onChange={choose} options={results} />
      <Shown blocks={[years(result)]} />
    </Section>
  );
}

export default function Stock() {
  const [chosen, choose] = useState<number>();
  const found = useStock(chosen);
  if (!found) return <Spinner size="small" label={t("Balancing every row")} />;
  const { copies, copy, tables, outcome } = found;
  if (!outcome) return <NoStock />;
  const stock = outcome.value;
  const options = copies.map((own) => ({
    value: String(own),
    text: own === 1 ? t("Stock") : t("Stock {own}", { own }),
  }));
  return (
    <Stack>
      {copies.length > 1 && (
        <ChoiceField
          label={t("Stock")}
          inline
          value={String(copy)}
          options={options}
          onChange={(own) => choose(Number(own))}
        />
      )}
      {outcome.error && <ErrorBox error={outcome.error} sources={tables} />}
      {stock && (
        <>
          {stock.badRows > 0 && (
            <Message intent="error">{String(message("results.badStockRows", { count: stock.badRows }))}</Message>
          )}
          <Shown blocks={stock.baseYear} sources={tables} />
          {stock.results.length > 0 && <Years stock={stock} />}
          <Shown blocks={stock.measures} sources={tables} />
        </>
      )}
      <Import key={copy} into={stock && copy !== undefined ? { copy, tables } : undefined} />
    </Stack>
  );
}
