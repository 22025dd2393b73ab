import { Button, Spinner } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type DependencyList, type ReactElement } from "react";
import { t } from "../../src/app/messages";
import { asVariant, sourcesOf, type Schema, type SheetModel } from "../../src/app/model";
import { Note, Stack } from "../parts/layout";
import { ErrorBox } from "../parts/messages";
import { readSheetModel } from "../spreadsheet/models";
import { attempt, whenSettled, type Outcome } from "./attempt";
import { usePane } from "./pane";

/** A result with the tables that it came from, or else what to show in its place: a spinner, an error, or a hint. */
type Calculated<T> =
  | { readonly result: T; readonly sheet: SheetModel; readonly fallback?: undefined }
  | { readonly result?: undefined; readonly sheet?: SheetModel; readonly fallback: ReactElement };

/**
 * Calculates from the current model's tables, and again whenever they or `inputs` change. Under a chosen scenario,
 * `calculate` gets that scenario's tables, and `sheet` stays what the workbook has.
 *
 *     const { result, fallback } = useTables(({ tables }) => checkModel(tables));
 *     if (fallback) return fallback;
 */
export function useTables<T>(
  calculate: (sheet: SheetModel) => T,
  inputs: DependencyList = [],
  schemas?: readonly Schema[],
): Calculated<T> {
  const { spreadsheet, copy, scenario, revision } = usePane();
  const [read, setRead] = useState<Outcome<SheetModel>>();
  useEffect(() => {
    if (copy === undefined) return;
    const contents = (sheet?: SheetModel): string =>
      JSON.stringify([sheet?.copy, sheet?.passed, sheet?.tables.map(({ name, area, cells }) => [name, area, cells])]);
    return whenSettled(readSheetModel(spreadsheet, copy, schemas), (now) =>
      // An edit elsewhere in the workbook is no reason to calculate again.
      setRead((before) => (now.value && contents(before?.value) === contents(now.value) ? before : now)),
    );
  }, [spreadsheet, copy, revision, schemas?.map(({ name }) => name).join()]);

  const sheet = read?.value?.copy === copy ? read?.value : undefined;
  const outcome = useMemo(
    () => sheet && attempt(() => calculate(schemas ? sheet : asVariant(sheet, scenario))),
    [sheet, scenario, ...inputs],
  );
  if (copy === undefined) return { fallback: <NoModel /> };
  if (read?.error) return { fallback: <ErrorBox error={read.error} sources={sourcesOf(read.error)} /> };
  if (!sheet || !outcome) return { fallback: <Spinner size="small" label={t("Reading the workbook")} /> };
  if (outcome.error) return { sheet, fallback: <ErrorBox error={outcome.error} sources={sheet.tables} /> };
  return { result: outcome.value, sheet };
}

export function NoModel() {
  const { open, hasStock } = usePane();
  return (
    <Stack>
      <Note>
        {hasStock
          ? t("This tool needs a single building. The workbook has only a stock.")
          : t("This workbook has no building yet.")}
      </Note>
      {hasStock && (
        <Button appearance="primary" onClick={() => open("stock")}>
          {t("Show the stock")}
        </Button>
      )}
      <Button appearance={hasStock ? "secondary" : "primary"} onClick={() => open("start")}>
        {t("Start a building")}
      </Button>
    </Stack>
  );
}
