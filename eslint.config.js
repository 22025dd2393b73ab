import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import imports from "./scripts/lint-imports.js";

/** A study's folders each lie in the layer of their kind, since a building's tables, workbook and report take them in. */
const LAYERS = {
  model: { folders: ["src/model"], above: [] },
  base: { folders: ["src/base", "src/messages", "src/version.ts", "package.json"], above: ["model"] },
  equations: { folders: ["src/equations"], above: ["base"] },
  physics: { folders: ["src/physics"], above: ["equations"] },
  cells: { folders: ["src/cells"], above: ["base"] },
  // Before `rating`, since the first layer that holds a file counts.
  chain: { folders: ["src/chain", "src/rating/*/lines/.+"], above: ["tables"] },
  report: { folders: ["src/report", "src/studies/*/report", "src/rating/*/report/.+"], above: ["whatIf"] },
  rating: { folders: ["src/rating"], above: ["physics", "cells"] },
  calculation: { folders: ["src/studies/*/calculation"], above: ["rating"] },
  tables: { folders: ["src/tables", "src/studies/*/tables"], above: ["calculation"] },
  whatIf: { folders: ["src/studies/*/what-if"], above: ["chain"] },
  files: {
    folders: [
      "src/files/archive",
      "src/files/csv",
      "src/files/weather",
      "src/files/xml",
      "src/files/gbxml",
      "src/studies/*/import",
    ],
    above: ["tables"],
  },
  functions: { folders: ["functions"], above: ["whatIf"] },
  workbook: { folders: ["src/workbook", "src/studies/*/sheets", "src/studies/*/examples"], above: ["report"] },
  engine: { folders: ["src/engine"], above: ["workbook", "functions"] },
  xlsx: { folders: ["src/files/xlsx"], above: ["engine", "files"] },
  library: { folders: ["src/library"], above: ["workbook", "functions", "files"] },
  cli: { folders: ["src/cli", "src/studies/*/command"], above: ["xlsx", "wizard"] },
  typing: { folders: ["src/typing"], above: ["workbook"] },
  wizard: { folders: ["src/wizard"], above: ["typing", "files"] },
  app: { folders: ["src/app"], above: ["wizard", "xlsx"] },
  taskpane: { folders: ["taskpane"], above: ["app"] },
};

const filesOf = (...layers) => layers.flatMap((layer) => LAYERS[layer].folders.map((folder) => `${folder}/**`));

/** Those that run anywhere, and so know no host. */
const CORE = filesOf(
  "model",
  "base",
  "equations",
  "physics",
  "cells",
  "rating",
  "calculation",
  "tables",
  "chain",
  "whatIf",
);
const HOST_GLOBALS = ["window", "document", "process", "Buffer", "Excel", "Office", "CustomFunctions", "fetch"];

const refuseImports = (regex, message) => ({ "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] });

export default typescript.config(
  { ignores: ["dist", "out", "functions/generated", "src/*/generated", "src/rating/*/generated.ts"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      // Months and hours are arrays of known length, which noUncheckedIndexedAccess cannot see.
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**", "functions/**", "taskpane/**"],
    plugins: { imports },
    rules: {
      "imports/no-circles": "error",
      "imports/layers": ["error", LAYERS],
      ...refuseImports("^node:", "Only the command line runs in Node alone."),
    },
  },
  { files: filesOf("cli"), rules: { "no-restricted-imports": "off" } },
  {
    files: [...CORE, ...filesOf("functions")],
    rules: refuseImports("^(node:|@univerjs|@fluentui|react)", "The functions and the core know no host."),
  },
  { files: CORE, rules: { "no-restricted-globals": ["error", ...HOST_GLOBALS] } },
  {
    files: ["taskpane/**"],
    // main.ts is the functions' runtime, which starts before the pane and without it.
    ignores: ["taskpane/main.ts"],
    rules: refuseImports(
      "^node:|^(\\.\\./)+(src/(?!app/[\\w-]+$)|functions/|scripts/|test/)",
      "The pane imports the rest through the modules of src/app.",
    ),
  },
);
