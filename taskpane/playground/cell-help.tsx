import { makeStyles, Select, tokens } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { t } from "../../src/app/messages";
import { ownText } from "../../src/app/numbers";
import { a1, CellError, overlaps, type Cell } from "../../src/app/workbook";
import type { SheetArea, Spreadsheet } from "../spreadsheet/spreadsheet";
import { activeCell } from "./adapter";
import type { Grid } from "./grid";

interface Help {
  readonly cell: SheetArea;
  readonly text: string;
  readonly isError: boolean;
  readonly choices: readonly Cell[];
  /** Its index among them, or -1. */
  readonly chosen: number;
}

const HINT = "Type =EBEP. for a function, or change any yellow cell. Select a result, and Explain shows its equations.";

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "center", gap: "10px", height: "34px", padding: "0 12px" },
  text: {
    fontSize: tokens.fontSizeBase200,
    lineHeight: "15px",
    color: tokens.colorNeutralForeground2,
    maxHeight: "30px",
    overflowY: "clip",
  },
});

async function helpFor(grid: Grid): Promise<Help> {
  await grid.settled();
  const cell = activeCell(grid);
  const value = grid.engine.values(cell.sheet, cell)[0]![0]!;
  // Of two prompts on a cell, the later one holds.
  const prompt = grid
    .layoutOf(grid.sheet(cell.sheet))
    .prompts.filter(({ area }) => overlaps(area, cell))
    .at(-1);
  const typed = /^="(.*)"$/.exec(prompt?.list ?? "")?.[1]?.split(",");
  const listed = typed ?? (prompt?.list ? (await grid.engine.evaluate(prompt.list, cell.sheet)).flat() : []);
  // A formula reads a blank as 0.
  const choices = [...new Set(listed)].filter((item): item is Cell => typeof item !== "object" && Boolean(item));
  const isError = value instanceof CellError;
  const text = isError ? `${value.code} ${value.message ?? ""}` : (prompt?.help ?? "");
  return { cell, text, isError, choices, chosen: choices.indexOf(value as Cell) };
}

/** What Excel shows at a cell: its drop-down, its input message, or the cause of its error. */
export function CellHelp({ grid, spreadsheet }: { grid: Grid; spreadsheet: Spreadsheet }) {
  const styles = useStyles();
  const [help, setHelp] = useState<Help>();
  useEffect(() => {
    const look = (): void => void helpFor(grid).then(setHelp, () => setHelp(undefined));
    const stops = [grid.watch("selection", look), grid.watch("change", look)];
    return () => stops.forEach((stop) => stop());
  }, [grid]);
  const colour = help?.isError ? tokens.colorPaletteRedForeground1 : undefined;
  return (
    <div className={styles.line}>
      {help && help.choices.length > 0 && (
        <Select
          size="small"
          aria-label={t("Choices for {a1}", { a1: a1(help.cell) })}
          value={help.chosen}
          onChange={(_, { value }) => {
            setHelp({ ...help, chosen: Number(value) });
            void spreadsheet.write([{ ...help.cell, cells: [[help.choices[Number(value)]!]] }]);
          }}
        >
          {help.chosen < 0 && <option value={-1}>{t("Choose…")}</option>}
          {help.choices.map((choice, index) => (
            <option key={index} value={index}>
              {ownText(choice)}
            </option>
          ))}
        </Select>
      )}
      <span className={styles.text} style={{ color: colour }} role="status" aria-label={t("Cell")} title={help?.text}>
        {help?.text || (help?.choices.length ? "" : t(HINT))}
      </span>
    </div>
  );
}
