/* The workbooks among the inputs: a stock to take the assumptions from, and buildings to roll up. */
import { InputError, placed } from "../../../base/errors";
import { LIMITS } from "../../../base/limits";
import type { Source } from "../../../cells/cells";
import { readInput } from "../../../cli/files";
import { speakAs } from "../../../cli/language";
import { newEngine } from "../../../cli/workbook";
import { findModel, modelNumbers } from "../../../engine/model";
import { tableSources } from "../../../engine/table-sources";
import { readXlsx } from "../../../files/xlsx/read";
import { message, type Message } from "../../../messages/message";
import { floorArea } from "../../../model/building";
import { yearlyNeed } from "../../../physics/monthly/needs";
import { assess } from "../../../rating/assessment";
import type { Scale } from "../../../rating/scales";
import { buildingTables, readModel } from "../../../tables/building/building";
import { Totals } from "../calculation/performance";
import { stockIn } from "./assumptions";

/** A building, by its own method, plant, climate and scale. */
interface RolledUp {
  readonly name: string;
  readonly totals: Totals;
  readonly scale: Scale;
  readonly label: string;
  readonly currency: string | undefined;
}

export interface Opened {
  readonly file: string;
  readonly stock?: readonly Source[];
  readonly buildings: readonly RolledUp[];
  /** Why the file, or a building in it, cannot be used. */
  readonly faults: readonly Message[];
}

function rollUp(sources: readonly Source[], warn: (problem: Message) => void): RolledUp {
  const { building, method, warnings } = readModel(buildingTables(sources));
  const assessment = assess(building, method);
  const { needs, energy, rating } = assessment;
  for (const warning of [...warnings, ...assessment.warnings]) warn(placed(warning));
  const area = floorArea(building);
  const totals = Object.assign(new Totals(), {
    rows: 1,
    buildings: 1,
    floorArea: area,
    heatingNeed: yearlyNeed(needs, "heating"),
    coolingNeed: yearlyNeed(needs, "cooling"),
    delivered: energy.delivered,
    primary: energy.primary,
    co2: energy.co2,
    cost: energy.cost - energy.revenue,
    graded: area * (rating.indicator ?? NaN),
    reference: area * (rating.reference ?? (rating.scale.ratio ? NaN : 1)),
  });
  return { name: building.name, totals, scale: rating.scale, label: rating.label, currency: building.plant.currency };
}

/** Recalculated from its inputs. A file that cannot be read is a bad row, and the others go on. */
export async function openInput(file: string, warnings: Message[]): Promise<Opened> {
  const warn = (problem: Message): void => void warnings.push(placed({ problem, place: { table: file } }));
  const [buildings, faults]: [RolledUp[], Message[]] = [[], []];
  const reject = (error: unknown): void => {
    if (!(error instanceof InputError)) throw error;
    // A bad row names its file anyway.
    faults.push(error.place?.table === file ? error.problem : placed(error));
  };
  try {
    const spec = readInput(file, LIMITS.workbookBytes, readXlsx);
    await speakAs(spec);
    const engine = await newEngine(spec);
    await engine.calculate();
    const numbers = modelNumbers(engine);
    const stock = stockIn(engine, warnings);
    for (const copy of numbers.length > 0 || stock ? numbers : [undefined]) {
      try {
        const { tables, warnings: doubts } = findModel(engine, copy);
        if (tables.length === 0) throw new InputError(message("stock.noTablesInWorkbook"));
        doubts().map(placed).forEach(warn);
        buildings.push(rollUp(tableSources(engine, tables), warn));
      } catch (error) {
        reject(error);
      }
    }
    return { file, stock, buildings, faults };
  } catch (error) {
    reject(error);
    return { file, buildings, faults };
  }
}
