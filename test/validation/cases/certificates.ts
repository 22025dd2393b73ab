import { energyUse } from "../../../src/physics/systems/energy-use";
import { Application } from "../../../src/rating/application";
import { HEATING_LINES, lekLine, lekValue, limitLine, TITLE_LINES } from "../../../src/rating/austria/limit-lines";
import { usableArea } from "../../../src/rating/germany/generated";
import { FACTORS } from "../../../src/rating/germany/tables";
import { dwellingGains, italianCase } from "../../../src/rating/italy/conditions";
import { heatingLimit } from "../../../src/rating/italy/limit-2009";
import { classReference, subjectOf } from "../../../src/rating/italy/reference";
import { leastBoilerEfficiency } from "../../../src/rating/italy/tables-2015";
import { effectiveAirChanges, withGroundTube, withLeaks } from "../../../src/rating/klimahaus/generated";
import { certify, rate } from "../../../src/rating/rating";
import { grade } from "../../../src/rating/scales";
import { namedScale } from "../../../src/rating/schemes";
import { swissULimit } from "../../../src/rating/switzerland/elements";
import { turkishBuildings } from "../../../src/rating/turkey/reference";
import { BOILER, flat } from "../../rating/flat";
import { equal, fitted, lookedUp, near, printed, recalculated } from "../case";

export const title = "Certificates";
export const note =
  "None of the schemes' texts works a whole building through, so no rating is checked against a certified program. " +
  'A source that says "derived" gives the rule, and the figure was worked out from it apart from EBEP.';

/** The flat's needs are given, so this checks the hot water, both plants and the scale. */
function italy2015() {
  const source = recalculated("Derived from Negro, 1.11 and 2.6");
  const systems = [
    { ...BOILER, service: "heating", efficiency: 0.93 },
    { ...BOILER, name: "Water heater", service: "hot water", efficiency: 0.85 },
  ];
  const circuits = [
    { service: "heating", emitter: 0.97, control: 0.98, distribution: 0.99 },
    { service: "hot water", distribution: 0.7 },
  ];
  const application = new Application(flat({ scheme: "IT-2015", degreeDays: 1415 }, { systems, circuits }), "IT-2015");
  const subject = subjectOf(application, italianCase(application, "2014"));
  const index = (building, need) => {
    const months = (january) => [january, ...Array(11).fill(0)];
    const zones = [{ zone: building.zones[0], heating: months(80 * need), cooling: months(0) }];
    return energyUse(building, { zones, warnings: [] }).primary / 80;
  };
  const [real, reference] = [index(subject.building, 70), index(classReference(subject), 40)];
  return [
    near("Flat of 80 m² with a need of 70 kWh/m²: EP_gl,nren", source, 112.52, real, 0.005),
    near("Its reference building, with a need of 40", source, 83.12, reference, 0.005),
    equal("Its class", source, "C", grade(namedScale("IT-2015"), real, reference)),
    equal(
      "The Italian reference building against itself",
      recalculated("Negro, table 4"),
      "A1",
      rate(classReference(subject)).label,
    ),
    near("Gains of 80 m², 2008, W", source, 323.9, dwellingGains(80, "2008"), 0.05),
    near("Least boiler efficiency at 24 kW", source, 0.9276, leastBoilerEfficiency(24), 0.00005),
    near("The same at 1000 kW", source, 0.952, leastBoilerEfficiency(1000), 0.00005),
  ];
}

function italy2009() {
  const epochs = {
    "before 1919": [130, "G"],
    "1919-45": [130, "G"],
    "1946-61": [129, "G"],
    "1962-71": [113, "G"],
    "1972-81": [94, "F"],
    "1982-91": [86, "F"],
    "1992-2001": [65, "E"],
    "2002-06": [55, "E"],
    "2007-09": [37, "C"],
    "2010-12": [27, "B"],
  };
  const classOf = (index) => grade(namedScale("IT-2009"), index, heatingLimit(1415, 0.5));
  const source = fitted("Cecconi, table 5.3.9, with S/V 0.5 assumed");
  return [
    ...Object.entries(epochs).map(([epoch, [index, label]]) =>
      equal(`Rome's housing of ${epoch}, ${index} kWh/m²`, source, label, classOf(index)),
    ),
    equal("All of Rome's housing, 104 kWh/m²", source, "F", classOf(104)),
  ];
}

function klimaHaus() {
  const source = recalculated("Derived from Technische Richtlinie KlimaHaus, 5 and 6");
  return [
    near(
      "Air changes with 150 m³/h in 300 m³ and 85 % recovery",
      source,
      0.175,
      effectiveAirChanges({ flow: 0.5, recovery: 0.85 }),
      0.0001,
    ),
    near("That recovery with a ground tube", source, 0.8725, withGroundTube({ recovery: 0.85 }), 0.0001),
    near(
      "That recovery at n50 1.4 against 1.0",
      source,
      0.6929,
      withLeaks({ recovery: 0.85, target: 1, n50: 1.4 }),
      0.0001,
    ),
  ];
}

const LENGTHS = [0.7, 0.8, 1, 1.25, 2, 2.5, 3, 3.5, 4, 4.5, 5];
const LEK_TABLE = {
  60: [189, 172, 147, 127, 98, 88, 82, 77, 74, 71, 69],
  55: [173, 157, 135, 117, 90, 81, 75, 71, 67, 65, 63],
  50: [157, 143, 122, 106, 82, 73, 68, 64, 61, 59, 57],
  47: [148, 134, 115, 100, 77, 69, 64, 60, 58, 55, 54],
  44: [138, 126, 108, 93, 72, 65, 60, 56, 54, 52, 50],
  41: [129, 117, 100, 87, 67, 60, 56, 53, 50, 48, 47],
  38: [120, 109, 93, 81, 62, 56, 52, 49, 47, 45, 43],
  35: [110, 100, 86, 74, 57, 51, 48, 45, 43, 41, 40],
  32: [101, 91, 78, 68, 52, 47, 44, 41, 39, 38, 37],
};

function austria() {
  const worst = (line, lengths, printed) =>
    Math.max(...lengths.map((length, index) => Math.abs(limitLine(line, length) - printed[index])));
  const bands = [
    ["New housing to 2009", HEATING_LINES.housing.new.basic, [78, 61, 52, 43, 39]],
    ["Low-energy building", TITLE_LINES.housing["Low-energy building"], [60, 45, 38, 31, 28]],
    ["Lowest-energy building", TITLE_LINES.housing["Lowest-energy building"], [35, 27, 23, 18, 16]],
  ];
  const lines = [
    ["1998", [40.8, 2], 122.4],
    ["2004", [33, 2], 99],
    ["2004, raised", [24, 2], 72],
    ["2007", HEATING_LINES.housing.new.basic.slice(0, 2), 78],
    ["2010", HEATING_LINES.housing.new.raised.slice(0, 2), 66.5],
  ];
  const table = Math.max(...Object.entries(LEK_TABLE).map(([lek, row]) => worst(lekLine(Number(lek)), LENGTHS, row)));
  return [
    ...lines.map(([year, line, limit]) =>
      near(
        `Austrian limit line of ${year} at l_c = 1 m`,
        lookedUp("Sofic, chapter 3"),
        limit,
        limitLine(line, 1),
        1e-9,
      ),
    ),
    ...bands.map(([name, line, row]) =>
      near(
        `${name}: worst of five lengths, kWh/m² off`,
        printed("Sofic, appendix, table 4-35"),
        0,
        worst(line, [1, 1.5, 2, 3, 4], row),
        0.51,
        { own: 0.5 },
      ),
    ),
    near("LEK to heating need: worst of 99 cells, kWh/m² off", fitted("Sofic, appendix, table 4-20"), 0, table, 0.7),
    near(
      "LEK of a house with U_m rounded to 0.60",
      printed("Energieausweis zwischen Theorie und Praxis (TU Graz, 2019)"),
      53.7,
      lekValue(0.6, 859 / 648),
      0.5,
    ),
  ];
}

function switzerland() {
  return [
    [18, 0.22],
    [22, 0.18],
    [28, 0.12],
  ].map(([indoor, limit]) =>
    near(
      `Swiss limit of a wall at ${indoor} °C`,
      lookedUp("Dommann and Gasser, SIA 380/1 course, 7.2.4"),
      limit,
      swissULimit("table 2", "wall", false, indoor),
      1e-9,
    ),
  );
}

function turkey() {
  const building = flat({ scheme: "TR-BEP", ts825Wall: 0.57, ts825Roof: 0.38, ts825Floor: 0.57, ts825Window: 1.8 });
  const { label, labels } = certify(turkishBuildings(new Application(building, "TR-BEP"), true).reference);
  return [
    equal(
      "The Turkish reference building against itself: energy, CO2",
      recalculated("BEP-TR, 1.3"),
      "D, D",
      `${label}, ${labels[0].label}`,
    ),
  ];
}

function iran() {
  const source = recalculated("Derived from ISIRI 14254, eq. 1 and tables 2 to 4");
  const Bills = [
    ["Meter", "From", "To", "Amount", "Unit"],
    ["Natural gas", "2023-01-01", "2025-12-31", 3 * 20_000, "m³"],
    ["Electricity", "2023-01-01", "2025-12-31", 3 * 100_000, "kWh"],
  ];
  const changes = { zone: { floorArea: 2000, volume: 6000, grossVolume: 7000 }, tables: { Bills } };
  const [government, owned] = ["public", "private"].map((owner) =>
    rate(flat({ scheme: `IR-14254-${owner}`, category: "office", iranianZone: 5, route: "bills" }, changes)),
  );
  return [
    near("Tehran office from its bills, kWh/m²", source, 289.7504, government.indicator, 0.0001),
    equal("Its class as a government office", source, "D", government.label),
    equal("Its class as a private one", source, "C", owned.label),
  ];
}

/** The thesis's house has lost its areas, so only the sums from its final energy can be followed. */
function germany() {
  const thesis = "Energieausweis zwischen Theorie und Praxis (TU Graz, 2019)";
  const primary = 143.69 * FACTORS["heating oil"].primaryFactor + 1.99 * FACTORS.electricity.primaryFactor;
  return [
    near("German usable area of 800 m³, m²", lookedUp(thesis), 256, usableArea({ volume: 800, height: 2.75 }), 1e-9),
    near("Primary energy for heating from oil and pumps, kWh/m²", lookedUp(thesis), 161.64, primary, 0.005),
    equal("German class at 183.8 kWh/m²", lookedUp("GEG, annex 10"), "F", grade(namedScale("DE-GEG"), 183.8)),
  ];
}

export function cases() {
  return [italy2015, italy2009, klimaHaus, austria, switzerland, turkey, iran, germany].flatMap((family) => family());
}
