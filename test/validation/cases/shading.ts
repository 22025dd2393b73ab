import { sum, sumOf } from "../../../src/base/numbers";
import { monthlyShading } from "../../../src/physics/monthly/monthly-shading";
import { placeField } from "../../../src/tables/climate-cells";
import { compared, near } from "../case";

export const title = "Shading against the standards' tables";
export const note =
  "The tables state neither their weather, their sky nor a tolerance, so these are comparisons. The test suite checks the " +
  "geometry against a ray tracer. East and west are averaged, with one fin on the south side. The heating season is taken " +
  "as October to April. ISO's 0.80 for a 30° overhang facing south is left out as a misprint of the copy used.";

const TOLERANCE = 0.1;
const HEATING = [0, 1, 2, 3, 9, 10, 11];

/** For each angle, the factor facing south, east or west, and north. */
const TABLES = [
  {
    source: "ISO 13790:2008, annex G, 45° N",
    place: "Milan",
    months: HEATING,
    horizon: { 10: [0.97, 0.95, 1], 20: [0.85, 0.82, 0.98], 30: [0.62, 0.7, 0.94], 40: [0.46, 0.61, 0.9] },
    overhang: { 30: [undefined, 0.89, 0.91], 45: [0.74, 0.76, 0.8], 60: [0.5, 0.58, 0.66] },
    fin: { 30: [0.94, 0.92, 1], 45: [0.84, 0.84, 1], 60: [0.72, 0.75, 1] },
  },
  {
    source: "SIA 380/1:2009, in Lucerne's guide, tables 18 to 20",
    place: "Geneva",
    months: HEATING,
    horizon: { 10: [0.96, 0.94, 1], 20: [0.82, 0.81, 0.97], 30: [0.59, 0.68, 0.94], 40: [0.45, 0.6, 0.9] },
    overhang: { 15: [0.95, 0.95, 0.96], 30: [0.91, 0.89, 0.91], 45: [0.75, 0.77, 0.8], 60: [0.52, 0.59, 0.66] },
    fin: { 15: [0.97, 0.96, 1], 30: [0.94, 0.92, 1], 45: [0.84, 0.84, 1], 60: [0.72, 0.75, 1] },
  },
  {
    source: "UNI/TS 11300-1:2008, July, 42° N",
    place: "Rome",
    months: [6],
    horizon: { 10: [0.9, 0.86, 0.81], 20: [0.81, 0.71, 0.64], 30: [0.73, 0.55, 0.53], 40: [0.65, 0.39, 0.4] },
    overhang: { 30: [0.61, 0.78, 0.83], 45: [0.53, 0.67, 0.77], 60: [0.49, 0.55, 0.71] },
    fin: { 30: [0.88, 0.93, 0.83], 45: [0.85, 0.9, 0.77], 60: [0.82, 0.87, 0.73] },
  },
];

/** UNI/TS 11300-1:2008: the share of each month's sun that falls while a blind is closed. */
const BLINDS_CLOSED = {
  90: [0.52, 0.48, 0.66, 0.71, 0.71, 0.75, 0.74, 0.75, 0.73, 0.72, 0.62, 0.5],
  180: [0.81, 0.82, 0.81, 0.74, 0.62, 0.56, 0.62, 0.76, 0.82, 0.86, 0.84, 0.86],
  270: [0.39, 0.55, 0.63, 0.62, 0.64, 0.68, 0.73, 0.72, 0.67, 0.6, 0.3, 0.42],
};

const SIDES = [
  ["south", [180]],
  ["east or west", [90, 270]],
  ["north", [0]],
];

const climates = {};

function shading(place, azimuth, shape) {
  const climate = (climates[place] ??= { ...placeField.read(place), groundReflectance: 0.2, planes: [] });
  const shade = { name: "", share: 1, transparency: { winter: 0, summer: 0 }, ...shape };
  return monthlyShading({ plane: { tilt: 90, azimuth }, shades: [shade], shadedShare: 0 }, climate);
}

function factorOf({ place, months }, kind, angle, azimuths) {
  const plate = {
    depth: Math.tan((angle * Math.PI) / 180) / 2,
    gap: 0,
    length: Infinity,
    windowWidth: 1,
    windowHeight: 1,
  };
  const all = azimuths.flatMap((azimuth) => {
    const side = azimuth === 270 ? "right fin" : "left fin";
    const shape = kind === "horizon" ? { kind, angle } : { ...plate, kind: kind === "fin" ? side : kind };
    return shading(place, azimuth, shape).filter((_, month) => months.includes(month));
  });
  const light = ({ beam, sky, ground }) => beam + sky + ground;
  return sumOf(all, (month) => month.factor * light(month)) / sumOf(all, light);
}

const SKY_KEPT = "The table leaves nearly all of the sky's light. EBEP's obstacles hide it, and reflect none.";
const MORE_SUN = "The table stops less even than the shadow of the beam alone. Its weather is not stated.";
const MORE_SKY = "The table fits a larger share of even sky light than Perez's sky has here; that is not confirmed.";

const MISSES = {
  ...Object.fromEntries(
    ["Milan", "Geneva"].flatMap((place) => [
      ...SIDES.map(([side]) => [`${place} horizon ${side}`, SKY_KEPT]),
      [`${place} fin east or west`, MORE_SUN],
      [`${place} fin north`, SKY_KEPT],
    ]),
  ),
  "Rome horizon south": MORE_SKY,
  "Rome overhang south": MORE_SKY,
};

export function cases() {
  const fixed = TABLES.flatMap((table) =>
    ["horizon", "overhang", "fin"].flatMap((kind) =>
      SIDES.map(([side, azimuths], column) => {
        const [worst] = Object.entries(table[kind])
          .filter(([, row]) => row[column] !== undefined)
          .map(([angle, row]) => ({
            angle,
            tabulated: row[column],
            got: factorOf(table, kind, Number(angle), azimuths),
          }))
          .sort((one, other) => Math.abs(other.got - other.tabulated) - Math.abs(one.got - one.tabulated));
        const name = `${table.place}, ${kind} facing ${side}, at the angle that differs most (${worst.angle}°)`;
        const knownMiss = MISSES[`${table.place} ${kind} ${side}`];
        return near(name, compared(table.source), worst.tabulated, worst.got, TOLERANCE, { knownMiss });
      }),
    ),
  );
  const blinds = Object.entries(BLINDS_CLOSED).map(([azimuth, tabulated]) => {
    const closed = shading("Rome", Number(azimuth), { kind: "blind", threshold: 300 }).map(({ blinds }) => 1 - blinds);
    const name = `Rome, share of the sun on a closed blind at azimuth ${azimuth}°, mean of the months`;
    return near(name, compared("UNI/TS 11300-1:2008"), sum(tabulated) / 12, sum(closed) / 12, 0.07);
  });
  return [...fixed, ...blinds];
}
