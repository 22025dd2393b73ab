/* What is read back from a workbook means one thing, in whichever language it is written. */
import { describe, expect, test } from "vitest";
import { ALL_FIELDS, FIELD_SETS, SCHEMAS } from "../../scripts/english-words";
import { findField } from "../../src/cells/fields";
import { columnKey } from "../../src/cells/table";
import { recognise } from "../../src/cells/table-set";
import { keyOf } from "../../src/cells/words";
import { inAllLanguages, languageOfSheets, LANGUAGES } from "../../src/messages/language";
import { STOCK_TABLES } from "../../src/studies/stock/tables/schemas";
import { BUILDING_TABLES } from "../../src/tables/building/building";
import { LIBRARY, MATERIAL_NAMES } from "../../src/tables/materials";
import { call } from "../support/call";

describe.each(LANGUAGES.map(({ code }, place) => [code, place]))("in %s", (code, place) => {
  const own = (english) => inAllLanguages(english)[place] ?? english;
  const header = ({ label, unit }) => (unit ? `${own(label)} [${unit}]` : own(label));

  test("each header names its own column, and each setting its own row", () => {
    const columns = SCHEMAS.flatMap((schema) =>
      Object.entries(schema.columns).flatMap(([key, field]) =>
        columnKey(schema, header(field)) === key ? [] : `${schema.name}/${field.label}`,
      ),
    );
    const settings = FIELD_SETS.slice(SCHEMAS.length).flatMap(([name, fields]) =>
      Object.entries(fields).flatMap(([key, { label }]) =>
        findField(fields, own(label)) === key ? [] : `${name}/${label}`,
      ),
    );
    expect([...columns, ...settings]).toEqual([]);
  });

  test("each table is known by its header, even by its required columns alone, and by its name", () => {
    for (const kinds of [BUILDING_TABLES, STOCK_TABLES]) {
      const mistaken = kinds.filter((schema) => {
        const fields = Object.values(schema.columns);
        const kindOf = (cells) => recognise({ cells: [cells], argument: 0 }, kinds)?.schema;
        const required = fields.filter((field, index) => index === 0 || !field.fallback);
        const inEnglish = kindOf(required.map(({ label, unit }) => (unit ? `${label} [${unit}]` : label)));
        const named = kinds.filter(({ name }) =>
          inAllLanguages(name)
            .map(keyOf)
            .includes(keyOf(own(schema.name))),
        );
        return kindOf(fields.map(header)) !== schema || kindOf(required.map(header)) !== inEnglish || named.length > 1;
      });
      expect(mistaken.map(({ name }) => name)).toEqual([]);
    }
  });

  test("each choice and each material reads as the English one", () => {
    const read = (field, cell) => {
      try {
        const value = field.read(cell);
        return JSON.stringify((typeof value === "string" && LIBRARY.get(keyOf(value))) || value);
      } catch {
        return "refused";
      }
    };
    const misread = ALL_FIELDS.flatMap(([where, field]) =>
      (field.label === "Place" ? [] : (field.choices ?? [])).flatMap((choice) => {
        const english = field.inWords?.[choice] ?? choice;
        return read(field, own(english)) === read(field, choice) ? [] : `${where}: ${own(english)}`;
      }),
    );
    const materials = MATERIAL_NAMES.filter((name) => LIBRARY.get(keyOf(own(name)))?.name !== name);
    expect([...misread, ...materials]).toEqual([]);
  });

  test("a workbook is known by its sheet of lists", () => {
    expect(languageOfSheets([{ name: "Mine" }, { name: `${own("Lists")} 2` }])).toBe(code);
  });
});

test("a function takes headers, materials and options of several languages at once", () => {
  const layers = [
    ["Baustoff", "Spessore [mm]", "Leitfähigkeit [W/(m·K)]"],
    ["Lana minerale", 100, 0.04],
  ];
  expect(call("UVALUE", layers, "aufwärts")[0][0]).toBeCloseTo(1 / (0.1 + 2.5 + 0.04), 12);
  // A construction's type stands for the direction, as its drop-down has it.
  expect(call("UVALUE", layers, "pavimento")[0][0]).toBeCloseTo(1 / (0.17 + 2.5 + 0.04), 12);
});

test("a running number or a house number is no count", () => {
  const headers = ["Numero", "Nummer", "Number", "Nr", "No"];
  const counting = SCHEMAS.filter((schema) => headers.some((header) => columnKey(schema, header) === "count"));
  expect(counting.map(({ name }) => name)).toEqual([]);
});
