import { SHORT_MONTH_NAMES } from "../../base/calendar";
import type { Climate } from "../../model/climate";
import { TYPICAL_YEARS } from "../../physics/climate/places/typical-years";

const { site, temperature, global, diffuse } = TYPICAL_YEARS.find(({ name }) => name === "Rome")!;

/** Rome Ciampino, TMYx 2009-2023 (Lawrie and Crawley, Climate.OneBuilding.Org). Indicative, not a legal climate. */
export const ROME = { latitude: site.latitude, temperature, global, diffuse };

/** Cecconi's winter in Rome, °C, solved from the results in the thesis. */
const WINTER: Readonly<Record<string, number>> = { Nov: 12.6, Dec: 8.9, Jan: 7.6, Feb: 8.7, Mar: 11.4, Apr: 14.7 };

/** The rows of a Climate table with that winter, and all else from `rest`. */
export const withThesisWinter = (rest: Pick<Climate, "temperature" | "global" | "diffuse">) =>
  SHORT_MONTH_NAMES.map((month, index) => ({
    month,
    temperature: WINTER[month] ?? rest.temperature[index],
    global: rest.global?.[index],
    diffuse: rest.diffuse?.[index],
  }));
