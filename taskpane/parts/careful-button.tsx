import { Button, Spinner } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { describe, t } from "../../src/app/messages";
import type { Remark } from "../../src/app/renew";
import type { Outcome } from "../spreadsheet/renew";
import { useAction } from "./actions";
import { Note } from "./layout";
import { JumpLink, Message } from "./messages";

interface Props {
  run(accepted: readonly Remark[]): Promise<Outcome>;
  /** Without it, only what came of the last click is shown. */
  readonly offered?: boolean;
  readonly children: string;
}

/** One click, unless something would be lost. That is listed first, and a second click accepts it. */
export function CarefulButton({ run, offered = true, children }: Props) {
  const action = useAction();
  const [losses, setLosses] = useState<readonly Remark[]>([]);
  // Once it is offered anew, as after Undo, what it last said no longer holds.
  const [isStale, setStale] = useState(false);
  useEffect(() => void (offered && setStale(true)), [offered]);
  const work = async (): Promise<string | undefined> => {
    setStale(false);
    const outcome = await run(losses);
    setLosses(outcome.losses ?? []);
    return outcome.losses ? undefined : outcome.done;
  };
  return (
    <>
      {offered && losses.length > 0 && (
        <>
          <Note>{t("Nothing is written yet, since not all can be kept as it is:")}</Note>
          {losses.map((loss, index) => (
            <Message key={index} intent="warning">
              {describe(loss)}
              <JumpLink cells={loss.cells} />
            </Message>
          ))}
        </>
      )}
      {offered && (
        <Button
          appearance="primary"
          disabledFocusable={action.busy}
          icon={action.busy ? <Spinner size="extra-tiny" aria-label={t("Working")} /> : undefined}
          onClick={() => action.run(work)}
        >
          {losses.length > 0 ? t("{action} anyway", { action: String(children) }) : children}
        </Button>
      )}
      {!isStale && action.status}
    </>
  );
}
