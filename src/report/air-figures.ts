/* What the pane and the report both show of air handling units. */
import { sum } from "../base/numbers";
import { t } from "../messages/message";
import { monthlyFlow, steamEnergy, totalOf, type AirHandling, type UnitYear } from "../physics/air/air-handling";
import { sfpClass } from "../physics/air/transport";
import { peaksOf, zoneTotal } from "../tables/results/air-handling";
import { COLOURS, PALETTE } from "./charts/colours";
import { monthChart } from "./charts/columns";

/** What a unit takes, by its key in EBEP.AIRHANDLING. */
export const AIR_SERIES = [
  { key: "heating", name: "Heating", colour: COLOURS.heating },
  { key: "cooling", name: "Cooling", colour: COLOURS.cooling },
  { key: "steam", name: "Steam", colour: PALETTE[4] },
  { key: "fans", name: "Fans", colour: PALETTE[3] },
] as const;

export const AIR_NOTE =
  "The zones' needs include their ventilation loss, with the unit's heat recovery. For the systems, the coils and what is left for the rooms take the place of those needs.";

/** For a table of the services, whose needs are not the zones' once there is a unit. */
export const PLANT_NEED_NOTE =
  "With air handling units, the need for heating or cooling here is their coils and what is left for the rooms, so it differs from the zones' need.";

export function airByMonthChart(units: readonly UnitYear[], width: number): string {
  const series = AIR_SERIES.map(({ key, name, colour }) => ({
    name,
    colour,
    values: totalOf(units, (year) => monthlyFlow(year, key)),
  })).filter(({ values }) => sum(values) > 0);
  return monthChart(t("Air handling by month"), series, width, true);
}

/** A unit's year, as names with their units. Parts that it lacks are left out. */
export function unitFigures(year: UnitYear): [name: string, value: number | string][] {
  const yearly = (name: Parameters<typeof monthlyFlow>[1]): number => sum(monthlyFlow(year, name));
  const peak = (mode: "heating" | "cooling"): number => Math.max(...peaksOf([year], mode));
  const { supplyFan, extractFan } = year.unit;
  const figures: [string, number | string][] = [
    [t("Design flow, m³/h"), year.hours.designFlow],
    [t("Supply fan"), supplyFan && sfpClass(supplyFan)],
    [t("Extract fan"), extractFan && sfpClass(extractFan)],
    [t("Heating, kWh"), yearly("heating")],
    [t("Cooling, kWh"), yearly("cooling")],
    [t("Latent part of it, kWh"), yearly("latentCooling")],
    [t("Energy for steam, kWh"), sum(steamEnergy(year))],
    [t("Fans, kWh"), yearly("fans")],
    [t("Pump and electric preheater, kWh"), yearly("auxiliary")],
    [t("Net heat recovered, kWh"), yearly("recovered")],
    [t("Net heat from the ground, kWh"), yearly("ground")],
    [t("Water, l"), 1000 * yearly("water")],
    [t("Peak heating in the coils, W"), peak("heating")],
    [t("Peak cooling in the coils, W"), peak("cooling")],
  ];
  return figures.filter(([, value]) => value !== 0);
}

/** From the needs of the units' zones to what the systems meet for them: rows of heating and cooling, kWh. */
export function needsToPlant({ units }: AirHandling): [name: string, heating: number, cooling: number][] {
  const both = (name: string, of: (mode: "heating" | "cooling") => number): [string, number, number] => [
    name,
    of("heating"),
    of("cooling"),
  ];
  const coils = (mode: "heating" | "cooling"): number => sum(totalOf(units, (year) => monthlyFlow(year, mode)));
  const rooms = (mode: "heating" | "cooling"): number => sum(zoneTotal(units, "left", mode));
  return [
    both(t("Need of the zones"), (mode) => sum(zoneTotal(units, "needs", mode))),
    both(t("In the units' coils"), coils),
    both(t("Left for the rooms"), rooms),
    both(t("For the systems"), (mode) => coils(mode) + rooms(mode)),
  ];
}
