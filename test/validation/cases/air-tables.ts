import { AUSTRIAN_REGIONS } from "../../../src/physics/climate/austrian-regions";
import { austrianMoisture } from "../../../src/physics/climate/austrian-year";
import { coolingLoads } from "../../../src/physics/hourly/design-load";
import { TYPE_ROOM_AREA } from "../../../src/physics/hourly/type-rooms";
import { PROFILES, SWKI_ROOM_USES } from "../../../src/physics/monthly/profiles";
import { occupiedHoursAYear } from "../../../src/physics/monthly/schedule";
import { call, entries } from "../../support/formulas";
import { buildingOf, plainRoom } from "../../support/hourly";
import { equal, lookedUp, near, recalculated, within } from "../case";

export const title = "Room uses, fan classes, type rooms and Austrian moisture";
export const note =
  "Most of these check that a printed table was entered rightly and reaches the calculation, and are no test of a method.";

const SHEETS = lookedUp("SWKI 95-3, data sheets");

/** The printed full-load hours a year: of the people, and of the equipment where EBEP's profile has any. */
const YEARLY_HOURS = {
  "single office": [1105, 1105],
  "group office": [1105, 1105],
  "open-plan office": [1105, 1105],
  "meeting room": [1128, 1680],
  "counter hall": [946, 946],
  "small shop": [776],
  "large shop": [1438],
  "department store": [1466],
  classroom: [1156],
  "lecture hall": [438, 438],
  canteen: [509, 1063],
  restaurant: [714, 3142],
  "fine restaurant": [714, 2856],
  kitchen: [2228, 1628],
  "busy kitchen": [2599, 1799],
  ward: [7560],
  "hotel room": [2099, 8736],
};

function roomUses() {
  const hours = Object.entries(YEARLY_HOURS).flatMap(([name, [people, equipment]]) => {
    const [, , , [power], [, held]] = SWKI_ROOM_USES[name];
    const { latentGains, schedule } = PROFILES[name];
    // Only people give off moisture: 50 W for each 70 W of heat.
    const got = (latentGains * (70 / 50) * occupiedHoursAYear(schedule)) / power;
    return [
      near(`Full-load hours a year: ${name}, people`, SHEETS, people, got, 0.5),
      ...(equipment ? [equal(`Full-load hours a year: ${name}, equipment`, SHEETS, equipment, held)] : []),
    ];
  });
  const fromWeeks = Object.entries({ "single office": 25, "meeting room": 23.5 }).map(([name, weekly]) => {
    const got = 52 * weekly * SWKI_ROOM_USES[name][6];
    return within(`52 weeks of ${weekly} h at the simultaneity of a ${name}`, SHEETS, YEARLY_HOURS[name][0], got, 0.01);
  });
  return [...hours, ...fromWeeks];
}

function fanClasses() {
  const classAt = (specificPower) => entries(call("FANPOWER", 1000, specificPower / 2, 0.5)).class;
  return [500, 750, 1250, 2000, 3000, 4500].map((bound, index) =>
    equal(
      `A fan just below and above ${bound} W/(m³/s)`,
      lookedUp("Gratzl-Michlmair (2011), table 3.1"),
      `SFP ${index + 1}, SFP ${index + 2}`,
      `${classAt(bound - 1)}, ${classAt(bound + 1)}`,
    ),
  );
}

function typeRoom() {
  const HourlyZones = [{ name: "Room", roomType: "M", chilledCeiling: 11.8 * 100, ceilingTemperature: 16 }];
  const DesignDays = [{ name: "July", month: "Jul", highest: 33, range: 12 }];
  const [{ available }] = coolingLoads(buildingOf(plainRoom({}, { HourlyZones, DesignDays }))).zones;
  return [
    near(
      "11.8 m² of chilled ceiling at 100 W/m², 10 K below the room, W",
      lookedUp("VDI 2078, example 3.1"),
      1180,
      available,
      1e-9,
    ),
    ...Object.entries({ floor: 18.75, "inner wall": 36.51, door: 2 }).map(([part, area]) =>
      equal(`Type room: ${part}, m²`, lookedUp("VDI 2078, annex C1"), area, TYPE_ROOM_AREA[part]),
    ),
  ];
}

function regionNorth() {
  const source = "MA 39, half-synthetic climate model";
  const { moistureDaily } = AUSTRIAN_REGIONS.N;
  const hours = [
    ["15 January, 12:00", 0, 12, 5.19],
    ["15 July, 12:00", 6, 12, 13.065],
    ["15 July, 0:00", 6, 0, 7.865],
  ];
  return [
    equal("Region N: daily amplitude of moisture in January, g/kg", lookedUp(source), 1.8, moistureDaily[0]),
    equal("The same in June", lookedUp(source), 3.9, moistureDaily[5]),
    ...hours.map(([name, month, hour, expected]) =>
      near(
        `Region N: ${name}, g/kg`,
        recalculated(`${source}, evaluated`),
        expected,
        austrianMoisture("N", month, 15, hour),
        0.001,
      ),
    ),
  ];
}

export function cases() {
  return [...roomUses(), ...fanClasses(), ...typeRoom(), ...regionNorth()];
}
