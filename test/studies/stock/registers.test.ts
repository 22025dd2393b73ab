import { describe, expect, test } from "vitest";
import { readCsv } from "../../../src/files/csv/read";
import { surveyRegister } from "../../../src/studies/stock/import/register";
import { readStockModel, stockTables } from "../../../src/studies/stock/tables/model";
import { Survey } from "../../../src/studies/stock/tables/survey";
import { call, explained } from "../../support/call";
import { records, stock, table } from "../../support/stock";

/** A file's totals, as the command line streams it. */
async function streamed(...lines) {
  const survey = new Survey(
    readStockModel(stockTables(stock("stock").map((cells, argument) => ({ cells, argument })))),
  );
  const warnings = [];
  await surveyRegister(survey, readCsv([Buffer.from(lines.join("\n"))], { warn() {} }), {
    warn: (problem) => warnings.push(problem),
    each() {},
  });
  return { ...survey.total, missing: survey.missing, warnings: warnings.join(" ") };
}

const inSheet = (rows, changes) => stock("stock", { Stock: table(...rows), ...changes });
const needs = async (rows, changes) =>
  records(await call("STOCK", "", ...inSheet(rows, changes))).map((row) => row["Heating need [MWh]"]);
const check = async (tables) => (await call("STOCKCHECK", ...tables)).flat().join(" ");
const BLOCK = { Building: "Block", "Floor area": 1200, Year: 1965, Storeys: 4 };

describe("a height", () => {
  const HEAD = "Building,Floor area,Year,Floors";

  test.for([
    ["Height", ["A,1200,1965,4,12"], ["A,1200,1965,4,3"]],
    [
      "Altezza",
      ["A,900,1965,15,45", "B,90,1965,2,5", "C,90,1965,1,3"],
      ["A,900,1965,15,3", "B,90,1965,2,2.5", "C,90,1965,1,3"],
    ],
    ["Building height [m]", ["A,90,1965,2,4.6"], ["A,90,1965,2,2.3"]],
    [
      "Height",
      ["A,90,1965,3,3", "B,90,1965,2,3", "C,90,1965,3,9"],
      ["A,90,1965,3,3", "B,90,1965,2,3", "C,90,1965,3,3"],
    ],
  ])("of the whole building under %s is divided by its storeys: %j", async ([header, whole, each]) => {
    const [got, expected] = [await streamed(`${HEAD},${header}`, ...whole), await streamed(`${HEAD},Height`, ...each)];
    expect([got.heatingNeed, expected.warnings]).toEqual([expected.heatingNeed, ""]);
    expect(got.warnings).toContain("the whole building's");
  });

  test("is a storey's where the header says so, and is then only doubted", async () => {
    const [tall, whole, usual] = await Promise.all(
      [{ "Storey height": 12 }, { Height: 12 }, { Height: 3 }].map(
        async (own) => (await needs([{ ...BLOCK, ...own }]))[0],
      ),
    );
    expect([tall > 1.5 * usual, whole]).toEqual([true, usual]);
    expect(await check(inSheet([{ ...BLOCK, Storeys: "", Height: 12 }]))).toMatch(
      /row 1, Height: 12 m .* whole building's\?/,
    );
  });
});

describe("headers", () => {
  const house = (headers, cells) => streamed(`Building,Floor area,Year,${headers}`, `House,120,1965,${cells}`);

  test.for([
    "UValueWall,UValueRoof,UValueFloor,UValueWindow",
    "U-value wall,U-value roof,U-value ground floor,U-value windows",
    "Trasmittanza pareti,Trasmittanza della copertura,Trasmittanza pavimento,Trasmittanza serramenti [W/m²K]",
    "U-Wert Außenwand,U-Wert Dach,U-Wert Bodenplatte,Uw",
    "u_walls,roof_u_value,FLOOR_U,WindowsUValue",
  ])("%s are the four U-values", async (headers) => {
    const [got, expected] = [
      await house(headers, "0.27,0.13,0.4,1.4"),
      await house("Wall U,Roof U,Ground floor U,Window U", "0.27,0.13,0.4,1.4"),
    ];
    expect([got.heatingNeed, got.warnings]).toEqual([expected.heatingNeed, ""]);
  });

  test("of areas and the plant are known in other words too", async () => {
    const got = await house(
      "Superficie pareti,Fensterfläche,Number of floors,Heating fuel,Boiler efficiency",
      "90,12,3,Pellets,0.8",
    );
    expect(got).toEqual(await house("Wall area,Window area,Storeys,Carrier,Generation", "90,12,3,Pellets,0.8"));
  });

  test("that may hold an input are refused, or named with what stands in", async () => {
    await expect(house("Wall U as built", "0.3")).rejects.toThrow('Did you mean "Wall U"?');
    await expect(house("Trasmittanza pareti,UValueWall", "0.3,0.4")).rejects.toThrow("could both be");
    expect((await house("Wall U,Wall U after works", "0.9,0.2")).warnings).toContain("do not enter");
    expect((await house("k1", "0.3 W/m2K")).warnings).toMatch(/"k1" do not enter.*archetypes stand in for .*Wall U/);
    expect((await house("Heizung", "Pellets")).warnings).toContain('head it "Carrier"');
  });
});

describe("in a file, a row", () => {
  const town = (...rows) => streamed("Building,Floor area,Year", "A,80,1950", "B,95,1960", ...rows);

  test("that is only named like a total is a building, and is told of", async () => {
    expect(await town("Somma,120,1970")).toMatchObject({ rows: 3, warnings: expect.stringMatching(/line 4.*"Somma"/) });
    expect(await town("Total Energies office,120,1970")).toMatchObject({ rows: 3, warnings: "" });
  });

  test.for([
    ["Somma,175,"],
    ["Ergebnis,175,3910"],
    ["North Total,175,", "C,60,1990", "South Total,60,", "Grand Total,235,"],
  ])("whose name and figures say so is a total: %s", async (rows) =>
    expect(await town(...rows)).toMatchObject({ rows: rows.length > 1 ? 3 : 2, missing: 0 }),
  );

  test("that only adds the others up is a building, and is told of", async () => {
    const got = await town("C,60,1990", "Comune,235,1970");
    expect(got).toMatchObject({ rows: 4, warnings: expect.stringContaining("has the floor area of all above it") });
  });

  test("with a slip of scale is named by its line, but not in every line", async () => {
    const got = await streamed("Building,Floor area,Year,Wall U", ...Array(50).fill("A,80,1950,0.0012"));
    expect(got.warnings.match(/line \d+, Wall U: 0.0012/g)).toHaveLength(3);
  });
});

test("in a sheet, a building named Somma is counted, and told of once", async () => {
  const tables = inSheet([
    BLOCK,
    { ...BLOCK, Building: "B", Year: 1990 },
    { ...BLOCK, Building: "Somma", "Floor area": 90 },
  ]);
  expect((await call("STOCK", "total", ...tables))[1][1]).toBe(3);
  expect((await check(tables)).match(/named like a total/g)).toHaveLength(1);
});

test.for([
  ["Stock/Old town/Floor area", 75_000],
  ["Stock/Old town/Count", 0.42],
  ["Stock/Old town/Wall area", 0.05],
  ["Stock/Old town/Generation", 3],
  ["Archetypes/Every building/Air changes", 0.0005],
  ["Archetypes/Detached/Wall ratio", 0.0012],
  ["Carriers/Natural gas/CO2", 0],
  ["Measures/Walls/To", 0.00035],
  ["Measures/Walls/Price", 111_000],
  ["Settings/Design outdoor", -20],
  ["Settings/Degree-days", 4000],
])("%s of %d is named", async ([address, figure]) => {
  expect(await check(stock("stock", { [address]: figure }))).toMatch(/is outside the usual/);
});

test.for(["stock", "rome"])("no figure of the example %s is doubted", async (name) => {
  expect(await check(stock(name))).not.toContain("outside the usual");
});

describe("what is left blank", () => {
  const BARE = {
    ...{ ...BLOCK, "Wall area": 800, "Window area": 180, Height: 3, "Wall U": 1, "Roof U": 1, "Ground floor U": 1 },
    ...{ "Window U": 3, "Ground b": 0.6, g: 0.7, "Air changes": 0.5, "Internal gains": 4, "Heat capacity": 260 },
    ...{ "Set point": 20, Carrier: "Natural gas", Generation: 0.9 },
  };
  const alone = (row) => inSheet([row], { Archetypes: [["Archetype", "Wall U"]], Rates: [["Scenario", "Works"]] });

  test("everywhere has a typical value, which is told", async () => {
    const typical = { "Thermal bridges": 0.1, "Shaded share": 0.4, Emission: 0.97, Control: 0.95, Distribution: 0.96 };
    expect(await call("STOCK", "", ...alone(BARE))).toEqual(await call("STOCK", "", ...alone({ ...BARE, ...typical })));
    expect(await check(alone(BARE))).toContain("assumes Thermal bridges 0.1");
  });

  const steady = (temperature) => ({
    "Settings/Place": "",
    "Settings/Latitude": 45,
    Climate: table(
      ...Array.from({ length: 12 }, (_, month) => ({ Month: month + 1, Temperature: temperature, Global: 40 })),
    ),
  });

  test("of the degree-days follows the site", () => {
    // 12 K below 20 °C on the 166 days of zone D.
    const limit = (more) =>
      explained("STOCK", [[""]], ...inSheet([BLOCK], { ...steady(8), "Settings/Scheme": "IT-2009", ...more })).find(
        ({ symbol }) => symbol === "r",
      ).inputs.E_ref;
    expect(limit()).toBe(limit({ "Settings/Degree-days": 166 * 12 }));
  });

  test("of the design temperature follows the site, and a typed 0 stays", async () => {
    const boilers = async (more) =>
      records(await call("STOCKMEASURES", "", ...inSheet([BLOCK], { ...steady(0), ...more }))).find(
        (row) => Object.values(row)[0] === "Boilers",
      )["Investment [€]"];
    expect((await boilers()) / (await boilers({ "Settings/Design outdoor": 0 }))).toBeCloseTo(
      (20 + 11.86 + 0.18 * 8) / 20,
      9,
    );
  });
});

test("a hall of one storey may be high", async () => {
  const { warnings } = await streamed("Building,Floor area,Year,Storeys,Height", "Hall,3000,1985,1,9");
  expect(warnings).toBe("");
});

test("a register may be in feet", async () => {
  const { floorArea } = await streamed("Building,Floor area sq ft,Year,Storeys", "School,10000,1965,4");
  expect(floorArea).toBeCloseTo(929.0304, 6);
});

test("a stock's Place may be any town", async () => {
  const inTown = async (town) =>
    (await needs([{ Building: "A", "Floor area": 900, Year: 1965 }], { "Settings/Place": town }))[0];
  expect(await inTown("Aosta")).toBeGreaterThan(2 * (await inTown("Trapani")));
});
