import { DAYS_IN_MONTH, monthly } from "../../../base/calendar";
import { message, phrase, type Message } from "../../../messages/message";
import type { Monthly } from "../../../model/calendar";
import type { Locality, NamedClimate } from "../climate";
import { designTemperature } from "../design-temperature";
import { IRANIAN_CITIES } from "./iran";
import { SPANISH_CAPITALS } from "./spain";
import { TYPICAL_YEARS } from "./typical-years";

const shares = (percentages: Monthly): Monthly => percentages.map((value) => value / 100);

/**
 * The tables are headed Farvardin to Esfand, which begin about ten days before April to March. But their figures are
 * those of April to March: they match the station normals of Tehran and Tabriz so, and moved by ten days they do not.
 */
const gregorian = (printed: Monthly): Monthly => monthly((month) => printed[(month + 9) % 12]!);

/** Cells that are far out of sequence, by Persian month from 1. Each gives way to the mean of its neighbours. */
const MISPRINTS: Readonly<Record<string, { temperature?: number; irradiance?: number }>> = {
  Bam: { temperature: 6 },
  Zahedan: { temperature: 7 },
  Kerman: { temperature: 7 },
  Tehran: { irradiance: 8 },
};
const UNUSABLE_HUMIDITY: Readonly<Record<string, Message>> = {
  Bam: message("cityClimate.humidityRepeatsTemperatures"),
  Shahrekord: message("cityClimate.humidityShifted"),
};
const DOUBTS: Readonly<Record<string, Message>> = {
  Khoy: message("cityClimate.temperaturesCopied"),
  Bushehr: message("cityClimate.temperaturesEarly"),
};
const TWIN_ROWS = [
  ["irradiance", "Ardabil", "Tabriz"],
  ["irradiance", "Shahrekord", "Kermanshah"],
  ["humidity", "Bojnurd", "Birjand"],
  ["humidity", "Qazvin", "Qom"],
] as const;

function iranian([
  name,
  latitude,
  longitude,
  temperature,
  humidity,
  irradiance,
]: (typeof IRANIAN_CITIES)[number]): NamedClimate {
  const warnings = TWIN_ROWS.filter((twins) => twins.some((word) => word === name)).map(([what, one, other]) =>
    message("cityClimate.twinRows", { what, one, other }),
  );
  const mended = (what: "temperature" | "irradiance", values: Monthly): Monthly => {
    const month = MISPRINTS[name]?.[what];
    if (!month) return gregorian(values);
    warnings.push(message("cityClimate.misprint", { what, month, printed: values[month - 1] }));
    return gregorian(
      values.map((value, index) => (index === month - 1 ? (values[index - 1]! + values[month]!) / 2 : value)),
    );
  };
  if (DOUBTS[name]) warnings.push(DOUBTS[name]);
  const unusable = UNUSABLE_HUMIDITY[name];
  if (unusable) warnings.push(unusable);
  return {
    name,
    origin: "ISIRI 14254, tables A-3, A-16 and A-22, with Farvardin read as April. Coordinates are EBEP's.",
    latitude,
    longitude,
    timeZone: 3.5,
    temperature: mended("temperature", temperature),
    humidity: humidity && !unusable ? shares(gregorian(humidity)) : undefined,
    global: irradiance && mended("irradiance", irradiance).map((mean, month) => 0.024 * mean * DAYS_IN_MONTH[month]!),
    warnings,
    locality: {},
  };
}

/** The typical years in Italy, with their municipality's figures in DPR 412/1993, annex A. */
const ITALIAN: Readonly<Record<string, Locality["legal"]>> = {
  Rome: { zone: "D", degreeDays: 1415 },
  Bologna: { zone: "E", degreeDays: 2259 },
  Milan: { zone: "E", degreeDays: 2404 },
  "South-east Sicily": undefined,
};

/** Those without `global` serve the moisture checks and loose formulas, but not a building with outside walls. */
export const PLACES: readonly NamedClimate[] = [
  ...TYPICAL_YEARS.map(({ file, site, humidity, ...figures }) => ({
    ...figures,
    ...site,
    humidity: shares(humidity),
    origin: phrase("{file}. Indicative, not a legal climate.", { file }),
    warnings: [],
    locality: { designTemperature: designTemperature(figures, figures.name in ITALIAN), legal: ITALIAN[figures.name] },
  })),
  ...IRANIAN_CITIES.map(iranian),
  ...SPANISH_CAPITALS.map(([name, temperature, humidity]) => ({
    name: TYPICAL_YEARS.some((year) => year.name === name) ? `${name} (CTE)` : name,
    origin: "CTE DA DB-HE/2, table C.1: temperature and humidity for the moisture checks.",
    temperature,
    humidity: shares(humidity),
    warnings: [],
    locality: {},
  })),
];
