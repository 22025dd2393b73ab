import { DAYS_IN_MONTH, SHORT_MONTH_NAMES } from "../src/base/calendar";
import { InputError } from "../src/base/errors";
import { sum } from "../src/base/numbers";
import { monthField } from "../src/cells/calendar-fields";
import { isBlankOrZero, type Cell, type Source } from "../src/cells/cells";
import { optional } from "../src/cells/fields";
import { TableSet } from "../src/cells/table-set";
import { message, phrase } from "../src/messages/message";
import type { Monthly } from "../src/model/calendar";
import type { Climate, ClimateFigures } from "../src/model/climate";
import { diffuseIrradiation } from "../src/physics/climate/clearness";
import { horizontalOf, irradiationOn, type NamedClimate } from "../src/physics/climate/climate";
import { degreeDays } from "../src/physics/climate/degree-days";
import { PLACES as BUILT_IN } from "../src/physics/climate/places";
import { HORIZONTAL, samePlane } from "../src/physics/climate/plane";
import { yearMean } from "../src/physics/climate/weather";
import { CLIMATE_SETTINGS, latitudeField, optionalLatitude } from "../src/tables/building/climate";
import { climateCells } from "../src/tables/climate-cells";
import { CLIMATE as MONTHS, irradiationField, readMonths } from "../src/tables/climate-months";
import { anyPlaceField, buildingPlace, factsOf, namesakesField } from "../src/tables/places";
import { climateParameter, facesField, planeOf, tiltField } from "./runtime/climate";
import { define } from "./runtime/define";
import { each, one, whole } from "./runtime/parameters";

/**
 * The monthly climate of a town or a weather station, as a Climate table with its header. EBEP.PLACES gives its origin.
 * @param place An Italian municipality, a European weather station or a built-in place, such as "Torino", "Castro (LE)" or "Munich".
 * @example =INDEX(EBEP.PLACE("Vienna"),2,2) → 1.3
 */
export const PLACE = define("PLACE", { place: one(anyPlaceField) }, ({ place }, { trace }) => {
  trace?.step({
    symbol: "place",
    meaning: "Monthly climate of the place",
    rule: ["Looked up.", ...factsOf(place), ...place.warnings].join(" "),
    value: place.name,
    unit: "",
    source: place.origin,
  });
  return { table: climateCells(place) };
});

const PLACE_COLUMNS: Readonly<Record<string, (place: NamedClimate) => Cell | undefined>> = {
  Place: ({ name }) => name,
  "Latitude [°]": ({ latitude }) => latitude,
  "Longitude [°]": ({ longitude }) => longitude,
  "Time zone [h]": ({ timeZone }) => timeZone,
  "Altitude [m]": ({ altitude }) => altitude,
  Irradiation: ({ global }) => global !== undefined,
  Origin: ({ origin }) => origin,
  Warnings: ({ warnings }) => warnings.join(" "),
  "Estimated design temperature [°C]": ({ locality }) => locality?.designTemperature,
  "Legal zone": ({ locality }) => locality?.legal?.zone,
  "Legal degree-days [K·d]": ({ locality }) => locality?.legal?.degreeDays,
  Station: ({ locality }) => locality?.station?.name,
  "Distance [km]": ({ locality }) => locality?.station?.distance,
};

/**
 * A place's coordinates, the origin of its climate and any doubt about it, its design temperature, and in Italy its legal zone and degree-days.
 * @param [place] A town, a station or a built-in place. A name that repeats gives a row for each. Left out, the built-in places are listed.
 * @example =INDEX(EBEP.PLACES("Rome"),2,2) → 41.81
 */
export const PLACES = define("PLACES", { place: one(optional(namesakesField)) }, ({ place }) => ({
  table: [
    Object.keys(PLACE_COLUMNS),
    ...(place ?? BUILT_IN).map((own) => Object.values(PLACE_COLUMNS).map((cellOf) => cellOf(own) ?? "")),
  ],
}));

/** A place's name or a Climate table, waiting for the latitude that it is checked against. */
function readLooseClimate(
  source: Source,
): (latitude?: number) => ClimateFigures & Partial<ReturnType<typeof readMonths>> {
  const cells = source.cells.flat();
  if (cells.length === 1) {
    const figures = buildingPlace(cells[0]);
    return (latitude = figures.latitude) => ({ ...figures, latitude });
  }
  if (!cells.some((cell) => typeof cell === "string" && !isBlankOrZero(cell))) {
    throw new InputError(message("call.climateWithoutHeader"));
  }
  const tables = new TableSet([source], [MONTHS]);
  const rows = tables.requiredRows(MONTHS);
  return (latitude) => ({ latitude, ...readMonths(rows, latitude, tables.warn) });
}

/** A range of directions or months asks for the same climate many times over. */
function readOnce(source: Source): (latitude: number | undefined, reflectance: number) => Climate {
  const figuresAt = readLooseClimate(source);
  const known = new Map<string, Climate>();
  return (latitude, groundReflectance) => {
    const key = `${latitude} ${groundReflectance}`;
    if (!known.has(key)) known.set(key, { planes: [], ...figuresAt(latitude), groundReflectance });
    return known.get(key)!;
  };
}

/**
 * Solar irradiation on a plane from a monthly climate, in kWh/m² in the month or the year.
 * @param climate A place's name, or a Climate table with its header.
 * @param tilt Degrees: 0 looks up, 90 is upright.
 * @param [faces] A compass point, or degrees clockwise from north (360 is north). A horizontal plane needs none.
 * @param [month] 1 to 12, a name or a date. Left out, the whole year.
 * @param [latitude] Degrees, north positive. A table needs it.
 * @param [groundReflectance] Share of the sun that the ground throws back, 0.2 by default.
 * @example =EBEP.IRRADIATION("Rome",0,"S","Jan") → 59
 */
export const IRRADIATION = define(
  "IRRADIATION",
  {
    climate: whole(readOnce),
    tilt: each(tiltField),
    faces: each(facesField),
    month: each(optional(monthField("month"))),
    latitude: each(optionalLatitude),
    groundReflectance: each(CLIMATE_SETTINGS.groundReflectance),
  },
  ({ climate, tilt, faces, month, latitude, groundReflectance }, { trace }) => {
    const months = irradiationOn(climate(latitude, groundReflectance), planeOf(tilt, faces), trace);
    const value = month === undefined ? sum(months) : months[month]!;
    trace?.step({
      symbol: "I",
      meaning: phrase("Irradiation in {month}", { month: month === undefined ? "the year" : SHORT_MONTH_NAMES[month] }),
      equation: "sum(I_sol)",
      inputs: { I_sol: month === undefined ? months : [value] },
      value,
      unit: "kWh/m²",
      source: "The climate's own column for the plane, or else the steps above",
    });
    return value;
  },
);

/**
 * The diffuse part of a month's global irradiation on the horizontal, in kWh/m², after Erbs.
 * @param global kWh/m² in the month.
 * @param latitude Degrees, north positive.
 * @param month 1 to 12, a name or a date.
 * @example =EBEP.DIFFUSE(191.7,43,"Jun") → 73
 */
export const DIFFUSE = define(
  "DIFFUSE",
  { global: each(irradiationField("global")), latitude: each(latitudeField), month: each(monthField("month")) },
  ({ global, latitude, month }, { trace }) => diffuseIrradiation(global, latitude, month, trace),
);

const VIEWS = [HORIZONTAL, ...[0, 90, 180, 270].map((azimuth) => ({ tilt: 90, azimuth }))];
const HEATING_BASE = 20;

/**
 * A building's monthly climate as the calculation sees it: temperature, irradiation by direction and degree-days.
 * @param tables The Settings and Climate tables, and Weather if there is one, with their headers.
 * @example =INDEX(EBEP.CLIMATE({tables}),2,2) → 7.6
 */
export const CLIMATE = define("CLIMATE", { tables: climateParameter }, ({ tables }, { trace }) => {
  const { temperature, planes, global } = tables;
  const sunKnown = horizontalOf(tables) !== undefined;
  const summed = (values?: Monthly): Cell[] => (values ? [...values, sum(values)] : []);
  const columns = [
    [...SHORT_MONTH_NAMES, "Year"],
    [...temperature, yearMean(temperature)],
    ...VIEWS.map((plane) => {
      const given = plane === HORIZONTAL ? global : planes.some((own) => samePlane(own.plane, plane));
      const section = trace?.section(
        phrase("Tilt {tilt}°, azimuth {azimuth}°", { tilt: plane.tilt, azimuth: plane.azimuth }),
      );
      return summed(sunKnown || given ? irradiationOn(tables, plane, section) : undefined);
    }),
    [
      ...temperature.map((mean, month) => DAYS_IN_MONTH[month]! * Math.max(0, HEATING_BASE - mean)),
      degreeDays(temperature, { kind: "heating", base: HEATING_BASE }, trace),
    ],
  ];
  const planeHeaders = ["Horizontal", "North", "East", "South", "West"].map((name) => `${name} [kWh/m²]`);
  return {
    table: [
      [
        "Month",
        "Temperature [°C]",
        ...planeHeaders,
        phrase("Degree-days below {heatingBase} °C [K·d]", { heatingBase: HEATING_BASE }),
      ],
      ...columns[0]!.map((_, row) => columns.map((column) => column[row] ?? "")),
    ],
  };
});
