/* One open workbook: Univer's cells, the layout beside them, and the engine that calculates both after each edit. */
import {
  CommandType,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  generateRandomId,
  ICommandService,
  IUniverInstanceService,
  Styles,
  type ICellData,
  type ICommandInfo,
  type IDisposable,
  type Workbook,
  type Worksheet,
} from "@univerjs/core";
import * as sheets from "@univerjs/preset-sheets-core";
import { InputError, message, quote } from "../../src/app/messages";
import { Engine, type Contents, type DocumentSettings } from "../../src/app/playground";
import { area, cellKey, keysIn, overlaps, type Area, type WorkbookSpec } from "../../src/app/workbook";
import { CLEARED, constantOf, rangeOf } from "./cell-data";
import { followClipboard } from "./clipboard";
import { followCommands, SET_LAYOUT } from "./follow";
import { afterGrowing, afterWidening, BARE, NO_LAYOUT, type Layout, type SheetLayout } from "./layout";
import { Overlay } from "./overlay";
import { SheetReading, SPARE, stylesUnder, workbookData } from "./sheet-data";
import { followLocale } from "./typing";
import type { App } from "./univer";

/** "edit" is raised at once for whatever a file would keep, and "status" when `calculating` or `failure` changes. */
type Event = "selection" | "edit" | "change" | "status";

/** All that a workbook holds. */
export interface Document extends WorkbookSpec {
  readonly settings?: DocumentSettings;
  /** Whether it is an example with no cell changed, which a new building may replace. */
  readonly isStarter?: boolean;
}

/** One of Univer's commands, and its parameters. */
type Command = readonly [id: string, parameters: object];

/** By the sheet's id and `cellKey`. */
type Cells = Map<string, Set<number>>;

const EDITS = /^(sheet|ebep)\.mutation\.|defined-name$/;
const LOOKS_ONLY = /auto-height|empty$|set-worksheet-(row|column)-count/;
const isEdit = (id: string): boolean => EDITS.test(id) && !LOOKS_ONLY.test(id);
const SELECTING = [sheets.SetSelectionsOperation.id, sheets.SetWorksheetActiveOperation.id];

function noteFilled(cells: Cells, sheetId: string, values: object = {}): void {
  const keys = cells.get(sheetId) ?? new Set();
  cells.set(sheetId, keys);
  for (const [row, line] of Object.entries(values as Record<string, Record<string, ICellData | null>>)) {
    for (const [column, cell] of Object.entries(line ?? {})) {
      if (cell && (cell.f || cell.si || constantOf(cell) !== "")) keys.add(cellKey(Number(row), Number(column)));
    }
  }
}

export class Grid {
  readonly workbook: Workbook;
  layout: Layout;
  settings: DocumentSettings;
  calculating = false;
  failure?: Error;
  private readonly overlay: Overlay;
  private readonly starter?: string;
  /** By the sheet's id. */
  private readonly readings = new Map<string, SheetReading>();
  private readonly attached: IDisposable[];
  private readonly listeners = new Map<Event, Set<() => void>>();
  /** The cells written since the last calculation. Undefined once rows have moved, which rewrites formulas. */
  private written?: Cells;
  /** Those that cut cells were pasted into. */
  private moved: Cells = new Map();
  private stale = true;
  /** The fingerprints of what the engine holds, and of what it held at the last "change". */
  private loaded = "";
  private announced = "";
  private painted?: Worksheet;
  private running?: Promise<void>;
  private closed = false;

  constructor(
    readonly app: App,
    opened: Document,
    readonly engine = new Engine(),
  ) {
    const [id, styles] = [generateRandomId(), new Styles()];
    const { added, layout } = workbookData(opened, styles, NO_LAYOUT);
    this.layout = layout;
    this.settings = opened.settings ?? {};
    const data = {
      sheets: Object.fromEntries(added.map((one) => [one.id, one])),
      sheetOrder: added.map((one) => one.id),
    };
    this.workbook = app.api.createWorkbook({ id, ...data, styles: styles.toJSON() }).getWorkbook();
    this.overlay = new Overlay(app, id);
    this.attached = [
      this.overlay.attach(),
      ...followCommands(app, this.workbook, this),
      ...followLocale(app),
      ...followClipboard(this),
      app.injector.get(ICommandService).onCommandExecuted((command, options) => {
        this.forgetReadings(command);
        if (!options?.onlyLocal) this.see(command);
      }),
    ];
    if (opened.isStarter) this.starter = this.fingerprint();
    void this.settled();
  }

  /** Runs one of Univer's commands on this workbook. */
  run(id: string, parameters: object, options?: { onlyLocal: true }): void {
    const commands = this.app.injector.get(ICommandService);
    const { params } = this.onWorkbook([id, parameters]);
    if (!this.app.history.own(() => commands.syncExecuteCommand(id, params, options))) {
      throw new Error("The grid refused the change.");
    }
  }

  /** Runs a mutation, which by itself leaves nothing for Undo, and notes the one that takes it back. */
  change(redo: Command, undo: Command): void {
    this.run(...redo);
    const { history } = this.app;
    const [redoMutations, undoMutations] = [[this.onWorkbook(redo)], [this.onWorkbook(undo)]];
    history.own(() => history.pushUndoRedo({ unitID: this.workbook.getUnitId(), redoMutations, undoMutations }));
  }

  asOneStep<T>(work: () => Promise<T>): Promise<T> {
    return this.app.history.asOneStep(work, () => this.fingerprint());
  }

  /** Gives the grid the keyboard. */
  focus(): void {
    this.app.injector.get(IUniverInstanceService).focusUnit(this.workbook.getUnitId());
    this.app.injector.get(sheets.IEditorService).getEditor(DOCS_NORMAL_EDITOR_UNIT_ID_KEY)?.focus();
  }

  get isStarter(): boolean {
    return this.starter === this.fingerprint();
  }

  /** Undefined forgets it. */
  keep(key: string, value: unknown): void {
    const others = Object.entries(this.settings).filter(([other]) => other !== key);
    const own = value === undefined ? [] : [[key, JSON.parse(JSON.stringify(value))]];
    this.settings = Object.fromEntries([...others, ...own]);
    this.raise("edit");
  }

  sheet(name: string): Worksheet {
    const sheet = this.workbook.getSheets().find((other) => other.getName().toUpperCase() === name.toUpperCase());
    if (!sheet) throw new InputError(message("playground.noSheet", { name: quote(name) }));
    return sheet;
  }

  layoutOf(sheet: Worksheet): SheetLayout {
    return this.layout.sheets[sheet.getSheetId()] ?? BARE;
  }

  /** One step for Undo. */
  write(sheet: Worksheet, covered: Area, cells: readonly (readonly ICellData[])[]): void {
    this.makeRoom(sheet, covered);
    const lines = cells.map((line, down) => [
      covered.row + down,
      Object.fromEntries(line.map((cell, across) => [covered.column + across, { ...CLEARED, ...cell }])),
    ]);
    const value = Object.fromEntries(lines);
    this.run(sheets.SetRangeValuesCommand.id, { subUnitId: sheet.getSheetId(), range: rangeOf(covered), value });
  }

  get isTyping(): boolean {
    return this.app.api.getWorkbook(this.workbook.getUnitId())!.isCellEditing();
  }

  /** Enters what is being typed in a cell, as Enter would. */
  async finishTyping(): Promise<void> {
    if (this.isTyping) await this.app.api.getWorkbook(this.workbook.getUnitId())!.endEditingAsync(true);
  }

  /** Univer's sheets are only as large as they are told to be. */
  makeRoom(sheet: Worksheet, { row, column, rows, columns }: Area): void {
    const subUnitId = sheet.getSheetId();
    if (row + rows > sheet.getRowCount()) {
      this.run(sheets.SetWorksheetRowCountMutation.id, { subUnitId, rowCount: row + rows + SPARE.rows });
    }
    if (column + columns > sheet.getColumnCount()) {
      this.run(sheets.SetWorksheetColumnCountMutation.id, { subUnitId, columnCount: column + columns + SPARE.columns });
    }
  }

  /** A sheet that has not changed since the last call is the same object. */
  document(): Document {
    this.load();
    const whole = this.read().map((reading) => reading.spec(this.workbook.getStyles()));
    return { sheets: whole, names: this.names(), settings: this.settings, isStarter: this.isStarter };
  }

  contents(): Contents {
    return { sheets: this.read().map(({ contents }) => contents), names: this.names() };
  }

  /** Resolves when the engine has the values of all edits so far, and the sheet in view shows them. */
  settled(): Promise<void> {
    return (this.running ??= this.catchUp());
  }

  watch(event: Event, listener: () => void): () => void {
    const own = this.listeners.get(event) ?? new Set();
    this.listeners.set(event, own.add(listener));
    return () => void own.delete(listener);
  }

  close(): void {
    this.closed = true;
    this.listeners.clear();
    for (const part of this.attached) part.dispose();
    this.engine.dispose();
    this.app.history.clearUndoRedo(this.workbook.getUnitId());
    this.app.api.disposeUnit(this.workbook.getUnitId());
  }

  private onWorkbook([id, parameters]: Command): { id: string; params: object } {
    return { id, params: { unitId: this.workbook.getUnitId(), ...parameters } };
  }

  private names(): Contents["names"] {
    const typedNames = this.app.injector.get(sheets.IDefinedNamesService).getDefinedNameMap(this.workbook.getUnitId());
    const typed = Object.values(typedNames || {}).map((one) => [one.name, one.formulaOrRefString.replace(/^=?/, "=")]);
    const names: Layout["names"] = { ...this.layout.names, ...Object.fromEntries(typed) };
    return Object.entries(names).map(([name, formula]) => ({ name, formula }));
  }

  private read(): SheetReading[] {
    return this.workbook.getSheets().map((sheet) => {
      const [id, layout] = [sheet.getSheetId(), this.layoutOf(sheet)];
      if (this.readings.get(id)?.layout !== layout) this.readings.set(id, new SheetReading(sheet, layout));
      return this.readings.get(id)!;
    });
  }

  private fingerprint(): string {
    return [JSON.stringify(this.names()), ...this.read().map(({ fingerprint }) => fingerprint)].join();
  }

  /** Writing cells changes one sheet. Any other edit may change several. */
  private forgetReadings({ id, params }: ICommandInfo): void {
    if (id === sheets.SetRangeValuesMutation.id) this.readings.delete((params as { subUnitId: string }).subUnitId);
    else if (isEdit(id)) this.readings.clear();
  }

  private raise(event: Event): void {
    for (const listener of [...(this.listeners.get(event) ?? [])]) listener();
  }

  private see({ id, type, params }: ICommandInfo): void {
    if (SELECTING.includes(id)) {
      void this.settled().then(() => this.raise("selection"));
    } else if (type === CommandType.MUTATION && isEdit(id)) {
      if (id === SET_LAYOUT) this.written = undefined;
      if (id === sheets.SetRangeValuesMutation.id && this.written) {
        const { subUnitId, cellValue } = params as sheets.ISetRangeValuesMutationParams;
        noteFilled(this.written, subUnitId, cellValue);
      }
      if (id === sheets.MoveRangeMutation.id) {
        const { subUnitId, value } = (params as sheets.IMoveRangeMutationParams).to;
        noteFilled(this.moved, subUnitId, value);
      }
      this.stale = true;
      this.raise("edit");
      // An edit does not wait for a long calculation that it has made useless.
      if (this.calculating) queueMicrotask(() => this.load());
      void this.settled();
    }
  }

  /** As in Excel, what is typed or pasted just under a table or beside its header becomes part of it. */
  private growTables(): void {
    for (const [id, keys] of [...this.moved, ...(this.written ?? [])]) {
      const sheet = this.workbook.getSheetBySheetId(id);
      const tables = sheet ? this.layoutOf(sheet).tables : [];
      for (const table of tables) {
        const { row, column, rows, columns } = table.area;
        const joins = (line: Area): boolean =>
          [...keysIn(line)].some((key) => keys.has(key)) && !tables.some((other) => overlaps(other.area, line));
        let more = 0;
        while (!table.totals && joins(area(row + rows + more, column, 1, columns))) more++;
        if (more > 0) {
          const cellValue = stylesUnder(sheet!, table.area, more);
          this.run(sheets.SetRangeValuesMutation.id, { subUnitId: id, cellValue }, { onlyLocal: true });
          this.layout = afterGrowing(this.layout, id, table.name, more);
        }
        const isHeader = (across: number): boolean =>
          keys.has(cellKey(row, across)) && typeof sheet!.getCellRaw(row, across)?.v === "string";
        let wider = 0;
        while (isHeader(column + columns + wider) && joins(area(row, column + columns + wider, rows))) wider++;
        if (wider > 0) this.layout = afterWidening(this.layout, id, table.name, wider);
      }
    }
    [this.written, this.moved] = [new Map(), new Map()];
  }

  /** Hands the engine the edits. One that only changes how cells look leaves its values standing. */
  private load(): void {
    if (!this.stale || this.closed) return;
    this.stale = false;
    this.painted = undefined;
    this.growTables();
    const key = this.fingerprint();
    if (key !== this.loaded) this.engine.load(this.contents());
    this.loaded = key;
  }

  private async catchUp(): Promise<void> {
    const inView = (): Worksheet => this.workbook.getActiveSheet();
    try {
      // A command is several mutations, and the browser should show the edit before it is busy.
      await Promise.resolve();
      while (!this.closed && (this.stale || this.painted !== inView())) {
        this.setStatus(true);
        await new Promise((resume) => setTimeout(resume, 20));
        if (this.closed) return;
        this.load();
        await this.engine.calculate();
        if (this.closed || this.stale) continue;
        const sheet = (this.painted = inView());
        this.makeRoom(sheet, this.engine.usedArea(sheet.getName()));
        this.overlay.forgetAllBut(sheet.getSheetId());
        await this.overlay.paint(this.engine, sheet, this.layoutOf(sheet));
      }
      this.setStatus(false);
    } catch (error) {
      this.setStatus(false, error as Error);
    } finally {
      this.running = undefined;
    }
    if (this.loaded === this.announced) return;
    this.announced = this.loaded;
    this.raise("change");
  }

  private setStatus(calculating: boolean, failure?: Error): void {
    if (calculating === this.calculating && failure === this.failure) return;
    [this.calculating, this.failure] = [calculating, failure];
    this.raise("status");
  }
}
