/* What only a real Excel can settle, each as a question that the pane can put to it. */
import { a1, area, VERSION } from "../../src/app/workbook";
import { MIXED_AT, TEXTS, TEXTS_AT, written, type Bench, type Probe } from "./bench";
import { PIECE_LENGTH, WORKBOOK_PROBES } from "./workbook-probes";

const CHAIN = 4;

/** What the tap returns for a marked call of that name. */
export const ODD_RESULTS: Readonly<Record<string, unknown>> = {
  ragged: [[1, 2], [3]],
  empty: [],
  null: [[1, null]],
  long: [["x".repeat(PIECE_LENGTH)]],
};

async function milliseconds(bench: Bench, depth: number): Promise<number> {
  const start = performance.now();
  const next = (above: string): string => `EBEP.UVALUE({0.2,0.5},"wall",${above}/10)`;
  // A first value that is new each time, so that no call is answered from a cache.
  await bench.calculate([() => String(1 + Math.random()), ...Array.from({ length: depth }, () => next)]);
  return performance.now() - start;
}

export const PROBES: readonly Probe[] = [
  { question: "The functions' release", expected: `"${VERSION}"`, ask: (bench) => bench.shown("EBEP.VERSION()") },
  {
    // 1 / (0.13 + 0.2 / 0.5 + 0.04)
    question: "A U-value",
    expected: "1.7544",
    ask: (bench) => bench.shown("ROUND(EBEP.UVALUE({0.2,0.5}),4)"),
  },
  { question: "A bad input", expected: "#VALUE!", ask: (bench) => bench.shown("EBEP.UVALUE({0.2,0})") },
  {
    question: "An error as input",
    expected: "#DIV/0!",
    ask: (bench) => bench.shown('EBEP.UVALUE({0.2,0.5},"wall",1/0)'),
  },
  {
    question: "A spilled cell knows its formula",
    expected: '=EBEP.UVALUE({0.2,0.5},{"up","down"}) over 2 cells',
    async ask(bench) {
      const [, cells] = await bench.calculate([() => 'EBEP.UVALUE({0.2,0.5},{"up","down"})'], 1, 2);
      const { formula, spill } = await bench.spreadsheet.inspect({ ...cells, column: 1, columns: 1 });
      return `${formula} over ${spill ? spill.rows * spill.columns : "no"} cells`;
    },
  },
  {
    question: "Text stays text",
    expected: written([TEXTS]),
    ask: async (bench) => written((await bench.spreadsheet.read([bench.at(TEXTS_AT)]))[0]!),
  },
  {
    question: 'How 1.5, a blank, text, "12", TRUE and ="" arrive',
    ask: (bench) => bench.arrival("mixed", a1(MIXED_AT)),
  },
  {
    question: "How a number, a blank cell, an argument left out and text arrive",
    ask: (bench) => bench.arrival("single", `2,${a1(area(MIXED_AT.row, 1))},,"x"`),
  },
  {
    question: "A whole table arrives with its header",
    expected: '[[["Item","Size [m]"],["a",1],["b",2]]]',
    ask: (bench) => bench.arrival("table", `Self_check_upper_${bench.copy}[#All]`),
  },
  {
    question: "A range where one value is meant",
    expected: "#VALUE!",
    ask: (bench) => bench.shown('EBEP.EXPLAIN({"UVALUE","QHND"})'),
  },
  {
    // The cells are empty, so EBEP's own refusal shows that they arrived. Excel's is #CALC!.
    question: "As many cells as a column of weather arrive",
    expected: "#VALUE!",
    ask: (bench) => bench.shown("EBEP.UVALUE(AA1:AA8761)"),
  },
  { question: "Ten times as many", ask: (bench) => bench.shown("EBEP.UVALUE(AA1:AJ8761)") },
  { question: "A ragged result", ask: (bench) => bench.marked("ragged", ",0", 2, 2) },
  { question: "An empty result", ask: (bench) => bench.marked("empty", ",0") },
  { question: "A null in a result", ask: (bench) => bench.marked("null", ",0", 1, 2) },
  {
    question: "Delay of one call, and of each further level",
    async ask(bench) {
      const [one, chain] = [await milliseconds(bench, 1), await milliseconds(bench, CHAIN)];
      return `${Math.round(one)} ms, ${Math.max(0, Math.round((chain - one) / (CHAIN - 1)))} ms`;
    },
  },
  {
    question: "A table grows above a wider one",
    expected: '"a", 1; "b", 2; "", ""; "", ""; then "c", 3, ""',
    async ask({ spreadsheet, copy }) {
      await spreadsheet.growTable(`Self_check_upper_${copy}`, 2);
      const { tables } = await spreadsheet.outline();
      const areas = ["upper", "lower"].map(
        (own) => tables.find(({ name }) => name === `Self_check_${own}_${copy}`)!.area,
      );
      return (await spreadsheet.read(areas)).map((cells) => written(cells.slice(1))).join("; then ");
    },
  },
  {
    question: "A drop-down's name has followed that table",
    expected: '"a, 4 rows"',
    ask: (bench) =>
      bench.shown(`INDEX(Self_check_items_${bench.copy},1)&", "&ROWS(Self_check_items_${bench.copy})&" rows"`),
  },
  ...WORKBOOK_PROBES,
  {
    question: "The pane is handed the file",
    ask: ({ spreadsheet }) =>
      spreadsheet.readFile().then(
        () => "yes",
        (error: Error) => `no: ${error.message}`,
      ),
  },
];
