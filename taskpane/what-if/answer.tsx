import { Spinner } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { inSlices, type Blocks, type Cancelable } from "../../src/app/blocks";
import { t } from "../../src/app/messages";
import type { SheetModel } from "../../src/app/model";
import type { Question, WhatIfForm } from "../../src/app/retrofit";
import { Shown } from "../parts/blocks";
import { ErrorBox } from "../parts/messages";
import { whenSettled, type Outcome } from "../shell/attempt";

/** Works the question out without holding up the pane, and drops the work when the question changes. */
export function Answer({ form, sheet, question }: { form: WhatIfForm; sheet: SheetModel; question: Question }) {
  const [outcome, setOutcome] = useState<Outcome<Blocks>>();
  useEffect(() => {
    const call: Cancelable = {};
    setOutcome(undefined);
    const drop = whenSettled(inSlices(form.answer(question), call), setOutcome);
    return () => {
      drop();
      call.onCanceled?.();
    };
  }, [form, JSON.stringify(question)]);
  if (!outcome) return <Spinner size="small" label={t("Calculating")} />;
  return outcome.error ? <ErrorBox error={outcome.error} sources={sheet.tables} /> : <Shown blocks={outcome.value} />;
}
