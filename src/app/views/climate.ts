import { SHORT_MONTH_NAMES } from "../../base/calendar";
import { sum } from "../../base/numbers";
import { phrase, t } from "../../messages/message";
import type { NamedClimate } from "../../physics/climate/climate";
import { yearMean } from "../../physics/climate/weather";
import { formatNumber } from "../../report/text";
import { loadGazetteer } from "../../tables/places";
import type { Block } from "./blocks";

const KINDS = {
  "built-in": "Built-in climate",
  town: "Italian municipality",
  former: "Former Italian municipality",
  station: "Weather station",
};
const MOST_OFFERED = 6;

export interface Offer {
  readonly title: string;
  readonly description: string;
  climate(): NamedClimate;
}

/** The places that fit what has been typed so far, and the one that it names, if it names just one. */
export async function placesFor(text: string): Promise<{ offers: Offer[]; named?: Offer }> {
  const { placesLike, placesNamed } = await loadGazetteer();
  const offers = placesLike(text, MOST_OFFERED).map(({ label, kind, climate }) => ({
    title: label,
    description: KINDS[kind],
    climate,
  }));
  return { offers, named: offers.length === 1 || placesNamed(text).length === 1 ? offers[0] : undefined };
}

/** The readers of weather files are fetched only now. */
export async function climateInFile(bytes: Uint8Array, fileName: string): Promise<NamedClimate> {
  const { readWeatherFile } = await import("../../files/weather/file");
  const climate = readWeatherFile(bytes);
  return { ...climate, origin: phrase("{origin}, from {name}", { origin: climate.origin, name: fileName }) };
}

export function climateMonths({ temperature, global = [] }: NamedClimate): Block {
  const row = (name: string, mean: number, sun = 0) => [name, formatNumber(mean, 1), Math.round(sun)];
  return {
    table: t("Monthly climate"),
    header: [t("Month"), t("Mean, °C"), t("Global, kWh/m²")],
    rows: [
      ...SHORT_MONTH_NAMES.map((name, month) => row(name, temperature[month]!, global[month])),
      row(t("Year"), yearMean(temperature), sum(global)),
    ],
  };
}
