/* The climate zone of ASHRAE 169. */
import type { Trace } from "../../equations/trace";
import { message } from "../../messages/message";
import type { Input } from "../../model/rating";
import { degreeDays } from "../../physics/climate/degree-days";
import { ashraeZone } from "../../physics/climate/zones";
import type { Application } from "../application";

export const climateZone = {
  label: "ASHRAE zone",
  // prettier-ignore
  choices: ["0A", "0B", "1A", "1B", "2A", "2B", "3A", "3B", "3C", "4A", "4B", "4C", "5A", "5B", "5C", "6A", "6B", "7", "8"],
  essential: true,
  help: "The site's climate zone in ASHRAE 169. Blank: worked out from the climate.",
} as const satisfies Input;

/** `isMarine` matters in zone 4 alone. A Climate table has no rainfall, so a site whose summer allows it counts as marine. */
export function zoneOf(application: Application, trace?: Trace): { name: string; zone: number; isMarine: boolean } {
  const { temperature, weather } = application.building.climate;
  const given = application.given(climateZone);
  const steps = given ? undefined : trace;
  const series = weather ? [...weather.temperature] : temperature;
  const heating = degreeDays(series, { kind: "heating", base: 18 }, steps);
  const site = ashraeZone(heating, degreeDays(series, { kind: "cooling", base: 10 }, steps), steps);
  const zone = parseInt(given ?? site);
  if (!given) application.assume(message("ashrae.zoneFromClimate", { zone: site }));
  else if (Math.abs(zone - Number(site)) > 1)
    application.warn(message("ashrae.zoneUnlikeClimate", { given, site }), application.placeOf(climateZone));
  return { name: given ?? site, zone, isMarine: given ? given.endsWith("C") : Math.max(...temperature) < 22 };
}
