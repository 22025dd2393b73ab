import { message, sentences, t } from "../../src/app/messages";
import { DIFFERENCE_HEADER, differenceRows, isRenewable } from "../../src/app/renew";
import { useRead, useSheetFigures } from "../shell/findings";
import { usePane } from "../shell/pane";
import { renew } from "../spreadsheet/renew";
import { Shown } from "./blocks";
import { CarefulButton } from "./careful-button";
import { JumpLink, Message } from "./messages";

/** These show nothing of the building's results. */
const UNCONCERNED = ["start", "stock", "functions", "self-check"];
/** Nor do these, but they need sheets that fit the building. */
const WITHOUT_FIGURES = ["explain", "add-construction", "add-zone", "climate", "moisture"];

/** Stands over each tool while the sheets are outdated or differ from the core, whose figures the tools show. */
export function LinesNotice({ tool }: { tool: string }) {
  const { spreadsheet, copy } = usePane();
  const { outdated, difference } = useSheetFigures()?.value ?? {};
  const canRenew = useRead((look, own) => look((view) => own !== undefined && isRenewable(view, own)))?.value;
  if (UNCONCERNED.includes(tool)) return null;
  const rows = difference ? differenceRows(difference) : [];
  return (
    <>
      {difference && !WITHOUT_FIGURES.includes(tool) && (
        <>
          <Message intent="warning">
            {String(sentences(difference.problem, message(rows.length > 0 ? "lines.figuresAreCore" : "lines.same")))}
            <JumpLink cells={difference.cells} />
          </Message>
          <Shown
            blocks={[
              rows.length > 0 && { table: t("The sheets beside EBEP.RESULTS"), header: DIFFERENCE_HEADER, rows },
            ]}
          />
        </>
      )}
      {outdated && <Message intent="warning">{outdated}</Message>}
      {tool !== "renew" && (
        <CarefulButton
          offered={outdated !== undefined && canRenew === true}
          run={(accepted) => renew(spreadsheet, copy!, accepted)}
        >
          {t("Renew the sheets")}
        </CarefulButton>
      )}
    </>
  );
}
