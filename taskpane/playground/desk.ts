/* The workbook that this tab has open, with its grid and its pane, and the ways to open another. */
import { buildingName } from "../../src/app/buildings";
import { at, message, quote } from "../../src/app/messages";
import { EMPTY, passedOver, readDocumentSettings, readXlsx } from "../../src/app/playground";
import { LIMITS } from "../../src/app/workbook";
import { mountPane } from "../mount";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";
import { gridSpreadsheet } from "./adapter";
import { Grid } from "./grid";
import { Keeper, storeFailure } from "./keeper";
import { exampleOpening, firstOpening, speakAsDocument, storedOpening, type Opening } from "./opening";
import { removeStored, storedEntries, type Entry } from "./store";
import type { App } from "./univer";

interface Opened extends Pick<Entry, "fileName" | "lost"> {
  readonly grid: Grid;
  readonly keeper: Keeper;
  readonly spreadsheet: Spreadsheet;
  readonly closePane: () => void;
}

/** The address says what a reload opens. */
function setAddress(query: Record<string, string>): void {
  const search = `?${new URLSearchParams(query)}`;
  if (search !== location.search) history.replaceState(null, "", search);
}

export class Desk {
  opened?: Opened;
  /** The workbooks that this browser keeps. */
  entries: readonly Entry[] = [];
  /** Why they could not be listed. */
  refusal?: ReturnType<typeof storeFailure>;

  constructor(
    private readonly app: App,
    private readonly pane: HTMLElement,
    private readonly onChange: () => void,
  ) {}

  async start(first: Promise<Opening>): Promise<void> {
    try {
      await this.open(await first);
    } finally {
      // The address stays, so that a reload tries again.
      if (!this.opened) await this.open({ ...exampleOpening(EMPTY), address: undefined });
      await this.list();
    }
  }

  async list(): Promise<void> {
    try {
      [this.entries, this.refusal] = [await storedEntries(), undefined];
    } catch (thrown) {
      this.refusal = storeFailure(thrown);
    }
    this.onChange();
  }

  async openExample(example: string): Promise<void> {
    await this.open(exampleOpening(example));
  }

  async openFile(file: File): Promise<void> {
    const bytes = new Uint8Array(await file.slice(0, LIMITS.workbookBytes + 1).arrayBuffer());
    const read = at({ table: file.name }, () => ({ ...readXlsx(bytes), settings: readDocumentSettings(bytes) }));
    await speakAsDocument(read);
    const about = { fileName: `${file.name.replace(/\.\w+$/, "")}.xlsx`, lost: passedOver(bytes).map(String) };
    if (await this.open({ ...about, content: read })) this.opened!.keeper.noteEdit();
  }

  async openStored(id: string): Promise<void> {
    await this.opened?.keeper.flush();
    await this.open(await storedOpening(id));
  }

  /** Takes the open workbook out of the browser, and opens the one that was changed last. */
  async remove(): Promise<void> {
    const { fileName, keeper } = this.opened!;
    if (!confirm(String(message("playground.askRemove", { name: quote(fileName) })))) return;
    await keeper.flush();
    if (keeper.stored) await removeStored(keeper.stored.entry.id);
    keeper.letGo();
    setAddress({});
    await this.start(firstOpening());
  }

  async download(): Promise<void> {
    const { fileName, keeper, spreadsheet } = this.opened!;
    await spreadsheet.offerWorkbook(fileName, await spreadsheet.readFile());
    keeper.letGo();
  }

  /** An example's file name goes when the example does. */
  private rename(name = "Book"): void {
    const opened = this.opened!;
    const fileName = `${name.slice(0, 80)}.xlsx`;
    opened.keeper.about = { fileName, lost: opened.lost };
    opened.keeper.noteEdit();
    this.opened = { ...opened, fileName };
    this.onChange();
  }

  /** False if the user chooses to stay with changes that could not be kept. */
  private async open({ fileName, lost, content, stored, address, engine }: Opening): Promise<boolean> {
    const before = this.opened;
    await before?.keeper.flush();
    if (before?.keeper.isBehind && !confirm(String(message("playground.askLeave", { name: quote(before.fileName) }))))
      return false;
    // Univer's editor stops working if the page is ever without a workbook, so nothing is awaited from here on.
    before?.closePane();
    before?.grid.close();
    const grid = new Grid(this.app, content, engine);
    const own = gridSpreadsheet(grid);
    const spreadsheet: Spreadsheet = {
      ...own,
      replaceStarter: async (spec) => {
        const isReplaced = await own.replaceStarter(spec);
        if (isReplaced) this.rename((await (await own.look())((view) => buildingName(view, 1))).name);
        return isReplaced;
      },
    };
    const keeper: Keeper = new Keeper(grid, { fileName, lost }, stored, () => {
      if (keeper.stored && keeper === this.opened?.keeper) setAddress({ workbook: keeper.stored.entry.id });
      if (keeper.isBehind) this.onChange();
      else void this.list();
    });
    grid.watch("status", this.onChange);
    this.opened = { fileName, lost, grid, keeper, spreadsheet, closePane: mountPane(this.pane, spreadsheet) };
    if (address) setAddress(address);
    this.onChange();
    return true;
  }
}
