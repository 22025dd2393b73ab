import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ebep, scratchFolder } from "../support/cli";

const folder = scratchFolder();

test("a workbook written in German is reported in German, and gives the JSON of the English one", () => {
  const [file, report] = [join(folder, "haus.xlsx"), join(folder, "haus.html")];
  expect(ebep(["new", file, "--example", "1e", "--language", "de"]).status).toBe(0);
  // A new example has its name in its language.
  const json = (...source) => ebep(["calc", ...source, "--json", "--set", "Settings/Name=1E"]).stdout;
  expect(json(file)).toBe(json("--example", "1e"));
  expect(json(file)).toContain('"1E"');
  expect(ebep(["report", file, "-o", report]).status).toBe(0);
  expect(readFileSync(report, "utf8")).toMatch(/<html lang="de">[^]*Nutzfläche[^]*>\d+,\d</);
});

test("an address, a choice and a complaint are in the language that is asked for", () => {
  const { stderr, status } = ebep([
    "calc",
    "--example",
    "1e",
    "--language",
    "it",
    "--set",
    "Impostazioni/Metodo=mensle",
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Impostazioni, .*"mensile"/);
});
