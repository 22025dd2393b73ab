import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { outputFile } from "../../src/cli/files";
import { Archive } from "../../src/files/xlsx/archive";
import { readContents } from "../../src/files/xlsx/contents";
import { edited } from "../files/xlsx/files";
import { EBEP, ebep, scratchFolder } from "../support/cli";

const cwd = scratchFolder();
const run = (words, input) => ebep(words, { cwd, input });
const read = (name) => readFileSync(join(cwd, name));
const lines = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("eval", () => {
  test("prints a JSON value a formula, goes on after an error, and then exits with 1", () => {
    const result = run([
      "eval",
      "=EBEP.UVALUE({0.33,1})",
      "=EBEP.UVALUE({300,1})",
      'EBEP.GRADE({5,45},"KlimaHaus")',
      "=EBEP.UVALEU(1)",
      "=1/{1,0}",
    ]);
    expect(lines(result)).toEqual([
      expect.closeTo(1 / (0.13 + 0.33 + 0.04), 12),
      { error: "#VALUE!", message: expect.stringContaining("300 m is too thick") },
      [["Gold", "B"]],
      { error: "#NAME?", message: expect.stringContaining('Did you mean "EBEP.UVALUE"?') },
      [[1, { error: "#DIV/0!", message: "" }]],
    ]);
    expect(result).toMatchObject({ status: 1, stderr: "" });
  });

  test("reads standard input, also as Windows writes it", () => {
    const result = run(["eval"], Buffer.from('\uFEFF=1+1\r\n\r\n="Città"', "utf16le"));
    expect([result.status, lines(result)]).toEqual([0, [2, "Città"]]);
  });
});

describe("a workbook from new", () => {
  beforeAll(() => {
    expect(run(["new", "1e.xlsx", "--example", "1e"])).toEqual({ status: 0, stdout: "Wrote 1e.xlsx\n", stderr: "" });
    const spoil = (text) => text.replace(/(<\/f><v>)[\d.]+</g, "$1777<").replace(/<v>15\d{3}\.\d+</g, "<v>777<");
    writeFileSync(join(cwd, "stale.xlsx"), edited(read("1e.xlsx"), spoil));
  });

  test("is recalculated by calc from its inputs, and stays as it is", () => {
    const before = read("stale.xlsx");
    const { status, stdout } = run(["calc", "stale.xlsx", "--json"]);
    const found = JSON.parse(stdout);
    const number = expect.any(Number);
    expect(found).toMatchObject({
      coolingNeed_kWh: number,
      primaryEnergy_kWh: number,
      co2_kg: number,
      floorArea_m2: 293,
    });
    expect(found).toMatchObject({ scheme: "IT-2009", class: expect.any(String), warnings: expect.any(Array) });
    // Between the two certified programs.
    expect(found.heatingNeed_kWh).toBeGreaterThan(15_645);
    expect(found.heatingNeed_kWh).toBeLessThan(16_008);
    expect(found.months.reduce((total, month) => total + month.heatingNeed_kWh, 0)).toBeCloseTo(
      found.heatingNeed_kWh,
      6,
    );
    expect([status, read("stale.xlsx").equals(before)]).toEqual([0, true]);
  });

  test("gives a report of the changed building, in which a name stays text", () => {
    expect(run(["report", "1e.xlsx", "--set", "Settings/Name=<b>=1+1", "--out", "1e.html"]).status).toBe(0);
    expect(String(read("1e.html"))).toContain("<h1>&lt;b&gt;=1+1</h1>");
  });

  test("gives a copy with fresh values and no EBEP formula", () => {
    expect(run(["copy", "stale.xlsx", "--out", "copy.xlsx"]).stdout).toMatch(/\d+ EBEP formulas are now values/);
    const { sheets } = readContents(Archive.open(read("copy.xlsx")));
    expect(sheets.flatMap(({ formulas }) => [...formulas.values()]).join()).not.toMatch(/EBEP\.\w+\(/);
    expect(sheets.flatMap(({ cells }) => [...cells.values()]).filter(({ value }) => value === 777)).toEqual([]);
  });

  test.each([
    [["new", "1e.xlsx"], 1, "1e.xlsx: exists already"],
    [["copy", "1e.xlsx", "--out", "./1e.xlsx", "--force"], 1, "is an input, which EBEP never changes"],
    [["new", "missing/a.xlsx"], 1, "missing: there is no such file or folder"],
    [["new", "a.csv"], 1, "must end in .xlsx"],
    [["calc", "missing.xlsx", "--json"], 1, "missing.xlsx: there is no such file"],
    [["calc", "1e.xlsx", "--example", "1e"], 2, "either a workbook or --example"],
    [["calc", "1e.xlsx", "--method", "montly"], 2, 'Did you mean "monthly"?'],
    [["calc", "1e.xlsx", "--set", "Zones/Area"], 2, "Expected ADDRESS=VALUE"],
    [["manifest", "--url", "http://example.org"], 2, "https:// addresses only"],
  ])("%j is refused, and nothing is written", (words, status, cause) => {
    const before = [readdirSync(cwd), read("1e.xlsx").toString("base64")];
    expect(run(words)).toEqual({ status, stdout: "", stderr: expect.stringContaining(cause) });
    expect([readdirSync(cwd), read("1e.xlsx").toString("base64")]).toEqual(before);
  });
});

test("manifest points every address at the host", () => {
  const { stdout } = run(["manifest", "--url", "https://example.org/a&b/"]);
  expect(stdout).toContain('"https://example.org/a&amp;b/taskpane.html"');
  expect(stdout).not.toContain("localhost");
});

describe("an output file", () => {
  test("does not replace one that appeared meanwhile, and leaves no scrap", () => {
    const path = join(cwd, "late.txt");
    const save = outputFile(path);
    writeFileSync(path, "theirs");
    expect(() => save("ours")).toThrow("exists already");
    expect(String(read("late.txt"))).toBe("theirs");
    outputFile(path, true)("ours");
    expect(String(read("late.txt"))).toBe("ours");
    expect(readdirSync(cwd).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  });

  test("does not appear when the writing fails", () => {
    expect(() => outputFile(join(cwd, "half.txt"))(undefined)).toThrow();
    expect(existsSync(join(cwd, "half.txt"))).toBe(false);
  });

  test.skipIf(process.platform === "win32")("is not the input under another name", () => {
    writeFileSync(join(cwd, "input.txt"), "");
    symlinkSync("input.txt", join(cwd, "link.txt"));
    expect(() => outputFile(join(cwd, "input.txt"), true, [join(cwd, "link.txt")])).toThrow("is an input");
  });
});

test("starts from the bytecode of its build", () => {
  const ask = `process.exit(require(${JSON.stringify(EBEP)}).script.cachedDataRejected === false ? 0 : 1)`;
  expect(spawnSync(process.execPath, ["--eval", ask, "calc"]).status).toBe(0);
});
