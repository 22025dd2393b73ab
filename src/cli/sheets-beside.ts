/* The figures of a workbook's own sheets, for the commands that print the core's. */
import { HEADLINE_NAMES, type HeadlineKey } from "../chain/places";
import { modelNumbers } from "../engine/model";
import { isRenewable, renewal } from "../engine/renew/renewal";
import { revise } from "../engine/renew/revision";
import { DIFFERENCE_HEADER, differenceRows, differenceText, sheetFigures } from "../engine/sheet-figures";
import { isError } from "../engine/values";
import { message, t } from "../messages/message";
import { placeOf } from "../workbook/area";
import { columns, keyWithUnit, patiently } from "./output";
import type { OpenWorkbook, WorkbookOptions } from "./workbook";

interface SheetsBeside {
  readonly remarks: string[];
  /** Where they differ from the core's. */
  readonly notice?: string;
  /** To print before the core's figures. */
  readonly lines: string[];
  /** Null for a building without lines. */
  readonly json: object | null;
}

/** Where the options' changes outdate the lines, these are renewed first, so that what was typed over them still counts. */
export async function sheetsBeside({ engine }: OpenWorkbook, options: WorkbookOptions): Promise<SheetsBeside> {
  const copy = options.model ?? modelNumbers(engine)[0] ?? 1;
  const remarks: string[] = [];
  let figures = sheetFigures(engine, copy);
  if (figures?.outdated && isRenewable(engine, copy) && (options.set?.length || options.place || options.weather)) {
    const { revision, losses } = renewal(engine, copy);
    revise(engine, revision);
    await patiently(() => engine.calculate());
    remarks.push(...losses.map(({ problem }) => String(problem)));
    figures = sheetFigures(engine, copy);
  }
  if (!figures) return { remarks, lines: [], json: null };
  const { headline, outdated, difference } = figures;
  const cell = difference?.cells && placeOf(difference.cells.sheet, difference.cells);
  const notice = difference && String(differenceText(difference));
  if (outdated) remarks.push(outdated);
  if (notice) remarks.push(cell ? String(message("lines.atCell", { notice, cell })) : notice);
  const rows = difference ? differenceRows(difference) : [];
  const own = (Object.keys(HEADLINE_NAMES) as HeadlineKey[]).map((key) => [
    keyWithUnit(key, key === "class" ? "" : "kWh"),
    isError(headline[key]) ? null : (headline[key] ?? null),
  ]);
  return {
    remarks,
    notice,
    lines: rows.length > 0 ? [...columns([DIFFERENCE_HEADER, ...rows]), "", t("By EBEP.RESULTS:")] : [],
    json: {
      ...Object.fromEntries(own),
      agree: !difference,
      outdated: outdated !== undefined,
      firstDifference: difference ? { cell: cell ?? null, message: String(difference.problem) } : null,
    },
  };
}
