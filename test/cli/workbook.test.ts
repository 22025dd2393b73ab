import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { callOnBuilding, openBuilding } from "../../src/cli/workbook";
import { Engine } from "../../src/engine/engine";
import { readWeatherFile } from "../../src/files/weather/file";
import { writeXlsx } from "../../src/files/xlsx/write";
import { assess } from "../../src/rating/assessment";
import { buildingTables, readModel, sourcesOf } from "../../src/tables/building/building";
import { withClimate } from "../../src/tables/climate-cells";
import { summaryEntries } from "../../src/tables/results/summary";
import { a1, area } from "../../src/workbook/area";
import { emptySheet } from "../../src/workbook/sheet-builder";
import { starter } from "../../src/workbook/examples/starter";
import { formula } from "../../src/workbook/spec";
import { buildingWorkbook } from "../../src/workbook/template";
import { scratchFolder } from "../support/cli";
import { epwLines, textOf } from "../support/weather";

const folder = scratchFolder();

/** Saved without being calculated, since the reader takes no stored result. */
function saved(name, spec) {
  writeFileSync(join(folder, name), writeXlsx(spec, new Engine(spec)));
  return join(folder, name);
}

/** A workbook of the user's own making: the tables one under the other, under other names. */
function stacked(tables, gap = []) {
  const sheet = emptySheet("Mine", [], false);
  let row = 0;
  for (const [name, [header, ...rows]] of Object.entries(tables)) {
    const cells = [header, ...(rows.length > 0 ? rows : [header.map(() => "")])];
    sheet.blocks.push({ row, column: 0, cells: [...cells, gap] });
    sheet.tables.push({ name: `My${name.replace(/\W/g, "")}`, area: area(row, 0, cells.length, header.length) });
    row += cells.length + 1;
  }
  return { sheets: [sheet], names: [] };
}

const results = async (file, options = {}) => callOnBuilding(await openBuilding(file, options), "RESULTS");
const direct = (tables, method) => {
  const model = readModel(buildingTables(sourcesOf(tables)));
  return summaryEntries(assess(model.building, method ?? model.method));
};

test("--weather and --method change a file's building as they would its tables, and move the tables below", async () => {
  const lines = epwLines().map((fields, line) => (line < 8 ? fields : fields.with(6, (fields[6] - 5).toFixed(1))));
  const weather = join(folder, "cold.epw");
  writeFileSync(weather, textOf(lines));
  const { Weather, ...others } = starter.tables;
  const file = saved("own.xlsx", stacked({ Weather, ...others }));
  const cold = withClimate(starter.tables, readWeatherFile(Buffer.from(textOf(lines))));
  const found = await results(file, { weather, method: "intermittent" });
  expect(found).toEqual(direct(cold, "intermittent"));
  expect(found[0][1]).toBeGreaterThan(1.5 * direct(starter.tables)[0][1]);
});

test("--set is as if typed: it takes units, and formulas follow it", async () => {
  const thickness = starter.tables.Layers[0].findIndex((header) => header.startsWith("Thickness"));
  const withLayers = (wall, roof) => {
    const changes = { "Wall insulation": wall, "Roof insulation": roof };
    const Layers = starter.tables.Layers.map((row) => (row[0] in changes ? row.with(thickness, changes[row[0]]) : row));
    return { ...starter.tables, Layers };
  };
  const { row } = stacked(starter.tables).sheets[0].tables.find(({ name }) => name === "MyLayers").area;
  const same = formula(
    a1(area(row + starter.tables.Layers.findIndex(([name]) => name === "Wall insulation"), thickness)),
  );
  const file = saved("linked.xlsx", stacked(withLayers(40, same)));
  const set = [["Layers/Wall insulation/Thickness", "0.25 m"]];
  expect(await results(file, { set })).toEqual(direct(withLayers(250, 250)));
  await expect(results(file, { set: [["Layers/Wall insulaton/Thickness", 1]] })).rejects.toThrow("Did you mean");
  await expect(results(file, { set: [["Layers/Wall brick/Conductivity", 0]] })).rejects.toThrow(
    "(Wall brick), Conductivity",
  );
});

test("a row just under a table is pointed out, and a workbook without tables is refused", async () => {
  const { warnings } = await openBuilding(saved("stray.xlsx", stacked({ Zones: starter.tables.Zones }, ["Attic"])), {});
  expect(warnings.map(String)).toEqual([
    expect.stringMatching(/^MyZones: Mine!A3:\w+ lies under the table and is not read/),
  ]);
  await expect(openBuilding(saved("empty.xlsx", stacked({})), {})).rejects.toThrow("has no EBEP tables");
});

test("--model chooses among a workbook's buildings", async () => {
  const Zones = starter.tables.Zones.map((row, index) => (index > 0 ? row.with(1, 200) : row));
  // The sheets without input tables make no difference here, and take most of the time.
  const inputs = ({ sheets }) =>
    sheets
      .filter(({ tables }) => tables.length > 0)
      .map((sheet) => ({
        ...sheet,
        blocks: sheet.blocks.filter(({ cells }) => !cells.flat().some((cell) => cell.formula)),
      }));
  const sheets = [buildingWorkbook(starter), buildingWorkbook({ tables: { ...starter.tables, Zones } }, 2)].flatMap(
    inputs,
  );
  const file = saved("two.xlsx", { sheets, names: [] });
  expect((await openBuilding(file, {})).warnings.map(String)).toEqual([
    expect.stringContaining("--model chooses another"),
  ]);
  expect(await results(file, { model: 2 })).toContainEqual(["floorArea", 200, "m²"]);
  await expect(results(file, { model: 3 })).rejects.toThrow("no building 3. It has 1, 2.");
});
