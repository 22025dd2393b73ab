import { Command, InvalidArgumentError } from "commander";
import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { at, InputError, placed } from "../../base/errors";
import { LIMITS } from "../../base/limits";
import { sum } from "../../base/numbers";
import { readWeatherFile } from "../../files/weather/file";
import { lookUpPower, POWER_ORIGIN, powerUrl, type Coordinates } from "../../files/weather/nasa-power";
import { message, t } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import { horizontalOf, irradiationOn, type NamedClimate } from "../../physics/climate/climate";
import { degreeDays } from "../../physics/climate/degree-days";
import { irradianceOn } from "../../physics/climate/hourly-irradiance";
import { coordinatesOf, monthlyEnergy, yearMean } from "../../physics/climate/weather";
import { latitudeField, longitudeField } from "../../tables/building/climate";
import { climateCells } from "../../tables/climate-cells";
import { anyPlaceField, factsOf } from "../../tables/places";
import { readInput } from "../files";
import { columns, figure, print, printJson, refuseUsage, tell, warningLine } from "../output";

interface Options {
  readonly place?: string;
  readonly nasaPower?: Coordinates;
  readonly server: string;
  readonly json?: boolean;
  readonly table?: boolean;
}

const WALLS = { North: 0, East: 90, South: 180, West: 270 };
const [REFLECTANCE, HEATING_BASE] = [0.2, 20];

function readCoordinates(text: string): Coordinates {
  const parts = text.split(",").map((part) => (part.trim() === "" ? NaN : Number(part)));
  if (parts.length !== 2 || parts.some(Number.isNaN)) {
    throw new InvalidArgumentError(String(message("usage.coordinates")));
  }
  const [latitude, longitude] = [latitudeField, longitudeField].map((field, index) =>
    at({ table: field.label }, () => field.read(parts[index])),
  ) as [number, number];
  return { latitude, longitude };
}

async function obtain(file: string | undefined, { place, nasaPower, server }: Options): Promise<NamedClimate> {
  if (file !== undefined) return readInput(file, LIMITS.weatherBytes, readWeatherFile);
  if (!nasaPower) return at({ table: "--place" }, () => anyPlaceField.read(place));
  try {
    return await lookUpPower(nasaPower, { origin: server });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(message("cli.savePowerAnswer", { problem: placed(error), url: powerUrl(nasaPower, server) }));
  }
}

/** kWh/m² by month: from the hours if there are any, and else from the monthly sums. */
function onWalls(climate: NamedClimate): [string, Monthly][] {
  if (!horizontalOf(climate)) return [];
  const site = { ...climate, planes: [], groundReflectance: REFLECTANCE };
  return Object.entries(WALLS).map(([name, azimuth]) => {
    const plane = { tilt: 90, azimuth };
    const hours = climate.weather && irradianceOn(climate.weather, plane, REFLECTANCE);
    return [name, hours ? monthlyEnergy(hours.total) : irradiationOn(site, plane)];
  });
}

function heatingDegreeDays({ weather, temperature }: NamedClimate): number {
  return degreeDays([...(weather?.temperature ?? temperature)], { kind: "heating", base: HEATING_BASE });
}

function asJson(climate: NamedClimate): object {
  const { weather, temperature, humidity, dailyRange, global, diffuse, locality } = climate;
  const walls = onWalls(climate);
  const sun = (pick: (months: Monthly) => number | undefined): object => ({
    globalHorizontal_kWh_per_m2: (global && pick(global)) ?? null,
    diffuseHorizontal_kWh_per_m2: (diffuse && pick(diffuse)) ?? null,
    ...Object.fromEntries(walls.map(([name, months]) => [`${name.toLowerCase()}Wall_kWh_per_m2`, pick(months)])),
  });
  return {
    name: climate.name,
    origin: climate.origin,
    latitude: climate.latitude ?? null,
    longitude: climate.longitude ?? null,
    timeZone: climate.timeZone ?? null,
    altitude_m: climate.altitude ?? null,
    sunOffset_h: climate.sunOffset ?? 0,
    hours: weather?.temperature.length ?? 0,
    meanTemperature_C: yearMean(temperature),
    lowestTemperature_C: weather ? Math.min(...weather.temperature) : null,
    highestTemperature_C: weather ? Math.max(...weather.temperature) : null,
    heatingDegreeDays20_Kd: heatingDegreeDays(climate),
    ...sun(sum),
    months: SHORT_MONTH_NAMES.map((month, index) => ({
      month,
      meanTemperature_C: temperature[index],
      dailyRange_K: dailyRange?.[index] ?? null,
      humidity: humidity?.[index] ?? null,
      ...sun((months) => months[index]),
    })),
    warnings: climate.warnings.map(String),
    designTemperature_C: locality?.designTemperature ?? null,
    legalZone: locality?.legal?.zone ?? null,
    legalDegreeDays_Kd: locality?.legal?.degreeDays ?? null,
    station: locality?.station?.name ?? null,
    stationDistance_km: locality?.station?.distance ?? null,
  };
}

function asText(climate: NamedClimate): string[] {
  const { name, origin, latitude, longitude, timeZone, altitude, weather, temperature, global, diffuse } = climate;
  const site = [
    latitude !== undefined && longitude !== undefined && coordinatesOf({ latitude, longitude }),
    timeZone !== undefined && `UTC${timeZone < 0 ? "" : "+"}${timeZone}`,
    altitude !== undefined && `${figure(altitude)} m`,
  ].filter((part) => part && part !== name);
  const sums: [string, Monthly | undefined][] = [[t("Global"), global], [t("Diffuse"), diffuse], ...onWalls(climate)];
  const table = [
    [t("Month"), ...SHORT_MONTH_NAMES, t("Year")],
    [t("Mean [°C]"), ...[...temperature, yearMean(temperature)].map((value) => figure(value, 1))],
    ...sums.flatMap(([label, months]) =>
      months ? [[label, ...[...months, sum(months)].map((value) => figure(value))]] : [],
    ),
  ];
  const hours = weather && [Math.min(...weather.temperature), Math.max(...weather.temperature)];
  return [
    [name, ...site].join(", "),
    origin,
    ...factsOf(climate).map(String),
    "",
    ...columns(table[0]!.map((_, row) => table.map((column) => column[row]!))),
    "",
    ...(global
      ? [
          weather
            ? t("Irradiation is in kWh/m². The walls are worked out from the hours.")
            : t("Irradiation is in kWh/m². The walls are worked out from the months."),
        ]
      : []),
    ...(hours
      ? [t("8,760 hours, from {hours} °C.", { hours: hours.map((value) => figure(value, 1)).join(" to ") })]
      : []),
    t("{heatingDegreeDays} degree-days below {heatingBase} °C.", {
      heatingDegreeDays: figure(heatingDegreeDays(climate)),
      heatingBase: HEATING_BASE,
    }),
    ...climate.warnings.map(warningLine),
  ];
}

export const climate = new Command("climate")
  .description("summarise a weather file, a place or NASA POWER's climate at some coordinates")
  .argument("[file]", "an EPW, a TMY3, a PVGIS typical year or a saved NASA POWER answer; plain, gzipped or in a zip")
  .option("--place <name>", "an Italian municipality, a European weather station or a built-in place")
  .option("--nasa-power <latitude,longitude>", "send these coordinates to NASA POWER", readCoordinates)
  .option("--server <url>", "where NASA POWER is asked", POWER_ORIGIN)
  .option("--table", "print the Climate table, separated by tabs, to paste into a sheet")
  .option("--json", "print JSON")
  .action(async (file: string | undefined, options: Options, command: Command) => {
    if ([file, options.place, options.nasaPower].filter((way) => way !== undefined).length !== 1) {
      refuseUsage(command, message("usage.oneClimate"));
    }
    if (options.json && options.table) refuseUsage(command, message("usage.jsonAndTable"));
    const found = await obtain(file, options);
    if (options.json) printJson(asJson(found));
    else if (!options.table) print(...asText(found));
    else {
      print(...climateCells(found).map((row) => row.join("\t")));
      for (const warning of found.warnings) tell(warningLine(warning));
    }
  });
