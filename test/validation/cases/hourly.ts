import { emptyFiveR1CHours, runFiveR1C } from "../../../src/physics/hourly/five-r1c";
import { calibrate } from "../../../src/physics/hourly/seas";
import { HOURLY_METHOD_NAMES } from "../../../src/physics/hourly/year";
import { BUSY, plainRoom, STILL, tablesOf, worstImbalance, yearOf } from "../../support/hourly";
import { near, printed, recalculated } from "../case";

export const title = "The hourly models: closed forms and conservation";
export const note =
  "The steady states are those of ordinary tables in a year at 0 °C without sun. No source of the 5R1C equations " +
  "has a worked example, so its single hour is an independent evaluation of BEP-TR's equations.";

const CLOSED = recalculated("Closed form");
const inSeries = (...conductances) => 1 / conductances.reduce((total, one) => total + 1 / one, 0);
const MIDYEAR = 4000;

function oneHour() {
  const one = (value) => Float64Array.of(value);
  const network = {
    ...{ airToSurface: 1552.5, surfaceToMass: 2275, massToOutside: 1 / (1 / 60 - 1 / 2275), windows: 30 },
    ...{ capacity: 16.5e6, massShare: 250 / 450, surfaceShare: 1 - 250 / 450 - 30 / (9.1 * 450) },
  };
  const drive = { outdoor: one(5), beyond: one(5), ventilation: one(49.5), convective: one(200), radiant: one(500) };
  const run = (setpoint) => {
    const hours = emptyFiveR1CHours(1);
    const control = { heatingSetpoint: one(setpoint), coolingSetpoint: one(26), bypass: one(0), bypassAbove: one(26) };
    runFiveR1C(network, drive, { ...control, heatingPower: Infinity, coolingPower: Infinity }, hours, 20);
    return hours;
  };
  const source = recalculated("BEP-TR, eq. 12.1 to 12.16");
  return [
    near("5R1C, one hour: free air temperature, °C", source, 19.2107, run(-Infinity).air[0], 0.001),
    near("5R1C, one hour: heating, W", source, 706.21, run(20).power[0], 0.05),
    near("5R1C, one hour: mass temperature, °C", source, 19.8459, run(20).mass[0], 0.001),
  ];
}

/** 100 m² of outer wall with U = 0.5, and 200 m² of inner faces. */
function layeredRoom(zone, more) {
  const masonry = { thickness: 200, conductivity: 1, density: 1800, specificHeat: 1000 };
  return plainRoom(
    { capacity: "", ...zone },
    {
      Constructions: ["Outer", "Inner"].map((name) => ({ name, type: "wall", absorptance: 0.6, emissivity: 0.9 })),
      Layers: [
        { name: "Outer brick", construction: "Outer", ...masonry },
        { name: "Insulation", construction: "Outer", resistance: 2 - 0.17 - 0.2 },
        { name: "Inner brick", construction: "Inner", ...masonry },
      ],
      Surfaces: [
        { name: "Outer", construction: "Outer", area: 100, azimuth: "N" },
        { name: "Inner", construction: "Inner", area: 100, boundary: "internal" },
      ],
      ...more,
    },
  );
}

/** W/K from the air to outside. In a room with surfaces heat reaches the outer wall directly, and by way of the inner. */
const NETWORKS = {
  "hourly-5r1c": [plainRoom, 49.5 + inSeries(90, 3.45 * 450)],
  "hourly-2c": [layeredRoom, 49.5 + inSeries(270 + inSeries(540, 500), 1 / (1 / 50 - 1 / 770))],
  seas: [plainRoom, 49.5 + 90],
  "hourly-52016": [layeredRoom, 49.5 + inSeries(250 + inSeries(500, (5.13 * 100 * 200) / 300), 100 / 1.83, 2414)],
};

function steadyStates(method) {
  const [room, conductance] = NETWORKS[method];
  const at = (key, zone, options) =>
    yearOf(room(zone, { HourlyZones: [{ name: "Room", thermostat: "air", ...options }] }), method).zones[0][key][
      MIDYEAR
    ];
  const [small, byAir] = [{ heatingPower: 1000 }, { radiantShare: 1e-12 }];
  return [
    near(`${method}: heating at 20 °C, W`, CLOSED, 20 * conductance, at("heating"), 0.01),
    near(`${method}: air with 1000 W of heating, °C`, CLOSED, 1000 / conductance, at("air", {}, small), 0.001),
    near(
      `${method}: cooling of 5000 W of gains, W`,
      CLOSED,
      5000 - 26 * conductance,
      at("cooling", { internalGains: 50 }, byAir),
      0.01,
    ),
  ];
}

/** A heated room, 40 W/K from a free one that loses 60 W/K, or from a space that does. */
function neighbours() {
  const shared = {
    floorArea: 100,
    volume: 300,
    capacity: 165,
    airChanges: 0,
    infiltration: 0,
    internalGains: 0,
    coolingSetpoint: "off",
  };
  const room = { name: "Room", ...shared, heatingSetpoint: 20 };
  const tables = (more) => ({
    ...STILL,
    ...tablesOf({
      Constructions: [{ name: "Wall", type: "wall", u: 0.5, absorptance: 0.6, emissivity: 0.9 }],
      Surfaces: [
        { name: "Between", zone: "Room", construction: "Wall", area: 80, beyond: "Store" },
        { name: "Outer", zone: "Store", construction: "Wall", area: 120, azimuth: "N" },
      ],
      ...more,
    }),
  });
  const asZone = tables({ Zones: [room, { name: "Store", ...shared, heatingSetpoint: "off" }] });
  const asSpace = tables({ Zones: [room], Spaces: [{ name: "Store", kind: "computed", volume: 300, airChanges: 0 }] });
  const heating = (model, method) => yearOf(model, method).zones[0].heating[MIDYEAR];
  // Neighbours are solved until they move by less than 0.005 K, which is 0.2 W here.
  return [
    near(
      "hourly-5r1c: heating through a free zone, W",
      CLOSED,
      20 * inSeries(1552.5, 40, 60),
      heating(asZone, "hourly-5r1c"),
      0.2,
    ),
    near(
      "hourly-5r1c: heating through a space, W",
      CLOSED,
      20 * inSeries(1552.5, 40, 60),
      heating(asSpace, "hourly-5r1c"),
      0.2,
    ),
    near("seas: heating through a free zone, W", CLOSED, 20 * inSeries(40, 60), heating(asZone, "seas"), 0.2),
  ];
}

function seas() {
  const errors = [1.2234, 1.0157];
  const { solarFactor, needFactor } = calibrate(() => 1000 * errors.shift(), 1000);
  const source = printed("Testi and others, table 26");
  return [
    near("SEAS: α_SOL after an error of 22.34 %", source, 0.82, solarFactor, 0.006),
    near("SEAS: β after an error of 1.57 %", source, 0.98, needFactor, 0.006),
  ];
}

export function cases() {
  const imbalance = (method) => Math.max(...yearOf(BUSY, method).zones.map(worstImbalance));
  return [
    ...oneHour(),
    ...HOURLY_METHOD_NAMES.flatMap(steadyStates),
    ...neighbours(),
    ...HOURLY_METHOD_NAMES.map((method) =>
      near(
        `${method}: worst hour's imbalance in two zones with a sunspace, W`,
        recalculated("Conservation of energy"),
        0,
        imbalance(method),
        1e-4,
      ),
    ),
    ...seas(),
  ];
}
