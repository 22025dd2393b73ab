import { Link, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { describe, InputError, shown, t, type Warning } from "../../src/app/messages";
import { cellsAt, sourcesOf, type SheetArea, type Sources } from "../../src/app/model";
import { asError } from "../shell/attempt";
import { usePane } from "../shell/pane";

const useStyles = makeStyles({
  box: {
    ...typographyStyles.caption1,
    padding: "6px 10px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderLeftWidth: "4px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  error: { borderLeftColor: tokens.colorStatusDangerBorder2 },
  warning: { borderLeftColor: "#D9930D" },
  success: { borderLeftColor: tokens.colorStatusSuccessBorder2 },
  link: { ...typographyStyles.caption1, display: "block", marginTop: "2px", padding: "3px 0" },
});

type Intent = "error" | "warning" | "success";

/** The kind is said in a word too, for those who cannot see the colour. */
export function Message({ intent, children }: { intent: Intent; children: ReactNode }) {
  const styles = useStyles();
  return (
    <div role={intent === "error" ? "alert" : "status"} className={mergeClasses(styles.box, styles[intent])}>
      {intent !== "success" && <b>{intent === "error" ? t("Error") : t("Warning")}: </b>}
      {shown(children)}
    </div>
  );
}

/** Selects some cells. Shows nothing when they are not known. */
export function JumpLink({ cells }: { cells?: SheetArea }) {
  const { spreadsheet } = usePane();
  const styles = useStyles();
  const [failure, setFailure] = useState<Error>();
  if (!cells) return null;
  const label =
    cells.rows * cells.columns === 1
      ? t("Go to the cell")
      : Math.min(cells.rows, cells.columns) === 1
        ? t("Go to the cells")
        : t("Go to the table");
  const jump = (): void => void spreadsheet.select(cells).catch((thrown: unknown) => setFailure(asError(thrown)));
  return (
    <Link as="button" className={styles.link} onClick={jump}>
      {failure ? t("Could not go there: {message}", { message: failure.message }) : label}
    </Link>
  );
}

/** With `sources`, an InputError leads to its cell. */
export function ErrorBox({ error, sources = sourcesOf(error) ?? [] }: { error: Error; sources?: Sources }) {
  return (
    <Message intent="error">
      {error.message}
      {error instanceof InputError && <JumpLink cells={cellsAt(sources, error.place)} />}
    </Message>
  );
}

export function Warnings({ warnings, sources = [] }: { warnings: readonly Warning[]; sources?: Sources }) {
  return warnings.map((warning, index) => (
    <Message key={index} intent="warning">
      {describe(warning)}
      <JumpLink cells={cellsAt(sources, warning.place)} />
    </Message>
  ));
}
