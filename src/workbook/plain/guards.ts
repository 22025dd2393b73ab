/*
 * A plain workbook has no core to notice that an edit has gone beyond its formulas. So each input is either pinned, or
 * has a guard that accepts only what the formulas read as the core does. The first that fails takes the results away.
 */
import { InputError } from "../../base/errors";
import { holdsSettings, SETTINGS } from "../../cells/settings";
import type { Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { splitHeader } from "../../cells/units";
import { withLines, type BuildingChain } from "../../chain/building";
import { Chain, type Basis, type Line } from "../../chain/chain";
import { CORE, f, refer, targetsOf } from "../../chain/terms";
import { INERTIA_EXPONENT, TIME_CONSTANT } from "../../equations/catalogue/balance";
import { word } from "../../messages/language";
import { message, t } from "../../messages/message";
import { BUILDING_TABLES } from "../../tables/building/building";
import type { WorkbookBuilder } from "../builder";
import { acceptedBy } from "./accepted";
import { addCellRules } from "./cell-rules";
import { constructionRules, layerRules } from "./layer-rules";
import { Pins } from "./pins";
import { placeText } from "./places";
import { bridgeRules, surfaceRules } from "./surface-rules";
import { TableGuards } from "./table-guards";
import { zoneRules } from "./zone-rules";

/** Settings that cannot bear on a line. */
const LABELS = ["name", "currency"];

/** Lines that the core refuses at 0 and below, by their words. */
const POSITIVE = new Map([
  [TIME_CONSTANT.coefficient.meaning, message("guard.noLosses")],
  [INERTIA_EXPONENT.inertia.meaning, message("guard.glazedShare")],
]);

const takesFromCore = ({ formula }: Line): boolean => targetsOf(formula).some(({ kind }) => kind === "core");

/** For a line that reads one cell, or one for each month. Gives what it follows, if it cannot read the cell. */
function guardCells(chain: Chain, pins: Pins, line: Line): Basis | undefined {
  const { schema, key, field } = line.reads!;
  const target = targetsOf(line.formula).find((own) => own.kind === "cell");
  if (!target) return line.basis ?? [];
  const [isSetting, header] = [holdsSettings(schema), pins.headerOf(schema, key)];
  let isRead = true;
  for (let row = target.row - 1; row < target.row + (target.byMonth ? 11 : 0); row++) {
    const [name, old] = [pins.rowsOf(schema)[row]![0]!, pins.rowsOf(schema)[row]![target.column]!];
    const unit =
      (isSetting && String(pins.cellOf(schema, row, "unit"))) || splitHeader(isSetting ? String(name) : header).unit;
    const accepted = acceptedBy(field, unit);
    isRead &&= accepted?.reads(old) ?? false;
    if (!accepted) continue;
    pins.free(schema, isSetting ? "value" : key, row);
    const cell = refer(`${schema.name} ${row} ${target.column}`, { ...target, row: row + 1, byMonth: undefined });
    const isSame = accepted.reads(old) ? 0 : f`${cell} & "" = ${String(old)}`;
    const place = placeText(schema, row, name, isSetting ? "Value" : field.label);
    const otherwise = message("guard.unread", { expected: accepted.expected });
    chain.require(line.id, f`(${isSame}) + (${accepted.holds(cell)})`, `${place}: ${otherwise}`);
  }
  return isRead ? [] : (line.basis ?? []);
}

/** The chain with its guards. It adds the sheet Frozen to the workbook, whose tables must have their places. */
export function guardedChain(book: WorkbookBuilder, given: TableSet): BuildingChain {
  const built = withLines(new Chain(given, true));
  const { chain, ends, rating } = built;
  const { building } = built.lines.model;
  const formulaOf = ({ formula }: Line) => formula;
  const pins = new Pins(book);
  addCellRules(chain, pins, building, [...chain.printed(formulaOf)]);
  const own = chain.requirements.splice(0);
  const tables = new Map<Schema, TableGuards>();
  for (const group of [...chain.groups]) {
    const { beside } = group.spec;
    if (beside) tables.set(beside, new TableGuards(chain, pins, beside, group));
  }
  for (const key of LABELS) pins.free(SETTINGS, "value", pins.rowOf(SETTINGS, key));
  for (const add of [constructionRules, layerRules, zoneRules, surfaceRules, bridgeRules])
    add({ chain, pins, building, tables });

  // Each line that a rule tests is repeated among the guards.
  const tested = chain.groups.flatMap(({ spec, lines }) => (spec.sheet === "Core" ? lines : []));
  const lines = chain.printed(formulaOf, [...tested, ...own.map(({ holds }) => holds)]);
  const uncovered: Line[] = [];
  for (const line of lines) {
    if (!takesFromCore(line) && line.reads?.form !== "name") continue;
    const table = line.reads && line.group.spec.rows && tables.get(line.reads.schema);
    // A count of rows is the core's, and stays as it is.
    if (line.group === chain.checks) continue;
    const basis = table ? table.take(line) : line.reads ? guardCells(chain, pins, line) : line.basis;
    if (basis) pins.holdBasis(basis);
    else uncovered.push(line);
  }
  if (uncovered.length > 0) {
    const { meaning, source, group } = uncovered.find(({ formula }) => formula === CORE) ?? uncovered[0]!;
    const why = source.replace(chain.credit(""), "");
    throw new InputError(message("guard.notCovered", { line: t(meaning), sheet: word(group.spec.sheet), why }));
  }

  // The first to fail is shown, so a cause comes before what follows from it.
  pins.require(
    chain,
    BUILDING_TABLES.filter(({ name }) => book.tableAt(name)),
  );
  for (const table of tables.values()) table.requireCells();
  for (const table of tables.values()) table.requireRules();
  chain.requirements.push(...own.map((one) => ({ ...one, otherwise: `${one.otherwise} ${message("guard.undo")}` })));
  for (const { spec, number } of chain.groups) {
    if (!number || !lines.has(number) || spec.sheet === "Core") continue;
    const isWhole = f`COUNT(column(${number})) = ${spec.rows!.count + spec.rows!.spare}`;
    chain.require(`${spec.id} rows`, isWhole, String(message("guard.size", { table: spec.title })));
  }
  for (const line of lines) {
    const otherwise = line.group.spec.rows ? undefined : POSITIVE.get(line.meaning);
    if (!otherwise) continue;
    const least = line.monthly ? f`min(months(${line}))` : line;
    chain.require(`${line.id} positive`, f`${least} > 0`, `${line.group.spec.title}: ${otherwise}`);
  }
  const figures = [ends.heatingNeed, ends.coolingNeed, ends.primaryEnergy].map((line) =>
    line.monthly ? f`year(${line})` : line,
  );
  const isKnown = f`ISNUMBER(${figures[0]!} + ${figures[1]!} + ${figures[2]!}) * ISTEXT(${ends.class}) * (${rating.reference ?? 1} > 0)`;
  chain.require("results", isKnown, String(message("guard.noResult")));
  return built;
}
