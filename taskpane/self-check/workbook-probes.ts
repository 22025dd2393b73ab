/* What the workbook's lines, the packed model and renewing take for granted in Excel. */
import { a1, area, isFormula } from "../../src/app/workbook";
import { MIXED_AT, type Bench, type Probe } from "./bench";

/** The longest piece of a packed model. */
export const PIECE_LENGTH = 32_000;

const MIXED = a1(MIXED_AT, true);
const BLANK = a1(area(MIXED_AT.row, 1));
const upper = ({ copy }: Bench): string => `Self_check_upper_${copy}`;

/** A formula of each kind that the lines have, and what it must give. */
const LINES: Readonly<Record<string, readonly [formula: (bench: Bench) => string, gives: string]>> = {
  "A column with a unit is read by row number": [(bench) => `INDEX(${upper(bench)}[Size '[m']],2)`, "2"],
  "A sum of products passes over text and blanks": [() => `SUMPRODUCT(--({1,1,1,1,1,1}=1),${MIXED})`, "1.5"],
  "A blank is no number": [() => `IF(ISNUMBER(${BLANK}),1,0)+IF(ISNUMBER(1/${BLANK}),1,0)`, "0"],
  "A list in braces keeps its rows and decimals": [() => 'VLOOKUP("b",{"a",0.5;"b",1.25},2,0)', "1.25"],
  "A table is packed into one piece of text": [
    (bench) => `LEFT(EBEP.MODEL(${upper(bench)}[[#Headers],[#Data]]),11)`,
    '"EBEP.MODEL/"',
  ],
};

/** Renewing tells EBEP's formulas from the user's by their text. */
async function readBack(bench: Bench): Promise<string> {
  const written = Object.values(LINES).map(([formula]) => formula(bench));
  const [, last] = await bench.calculate(written.map((text) => () => text));
  const cells = area(last.row - written.length + 1, 0, written.length);
  const read = await (await bench.spreadsheet.look())((view) => view.contents(last.sheet, cells).flat());
  const texts = read.map((content) => (isFormula(content) ? content.formula : String(content)));
  return texts.find((text, index) => text !== `=${written[index]}`) ?? "yes";
}

async function redefineName(bench: Bench): Promise<string | undefined> {
  // The playground revises by writing all sheets anew, which would leave a step for Undo.
  if (bench.heard.size === 0) return undefined;
  const [name, { sheet }] = [`Self_check_items_${bench.copy}`, bench.at(MIXED_AT)];
  const before = (await bench.spreadsheet.outline()).names.find((own) => own.name === name)!.formula;
  const names = [{ name, formula: `='${sheet}'!${MIXED}`, before }];
  await bench.spreadsheet.revise({ names, edits: [], undoing: [], sheets: [], oldCharts: [], follow: (same) => same });
  return bench.shown(`COLUMNS(${name})`);
}

/** The pane keeps what it has read until Excel reports a change. */
async function seeChange(bench: Bench): Promise<string> {
  const [, cell] = await bench.calculate([() => "1"]);
  const content = async () => (await bench.spreadsheet.look())((view) => view.filled(cell.sheet).size);
  const before = await content();
  await bench.calculate([() => "2"]);
  return `${(await content()) - before} more`;
}

async function keepSetting({ spreadsheet }: Bench): Promise<string> {
  await spreadsheet.keep("self-check", { text: "è" });
  const kept = JSON.stringify(spreadsheet.recall("self-check"));
  await spreadsheet.keep("self-check", undefined);
  return kept;
}

export const WORKBOOK_PROBES: readonly Probe[] = [
  ...Object.entries(LINES).map(([question, [formula, expected]]) => ({
    question,
    expected,
    ask: (bench: Bench) => bench.shown(formula(bench)),
  })),
  { question: "The text 0,035 as a number", ask: (bench) => bench.shown('IFERROR(-(-"0,035"),"none")') },
  { question: "The number 1.5 as text", ask: (bench) => bench.shown('1.5&""') },
  { question: "Formulas are read back as they were written", expected: "yes", ask: readBack },
  {
    question: "A packed model's longest piece arrives whole",
    expected: String(PIECE_LENGTH),
    ask: async (bench) =>
      (await bench.arrival("piece", `REPT("x",${PIECE_LENGTH})`))?.match(/x+/)?.[0].length.toString(),
  },
  {
    question: "Such a piece is returned whole",
    expected: String(PIECE_LENGTH),
    ask: async (bench) => (await bench.marked("long", ",0"))?.match(/x+/)?.[0].length.toString(),
  },
  {
    question: "A table takes a further column",
    expected: '"More"',
    async ask(bench) {
      const column = { header: "More", width: 10, style: {}, prompt: { help: "A prompt." } };
      const index = await bench.spreadsheet.addColumn(upper(bench), column);
      return bench.shown(`INDEX(${upper(bench)}[#Headers],1,${index + 1})`);
    },
  },
  { question: "A name is pointed at other cells", expected: String(MIXED_AT.columns), ask: redefineName },
  { question: "The pane sees a cell that was written since it last looked", expected: "1 more", ask: seeChange },
  { question: "The document keeps a setting", expected: '{"text":"è"}', ask: keepSetting },
];
