import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { weatherOf } from "../../../src/physics/climate/synthetic-year";
import { nodeRoom } from "../../../src/physics/hourly/room-52016";
import { simulate } from "../../../src/physics/hourly/simulate";
import { HOURLY_METHOD_NAMES } from "../../../src/physics/hourly/year";
import { call } from "../../support/formulas";
import { buildingOf, tablesOf } from "../../support/hourly";
import { manyZones } from "../../support/large";
import { medianTime } from "../measure";
import { solverOf, starterWithWeather } from "../zone-year";

export const title = "Hour by hour";

/** One node and no control: a multiplication and an addition wait on the hour before. */
function bareRecurrence(outdoor, gains, result) {
  let temperature = 20;
  for (let hour = 0; hour < outdoor.length; hour++) {
    result[hour] = temperature = 0.97 * temperature + 0.03 * (outdoor[hour] + gains[hour] / 140);
  }
}

/** The 5R1C network running free, in BEP-TR's eq. 12.5 to 12.14 as they stand: no thermostat, and the air alone kept. */
function bareNetwork(network, { outdoor, ventilation, convective, radiant }, air) {
  const { airToSurface, surfaceToMass, massToOutside, windows, massShare, surfaceShare } = network;
  const capacity = network.capacity / 3600;
  let mass = 20;
  for (let hour = 0; hour < outdoor.length; hour++) {
    const outside = outdoor[hour];
    const byAir = ventilation[hour];
    const h1 = 1 / (1 / byAir + 1 / airToSurface);
    const h2 = h1 + windows;
    const h3 = 1 / (1 / h2 + 1 / surfaceToMass);
    const driving = surfaceShare * radiant[hour] + windows * outside + h1 * (outside + convective[hour] / byAir);
    const total = massShare * radiant[hour] + massToOutside * outside + (h3 * driving) / h2;
    const half = (h3 + massToOutside) / 2;
    const next = (mass * (capacity - half) + total) / (capacity + half);
    const surface = ((surfaceToMass * (mass + next)) / 2 + driving) / (surfaceToMass + h2);
    air[hour] = (airToSurface * surface + byAir * outside + convective[hour]) / (airToSurface + byAir);
    mass = next;
  }
}

/** Reads the solver's eight series and writes four, with next to no arithmetic: the least that it could cost. */
function moveOnly({ outdoor, beyond, ventilation, convective, radiant }, control, { air, surface, mass, power }) {
  const { heatingSetpoint, coolingSetpoint, bypass } = control;
  for (let hour = 0; hour < outdoor.length; hour++) {
    air[hour] = outdoor[hour] + beyond[hour];
    surface[hour] = ventilation[hour] + convective[hour];
    mass[hour] = radiant[hour] + bypass[hour];
    power[hour] = heatingSetpoint[hour] + coolingSetpoint[hour];
  }
}

/** Four walls with a window each, a roof, a floor, a party wall and partitions, all by their layers. */
function twelveElements(tables) {
  const Surfaces = [
    ...["N", "E", "S", "W"].flatMap((azimuth) => [
      { name: azimuth, construction: "Wall", area: 30, azimuth },
      { name: `Window ${azimuth}`, construction: "Window", area: 5, host: azimuth },
    ]),
    { name: "Roof", construction: "Roof", area: 100 },
    { name: "Floor", construction: "Floor", area: 100, boundary: "ground", b: 0.45 },
    { name: "Party wall", construction: "Wall", area: 20, boundary: "adiabatic" },
    { name: "Partitions", construction: "Wall", area: 60, boundary: "internal" },
  ];
  const { Settings, Climate, Constructions, Layers, Zones, Uses, Weather } = tables;
  return { Settings, Climate, Constructions, Layers, Zones, Uses, Weather, ...tablesOf({ Surfaces }) };
}

/** The bytes of series that stay in memory for as long as what `work` gives does. */
async function keptBytes(work) {
  setFlagsFromString("--expose-gc");
  const inUse = async () => {
    runInNewContext("gc")();
    await setTimeout(100);
    return process.memoryUsage().arrayBuffers;
  };
  const before = await inUse();
  const kept = work();
  return (await inUse()) - (kept && before);
}

export async function measure() {
  const { weather, tables } = starterWithWeather();
  const { network, drive, control, hours, run } = solverOf(weather);
  const { outdoor, radiant } = drive;
  const bare = await medianTime(() => bareRecurrence(outdoor, radiant, hours.air), 300);
  const solver = await medianTime(run, 300);
  const free = await medianTime(() => bareNetwork(network, drive, hours.air), 300);
  const moved = await medianTime(() => moveOnly(drive, control, hours), 300);

  const year = (method, model) => medianTime(() => call("HOURLY", "", method, ...Object.values(model)), 700);
  const rows = [
    { what: "A bare recurrence of 8,760 steps: one node", value: bare, unit: "ms" },
    { what: "The same of the 5R1C equations, running free", value: free, unit: "ms" },
    { what: "The 5R1C solver, with its thermostat", value: solver, unit: "ms" },
    { what: "The solver over the bare 5R1C equations", value: solver / free, unit: "×", aim: "3" },
    { what: "The solver over the one node", value: solver / bare, unit: "×", aim: "3" },
    { what: "Only moving the solver's series, over the one node", value: moved / bare, unit: "×" },
  ];
  for (const method of HOURLY_METHOD_NAMES) {
    const what = `EBEP.HOURLY with ${method}, from one zone's tables and a weather range`;
    rows.push({ what, value: await year(method, tables), unit: "ms", aim: "20" });
  }
  // The sun on each plane is kept while the weather stays the same, so here two years take turns.
  const years = [tables.Weather, tables.Weather.with(1, tables.Weather[1].with(1, -1))];
  const fresh = await medianTime(() =>
    call("HOURLY", "", "", ...Object.values({ ...tables, Weather: years.reverse()[0] })),
  );
  rows.push({
    what: "With hourly-5r1c, and a weather range that has just changed",
    value: fresh,
    unit: "ms",
    aim: "20",
  });
  const flats = (count, layout) => ({ ...manyZones(count, layout), Weather: tables.Weather });
  const [twelve, single] = [twelveElements(tables), await year("hourly-52016", flats(1))];
  rows.push({
    what: "A zone of 12 elements with hourly-52016, over hourly-5r1c",
    value: (await year("hourly-52016", twelve)) / (await year("hourly-5r1c", twelve)),
    unit: "×",
    aim: "2",
  });
  for (const [layout, words] of [
    ["separate", "side by side"],
    ["block", "that adjoin each other and a stairwell"],
  ]) {
    const value = (await year("hourly-52016", flats(100, layout))) / (100 * single);
    rows.push({ what: `100 flats ${words} with hourly-52016, over 100 single ones`, value, unit: "×", aim: "1.2" });
  }
  for (const count of [40, 120]) {
    const building = buildingOf(flats(count, "stairwell"));
    const value = (await keptBytes(() => simulate(building, nodeRoom, weatherOf(building.climate)))) / count / 1000;
    rows.push({ what: `Series kept for each of ${count} flats`, value, unit: "kB" });
  }
  return rows;
}
