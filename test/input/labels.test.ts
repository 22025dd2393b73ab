import { expect, test } from "vitest";
import { describe as inWords, placed } from "../../src/base/errors";
import { quantity, text } from "../../src/cells/fields";
import { SETTINGS } from "../../src/cells/settings";
import { columnKey, Names } from "../../src/cells/table";
import { TableSet } from "../../src/cells/table-set";
import { HEADERS } from "../../src/messages/glossary";
import { wordLabel } from "../../src/messages/labels";
import { STOCK_TABLES } from "../../src/studies/stock/tables/schemas";
import { BUILDING_TABLES } from "../../src/tables/building/building";
import { SETTINGS_OF } from "../../src/tables/building/inputs";

const ROOMS = {
  name: "Rooms",
  columns: { name: text("Room"), floorArea: quantity("Size", "m²", { above: 0, max: 9 }) },
};
const tablesOf = (cells) => new TableSet([{ cells, argument: 0 }], [ROOMS, SETTINGS]);

function faultOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

/** The words of a message that are translated when it is shown. */
const idsIn = (value) =>
  value?.code === "label" ? [value.values.english] : Object.values(value?.values ?? {}).flatMap(idsIn);

test("a fault has a code, and its place the ids of its table and column", () => {
  const fault = faultOf(() =>
    tablesOf([
      ["Room", "Size"],
      ["Hall", 0],
    ]).rows(ROOMS),
  );
  expect(fault.problem.code).toBe("cell.zeroOrBlank");
  expect(fault.place).toMatchObject({ table: "Rooms", key: "floorArea", column: "Size" });
  expect(idsIn(placed(fault))).toEqual(["Rooms", "Size"]);
  expect(fault.message).toBe("Rooms, row 1 (Hall), Size: is 0 or blank. Expected a number above 0 and at most 9 m².");
});

test("a setting's place has its id, under whichever word it was typed", () => {
  const fields = { latitude: quantity("Latitude", "°", { max: 90 }) };
  const fault = faultOf(() =>
    tablesOf([
      ["Setting", "Value"],
      ["Latitudine", 91],
    ]).settings(fields),
  );
  expect(fault.place).toMatchObject({ table: "Settings", setting: "latitude", key: "value" });
  expect(fault.message).toMatch(/^Settings, row 1 \(Latitudine\), Value: 91 ° is too high/);
});

test("the glossary goes by a column's key, whatever its label", () => {
  expect(columnKey(ROOMS, "Superficie utile")).toBe("floorArea");
  expect(columnKey(ROOMS, "Nome")).toBeUndefined();
});

test("each id in the glossary is a column's or a setting's", () => {
  const ids = [
    ...[...BUILDING_TABLES, ...STOCK_TABLES].flatMap(({ name, columns }) =>
      Object.keys(columns).flatMap((key) => [key, `${name}.${key}`]),
    ),
    ...[...SETTINGS_OF.values()].flatMap(Object.keys),
    // An argument of the functions.
    "faces",
  ];
  expect(Object.keys(HEADERS).flatMap((shared) => shared.split(" ").filter((id) => !ids.includes(id)))).toEqual([]);
});

test("any word is shown as it is stored", () => {
  for (const word of ["heat pump", "constructor", "{x}"]) expect(String(wordLabel(word))).toBe(word);
  expect(inWords({ problem: wordLabel("x"), place: { table: "toString" } })).toBe("toString: x");
});

test("a name given twice takes the right article", () => {
  const units = new Names("air unit");
  units.add("A", 1);
  expect(() => units.add("A", 2)).toThrow('there is already an air unit "A"');
});
