/* EBEP_STOCK_ROWS shortens the run. Each figure for a file comes from a process of its own, for the sake of its memory. */
import { closeSync, openSync, writeFileSync } from "node:fs";
import { sumOf } from "../../../src/base/numbers";
import { monthlyBalance } from "../../../src/physics/monthly/monthly-balance";
import { assessRow, Totals } from "../../../src/studies/stock/calculation/performance";
import { zoneOf } from "../../../src/studies/stock/calculation/zone";
import { readStockModel, stockTables } from "../../../src/studies/stock/tables/model";
import { Survey } from "../../../src/studies/stock/tables/survey";
import { call } from "../../support/formulas";
import { DWELLING_HEADER, dwellings, stock } from "../../support/stock";
import { medianTime } from "../measure";
import { EBEP, inScratch, nodeProcess } from "../processes";

export const title = "A building stock";

const ROWS = Number(process.env.EBEP_STOCK_ROWS ?? 1_100_000);

/** Papa Parse, streaming, with every cell left as text. */
const PARSE_ALONE = `let rows = 0;
require("papaparse").parse(require("fs").createReadStream(process.argv[1], "utf8"), {
  chunk: ({ data }) => (rows += data.length),
  complete: () => console.log(JSON.stringify({ rows: rows - 1 })),
});`;

function writeRegister(path, count) {
  const file = openSync(path, "w");
  let text = `${DWELLING_HEADER.join(",")}\n`;
  for (const cells of dwellings(count)) {
    if ((text += `${cells.join(",")}\n`).length < 1e6) continue;
    writeFileSync(file, text);
    text = "";
  }
  writeFileSync(file, text);
  closeSync(file);
}

/** Every dwelling by the stock's own loop, and every hundredth also by a building's balance, which is too slow for all. */
function ownLoopAgainstShared(model) {
  const { balance } = model.basis;
  const { site } = balance;
  const own = ({ traits }) => balance.need("heating", traits);
  const shared = (row) =>
    sumOf(monthlyBalance(zoneOf(row, site), site.climate, site.rules).heating.months, ({ need }) => need) /
    row.floorArea;
  const timed = (rows, needOf) => {
    const start = process.cpuUsage();
    const needs = rows.map(needOf);
    const { user, system } = process.cpuUsage(start);
    return { needs, each: (user + system) / rows.length };
  };
  const take = new Survey(model).intake({ header: DWELLING_HEADER, sample: [] }, () => undefined);
  const ratios = [];
  let batch = [];
  for (const cells of dwellings(ROWS)) {
    const { row } = take(cells);
    if (batch.push({ ...row, traits: row.traits.slice() }) < ROWS / 10) continue;
    const [quick, slow] = [
      timed(batch, own),
      timed(
        batch.filter((_, index) => index % 100 === 0),
        shared,
      ),
    ];
    if (slow.needs.some((need, index) => Math.abs(need - quick.needs[100 * index]) > 1e-9 * need))
      throw new Error("The two balances differ.");
    ratios.push({ ratio: slow.each / quick.each, seconds: (slow.each * ROWS) / 1e6 });
    batch = [];
  }
  return ratios.sort((one, other) => one.ratio - other.ratio)[ratios.length >> 1];
}

export async function measure() {
  const [one, tenth, all, out] = ["one.csv", "tenth.csv", "all.csv", "out.csv"].map(inScratch);
  const run = (rows, ...words) => {
    const used = nodeProcess(...words);
    if (JSON.parse(used.output).rows !== rows) throw new Error(`${words.join(" ")} did not count ${rows} rows.`);
    return used;
  };
  const ebep = (rows, ...words) => run(rows, EBEP, "stock", "--json", ...words);
  const count = ROWS.toLocaleString("en-GB");
  [
    [one, 1],
    [tenth, ROWS / 10],
    [all, ROWS],
  ].forEach(([path, rows]) => writeRegister(path, rows));
  const [start, short] = [ebep(1, one), ebep(ROWS / 10, tenth)];
  const [parsed, long] = [run(ROWS, "-e", PARSE_ALONE, all), ebep(ROWS, all)];
  const [written, studied] = [ebep(ROWS / 10, tenth, "--out", out), ebep(ROWS / 10, tenth, "--example", "rome")];
  const fromFiles = [
    { what: `Papa Parse alone on a CSV of ${count} distinct dwellings`, value: parsed.seconds, unit: "s" },
    {
      what: "ebep stock on it, twelve months each, start-up included",
      value: long.seconds,
      unit: "s",
      aim: "under 20",
    },
    { what: "The same, over parsing alone", value: long.seconds / parsed.seconds, unit: "×", aim: "at most 3" },
    { what: "The same, in processor time", value: long.cpu / parsed.cpu, unit: "×" },
    { what: "Peak memory", value: long.megabytes, unit: "MB", aim: "under 300" },
    {
      what: "Peak memory, over that for a tenth of the rows",
      value: long.megabytes / short.megabytes,
      unit: "×",
      aim: "about 1",
    },
    {
      what: "Processor time after start-up, over that for a tenth of the rows",
      value: (long.cpu - start.cpu) / (short.cpu - start.cpu),
      unit: "×",
      aim: "at most 10",
    },
    { what: "A tenth of the rows", value: short.seconds, unit: "s" },
    { what: "A tenth, with results by row written to CSV", value: written.seconds, unit: "s" },
    {
      what: "A tenth, in 128 combinations of measures, with scenarios and two plans",
      value: studied.seconds,
      unit: "s",
    },
  ];

  const tables = stock("stock", { Stock: [DWELLING_HEADER, ...dwellings(10_000)] });
  const model = readStockModel(stockTables(tables.map((cells, argument) => ({ cells, argument }))));
  const { basis, archetypes } = model;
  const shared = ownLoopAgainstShared(model);
  const rows = Array.from({ length: 100 }, (_, index) => ({
    count: 1,
    floorArea: 80,
    traits: archetypes.profile("", 1915 + index).traits,
  }));
  const totals = new Totals();
  const core = await medianTime(() => {
    for (let round = 0; round < 100; round++) for (const row of rows) assessRow(basis, row, totals);
  }, 300);
  return [
    ...fromFiles,
    { what: "A building's balance over the stock's own loop, in processor time", value: shared.ratio, unit: "×" },
    { what: "All the dwellings by a building's balance, from every hundredth", value: shared.seconds, unit: "s" },
    { what: "A row's zone-year in the core, twelve months of heating", value: core / 10, unit: "µs", aim: "10" },
    {
      what: "EBEP.STOCK, 10,000 rows from one cell",
      value: await medianTime(() => call("STOCK", "", ...tables), 300),
      unit: "ms",
      aim: "under 1000",
    },
    {
      what: "EBEP.STOCKPLAN on them, 192 combinations of measures",
      value: await medianTime(() => call("STOCKPLAN", "", "", "", ...tables), 0),
      unit: "ms",
    },
  ];
}
