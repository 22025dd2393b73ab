/*
 * Writes functions/generated from the definitions in functions/ and their JSDoc. One list feeds both the metadata
 * and the code that associates it, so neither can have a function that the other lacks.
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { parametersOf } from "../functions/runtime/define";

const FUNCTIONS = fileURLToPath(new URL("../functions", import.meta.url));

/** The chapters of the help and of the reference, in their order, each with its files in functions/. */
const FAMILIES: Readonly<Record<string, readonly string[]>> = {
  "Whole building": ["model", "building", "check", "lines", "balance", "shading", "hourly", "explain"],
  Envelope: [
    "envelope",
    "constructions",
    "insulation",
    "resistances",
    "windows",
    "ground",
    "ground-tables",
    "junction",
    "materials",
  ],
  Moisture: ["moisture", "vapour"],
  Climate: ["climate", "weather", "site"],
  Needs: ["need", "estimates", "method-5000"],
  "Systems and air": ["systems", "heat-pump", "air-handling", "air"],
  Rating: ["rating", "certificate"],
  "What-if and money": ["what-if", "money", "uncertainty"],
  Bills: ["audit"],
  "Building stock": ["stock"],
};

/**
 * The files that Excel loads at once: EBEP.MODEL, which a workbook's other calls wait for, and the single figures that
 * a newcomer types first. The rest are fetched together, at the first call of one of them. A function that reads a
 * whole building, or that names a rating scheme, brings all the physics along and does not fit.
 */
const AT_START = [
  "model",
  "envelope",
  "insulation",
  "resistances",
  "windows",
  "ground",
  "ground-tables",
  "materials",
  "vapour",
  "site",
  "need",
  "air",
];

function writeIfChanged(name: string, text: string): void {
  const path = join(FUNCTIONS, "generated", name);
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

/** The functions that a file exports, each with its JSDoc. */
async function functionsIn(family: string, file: string) {
  const source = readFileSync(join(FUNCTIONS, `${file}.ts`), "utf8");
  await import(`../functions/${file}`);
  const exported = [...source.matchAll(/(\/\*\*\n(?: \* .*\n)+) \*\/\nexport \w+ (\w+)( = defineLong)?/g)];
  return exported.map(([, comment, id, long]) => ({ family, file, id: id!, comment: comment!, isLong: Boolean(long) }));
}

type Exported = Awaited<ReturnType<typeof functionsIn>>[number];

/** A function as Microsoft's generator wants it declared. Every argument is a range of anything. */
function declaration({ id, comment, isLong }: Exported): string {
  const parameters = Object.entries(parametersOf(id)!).map(
    ([name, { repeating }]) =>
      `${name}${comment.includes(`@param [${name}]`) ? "?" : ""}: unknown[][]${repeating ? "[]" : ""}`,
  );
  if (isLong) parameters.push("invocation: CustomFunctions.CancelableInvocation");
  const tags = ` * @customfunction ${id} ${id}\n${isLong ? " * @cancelable\n" : ""}`;
  return `${comment}${tags} */\nexport declare function ${id}(${parameters.join(", ")}): unknown[][];\n`;
}

/** A function's family and its `@example =FORMULA → result` lines, which the generator passes over. */
function catalogueEntry({ id, family, comment }: Exported): [string, unknown] {
  const examples = [...comment.matchAll(/@example (.*) → (.*)/g)].map(([, formula, result]) => ({ formula, result }));
  return [id, { family, examples }];
}

const listed = Object.values(FAMILIES).flatMap((names) => names.map((name) => `${name}.ts`));
const stray = readdirSync(FUNCTIONS).find((name) => name.endsWith(".ts") && !listed.includes(name));
if (stray) throw new Error(`functions/${stray} is in none of the FAMILIES in scripts/generate-functions.ts.`);

const all: Exported[] = [];
for (const [family, files] of Object.entries(FAMILIES)) {
  for (const file of files) all.push(...(await functionsIn(family, file)));
}
const repeated = all.find(({ id }, index) => all.findIndex((other) => other.id === id) !== index);
if (repeated) throw new Error(`The id ${repeated.id} is used twice.`);

mkdirSync(join(FUNCTIONS, "generated"), { recursive: true });
writeIfChanged("declarations.ts", all.map(declaration).join("\n"));
const { metadataJson, errors } = await generateCustomFunctionsMetadata(join(FUNCTIONS, "generated", "declarations.ts"));
if (errors.length > 0) throw new Error(errors.join("\n"));
writeIfChanged("functions.json", metadataJson);
writeIfChanged("catalogue.json", JSON.stringify(Object.fromEntries(all.map(catalogueEntry)), null, 2));

function listing(functions: readonly Exported[], comment: string): string {
  return [
    ...functions.map(({ id, file }) => `import { ${id} } from "../${file}";`),
    "",
    `/** ${comment} */`,
    "export const IMPLEMENTATIONS: Readonly<Record<string, (...given: never[]) => unknown>> = {",
    ...functions.map(({ id }) => `  "${id}": ${id},`),
    "};",
    "",
  ].join("\n");
}

const deferred = all.filter(({ file }) => !AT_START.includes(file));
const atOnce = all.filter((entry) => !deferred.includes(entry));
writeIfChanged(
  "index.ts",
  `import "../../src/messages/english";\n${listing(all, "Every custom function, by its id.")}`,
);
writeIfChanged(
  "start-up.ts",
  `${listing(atOnce, "The functions that Excel loads at once, by their ids.")}
export const DEFERRED_IDS: readonly string[] = ${JSON.stringify(deferred.map(({ id }) => id))};
`,
);
