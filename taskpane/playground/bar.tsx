import {
  Button,
  FluentProvider,
  IdPrefixProvider,
  makeStyles,
  Select,
  Spinner,
  tokens,
} from "@fluentui/react-components";
import { useEffect, useReducer, useRef, useState } from "react";
import { language, message, t } from "../../src/app/messages";
import { ALL_EXAMPLES, EMPTY } from "../../src/app/playground";
import { Message } from "../parts/messages";
import { asError } from "../shell/attempt";
import { THEMES } from "../shell/themes";
import { CellHelp } from "./cell-help";
import { Desk } from "./desk";
import type { Opening } from "./opening";
import { speakInGrid, type App } from "./univer";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });
const REMOVE = "remove";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "8px",
    padding: "6px 12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { margin: 0, fontSize: tokens.fontSizeBase400, fontWeight: 600, color: tokens.colorBrandForeground1 },
  kept: { marginLeft: "8px", fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground3 },
  list: { width: "96px", "> select": { width: "100%" } },
  file: { flex: "1 1 0", overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

/** Ctrl+Z and Ctrl+Y outside the grid, which hears them itself, and outside a box that has its own Undo. */
function historyKey({ key, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): "undo" | "redo" | undefined {
  const isTaken = (target as Element).closest(
    "#grid, [contenteditable], textarea, input:not([type=checkbox], [type=radio])",
  );
  if (!(ctrlKey || metaKey) || isTaken) return undefined;
  return key.toLowerCase() === "z" ? (shiftKey ? "redo" : "undo") : key === "y" ? "redo" : undefined;
}

export function Bar({ app, pane, first }: { app: App; pane: HTMLElement; first: Promise<Opening> }) {
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const [error, setError] = useState<Error>();
  const [desk] = useState(() => new Desk(app, pane, refresh));

  /** Outside React's own work, during which neither the pane nor Univer may be taken down. */
  const run = (work: () => unknown): void => {
    setError(undefined);
    new Promise((start) => setTimeout(start))
      .then(() => desk.opened?.grid.finishTyping())
      .then(work)
      .catch((thrown: unknown) => setError(asError(thrown)));
  };
  const step = (way: "undo" | "redo"): void =>
    run(() => {
      desk.opened?.grid.focus();
      return app.api[way]();
    });

  // Without a connection, the grid keeps the menus that it has.
  useEffect(() => void speakInGrid(app).catch(() => undefined), [language().code]);
  useEffect(() => {
    run(() => desk.start(first));
    pane.addEventListener("pointerdown", () => void desk.opened?.grid.finishTyping());
    window.addEventListener("keydown", (event) => {
      const way = historyKey(event);
      if (!way) return;
      event.preventDefault();
      step(way);
    });
    window.addEventListener("focus", () => void desk.list());
    document.addEventListener("visibilitychange", () => void desk.opened?.keeper.flush());
    window.addEventListener("beforeunload", (event) => {
      if (desk.opened?.keeper.isBehind || desk.opened?.grid.isTyping) event.preventDefault();
      void desk.opened?.keeper.flush();
    });
  }, []);

  const { opened, entries } = desk;
  const keeper = opened?.keeper;
  const problem = error ?? opened?.grid.failure;
  const notKept = keeper?.failure ?? desk.refusal;
  const kept = notKept ? t("Not kept") : keeper?.isBehind ? t("Keeping…") : keeper?.stored && t("Kept in this browser");
  return (
    <IdPrefixProvider value="bar-">
      <FluentProvider theme={THEMES[opened?.spreadsheet.theme() ?? "light"]}>
        <div className={styles.bar}>
          <h1 className={styles.title}>{t("EBEP playground")}</h1>
          <span className={styles.file}>
            <span>{opened?.fileName}</span>
            <span className={styles.kept}>{kept}</span>
          </span>
          {(opened?.grid.calculating ?? true) && <Spinner size="extra-tiny" label={t("Calculating")} />}
          <Button size="small" appearance="subtle" onClick={() => step("undo")}>
            {t("Undo")}
          </Button>
          <Button size="small" appearance="subtle" onClick={() => step("redo")}>
            {t("Redo")}
          </Button>
          <Select
            size="small"
            className={styles.list}
            aria-label={t("New workbook")}
            value=""
            onChange={(_, { value }) => run(() => desk.openExample(value))}
          >
            <option value="" hidden>
              {t("New…")}
            </option>
            <option value={EMPTY}>{t("Empty workbook")}</option>
            {Object.entries(ALL_EXAMPLES).map(([name, { title }]) => (
              <option key={name} value={name}>
                {t(title)}
              </option>
            ))}
          </Select>
          <Select
            size="small"
            className={styles.list}
            aria-label={t("Workbooks kept in this browser")}
            value=""
            disabled={entries.length === 0}
            onChange={(_, { value }) => run(() => (value === REMOVE ? desk.remove() : desk.openStored(value)))}
          >
            <option value="" hidden>
              {t("Recent…")}
            </option>
            {entries.map(({ id, fileName, time }) => (
              <option
                key={id}
                value={id}
              >{`${fileName}, ${WHEN.format(time)}${id === keeper?.stored?.entry.id ? " (open)" : ""}`}</option>
            ))}
            {keeper?.stored && <option value={REMOVE}>{t("Remove the open one from this browser…")}</option>}
          </Select>
          <Button size="small" onClick={() => picker.current?.click()}>
            {t("Open .xlsx")}
          </Button>
          <Button size="small" disabled={!opened} onClick={() => run(() => desk.download())}>
            {t("Save .xlsx")}
          </Button>
          <input
            ref={picker}
            type="file"
            accept=".xlsx"
            hidden
            onChange={({ target }) => {
              const file = target.files?.[0];
              // Emptied, so that picking the same file again counts as a change.
              target.value = "";
              if (file) run(() => desk.openFile(file));
            }}
          />
        </div>
        {opened && opened.lost.length > 0 && (
          <Message intent="warning">
            {t("What you save here will lack this file's {lost}.", { lost: opened.lost.join(", ") })}
          </Message>
        )}
        {notKept && <Message intent="warning">{String(notKept)}</Message>}
        {keeper?.copied && <Message intent="warning">{String(message("playground.copied"))}</Message>}
        {problem && <Message intent="error">{problem.message}</Message>}
        {opened && (
          <CellHelp key={opened.grid.workbook.getUnitId()} grid={opened.grid} spreadsheet={opened.spreadsheet} />
        )}
      </FluentProvider>
    </IdPrefixProvider>
  );
}
