import { describe, expect, test } from "vitest";
import { call, explained, value } from "../support/call";

// Each scheme as its text prints it: classes and bounds in turn, and the side that a value on a bound takes.
const SCHEMES = [
  ["IT-2015", "A4 0.4 A3 0.6 A2 0.8 A1 1 B 1.2 C 1.5 D 2 E 2.6 F 3.5 G", "better", true],
  ["IT-2009", "A+ 0.25 A 0.5 B 0.75 C 1 D 1.25 E 1.75 F 2.5 G", "worse", true],
  ["KlimaHaus", "Gold 10 A 30 B 50 C 70 D 90 E 120 F 160 G", "better", false],
  ["AT-OIB", "A++ 10 A+ 15 A 25 B 50 C 100 D 150 E 200 F 250 G", "better", false],
  ["DE-GEG", "A+ 30 A 50 B 75 C 100 D 130 E 160 F 200 G 250 H", "better", false],
  ["CH-SIA", "Target 0.6 New_build 1 Renovation 1.25 Over_limit", "better", true],
  ["TR-BEP", "A 0.4 B 0.8 C 1 D 1.2 E 1.4 F 1.75 G", "worse", true],
  ["IR-14254-public", "A 1 B 2 C 3 D 4 E 5 F 6 G 7 No_label", "worse", true],
  ["IR-14254-private", "A 1 B 2.2 C 3.2 D 4 E 4.6 F 5.2 G 5.5 No_label", "worse", true],
];

test.for(SCHEMES)("every bound of %s, on it and on either side", ([scheme, printed, side, ratio]) => {
  const words = printed.split(" ").map((word) => word.replace("_", " "));
  // Dividing by these references is off by a rounding error for some of the bounds.
  for (const reference of ratio ? [1, 0.7, 83.12, 41.6, 3] : [undefined]) {
    for (let index = 1; index < words.length; index += 2) {
      const on = Number((words[index] * (reference ?? 1)).toPrecision(12));
      const got = call("GRADE", [[on * (1 - 1e-9), on, on * (1 + 1e-9)]], scheme, reference);
      const [better, worse] = [words[index - 1], words[index + 1]];
      expect(got, `${on} over ${reference}`).toEqual([[better, side === "better" ? better : worse, worse]]);
    }
  }
});

describe("a scale of the user's own", () => {
  const down = [
    ["Class", "Up to"],
    ["Good", 50],
    ["Fair", 100],
    ["Poor", ""],
  ];

  test("runs down or across, with or without a header", () => {
    const across = [0, 1].map((column) => down.map((row) => row[column]));
    for (const scale of [down, down.slice(1), across]) {
      expect(call("GRADE", [[50, 50.1, 100, 1e6]], scale)).toEqual([["Good", "Fair", "Fair", "Poor"]]);
    }
  });

  test("divides by a reference if one is given", () => {
    expect(value("GRADE", 150, down, 2)).toBe("Fair");
  });

  test("refuses bounds out of order, and a value past a closed end", () => {
    expect(() => call("GRADE", 1, [down[2], down[1], down[3]])).toThrow("row 2: the bound 50 is not above");
    expect(() => call("GRADE", 101, down.slice(0, 3))).toThrow("above the scale's last bound, 100");
  });
});

test("a reference is needed by ratio schemes and refused by the others", () => {
  expect(() => call("GRADE", 80, "IT-2015")).toThrow("so it needs one");
  expect(() => call("GRADE", 80, "KlimaHaus", 2)).toThrow("so it takes no reference");
});

test("a misspelt scheme gets the likely one", () => {
  expect(() => call("GRADE", 80, "KlimaHause")).toThrow('Did you mean "KlimaHaus"?');
});

test("the trace shows the band", () => {
  expect(explained("GRADE", 112.52, "IT-2015", 83.12).at(-1)).toMatchObject({
    rule: "1.2 < 1.353705 ≤ 1.5",
    value: "C",
  });
});
