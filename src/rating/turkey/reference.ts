/* The real and the reference building of BEP-TR, part 2, chapter 2. */
import { sumOf } from "../../base/numbers";
import { wordLabel } from "../../messages/labels";
import { withCommas } from "../../messages/lists";
import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Climate } from "../../model/climate";
import type { Plant } from "../../model/plant";
import type { Amount } from "../../model/rating";
import type { Surface, Zone } from "../../model/zone";
import { weatherOf } from "../../physics/climate/synthetic-year";
import { groundFactor } from "../../physics/envelope/ground-contact";
import { PROFILES } from "../../physics/monthly/profiles";
import { useOf } from "../../physics/monthly/use";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import { gridOf } from "../../physics/systems/plant";
import type { Application } from "../application";
import { standardised, untabulatedAir, untabulatedGains, USUAL_SETPOINT, withSurfaces, withU } from "../conditions";
import { sideOf, U_UNIT } from "../elements";
import { categoryOf, INPUTS } from "../inputs";
import { BUILDING_SERVICES, completed, fixedPlant, fuelOf, restricted, type Supplies } from "../plants";
import { usualWeek } from "../usual-hours";
import { turkishRulesOf, turkishUse } from "./use";

function ts825(element: string, plausible: Amount["plausible"] = [0.1, 1]): Amount {
  const help = phrase("The U-value that TS 825 sets for a {element} in the site's region.", { element });
  return { label: `TS 825 ${element}`, unit: U_UNIT, max: 6, plausible, essential: true, help };
}

function overall(service: string, least: number, max: number): Amount {
  const help = "Need over fuel or electricity. The ministry's database has it, and the published method does not.";
  return { label: phrase("Reference {service} efficiency", { service }), unit: "", max, plausible: [least, max], help };
}

export const TURKISH_INPUTS = {
  ts825Wall: ts825("wall"),
  ts825Roof: ts825("roof"),
  ts825Floor: ts825("floor"),
  ts825Window: ts825("window", [0.8, 3.5]),
  ts825G: {
    label: "TS 825 g",
    unit: "",
    max: 1,
    plausible: [0.2, 0.9],
    help: "Of the reference glazing, at normal incidence. Blank: the real one.",
  },
  referenceHeating: overall("heating", 0.5, 1.1),
  referenceCooling: overall("cooling", 1.5, 10),
  referenceHotWater: overall("hot water", 0.4, 1.1),
} satisfies Record<string, Amount>;

/** A standard atmospheric gas boiler with radiators, and split units or an air-cooled chiller. */
function referenceSupplies(application: Application, plant: Plant): Supplies {
  const { referenceHeating, referenceCooling, referenceHotWater } = TURKISH_INPUTS;
  const gas = plant.systems.find(({ carrier }) => carrier && fuelOf(carrier) === "natural gas")?.carrier;
  if (!gas) application.assume(message("turkey.defaultGas"));
  const boiler = { type: "boiler", carrier: gas ?? CARRIER_DEFAULTS.gas } as const;
  const why = message("turkey.typicalFigure");
  return {
    heating: { ...boiler, generation: application.givenOr(referenceHeating, 0.78, why) },
    cooling: { type: "chiller", carrier: gridOf(plant), generation: application.givenOr(referenceCooling, 2.5, why) },
    ...(plant.hotWater?.length
      ? { hotWater: { ...boiler, generation: application.givenOr(referenceHotWater, 0.7, why) } }
      : {}),
  };
}

/** BEP-TR, 8.2.2.1, closes a shutter after sunset below 10 °C. This is the share of the heating degree-hours that fall then. */
function closedShare(climate: Climate): number {
  const { temperature, global } = weatherOf(climate);
  const below = (hour: number): number => Math.max(0, USUAL_SETPOINT.heating - temperature[hour]!);
  const closed = sumOf(temperature.keys(), (hour) => (global[hour] === 0 && temperature[hour]! < 10 ? below(hour) : 0));
  return closed && closed / sumOf(temperature.keys(), below);
}

/** Held at 20 and 26 °C day and night. Outside housing, people, lights and fans keep the usual week. */
function standardZones(application: Application): Building {
  const { zones, hourly } = application.building;
  const typeOf = (zone: Zone) => turkishRulesOf(application.building, zone)?.type;
  const unlisted = zones.filter((zone) => !typeOf(zone));
  const given = application.building.rating.values;
  if (unlisted.length > 0 && !(given.has(INPUTS.airChanges) && given.has(INPUTS.gains))) {
    const names = withCommas(unlisted.map(({ name }) => name));
    application.warn(message("turkey.zonesUnlisted", { names }), {
      table: "TurkishZones",
    });
  }
  const air = unlisted.length > 0 ? untabulatedAir(application) : () => 0;

  const lacksGains = zones.some((zone) => (typeOf(zone) ?? "other") === "other");
  const building = standardised(application, {
    setpoint: USUAL_SETPOINT,
    air: (zone) => {
      const infiltration = Math.min(zone.infiltration, air(zone));
      return { airChanges: air(zone) - infiltration, heatRecovery: zone.heatRecovery, infiltration };
    },
    gains: lacksGains ? untabulatedGains(application) : undefined,
    heatingOnly: false,
    closedShare: () => closedShare(application.building.climate),
  });
  const scheduled = building.zones.map((zone, index): Zone => {
    const type = typeOf(zone);
    if (type !== "office" && type !== "other") return zone;
    const schedule = type === "office" ? PROFILES.office.schedule : usualWeek(zones[index]!, categoryOf(application));
    const { start, hours, daysAWeek } = schedule;
    application.assume(message("turkey.occupancy", { type: wordLabel(type), start, end: start + hours, daysAWeek }));
    return { ...zone, use: { ...useOf(zone), name: type, schedule } };
  });
  return {
    ...building,
    zones: scheduled,
    hourly: { zones: new Map(), prescribed: hourly?.prescribed ?? new Map(), designDays: [] },
  };
}

function referenceSurface(application: Application, real: Surface): Surface {
  if (!sideOf(real)) return real;
  const { ts825Wall, ts825Roof, ts825Floor, ts825Window, ts825G } = TURKISH_INPUTS;
  const inputs = { wall: ts825Wall, roof: ts825Roof, floor: ts825Floor, window: ts825Window, door: ts825Window };
  const surface = withU(real, application.required(inputs[real.construction.type]), application.given(ts825G));
  const { boundary } = real;
  if (boundary.kind !== "ground" || !boundary.contact) return surface;
  return { ...surface, boundary: { ...boundary, b: groundFactor(surface.construction, boundary.contact) } };
}

export function turkishBuildings(
  application: Application,
  isHousing: boolean,
): { real: Building; reference: Building } {
  const standard = standardZones(application);
  const plant = { ...restricted(standard.plant, BUILDING_SERVICES), exportCredit: 0, countsRejectedHeat: false };
  const envelope = withSurfaces(standard, (surface) => referenceSurface(application, surface));
  const supplies = referenceSupplies(application, plant);
  const real = { ...standard, plant: completed(application, plant, supplies) };
  // Its pumps are in the overall efficiencies. Reference housing has no fans, and other uses have the real ones.
  const loads = plant.loads?.filter(
    ({ service }) => service === "lighting" || (service === "ventilation" && !isHousing),
  );
  const lighting = plant.lighting?.map((use) => ({
    ...use,
    control: "manual" as const,
    switching: undefined,
    absence: 0,
  }));
  const reference = { ...envelope, plant: fixedPlant({ ...plant, loads, lighting }, supplies) };
  if (!isHousing) return { real, reference };
  const natural = standard.zones.flatMap((zone) => {
    const rules = turkishRulesOf(standard, zone);
    return rules ? [[zone.name, turkishUse({ ...rules, supply: 0, exhaust: 0 }, zone)] as const] : [];
  });
  const zones = reference.zones.map((zone) => ({ ...zone, heatRecovery: 0 }));
  return { real, reference: { ...reference, zones, hourly: { ...standard.hourly!, prescribed: new Map(natural) } } };
}
