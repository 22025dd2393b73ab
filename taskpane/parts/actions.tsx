import { Button, Spinner } from "@fluentui/react-components";
import { useRef, useState, type ReactNode } from "react";
import { t } from "../../src/app/messages";
import type { Sources } from "../../src/app/model";
import { outcomeOf, type Outcome } from "../shell/attempt";
import { usePane } from "../shell/pane";
import { ErrorBox, Message } from "./messages";

/** It may give a sentence that says what was done. */
type Work = () => unknown;

/** A button at the foot of a long form would have its answer below the fold. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/** Runs one piece of work at a time, as one step for Undo. `status` shows its error, or its sentence. */
export function useAction(sources?: Sources): { run(work: Work): void; busy: boolean; status: ReactNode } {
  const { spreadsheet } = usePane();
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome<unknown>>();
  const run = async (work: Work): Promise<void> => {
    setBusy(true);
    setOutcome(undefined);
    setOutcome(await outcomeOf(spreadsheet.asOneStep(async () => work())));
    setBusy(false);
  };
  const said = outcome?.error ? (
    <ErrorBox error={outcome.error} sources={sources} />
  ) : (
    typeof outcome?.value === "string" && <Message intent="success">{outcome.value}</Message>
  );
  const status = said && <div ref={bringIntoView}>{said}</div>;
  return { run: (work) => void (busy || run(work)), busy, status };
}

interface ActionProps {
  readonly run: Work;
  readonly primary?: boolean;
  readonly disabled?: boolean;
  readonly sources?: Sources;
  readonly children: string;
}

/** A button that shows that it is busy, and then what came of it. */
export function ActionButton({ run, primary, disabled, sources, children }: ActionProps) {
  const action = useAction(sources);
  return (
    <>
      <Button
        appearance={primary ? "primary" : "secondary"}
        disabledFocusable={action.busy || disabled}
        icon={action.busy ? <Spinner size="extra-tiny" aria-label={t("Working")} /> : undefined}
        onClick={() => action.run(run)}
      >
        {children}
      </Button>
      {action.status}
    </>
  );
}

interface FileProps {
  /** As the attribute: ".csv,.zip". */
  readonly accept: string;
  readonly children: string;
  read(bytes: Uint8Array, name: string): unknown;
}

/** As ActionButton, for a file that the user picks. */
export function FileButton({ accept, read, children }: FileProps) {
  const action = useAction();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button disabledFocusable={action.busy} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          // Emptied, so that picking the same file again counts as a change.
          target.value = "";
          if (file) action.run(async () => read(new Uint8Array(await file.arrayBuffer()), file.name));
        }}
      />
      {action.status}
    </>
  );
}
