import { writeTable } from "../../cells/table";
import { CONSTRUCTIONS } from "../../tables/building/constructions";
import { certificateTable } from "../../tables/building/rating";
import { SHADES } from "../../tables/building/shades";
import { BRIDGES, SURFACES } from "../../tables/building/surfaces";
import { HOT_WATER, LIGHTING, LOADS, SYSTEMS } from "../../tables/building/systems";
import { CLOSURES, USES } from "../../tables/building/uses";
import { ZONES } from "../../tables/building/zones";
import { facadesOf, opaque, siteTables, type Example } from "./example";
import { DEFAULT_CARRIERS, USUAL_SYSTEMS } from "./plants";

const zone = "Offices";
const use = "Office hours";

const facade = facadesOf(zone);

export const office: Example = {
  title: "Office",
  description: "Three storeys of 30 × 14 m in Milan: closed at night and at weekends, shaded and cooled.",
  opening: {
    sheet: "As used",
    point:
      "This office is closed at night and at weekends. Change its hours under Uses on the sheet Zones, and see what that saves.",
  },
  notes: {
    Project: ["Our own model, with typical figures. Choose the Method intermittent to base all results on its use."],
    Zones: ["Air changes and Internal gains are blank, so the standard result takes the weekly means of the use."],
  },
  tables: {
    ...siteTables("Milan", { name: "Office" }),
    Constructions: writeTable(CONSTRUCTIONS, [
      { name: "Wall", type: "wall", u: 0.6, ...opaque },
      { name: "Roof", type: "roof", u: 0.4, ...opaque },
      { name: "Floor", type: "floor", u: 0.8, ...opaque },
      { name: "Window", type: "window", u: 1.8, g: 0.6, frameShare: 0.2, emissivity: 0.84 },
    ]),
    Zones: writeTable(ZONES, [
      {
        name: zone,
        floorArea: 1140,
        volume: 3420,
        grossVolume: 4410,
        capacity: 165,
        heatingSetpoint: 20,
        coolingSetpoint: 26,
        infiltration: 0.15,
        use,
      },
    ]),
    Surfaces: writeTable(SURFACES, [
      ...facade("South", "S", 315, 110, "Overhang + Blinds"),
      ...facade("East", "E", 147, 30, "Fins + Blinds"),
      ...facade("West", "W", 147, 30, "Across the street + Blinds"),
      ...facade("North", "N", 315, 80),
      { name: "Roof", zone, construction: "Roof", area: 420, boundary: "outside" },
      { name: "Floor", zone, construction: "Floor", area: 420, boundary: "ground", b: 0.45 },
    ]),
    Bridges: writeTable(BRIDGES, [
      { name: "Roof edge", surface: "Roof", length: 88, psi: 0.55, junction: "roof edge" },
      { name: "Floor edge", surface: "Floor", length: 88, psi: 0.6, junction: "floor edge" },
    ]),
    Uses: writeTable(USES, [
      {
        name: use,
        start: 8,
        hours: 10,
        daysAWeek: 5,
        heatingSetback: 13,
        coolingSetback: "off",
        gainsOccupied: 18,
        gainsUnoccupied: 1.5,
        latentGains: 3.5,
        airOccupied: 1,
        nightCooling: 2,
      },
    ]),
    Closures: writeTable(CLOSURES, [
      { name: "Summer holidays", use, month: "Aug", days: 18, breaks: 3 },
      { name: "Christmas", use, month: "Dec", days: 14, breaks: 4 },
    ]),
    Shades: writeTable(SHADES, [
      { name: "Overhang", kind: "overhang", depth: 0.8, height: 1.6, gap: 0.2 },
      { name: "Fins", kind: "fins", depth: 0.4, width: 1.5 },
      { name: "Across the street", kind: "building opposite", depth: 20, height: 9 },
      { name: "Blinds", kind: "blind", winter: 1, summer: 0.3, threshold: 300 },
    ]),
    Systems: writeTable(SYSTEMS, [
      USUAL_SYSTEMS.heat["Condensing gas boiler"],
      USUAL_SYSTEMS.cooling["Air-cooled chiller"],
    ]),
    HotWater: writeTable(HOT_WATER, [{ name: "Washrooms", activity: 4, count: 80, days: 245 }]),
    Lighting: writeTable(LIGHTING, [{ name: "All rooms", type: "office", power: 7 }]),
    Loads: writeTable(LOADS, [{ name: "Computers and appliances", service: "appliances", energy: 28_000 }]),
    Carriers: DEFAULT_CARRIERS,
    Certificate: certificateTable({ scheme: "KlimaHaus", category: "office" }),
  },
};
