import { writeTable } from "../../cells/table";
import { CONSTRUCTIONS } from "../../tables/building/constructions";
import { certificateTable } from "../../tables/building/rating";
import { SHADES } from "../../tables/building/shades";
import { SPACES } from "../../tables/building/spaces";
import { BRIDGES, SURFACES } from "../../tables/building/surfaces";
import { HOT_WATER, LOADS, SYSTEMS } from "../../tables/building/systems";
import { USES } from "../../tables/building/uses";
import { ZONES } from "../../tables/building/zones";
import { opaque, siteTables, zoneFacade, type Example } from "./example";
import { DEFAULT_CARRIERS, USUAL_SYSTEMS } from "./plants";

const [living, bedrooms, conservatory, attic] = ["Living", "Bedrooms", "Sunspace", "Attic"];

const storey = { floorArea: 69, volume: 186, grossVolume: 240, capacity: 260, airChanges: 0.5 };

function glass(name: string, azimuth: string, area: number, tilt: number, shading?: string) {
  return { name, zone: conservatory, construction: "Sunspace glass", area, azimuth, tilt, shading };
}

export const sunspace: Example = {
  title: "House with a sunspace",
  description: "Two zones at different set points in Milan, with a sunspace, an attic and a garage.",
  opening: {
    sheet: "Mean temperatures",
    point:
      "See how warm the sunspace and the attic get in each month. They are described under Spaces on the sheet Zones.",
  },
  notes: {
    Project: ["Our own model, with typical figures."],
  },
  tables: {
    ...siteTables("Milan", { name: "House with a sunspace" }),
    Constructions: writeTable(CONSTRUCTIONS, [
      { name: "Wall", type: "wall", u: 0.4, ...opaque },
      { name: "Mass wall", type: "wall", u: 1.2, ...opaque },
      { name: "Ceiling", type: "roof", u: 0.3, ...opaque },
      { name: "Tiles", type: "roof", u: 2.5, ...opaque },
      { name: "Floor", type: "floor", u: 0.6, ...opaque },
      { name: "Storey floor", type: "floor", u: 1.5, ...opaque },
      { name: "Window", type: "window", u: 1.6, g: 0.6, frameShare: 0.25, emissivity: 0.84 },
      { name: "Sunspace glass", type: "window", u: 2.9, g: 0.75, frameShare: 0.15, emissivity: 0.84 },
      { name: "Whitened glass", type: "window", u: 2.9, g: 0.25, frameShare: 0.15, emissivity: 0.84 },
    ]),
    Zones: writeTable(ZONES, [
      { name: living, ...storey, heatingSetpoint: 20, coolingSetpoint: 26, internalGains: 5, use: "Day" },
      { name: bedrooms, ...storey, heatingSetpoint: 18, coolingSetpoint: 26, internalGains: 2, use: "Night" },
    ]),
    Surfaces: writeTable(SURFACES, [
      { name: "Mass wall", zone: living, construction: "Mass wall", area: 21, beyond: conservatory },
      { name: "Glazed doors", zone: living, construction: "Window", area: 7, host: "Mass wall" },
      ...zoneFacade(living, "S", 9, 2, "Shutters"),
      ...zoneFacade(living, "E", 24, 2.5, "Shutters"),
      ...zoneFacade(living, "W", 24, 2.5, "Shutters"),
      { name: "Garage wall", zone: living, construction: "Wall", area: 30, beyond: "Garage" },
      { name: "Ground floor", zone: living, construction: "Floor", area: 80, boundary: "ground", b: 0.45 },
      { name: "Upper floor", zone: bedrooms, construction: "Storey floor", area: 69, beyond: living },
      ...zoneFacade(bedrooms, "S", 30, 4.5, "Eaves + Shutters"),
      ...zoneFacade(bedrooms, "E", 24, 2, "Shutters"),
      ...zoneFacade(bedrooms, "W", 24, 2, "Shutters"),
      ...zoneFacade(bedrooms, "N", 30, 2),
      { name: "Ceiling", zone: bedrooms, construction: "Ceiling", area: 80, beyond: attic },
      glass("Sunspace front", "S", 15, 90, "Trees"),
      glass("Sunspace roof", "S", 18.5, 20, "Trees"),
      glass("Sunspace east", "E", 6.5, 90),
      glass("Sunspace west", "W", 6.5, 90),
      { name: "Sunspace floor", zone: conservatory, construction: "Floor", area: 17.5, boundary: "ground", b: 0.45 },
      { name: "Roof S", zone: attic, construction: "Tiles", area: 44, azimuth: "S", tilt: 25 },
      { name: "Roof N", zone: attic, construction: "Tiles", area: 44, azimuth: "N", tilt: 25 },
      { name: "Gable E", zone: attic, construction: "Mass wall", area: 7.5, azimuth: "E" },
      { name: "Gable W", zone: attic, construction: "Mass wall", area: 7.5, azimuth: "W" },
    ]),
    Bridges: writeTable(BRIDGES, [
      { name: "Roof edge", surface: "Ceiling", length: 36, psi: 0.3, junction: "roof edge" },
      { name: "Floor edge", surface: "Ground floor", length: 19, psi: 0.6, junction: "floor edge" },
    ]),
    Uses: writeTable(USES, [
      { name: "Day", profile: "dwelling", nightCooling: 2 },
      { name: "Night", start: 21, hours: 10, heatingSetback: 15, nightCooling: 2 },
    ]),
    Shades: writeTable(SHADES, [
      { name: "Eaves", kind: "overhang", depth: 0.7, height: 1.4, gap: 0.4 },
      { name: "Shutters", kind: "blind", winter: 1, summer: 0.3, threshold: 300 },
      { name: "Trees", kind: "horizon", angle: 50, share: 0.4, winter: 0.8, summer: 0.2 },
    ]),
    Spaces: writeTable(SPACES, [
      {
        name: conservatory,
        kind: "sunlit",
        volume: 45,
        airChanges: 0.5,
        summerAirChanges: 20,
        summerGlazing: "Whitened glass",
        absorptance: 0.7,
        feeds: living,
        feedShare: 0.5,
      },
      { name: attic, kind: "sunlit", volume: 75, airChanges: 1, summerAirChanges: 5 },
      { name: "Garage", kind: "tabulated", b: 0.8 },
    ]),
    Systems: writeTable(SYSTEMS, [
      USUAL_SYSTEMS.heat["Condensing gas boiler"],
      USUAL_SYSTEMS.cooling["Split air conditioners"],
    ]),
    HotWater: writeTable(HOT_WATER, [{ name: "Household", activity: "dwelling" }]),
    Loads: writeTable(LOADS, [{ name: "Appliances and lamps", service: "appliances", energy: 2700 }]),
    Carriers: DEFAULT_CARRIERS,
    Certificate: certificateTable({ scheme: "KlimaHaus" }),
  },
};
