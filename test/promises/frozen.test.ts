/* The two promises of docs/compatibility.md, against what `npm run freeze` has kept. */
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { bytesOf, calculateSaved, departures, recordOf, RELEASED_FORMAT, savedWorkbooks } from "./saved";
import { currentSurface, SURFACE_FILE } from "./surface";
import { breaks } from "./surface/surface";

const frozen = JSON.parse(readFileSync(SURFACE_FILE, "utf8"));

describe("the public surface", () => {
  let now;
  beforeAll(async () => (now = await currentSurface(frozen.formulas)));

  test("has had nothing but additions", () => expect(breaks(frozen, now)).toEqual([]));

  test.each([
    ["lists", "UVALUE arguments", (items) => items.toReversed(), '"layers" has moved from place 1'],
    ["lists", "RESULTS 1, result rows", (items) => ["new [kWh]", ...items], '"heatingNeed [kWh]" has moved'],
    ["lists", "NEEDS 1, result columns", (items) => items.slice(0, -1), "is gone"],
    ["lists", "table Zones", (items) => items.map((item) => item.replace("m²", "ft²")), '[m²]" is gone'],
    ["sets", "functions, as id = name", (items) => items.filter((item) => item !== "QHND = QHND"), "QHND"],
    ["sets", "QHND arguments, defaults", (items) => items.map((item) => item.replace("20", "21")), "setpoint = 20"],
    ["sets", "ebep calc, flags", (items) => items.filter((item) => item !== "--json"), '"--json" is gone'],
    ["sets", "ebep calc --example 1e --json, keys", (items) => items.filter((key) => key !== "co2_kg"), "co2_kg"],
    ["sets", "library, exports", () => undefined, "library, exports: gone"],
    ["required", "table Zones", (items) => [...items, "Colour"], '"Colour" has become required'],
  ])("would be broken by a change in %s of %s", (kind, name, change, message) => {
    const mutated = { ...now, [kind]: { ...now[kind], [name]: change(now[kind][name]) } };
    expect(breaks(now, mutated)).toContainEqual(expect.stringContaining(message));
  });

  test("would not be broken by any addition, or by an input that becomes optional", () => {
    const changed = (kind, change) => ({
      ...Object.fromEntries(Object.entries(now[kind]).map(([name, items]) => [name, change(items)])),
      new: ["new"],
    });
    const grown = {
      lists: changed("lists", (items) => [...items, "new"]),
      sets: changed("sets", (items) => ["new", ...items.toReversed()]),
      required: changed("required", (items) => items.slice(1)),
    };
    expect(breaks(now, grown)).toEqual([]);
  });

  test("has a saved workbook of the released format for each example of that release", () => {
    expect(savedWorkbooks()).toEqual(
      expect.arrayContaining(frozen.sets.examples.map((name) => `format-${RELEASED_FORMAT}/${name}`)),
    );
  });
});

test.each(savedWorkbooks())("the saved workbook %s opens whole, and gives its results", async (name) => {
  const { faults, record } = await calculateSaved(bytesOf(name));
  expect(faults).toEqual([]);
  expect(departures(recordOf(name), record)).toEqual([]);
});

test("a changed figure, a changed class and a lost number would each be noticed", () => {
  const record = recordOf("format-1/1e");
  const results = { ...record.results, co2: record.results.co2 * 1.00001, class: "Z", added: 1 };
  const numbers = { ...record.numbers, Months: record.numbers.Months - 1, Results: record.numbers.Results + 1 };
  const found = departures(record, { results, numbers });
  expect(found.map((line) => line.split(" ")[0])).toEqual(["co2", "class", "Months"]);
});
