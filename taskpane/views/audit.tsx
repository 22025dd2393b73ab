import { useState } from "react";
import { AUDIT_METHODS, auditView, auditWorkbook, type Method } from "../../src/app/audit";
import { billChoices, billsPreview, IMPORT_TABLES, type BillRows } from "../../src/app/imports";
import { t } from "../../src/app/messages";
import { Shown } from "../parts/blocks";
import { ChoiceField } from "../parts/fields";
import { ImportFile } from "../parts/import-file";
import { Note, Row, Stack } from "../parts/layout";
import { SheetButton } from "../parts/sheet-button";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";
import { appendTogether, readSheetModel } from "../spreadsheet/models";

export default function AuditView() {
  const [method, setMethod] = useState<Method>();
  const [meter, setMeter] = useState("");
  const { result, sheet, fallback } = useTables(({ tables }) => auditView(tables, method), [method]);
  const audit = result?.meters.find(({ name }) => name === meter) ?? result?.meters[0];
  return (
    <Stack>
      {(result || method) && (
        <Row>
          {result && audit && (
            <ChoiceField
              label={t("Meter")}
              value={audit.name}
              options={result.meters.map(({ name }) => name)}
              onChange={setMeter}
            />
          )}
          <ChoiceField<Method>
            label={t("Method")}
            value={method ?? result!.method}
            options={AUDIT_METHODS}
            onChange={setMethod}
          />
        </Row>
      )}
      {fallback ??
        (result && audit ? (
          <>
            <Shown blocks={audit.blocks} sources={sheet.tables} />
            <SheetButton
              title={t("Audit")}
              model={sheet}
              describe={() => auditWorkbook(sheet.passed, result.mostPeriods, sheet.copy, sheet.tag)}
            />
          </>
        ) : (
          <Note>{t("There are no bills yet. Import a file, or type them on the Bills sheet.")}</Note>
        ))}
      {sheet && <Import key={sheet.copy} copy={sheet.copy} />}
    </Stack>
  );
}

function Import({ copy }: { copy: number }) {
  const { spreadsheet, refresh } = usePane();
  const { result: choices } = useTables(({ tables }) => billChoices(tables), [], IMPORT_TABLES);
  const add = async ({ tables, done }: BillRows): Promise<string> => {
    await appendTogether(spreadsheet, copy, tables);
    await refresh();
    return String(done);
  };
  return (
    <ImportFile
      questions={[
        { key: "carrier", label: t("Carrier"), options: choices?.carrier ?? [] },
        { key: "dates", label: t("Dates"), options: choices?.dates ?? [] },
      ]}
      preview={async (file, options) =>
        billsPreview((await readSheetModel(spreadsheet, copy, IMPORT_TABLES)).tables, file, options)
      }
      writes={{ "Add to the Bills sheet": add }}
    >
      {t(
        "Bills, meter readings, a logger's history or outdoor temperatures, as your supplier exports them. You see what EBEP understands before anything is added.",
      )}
    </ImportFile>
  );
}
