/* functions.json as it is served, against the built bundle and the mistakes that its generator lets through. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import Ajv from "ajv";
import typescript from "typescript";
import { expect, test } from "vitest";
import { ENGLISH } from "../../src/messages/en";
import { BUILT } from "../support/browser";
import { hasSharedData, sharedData } from "../support/shared-data";

const built = (path) => readFileSync(join(BUILT, path), "utf8");
const metadata = JSON.parse(built("functions.json"));
const ids = metadata.functions.map(({ id }) => id);
const FOLDER = new URL("../../functions/", import.meta.url);
const sources = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".ts"))
  .map((name) => typescript.createSourceFile(name, readFileSync(new URL(name, FOLDER), "utf8"), "ES2022", true));

/** Some of Excel 4's macro functions, whose names a custom function may not take. */
const MACROS =
  "CALL CLEAR CLOSE COPY ECHO EVALUATE FILES FORMULA GROUP HELP LINKS NAMES NOTE RESULT RUN SAVE SCALE SERIES STEP WINDOWS";

test("the bundle associates exactly the functions of functions.json, before Office is ready", () => {
  const associated = [];
  runInNewContext(built("taskpane.js"), {
    self: {},
    document: { currentScript: { tagName: "SCRIPT", src: "https://localhost/taskpane.js" } },
    TextDecoder,
    CustomFunctions: { associate: (id, implementation) => associated.push([id, typeof implementation]) },
    Office: { onReady: () => new Promise(() => undefined) },
  });
  expect(associated.sort()).toEqual([...new Set(ids)].map((id) => [id, "function"]).sort());
  expect(ids).toHaveLength(associated.length);
});

test("every function that a file exports is listed, and its JSDoc names its parameters in their order", () => {
  const documented = sources
    .flatMap(({ statements }) => [...statements])
    .filter(({ modifiers }) => modifiers?.some(({ kind }) => kind === typescript.SyntaxKind.ExportKeyword))
    .map((node) => [
      (node.name ?? node.declarationList.declarations[0].name).text,
      [...node.getFullText().matchAll(/@param \[?(\w+)/g)].map(([, name]) => name),
    ]);
  const listed = metadata.functions.map(({ id, parameters }) => [id, parameters.map(({ name }) => name)]);
  expect(documented.sort()).toEqual(listed.sort());
});

test.each(metadata.functions)("$name keeps Excel's rules", ({ id, name, description, parameters, result }) => {
  expect(id).toMatch(/^[A-Z][A-Z\d_]{2,}$/);
  expect(name).toMatch(/^[A-Z][A-Z\d_.]{2,}$/);
  expect(name).not.toMatch(/^([A-Z]{1,3}\d+|R\d*C\d*)$/);
  expect(MACROS.split(" ")).not.toContain(name);
  expect(description).toMatch(/\.$/);
  expect(result.dimensionality).toBe("matrix");
  for (const parameter of parameters) {
    expect(parameter).toMatchObject({
      type: "any",
      dimensionality: "matrix",
      description: expect.stringMatching(/\S/),
    });
  }
  expect(parameters.slice(0, -1).filter(({ repeating }) => repeating)).toEqual([]);
  // Excel on the web has been reported to install no function at all if a repeating range is marked as required.
  expect(parameters.filter(({ repeating, optional }) => repeating && optional === false)).toEqual([]);
  const optional = parameters.map((parameter) => Boolean(parameter.optional));
  expect(optional).toEqual([...optional].sort());
});

test.skipIf(!hasSharedData)("functions.json fits Microsoft's schema, with the keys documented since 2019", () => {
  const { $schema: _draft, ...schema } = JSON.parse(
    readFileSync(sharedData("office-schemas/custom-functions.schema.json"), "utf8"),
  );
  schema.properties.allowCustomDataForDataTypeAny = { type: "boolean" };
  schema.properties.functions.items.properties.parameters.items.properties.repeating = { type: "boolean" };
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  validate(metadata);
  expect(validate.errors).toBeNull();
  expect(validate({ functions: [{ ...metadata.functions[0], result: { dimensionality: "cube" } }] })).toBe(false);
});

test("each help link opens its function's part of the built page", () => {
  for (const { name, helpUrl } of metadata.functions) {
    const { protocol, pathname, hash } = new URL(helpUrl);
    expect([protocol, pathname, hash]).toEqual(["https:", "/help/functions.html", `#${name.toLowerCase()}`]);
    expect(built(pathname)).toMatch(RegExp(`<section id="${hash.slice(1)}">\n<h[34]><code>EBEP\\.${name}\\(`));
  }
});

test("the functions are ready with under 180 kB gzipped, and without the catalogue or the pane's libraries", () => {
  const startUp = built("taskpane.html") + built("taskpane.js");
  expect(gzipSync(startUp).length).toBeLessThan(180_000);
  const parts = readdirSync(join(BUILT, "parts")).map((name) => built(`parts/${name}`));
  for (const mark of ["react.element", "fui-FluentProvider", ENGLISH["word.noneDefined"]]) {
    expect(startUp.includes(mark), mark).toBe(false);
    expect(
      parts.some((part) => part.includes(mark)),
      mark,
    ).toBe(true);
  }
  expect(/univerjs|UniverInstanceType/.test(startUp)).toBe(false);
});
