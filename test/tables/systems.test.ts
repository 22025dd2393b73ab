import { expect, test } from "vitest";
import { describe } from "../../src/base/errors";
import { sum } from "../../src/base/numbers";
import { assess } from "../../src/rating/assessment";
import { USUAL_SYSTEMS } from "../../src/workbook/examples/plants";
import { withPlant } from "../physics/systems/plant-model";

const boiler = { name: "Boiler", type: "boiler", service: "heating", carrier: "Natural gas", efficiency: 0.9 };
const pump = { ...boiler, name: "Pump", type: "heat pump", carrier: "Electricity", efficiency: 4 };
const absorber = { name: "Absorber", type: "absorption chiller", service: "cooling", efficiency: 0.7 };
const systems = (...Systems) => ({ Systems });
const circuit = (row) => ({ Circuits: [{ service: "heating", ...row }] });

function findings(rows) {
  const { building, warnings } = withPlant(rows);
  return [...warnings, ...assess(building, "monthly").energy.warnings].map(describe);
}

test.each([
  [systems({ ...boiler, efficiency: 90 }), "Efficiency: 90 is too high. For a percentage, write 90%."],
  [systems({ ...boiler, efficiency: 3 }), 'Efficiency: 3 is more than the type "boiler" can reach'],
  [systems({ ...boiler, efficiency: "" }), "Efficiency: is blank. Give it, or a Boiler class."],
  [systems({ ...boiler, carrier: "Natural gaz" }), 'Did you mean "Natural gas"?'],
  [systems({ ...boiler, service: "" }), "Service: is blank."],
  [systems({ ...boiler, service: "heating and cooling" }), 'the type "boiler" gives no cooling.'],
  [systems(boiler, boiler), 'there is already a system "Boiler"'],
  [systems({ ...pump, service: "heating and cooling" }), "EER: is blank."],
  [systems({ ...boiler, type: "CHP", electricalEfficiency: 0.4 }), 'more than the type "CHP" can reach, 0.78'],
  [systems({ name: "PV", type: "PV", efficiency: 0.75 }), "Capacity: is blank."],
  [systems({ name: "PV", type: "PV", efficiency: 0.75, capacity: 3, tilt: 30 }), "Faces: is blank."],
  [systems(absorber), "Driven by: is blank."],
  [systems({ ...absorber, drivenBy: "Boiler" }, boiler), "Boiler must run first."],
  [systems({ ...absorber, drivenBy: "Absorber" }), "Absorber has no heat to drive a chiller."],
  [circuit({ emitter: "split units" }), 'no figure for heating House, 2.7 m high, with "split units"'],
  [circuit({ distribution: "risers in inner walls" }), "Storeys: is blank."],
  [circuit({ distribution: "flat, upper floor", insulation: "C" }), "tabulated for insulation A, E, not C"],
  [circuit({ flowTemperature: 40, returnTemperature: 50 }), "50 °C is not below the flow's 40 °C."],
  [circuit({ control: 95 }), "For a percentage, write 95%."],
  [{ HotWater: [{ name: "Rooms", activity: "hospital" }] }, "Count: is blank."],
  [{ HotWater: [{ name: "Baths", activity: "spa", count: 3, edition: 2008 }] }, "(Baths): the 2008 edition has no"],
  [{ Lighting: [{ name: "Hall", type: "shop", absence: 0.3 }] }, "(Hall): Absence counts only together"],
  [{ Loads: [{ name: "Pump", service: "heating", power: 80 }] }, "Hours: is blank."],
  [{ Loads: [{ name: "Fan", service: "ventilation", airFlow: 80, hours: 9 }] }, "Fan energy: is blank."],
])("refuses %j", (rows, message) => {
  expect(() => findings(rows)).toThrow(message);
});

test.each([
  [systems({ ...boiler, area: 5 }), 'Systems, row 1 (Boiler), Area: is not used for the type "boiler".'],
  [systems({ ...boiler, boilerClass: "atmospheric" }), "Boiler class: is not used beside an Efficiency."],
  [systems({ ...pump, source: "air to air", flowTemperature: 45 }), "Flow temperature: is not used without a Source"],
  [
    systems({ ...boiler, efficiency: "", boilerClass: "room-sealed", installation: "outdoors, tall chimney" }),
    'Installation: "tall chimney" changes nothing',
  ],
  [systems(boiler, pump), "Systems, row 2 (Pump): stands idle"],
  [systems({ ...boiler, service: "heating, DHW" }), "the HotWater table asks for none"],
  [{ HotWater: [{ name: "Home", activity: "dwelling" }] }, "No system gives hot water"],
  [circuit({ recoverable: 0.5 }), "Recoverable: is not used in this row."],
])("warns of %j", (rows, message) => {
  expect(findings(rows).join("\n")).toContain(message);
});

test("a row without a type is what its service and efficiency make it", () => {
  const rows = [boiler, pump, { ...pump, name: "Cold", service: "cooling" }].map((row) => ({ ...row, type: "" }));
  const { plant } = withPlant(systems(...rows)).building;
  expect(plant.systems.map(({ type }) => type)).toEqual(["boiler", "heat pump", "chiller"]);
});

test("a block's dwellings each get the volume for their own size", () => {
  const { building } = withPlant({
    HotWater: [{ name: "Flats", activity: "dwelling", count: 10, area: 800, cold: 15 }],
  });
  expect(sum(assess(building, "monthly").energy.byService.hotWater.need)).toBeCloseTo(12_939, 0);
});

test.each(Object.entries(USUAL_SYSTEMS.heat))("the ready row %s runs without a remark", (_, row) => {
  const rest = [USUAL_SYSTEMS.cooling["Air-cooled chiller"], ...Object.values(USUAL_SYSTEMS.solar)];
  expect(findings({ Systems: [row, ...rest], HotWater: [{ name: "Home", activity: "dwelling" }] })).toEqual([]);
});
