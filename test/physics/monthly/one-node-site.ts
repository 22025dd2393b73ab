import { DAYS_IN_MONTH, monthly, WHOLE_YEAR } from "../../../src/base/calendar";
import { YEARS } from "../../../src/physics/monthly/methods";
import { meanOver } from "./one-node";

const FEBRUARY = 1;
const SOUTH = { tilt: 90, azimuth: 180 };

/** The simulation's zone as EBEP's: one window carries all its transmission and sun, and 3 m³ make 1/h equal 1 W/K. */
function siteOf(zone) {
  const { mode, start, hours, daysAWeek, air, gains, setback } = zone;
  const glazing = { g: 1, frameShare: 0 };
  const construction = {
    name: "Window",
    type: "window",
    givenU: zone.transmission,
    layers: [],
    glazing,
    emissivity: 1,
  };
  const window = { name: "Window", construction, area: 1, plane: SOUTH, boundary: { kind: "outside" } };
  return {
    zones: [
      {
        name: "Zone",
        floorArea: 100,
        volume: 3,
        capacity: 3.6 * zone.capacity,
        setpoint: { heating: 20, cooling: 26 },
        off: { heating: mode !== "heating", cooling: mode !== "cooling" },
        airChanges: meanOver(zone, air),
        heatRecovery: 0,
        infiltration: 0,
        internalGains: meanOver(zone, gains),
        surfaces: [{ ...window, shadedShare: 0, bridgeSurcharge: 0, bridges: [] }],
        use: {
          name: "Use",
          schedule: { start, hours, daysAWeek },
          setback: Number.isFinite(setback) ? { [mode]: setback } : {},
          internalGains: gains,
          latentGains: 0,
          airChanges: air,
          nightCooling: zone.flush ?? 0,
        },
      },
    ],
    climate: {
      temperature: monthly(() => zone.outdoor),
      dailyRange: monthly(() => zone.range),
      groundReflectance: 0.2,
      planes: [{ plane: SOUTH, irradiation: DAYS_IN_MONTH.map((days) => 0.024 * days * zone.sun) }],
    },
    rules: {
      parameters: "ISO-13790",
      season: { heating: WHOLE_YEAR, cooling: WHOLE_YEAR },
      airToSky: 0,
      incidenceFactor: 1,
    },
  };
}

/** In four weeks, kWh. */
export function needBy(method, zone) {
  return YEARS[method](siteOf(zone)).balances()[0][zone.mode].months[FEBRUARY].need;
}
