/*
 * Italy's municipalities and Europe's weather stations. scripts/gazetteer.ts writes the records. They are large, so
 * only tables/place-search.ts imports this file, and is itself loaded on demand.
 *
 * Credit: derived from the WMO Climatological Standard Normals 1991-2020 (national weather services; NOAA NCEI) and, for
 * Germany's sun, from EUMETSAT CM SAF data compiled by IWU (CC BY 4.0). Municipalities: DPR 412/1993, ISTAT (CC BY 4.0),
 * Wikidata and GeoNames (CC BY 4.0). Changed and in part estimated by EBEP.
 */
import { anyOf } from "../../../messages/lists";
import { message, phrase, type Message } from "../../../messages/message";
import type { Monthly } from "../../../model/calendar";
import type { ClimateFigures, Site } from "../../../model/climate";
import { humidityAt, LAPSE_RATES, temperatureAt, type LapseRegion } from "../altitude";
import { horizontalOf, type NamedClimate } from "../climate";
import { designTemperature } from "../design-temperature";
import { PLACES } from ".";
import { distanceBetween, type Position } from "./distance";
import records from "./gazetteer.json";

export interface Entry extends Position {
  readonly kind: "town" | "former" | "station";
  readonly name: string;
  /** A municipality's German or other local name. */
  readonly otherName?: string;
  /** What tells namesakes apart: a province's letters and its capital, or a country's name and letters. */
  readonly regions: readonly [shown: string, other: string];
  climate(): NamedClimate;
}

export const labelOf = ({ name, regions }: Pick<Entry, "name" | "regions">): string => `${name} (${regions[0]})`;

const SUN: Readonly<Record<string, string>> = {
  measured: "The sun is measured",
  satellite: "The sun is from satellites (EUMETSAT CM SAF, compiled by IWU)",
  sunshine: "The sun is estimated from sunshine hours",
  cloud: "The sun is estimated from cloud cover",
  neighbours: "The sun is estimated from other stations",
};
const NORMALS = "WMO normals 1991–2020";

/** Past these, km and m, a town is warned that its climate comes from far away. EBEP's own limits. */
const FAR = { distance: 50, height: 500 };

/** A climate that towns can take theirs from. */
interface Reference {
  readonly figures: ClimateFigures & Site;
  /** Where the weather was recorded. */
  readonly station: Position & { readonly name: string };
  /** `station` is the station's name with its distance. */
  describe(station: string): string;
}

function figuresIn(fields: readonly string[], timeZone: number): ClimateFigures & Site {
  const [latitude, longitude, altitude] = fields.slice(2, 5).map(Number) as [number, number, number];
  const [temperature, global, humidity, dailyRange] = [7, 8, 9, 10].map((index): Monthly | undefined =>
    fields[index] ? fields[index].split(" ").map(Number) : undefined,
  );
  const shares = humidity?.map((percent) => percent / 100);
  return { latitude, longitude, altitude, timeZone, temperature: temperature!, global, humidity: shares, dailyRange };
}

const fieldsOf = (record: string): string[] => record.split("|");
const positionIn = (fields: readonly string[]): Position => ({ latitude: +fields[2]!, longitude: +fields[3]! });
const stations = records.stations.map(fieldsOf);
const capitals = new Map(records.capitals.map(fieldsOf).map((fields) => [fields[1]!, fields]));

function stationReference(fields: readonly string[]): Reference {
  return {
    figures: figuresIn(fields, +fields[5]!),
    station: { name: fields[0]!, ...positionIn(fields) },
    describe: (station) =>
      phrase("{normals} of the station {station}. {sun}", { normals: NORMALS, station, sun: SUN[fields[6]!] }),
  };
}

const stationNamed = (name: string): Reference => stationReference(stations.find((fields) => fields[0] === name)!);

function referenceOf(name: string, capital: readonly string[]): Reference {
  if (name === "") {
    return {
      figures: figuresIn(capital, 1),
      station: stationNamed(capital[6]!).station,
      describe: (station) =>
        phrase("{normals}, interpolated for {capital} from four stations, chiefly {station}. The sun is estimated", {
          normals: NORMALS,
          capital: capital[0],
          station,
        }),
    };
  }
  const year = PLACES.find((place) => place.name === name) as (NamedClimate & Site) | undefined;
  if (!year) return stationNamed(name);
  return { figures: year, station: year, describe: (station) => phrase("The typical year of {station}", { station }) };
}

const withDiffuse = (figures: ClimateFigures): ClimateFigures => ({ ...figures, ...horizontalOf(figures) });

const caution = ({ diffuse }: ClimateFigures): string =>
  diffuse ? "Indicative, not a legal climate." : "The diffuse part is estimated. Indicative, not a legal climate.";

function stationEntry(fields: readonly string[]): Entry {
  const [name = "", country = ""] = fields;
  const regions = [records.countries[country as keyof typeof records.countries], country] as const;
  const climate = (): NamedClimate => {
    const { figures, describe } = stationReference(fields);
    const design = designTemperature(figures, country === "IT");
    return {
      ...withDiffuse(figures),
      name: labelOf({ name, regions }),
      origin: phrase("{station}. {caution}", {
        station: describe(phrase("{name}, at {altitude} m", { name, altitude: figures.altitude })),
        caution: caution(figures),
      }),
      warnings: [],
      locality: { designTemperature: design, station: { name, distance: 0 } },
    };
  };
  return { kind: "station", name, regions, ...positionIn(fields), climate };
}

/** The former municipalities of the province that a new one's name recalls, as Cellio con Breia does two. */
function forerunners(name: string, province: string): string[] {
  const words = name.split(/[ '-]/).filter((word) => word.length > 3 && !/^(San|Val|Mont|Cast|Borg|dell)/.test(word));
  return ENTRIES.filter(
    (entry) => entry.kind === "former" && entry.regions[0] === province && words.includes(entry.name.split(" ")[0]!),
  ).map(labelOf);
}

function doubtsOf([name = "", province = "", , , , , , , , doubt, detail]: readonly string[]): Message[] {
  if (doubt === "notInAnnex") {
    const names = forerunners(name, province);
    const examples = names.length > 0 ? message("town.forerunners", { names: anyOf(names) }) : undefined;
    return [message("town.notInAnnex", { name, examples }), message("town.altitudeOfNeighbour", { neighbour: detail })];
  }
  if (doubt === "otherReading") return [message("town.otherReading", { reading: detail })];
  return doubt === "former" || doubt === "namesake" ? [message(`town.${doubt}`, { name })] : [];
}

function townClimate(fields: readonly string[], label: string): NamedClimate {
  const [, province = "", , , height, degreeDays, zone, from = ""] = fields;
  const site = { ...positionIn(fields), altitude: Number(height), timeZone: 1 };
  const capital = capitals.get(province)!;
  const region = capital[5] as LapseRegion;
  const { figures, station, describe } = referenceOf(from, capital);
  const temperature = figures.temperature.map((mean) => temperatureAt(mean, figures.altitude, site.altitude, region));
  const humidity = figures.humidity?.map((φ, month) => humidityAt(φ, figures.temperature[month]!, temperature[month]!));
  const { global, diffuse, dailyRange } = figures;
  const moved = { ...site, temperature, humidity, global, diffuse, dailyRange };
  const design = designTemperature(moved, true);
  const distance = Math.round(distanceBetween(site, station));
  const rise = site.altitude - figures.altitude;
  return {
    ...withDiffuse(moved),
    name: label,
    origin: [
      phrase("{station}.", {
        station: describe(phrase("{name}, {distance} km away", { name: station.name, distance })),
      }),
      rise !== 0 &&
        phrase("Temperature and humidity are moved from {altitude} to {altitude2} m, at 1 K in {metres} m.", {
          altitude: figures.altitude,
          altitude2: site.altitude,
          metres: LAPSE_RATES[region].metres,
        }),
      caution(figures),
    ]
      .filter((part) => part !== false)
      .reduce((before, next) => phrase("{before} {next}", { before, next })),
    warnings: [
      ...doubtsOf(fields),
      ...(distance > FAR.distance ? [message("town.farStation", { station: station.name, distance })] : []),
      ...(Math.abs(rise) > FAR.height ? [message("town.otherHeight", { height: Math.abs(rise) })] : []),
    ],
    locality: {
      designTemperature: design,
      station: { name: station.name, distance },
      legal: zone ? { zone, degreeDays: Number(degreeDays) } : undefined,
    },
  };
}

function townEntry(fields: readonly string[]): Entry {
  const [name = "", province = "", , , , , , , otherName, doubt] = fields;
  const regions = [province, capitals.get(province)![0]!] as const;
  const climate = (): NamedClimate => townClimate(fields, labelOf({ name, regions }));
  return { kind: doubt === "former" ? "former" : "town", name, otherName, regions, ...positionIn(fields), climate };
}

export const ENTRIES: readonly Entry[] = [...records.towns.map(fieldsOf).map(townEntry), ...stations.map(stationEntry)];
