import { describe, expect, test } from "vitest";
import { LOOSE_LAYERS } from "../../src/tables/layers";
import { call, value } from "../support/formulas";
import { FORMS } from "./forms";

const SHEET_ROWS = 1_048_576;
const wholeColumns = (cells, blank) => cells.concat(Array(SHEET_ROWS - cells.length).fill(cells[0].map(() => blank)));

describe("layers", () => {
  const U = 1 / (0.13 + 0.3 / 0.8 + 0.12 / 0.04 + 0.04);
  const CLEAN = [
    ["Material", "Thickness [mm]", "Conductivity [W/(m·K)]", "Density [kg/m³]"],
    ["Old brick", 300, 0.8, 1800],
    ["Board", 120, 0.04, ""],
  ];
  const BARE = [
    [0.3, 0.8],
    [0.12, 0.04],
  ];
  const RESISTANCES = [
    ["Materiale", "s [cm]", "R"],
    ["Mattone", 30, 0.375],
    ["Pannello", 12, 3],
  ];

  test.each(Object.entries(FORMS))("with %s", (_, form) => {
    expect(value("UVALUE", form(CLEAN, LOOSE_LAYERS))).toBeCloseTo(U, 12);
  });

  test.each(
    Object.entries({
      "bare, with units": [
        ["30 cm", "0,8 W/mK"],
        ["120mm", ".04"],
      ],
      "bare, with a total": [...BARE, ["Total", 0.42]],
      "beside columns that it does not need": [["d", "λ", "Rohdichte [kg/m³]"], ...BARE.map((row) => [...row, 900])],
      "under symbols": [["d", "λ"], ...BARE],
      "under words with their symbols": [["Spessore s (m)", "Conduttività λ [W/m°C]"], ...BARE],
      "with units that have no brackets": [
        ["Thickness in cm", "Lambda W/mK"],
        [30, 0.8],
        [12, 0.04],
      ],
      "with a column of thickness over conductivity": [
        ["d", "k", "R"],
        [0.3, 0.8, 0.38],
        [0.12, 0.04, 3],
      ],
      "with dashes in a row of units": CLEAN.toSpliced(1, 0, ["", "mm", "-", "-"]),
      "with a total under Material": [...RESISTANCES, ["Totale", 42, 3.375]],
      "with a total that says more": [...RESISTANCES, ["Totale parete", 42, 3.545]],
      "with a total that has no name": [...RESISTANCES, ["", 42, 3.375]],
      "with a total under Σ": [...CLEAN, ["Σ", 420, 0.84, ""]],
      "with a subtotal": RESISTANCES.toSpliced(2, 0, ["Subtotal masonry", 30, 0.375]),
      "below a title with a figure": [["Wall", "sheet", 3, ""], ...CLEAN],
      "with a name that only starts like a total": RESISTANCES.with(2, ["Total Proof board", 12, 3]),
      "in whole columns of blanks": wholeColumns(CLEAN, null),
      "in whole columns of zeros": wholeColumns(BARE, 0),
      "in whole rows": CLEAN.map((row) => row.concat(Array(16_380).fill(null))),
    }),
  )("%s", (_, cells) => expect(value("UVALUE", cells)).toBeCloseTo(U, 12));

  test.each(["Insulating film", "Existing surface", "Strato preliminare"])("with a layer named %s", (name) => {
    const more = value("UVALUE", [...RESISTANCES, [name, "", 0.5]]);
    expect(1 / more - 1 / value("UVALUE", RESISTANCES)).toBeCloseTo(0.5, 12);
  });

  test("with a total whose mark may be one of thousands", () => {
    const header = ["Material", "Thickness [mm]", "Conductivity"];
    const rows = [header, ["Stone", "950", 2], ["Wool", "100", 0.04]];
    for (const total of ["1,050", "1.050"])
      expect(value("UVALUE", [...rows, ["Total", total, ""]])).toBeCloseTo(1 / (0.17 + 0.475 + 2.5), 12);
  });

  test("with a block whose resistance is by chance that of the layers before it", () => {
    const wall = [
      ["Layer", "d [cm]", "R"],
      ["Block", "", 0.2],
      ["Cavity", "", 0.18],
    ];
    expect(value("UVALUE", [...wall, ["Block", 12, 0.38]])).toBeCloseTo(1 / 0.93, 12);
    expect(value("UVALUE", [...wall, ["Block", "", 0.38], ["Render", "", 0.02]])).toBeCloseTo(1 / 0.95, 12);
  });

  test.each([
    [[...BARE, [0.42, ""]], "row 3, Conductivity: is 0 or blank"],
    [[...BARE, ["#N/D", 1]], "row 3, Thickness: holds the error #N/D"],
    [RESISTANCES.toSpliced(1, 0, ["Rsi", "", 0.13]), '"Rsi" reads as a surface resistance'],
    [[...RESISTANCES, ["Adduttanza esterna", "", 0.04]], "reads as a surface resistance"],
    [[...RESISTANCES, ["Resistenza totale", "", 3.545]], '"Resistenza totale" reads as a result'],
    [[...RESISTANCES, ["Total", 42, 3.375], ["U [W/m²K]", "", 0.282]], "reads as a result"],
    [[...RESISTANCES, ["Parete", 42, 3.545]], "row 3, Resistance: 3.545 reads as the sum"],
    [[...RESISTANCES, ["Muro", "", 3.55], ["K", "", 0.28]], "row 3, Resistance: 3.55 reads as the sum"],
    [[RESISTANCES[0], ["In", "", 0.13], ...RESISTANCES.slice(1), ["Out", "", 0.04]], "at the two ends"],
    [
      [
        ["Material", "d", "λD [W/mK]"],
        ["EPS", 0.1, 0.031],
      ],
      '"λD" is not known. Did you mean "Conductivity"?',
    ],
    [
      [
        ["Material", "Thicknes [cm]"],
        ["EPS", 10],
      ],
      'Did you mean "Thickness"?',
    ],
    [
      [
        ["Material", "d", "Dichte [kg/m³]"],
        ["EPS", 0.1, 15],
      ],
      'Did you mean "Density"?',
    ],
    [[RESISTANCES[1], RESISTANCES[0], RESISTANCES[2]], "has a row of data above its header"],
    [[["0.3", "1,234"]], "could mean 1234 or 1.234"],
    [[["d [in]", "k"], ...BARE], 'the unit "in" does not fit'],
    [
      [
        ["d", "k", "R"],
        [0.3, 0.8, 1],
      ],
      "is not the thickness over it",
    ],
    [
      [
        ["Thickness", 0.3, 0.12],
        ["Conductivity", 0.8, 0.04],
      ],
      '"Conductivity" is not a number',
    ],
  ])("refusal %#", (cells, message) => expect(() => value("UVALUE", cells)).toThrow(message));
});

describe("twelve months", () => {
  const OUTDOOR = [-1.5, 0, 4.5, 9, 14, 17, 19, 18.5, 14, 9, 4, 0];
  const down = (cells) => cells.map((cell) => [cell]);
  const need = (outdoor, gains = 1200) => call("QHND", 200, outdoor, gains, 20_000).flat();
  const clean = need(down(OUTDOOR));

  test.each(
    Object.entries({
      across: [[OUTDOOR]],
      "as text": [down(OUTDOOR.map((value) => `${value} °C`.replace(".", ",").replace("-", "−"))), "1.200,0"],
      "under their headers": [down(["Temperatura [°C]", ...OUTDOOR]), down(["Gains [MWh]", ...Array(12).fill(1.2)])],
      "in whole columns, whose December is 0": [
        wholeColumns(down(OUTDOOR), 0),
        wholeColumns(down(Array(12).fill(1200)), 0),
      ],
    }),
  )("%s", (_, given) => expect(need(...given)).toEqual(clean));

  test.each([
    [down([...OUTDOOR, 9]), "has 13 cells, not the 12 months"],
    [down(OUTDOOR.with(3, "")), "row 4: is blank"],
    [down(OUTDOOR.with(3, "#DIV/0!")), "row 4: holds the error #DIV/0!"],
    [down(OUTDOOR.with(0, "cold")), 'row 1: "cold" is not a number'],
    [down(["Temperature [°F]", ...OUTDOOR]), 'the unit "°F" does not fit'],
  ])("refusal %#", (outdoor, message) => expect(() => need(outdoor)).toThrow(message));
});

test("an error among a scale's bounds is not taken for its header", () => {
  const scale = [
    ["A", "#N/A"],
    ["B", 50],
    ["C", 90],
  ];
  expect(() => value("GRADE", 10, scale)).toThrow("holds the error #N/A");
});
