import { describe, expect, test } from "vitest";
import { buildingTables } from "../../src/tables/building/building";
import { HEADLINE_NAMES } from "../../src/chain/places";
import { randomBuilding } from "../support/random-buildings";
import { expectAgreement, openWorkbook } from "../support/workbook";

const draftOf = (ranges) => ({
  tables: Object.fromEntries(
    buildingTables(ranges.map((cells, argument) => ({ cells, argument }))).tables.map((one) => [
      one.schema.name,
      one.cells,
    ]),
  ),
});

describe("the chain ends at the core's results", () => {
  test.each([1, 2, 3, 4, 5, 6])("random building %i", async (seed) =>
    expectAgreement(await openWorkbook(draftOf(randomBuilding(seed)))),
  );
});

describe("the starter house", () => {
  const headline = async (workbook, key) => (await workbook.evaluate(`=${HEADLINE_NAMES[key]}`))[0][0];
  const check = async (workbook) => (await workbook.evaluate("=Lines_check"))[0][0];

  test("takes a new layer, surface and bridge into the chain at once", async () => {
    const workbook = await openWorkbook("starter");
    const before = await headline(workbook, "heatingNeed");
    await workbook.addRow("Layers", { Layer: "More", Construction: "wall ", Thickness: "6 cm", Conductivity: 0.035 });
    await workbook.addRow("Surfaces", { Surface: "Bay", Construction: "Wall", Area: 4, Faces: 200 });
    await workbook.addRow("Bridges", { Bridge: "Sill", Surface: "South windows", Length: 6, Psi: 0.1 });
    await expectAgreement(workbook);
    expect(await headline(workbook, "heatingNeed")).toBeLessThan(0.8 * before);
  });

  test("follows a U-value that is typed over, and names it", async () => {
    const [typed, given] = [await openWorkbook("starter"), await openWorkbook("starter")];
    await typed.typeOver("Constructions/U", 1.1, 3);
    await given.set({ "Constructions/Window/U": 1.1 });
    expect(await headline(typed, "heatingNeed")).toBeCloseTo((await given.entries("Building_results")).heatingNeed, 6);
    expect(await check(typed)).toContain("on Layers: Window, Thermal transmittance U. It is 1.1, where EBEP has 2.");
  });

  test.each([
    ["Layers/Wall insulation/Conductivity", "Layers/conductivity", 2, "0.035"],
    ["Layers/Wall insulation/Thickness", "Layers/thickness", 2, "80"],
    ["Surfaces/South wall/Faces", "Surfaces/azimuth", 0, "22.5"],
    ["Surfaces/South wall/Area", "Surfaces/area", 0, "30.5"],
  ])(
    "leaves digits stored as text in %s to the core, since Excel reads them by its locale",
    async (input, id, row, text) => {
      const workbook = await openWorkbook("starter", { [input]: text });
      await expectAgreement(workbook);
      const figure = Number(text) / (input.endsWith("Thickness") ? 1000 : 1);
      expect(workbook.lineValue(id, row)).toBe(figure);
      const blocks = workbook.spec.sheets.find(({ name }) => name === "Core").blocks;
      const call = blocks.find(({ cells }) => cells[0][0].formula?.startsWith("=EBEP.LINES("));
      workbook.engine.write("Core", call.row, call.column, [[""]]);
      await workbook.engine.calculate();
      expect(workbook.lineValue(id, row)).not.toBe(figure);
    },
  );

  test("blanks the figures of lines that wait to be renewed", async () => {
    const workbook = await openWorkbook("starter", { "Certificate/Scheme": "IT-2015" });
    expect(workbook.errors()).toEqual([]);
    const { highlights } = workbook.spec.sheets.find(({ name }) => name === "Months");
    const [{ area, formula }] = highlights.filter(({ style }) => style.colour === style.fill);
    expect(await workbook.evaluate(formula.replace("=", "=Months!"))).toEqual([[true]]);
    expect(area.columns).toBe(13);
  });

  test("gives no figure while a link is mistyped", async () => {
    const workbook = await openWorkbook("starter", { "Layers/Wall insulation/Construction": "Wal" });
    expect(await check(workbook)).toContain('there is no construction "Wal"');
    expect(await headline(workbook, "heatingNeed")).toHaveProperty("code");
    expect(await workbook.lineValue("Constructions/U")).not.toBeTypeOf("number");
  });

  test("gives the core's results for a zone that has no lines yet", async () => {
    const workbook = await openWorkbook("starter");
    await workbook.addRow("Zones", {
      Zone: "Shed",
      "Floor area": 20,
      Volume: 50,
      "Heat capacity": 110,
      "Air changes": 0.5,
      "Internal gains": 3,
      "Heating set point": 20,
      "Cooling set point": 26,
    });
    await workbook.addRow("Surfaces", { Surface: "Shed roof", Zone: "Shed", Construction: "Roof", Area: 20 });
    expect(await check(workbook)).toContain("renew the sheets");
    expect(await headline(workbook, "heatingNeed")).toBe((await workbook.entries("Building_results")).heatingNeed);
  });
});
