import { Link } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { t } from "../../src/app/messages";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";
import { Message } from "./messages";

/** The spreadsheet for the tools, and a notice of what its last build left out, which outlasts the tool that built. */
export function useLeftOut(host: Spreadsheet): [Spreadsheet, ReactNode] {
  const [leftOut, setLeftOut] = useState<Awaited<ReturnType<Spreadsheet["build"]>>>();
  const spreadsheet = useMemo((): Spreadsheet => {
    const noted = (outcome: typeof leftOut) => (setLeftOut(outcome), outcome);
    return { ...host, build: (spec) => host.build(spec).then(noted), revise: (own) => host.revise(own).then(noted) };
  }, [host]);
  const notice = leftOut !== undefined && (
    <Message intent="warning">
      {String(leftOut)}{" "}
      <Link as="button" inline onClick={() => setLeftOut(undefined)}>
        {t("Dismiss")}
      </Link>
    </Message>
  );
  return [spreadsheet, notice];
}
