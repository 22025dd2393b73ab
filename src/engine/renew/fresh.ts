/* The lines for a workbook's inputs as they are now, placed where its lines were. */
import { SPARE_ROWS } from "../../chain/inputs";
import { BUILDING_TABLES, buildingTables } from "../../tables/building/building";
import { area, hull, overlaps, parseA1, type Area } from "../../workbook/area";
import { WorkbookBuilder } from "../../workbook/builder";
import { calculatedSheets, type Calculated } from "../../workbook/lines/add-lines";
import { areaName } from "../../workbook/lines/core-sheet";
import type { Corner, Site } from "../../workbook/lines/placing";
import { contentsIn, spotsOf } from "../../workbook/lines/record";
import { MODEL_NAME } from "../../workbook/sheets/model";
import { withTotals, type Content, type SheetSpec } from "../../workbook/spec";
import { named } from "../book";
import { soleToken } from "../call-text";
import type { SheetModel } from "../sheet-model";
import { rowNamer, type Base, type NamedSpot, type Written } from "./written";

export interface FreshSheet {
  readonly spec: SheetSpec;
  readonly area: Area;
  readonly contents: Map<number, Content>;
  readonly spots: Map<number, NamedSpot>;
}

export interface Fresh extends Calculated {
  /** By the sheet's name. */
  readonly bySheet: Map<string, FreshSheet>;
}

/** Under the title and its note. */
const TOP = 3;

function siteOf(written: Written, model: SheetModel, corners: Map<Base, Corner>): Site {
  const { view } = written;
  const book = new WorkbookBuilder({ tables: {}, tag: model.tag }, model.copy);
  const tableOf = (base: string) => model.tables.find(({ schema }) => schema?.name === base);
  const sheetName = (base: string): string =>
    written.sheets.find((own) => own.base === base)?.name ??
    book.sheetAmong(view.sheetNames(), base) ??
    book.sheetName(base);
  return {
    plain: false,
    sheetName,
    name: (base) => (BUILDING_TABLES.some(({ name }) => name === base) && tableOf(base)?.name) || book.name(base),
    tableAt: (base) => tableOf(base)!.area!,
    cornerOf(base) {
      const name = sheetName(base);
      const before = base === "Core" ? area(1, 0) : written.on(name)?.area;
      const below = view.sheetNames().includes(name) ? view.usedArea(name).rows + SPARE_ROWS + 1 : TOP;
      const { row, column } = corners.get(base) ?? before ?? area(below, 0);
      return { row, column };
    },
  };
}

function sheetsOf({ placing, sheets, names }: Calculated): Map<string, FreshSheet> {
  const { chain, site } = placing;
  const spots = spotsOf(placing);
  const areas = new Map(
    [...placing.areas.keys()].flatMap((base) => {
      const token = soleToken(named(names, site.name(areaName(base)))?.formula ?? "");
      return token ? [[site.sheetName(base), parseA1(token.text)] as const] : [];
    }),
  );
  return new Map(
    sheets.map((spec) => {
      const [contents, rowName] = [contentsIn(spec), rowNamer()];
      const own = [...(spots.get(spec.name) ?? [])].map(([key, spot]) => {
        const { name, spec: group } = chain.byId.get(spot.id)!.group;
        const shown = name && spot.index < group.rows!.count ? name.core?.(spot.index, 0) : "";
        return [key, { ...spot, rowName: rowName(spot.id, spot.month, shown), inTable: name !== undefined }] as const;
      });
      const covered = [
        ...(spec.rooms ?? []),
        ...spec.blocks.map(({ row, column, cells }) => area(row, column, cells.length, cells[0]?.length)),
      ];
      const cells = areas.get(spec.name) ?? covered.reduce(hull, area(0, 0));
      return [spec.name, { spec, area: cells, contents, spots: new Map(own) }];
    }),
  );
}

/** An Excel table stays where it is. So lines that would run into one start beyond it. */
export function freshLines(written: Written, model: SheetModel): Fresh {
  const tables = buildingTables(model.tables);
  const corners = new Map<Base, Corner>();
  const site = siteOf(written, model, corners);
  for (;;) {
    const calculated = calculatedSheets(tables, site, site.name(MODEL_NAME));
    const bySheet = sheetsOf(calculated);
    const blocked = [...calculated.placing.areas.keys()].flatMap((base) => {
      const { area: cells, spec } = bySheet.get(site.sheetName(base))!;
      const table = written.view.tables().find((own) => own.sheet === spec.name && overlaps(withTotals(own), cells));
      return table && base !== "Core" ? { base, cells, table: withTotals(table) } : [];
    });
    if (blocked.length === 0) return { ...calculated, bySheet };
    for (const { base, cells, table } of blocked) {
      const beside = { row: cells.row, column: table.column + table.columns + 1 };
      corners.set(base, cells.column > 0 ? beside : { row: table.row + table.rows + SPARE_ROWS + 1, column: 0 });
    }
  }
}
