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

/**
 * The functions by job, in the order of the pane's list, the help and the reference. Those joined by + do one job, and
 * are shown as one entry.
 */
const FAMILIES: Readonly<Record<string, string>> = {
  "Start with these": "UVALUE+UDETAILS QHND QCND GRADE+GRADES RESULTS SWEEP EXPLAIN",
  "Calculate a whole building":
    "MODEL+VARIANT CERTIFICATE NEEDS BALANCE LOSSES SURFACES CONSTRUCTIONS+LAYERS TEMPERATURES CHECK ASSUMPTIONS",
  "Compare retrofits and their cost":
    "SCENARIOS+SCENARIO STATEMENT SEEK SENSITIVITY FRONTIER UNCERTAINTY PAYBACK TIEREDCOST",
  "Design a wall, roof or floor":
    "THICKNESS+ECONOMICTHICKNESS MATERIAL+MATERIALS DYNAMIC+HEATMATRIX RSURFACE RAIR RSPACE BFACTOR USLAB USUSPENDED UBASEMENT UCELLAR",
  "Design windows and shades": "UWINDOW+UWINDOWS UGLAZING UDOUBLE USHUTTER SHADING+SHADEFACTOR",
  "Check junctions and moisture": "JUNCTION+SECTION BRIDGE MOISTURE MOULD GLASER+LAYERPROFILE INDOORHUMIDITY",
  "Size the plant":
    "HEATLOAD COOLINGLOAD HEATPUMP SCOP COP BOILEREFFICIENCY HOTWATER LENI AIRHANDLING MOISTAIR FANPOWER PUMPPOWER PRIMARYENERGY",
  "Follow a year hour by hour": "HOURLY+HOURLYSERIES OVERHEATING WEATHER IRRADIANCE",
  "Find a climate": "PLACE+PLACES CLIMATE DEGREEDAYS CLIMATEZONE IRRADIATION+DIFFUSE SUN MEANDAY ATALTITUDE",
  "Audit from bills": "AUDIT BILLS SIGNATURE",
  "Plan for many buildings": "STOCK STOCKMEASURES STOCKYEARS STOCKPLAN STOCKCHECK",
  "Estimate by a simpler method":
    "NEEDESTIMATES QDD INTERMITTENCY AUXILIARY5000 DIRECTGAIN5000 MASSWALL5000 SUNSPACE5000 BUFFERSPACE5000",
  "Look up one country's tables":
    "UGROUNDCTE SOLARFACTORCTE SHADEFACTORCTE FRSICTE BGROUNDSIA LOADSUMSWKI SAFETYFACTORVIENNA",
  "Look after the workbook": "LINES+CHECKLINES VERSION",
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
async function functionsIn(file: string) {
  const source = readFileSync(join(FUNCTIONS, `${file}.ts`), "utf8");
  await import(`../functions/${file}`);
  const exported = [...source.matchAll(/(\/\*\*\n(?: \* .*\n)+) \*\/\nexport \w+ (\w+)( = defineLong)?/g)];
  return exported.map(([, comment, id, long]) => ({ file, id: id!, comment: comment!, isLong: Boolean(long) }));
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

const places = Object.entries(FAMILIES).flatMap(([family, entries]) =>
  entries.split(" ").flatMap((entry) => entry.split("+").map((id, _, [lead]) => ({ id, family, lead }))),
);
const placeOf = ({ id }: Exported): number => places.findIndex((place) => place.id === id);

/** A function's place in the list, and its `@example =FORMULA → result` lines, which the generator passes over. */
function catalogueEntry(entry: Exported): [string, unknown] {
  const examples = [...entry.comment.matchAll(/@example (.*) → (.*)/g)].map(([, formula, result]) => ({
    formula,
    result,
  }));
  const { id, ...place } = places[placeOf(entry)]!;
  return [id, { ...place, examples }];
}

const all: Exported[] = [];
for (const name of readdirSync(FUNCTIONS))
  if (name.endsWith(".ts")) all.push(...(await functionsIn(name.slice(0, -3))));
all.sort((one, other) => placeOf(one) - placeOf(other));
const times = (id: string, list: readonly { id: string }[]): number => list.filter((one) => one.id === id).length;
const stray = [...all, ...places].find(({ id }) => times(id, all) !== 1 || times(id, places) !== 1);
if (stray)
  throw new Error(`${stray.id} must be defined once, and be once in FAMILIES in scripts/generate-functions.ts.`);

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
