import { Spinner } from "@fluentui/react-components";
import { useEffect, useState, type DependencyList } from "react";
import { inSlices, type Blocks, type Cancelable } from "../../src/app/blocks";
import { t } from "../../src/app/messages";
import type { SheetModel } from "../../src/app/model";
import { Shown } from "../parts/blocks";
import { ErrorBox } from "../parts/messages";
import { whenSettled, type Outcome } from "../shell/attempt";

interface Props {
  readonly sheet: SheetModel;
  readonly inputs: DependencyList;
  work(): Generator<void, Blocks, void>;
}

/** Does the work without holding up the pane, and drops it when its inputs change. */
export function Answer({ work, sheet, inputs }: Props) {
  const [outcome, setOutcome] = useState<Outcome<Blocks>>();
  useEffect(() => {
    const call: Cancelable = {};
    setOutcome(undefined);
    const drop = whenSettled(inSlices(work(), call), setOutcome);
    return () => {
      drop();
      call.onCanceled?.();
    };
  }, inputs);
  if (!outcome) return <Spinner size="small" label={t("Calculating")} />;
  return outcome.error ? <ErrorBox error={outcome.error} sources={sheet.tables} /> : <Shown blocks={outcome.value} />;
}
