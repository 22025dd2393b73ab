/*
 * Writes src/equations/generated from src/equations/catalogue, and a country's generated.ts from its equations.ts: a function for each block, so that HEAT_BALANCE gives
 * `heatBalance(given, trace)`. It returns the block's results, or the number itself where there is only one.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expressionOf, isEquation, keysOf, type Block } from "../src/equations/entries";
import { symbolsOf, type Expression } from "../src/equations/equation";
import { print, type Dialect } from "../src/equations/print";
import { blocksIn, CATALOGUE_FILES, COUNTRIES, functionName, inSource } from "./equation-files";

const TYPES = { flag: "boolean", word: "string", list: "readonly number[]" };
const OPERATORS: Readonly<Record<string, string>> = { "^": "**", "=": "===", "<>": "!==", "&": "+" };

function functionOf(name: string, block: Block): string {
  const known = new Set<string>();
  const statements: string[] = [];
  const keyOf = (symbol: string): string => {
    const key = keysOf(block).get(symbol);
    if (key === undefined || !known.has(key)) throw new Error(`${name} uses ${symbol} before it is known.`);
    return key;
  };
  const isList = (key: string): boolean => block[key]!.type === "list";
  const addUp = (term: Expression): string => {
    const list = symbolsOf(term).map(keyOf).find(isList);
    if (!list) return print(term, typeScript, 3);
    const [added, total] = [apart(term), `sum${statements.length}`];
    const loop = `for (let index = 0; index < ${list}.length; index++) ${total} += ${added};`;
    statements.push(`let ${total} = 0;`, loop);
    return total;
  };
  /** The powers that have been worked out on the way to what is being printed. They take most of a balance's time. */
  let powers = new Map<string, string>();
  /** For what may not be evaluated, such as a branch. */
  const apart = (term: Expression): string => {
    const before = powers;
    powers = new Map(before);
    const text = print(term, typeScript);
    powers = before;
    return text;
  };
  const typeScript: Dialect<never> = {
    power(base, exponent) {
      const [x, y] = [print(base, typeScript, 5), print(exponent, typeScript, 5)];
      // Twice as fast as `**`, and the same but for the last digit.
      const text = `${x} > 0 ? Math.exp(${y} * Math.log(${x})) : ${x} ** ${y}`;
      if (powers.has(text)) return powers.get(text)!;
      const name = `power${statements.length}`;
      powers.set(text, name);
      statements.push(`let ${name}: number;`);
      return `(${name} = ${text})`;
    },
    symbol: ({ name }) => (name === "π" ? "Math.PI" : keyOf(name) + (isList(keyOf(name)) ? "[index]!" : "")),
    word: JSON.stringify,
    operator: (operator) => ` ${OPERATORS[operator] ?? operator} `,
    call(name, items) {
      if (name === "sum") return `(${items.map(addUp).join(" + ")})`;
      const texts = items.map(apart);
      if (name === "if") return `(${texts[0]} ? ${texts[1]} : ${texts[2]})`;
      if (name === "and" || name === "or") return `(${texts.join(name === "and" ? " && " : " || ")})`;
      if (name === "not") return `!(${texts[0]})`;
      if (/^(sin|cos|tan)$/.test(name)) return `Math.${name}((${texts[0]}) * (Math.PI / 180))`;
      if (/^a(sin|cos|tan)$/.test(name)) return `(Math.${name}(${texts[0]}) / (Math.PI / 180))`;
      return `Math.${name === "ln" ? "log" : name}(${texts.join(", ")})`;
    },
  };
  const entries = Object.entries(block);
  if (keysOf(block).size < entries.length) throw new Error(`${name} has a symbol twice.`);
  const inputs = entries.filter(([, entry]) => !isEquation(entry));
  const results = entries.flatMap(([key, entry]) => (isEquation(entry) ? key : []));
  for (const [key] of inputs) known.add(key);
  for (const [key, entry] of entries) {
    if (!isEquation(entry)) continue;
    const value = print(expressionOf(entry), typeScript);
    statements.push(`const ${key} = ${value};`);
    known.add(key);
  }
  const members = inputs.map(
    ([key, { meaning, unit, type }]) =>
      `  /** ${[meaning, unit].filter(Boolean).join(", ")} */\n  readonly ${key}: ${type ? TYPES[type] : "number"};`,
  );
  const body = [
    `const { ${inputs.map(([key]) => key).join(", ")} } = given;`,
    ...statements,
    `if (trace) traceBlock(trace, ${name}, { ${[...known].join(", ")} });`,
    `return ${results.length === 1 ? results[0] : `{ ${results.join(", ")} }`};`,
  ];
  return `export function ${functionName(name)}(given: {\n${members.join("\n")}\n}, trace?: Trace) {\n  ${body.join("\n  ")}\n}\n`;
}

/** `from` is the path of the blocks, and `folder` that of src/equations, as the new file imports them. */
async function generate(path: URL, from: string, folder: string): Promise<void> {
  const blocks = await blocksIn(new URL(`${from}.ts`, path));
  const text = [
    `import { traceBlock } from "${folder}/steps";\nimport type { Trace } from "${folder}/trace";`,
    `import { ${blocks.map(([name]) => name).join(", ")} } from "${from}";\n`,
    ...blocks.map(([name, block]) => functionOf(name, block)),
  ].join("\n");
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

const generated = inSource("equations/generated/");
mkdirSync(generated, { recursive: true });
for (const file of readdirSync(generated)) if (!CATALOGUE_FILES.includes(file)) rmSync(new URL(file, generated));
for (const file of CATALOGUE_FILES)
  await generate(new URL(file, generated), `../catalogue/${file.replace(/\.ts$/, "")}`, "..");
for (const country of COUNTRIES) {
  await generate(inSource(`rating/${country}/generated.ts`), "./equations", "../../equations");
}
