import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { readCsv } from "../../../src/files/csv/read";
import { buildingReport } from "../../../src/report/report";
import { everyInput } from "../../../src/studies/retrofit/what-if/inputs";
import { buildingTables, readModel, sourcesOf } from "../../../src/tables/building/building";
import { EXAMPLES } from "../../../src/workbook/examples";
import { call } from "../../support/formulas";
import { manyZones } from "../../support/large";
import { growth, medianTime } from "../measure";

export const title = "Growth: ten times the job, over the job (10 is in line)";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

/** The bytes that the result of each job keeps alive. All are kept, so that none is freed while another is weighed. */
async function heldBy(...jobs) {
  const kept = [];
  const used = [];
  for (const job of jobs) {
    kept.push(await job());
    await new Promise(setImmediate);
    collect();
    used.push(process.memoryUsage().heapUsed);
  }
  return kept.map((_, index) => used[index] - (used[index - 1] ?? 0));
}

const onZones = (work, layout) => (count) => {
  const tables = manyZones(count, layout);
  return () => work(tables);
};
const calling = (name, method, layout) => onZones((tables) => call(name, method, ...Object.values(tables)), layout);

function sweeping(count) {
  const values = Array.from({ length: count }, (_, index) => [0.1 + index / count]);
  const tables = Object.values(EXAMPLES["1e"].tables);
  return () => call("SWEEP", "heatingNeed", "Zones/House/Air changes", values, "", "", ...tables);
}

const CHUNK = 65_536;

const splitting = (line) => (count) => {
  const bytes = Buffer.from(line.repeat(count));
  // In the pieces in which a file is read.
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK) }, (_, index) =>
    bytes.subarray(index * CHUNK, (index + 1) * CHUNK),
  );
  return async () => {
    let records = 0;
    for await (const batch of readCsv(chunks, { warn() {} })) records += batch.records.length;
    return records;
  };
};

const reading = onZones((tables) => readModel(buildingTables(sourcesOf(tables))));

/** What is done, its usual size, the way to set it up, and how many of its results to weigh. */
const JOBS = [
  ["Reading zones of ten surfaces", 100, reading, 10],
  ["EBEP.RESULTS, separate zones", 100, calling("RESULTS", "")],
  ["EBEP.RESULTS, zones around one stairwell", 100, calling("RESULTS", "", "stairwell")],
  ["EBEP.RESULTS, flats in a block", 100, calling("RESULTS", "", "block")],
  ["EBEP.RESULTS, hourly, separate zones", 30, calling("RESULTS", "hourly-5r1c")],
  ["EBEP.RESULTS, hourly, zones around one stairwell", 30, calling("RESULTS", "hourly-5r1c", "stairwell")],
  ["EBEP.CHECK, separate zones", 100, calling("CHECK", "")],
  ["Listing every input, zones", 20, onZones((tables) => everyInput(buildingTables(sourcesOf(tables)).tables, false))],
  ["The report, zones", 20, onZones((tables) => buildingReport(sourcesOf(tables), new Date(0)))],
  ["EBEP.SWEEP, cells", 400, sweeping],
  ["CSV, lines", 20_000, splitting("RM-1;Municipio 1;84,5;1961\n")],
  ["CSV with a stray quote in each line, lines", 1000, splitting('"RM"1;Municipio 1;84,5;1961\n')],
];

export async function measure() {
  const rows = [];
  for (const [what, size, prepare, holds] of JOBS) {
    const [usual, large] = [prepare(size), prepare(10 * size)];
    const { ratio, time } = await growth(usual, large);
    rows.push({ what: `${what}: ${size} to ${10 * size}, time`, value: ratio, unit: `× (${Math.round(time)} ms)` });
    if (!holds) continue;
    // A small model weighs less than the readers' caches vary, so several are kept.
    const several = (job) => () => Promise.all(Array.from({ length: holds }, job));
    const [, little, much] = await heldBy(usual, several(usual), several(large));
    rows.push({ what: "  and memory held", value: much / little, unit: `× (${Math.round(much / holds / 1e6)} MB)` });
  }
  const layers = [
    ["Thickness", "Conductivity"],
    [0.3, 0.8],
  ];
  const columns = layers.concat(Array.from({ length: 1_048_574 }, () => [null, null]));
  return [
    ...rows,
    {
      what: "EBEP.UVALUE on two whole columns",
      value: await medianTime(() => call("UVALUE", columns), 300),
      unit: "ms",
    },
  ];
}
