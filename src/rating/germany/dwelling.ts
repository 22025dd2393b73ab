/* A dwelling under standard conditions, and its reference building. EBEP lacks DIN V 18599, so both are estimates. */
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { wordLabel } from "../../messages/labels";
import { message } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import type { ElectricLoad, Plant } from "../../model/plant";
import type { Input } from "../../model/rating";
import type { Surface } from "../../model/zone";
import { HOURS_IN_YEAR } from "../../physics/climate/weather";
import { groundFactor } from "../../physics/envelope/ground-contact";
import { bridgeConductance } from "../../physics/monthly/transmission";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import type { EnergyUse } from "../../physics/systems/energy-results";
import { energyUse } from "../../physics/systems/energy-use";
import { USUAL_WATER } from "../../physics/systems/hot-water";
import type { Application } from "../application";
import { balanced, standardised, unrecovered, withoutShades, withSurfaces, withU, type Balanced } from "../conditions";
import { isRoofLight, sideOf } from "../elements";
import { INPUTS, ventilationOf, type Ventilation } from "../inputs";
import { completed, fixedPlant, restricted, reweighted, serves, type Supplies } from "../plants";
import { dwellingGains, heatedVolume, usableArea } from "./generated";
import { FACTORS, POTSDAM, REFERENCE } from "./tables";

export const DWELLING_INPUTS = {
  storeyHeight: {
    label: "Storey height",
    unit: "m",
    min: 1.5,
    max: 15,
    plausible: [2.2, 6],
    help: "The mean, from floor to floor. Outside 2.5 to 3 m it changes Germany's usable area. Blank: the clear height and 0.3 m.",
  },
  bridgeAllowance: {
    label: "Bridge allowance",
    unit: "W/(m²K)",
    max: 1,
    plausible: [0.02, 0.15],
    help: "Added to the whole envelope in place of its bridges. Blank: the model's bridges, or 0.10 if it has none.",
  },
  hotWaterNeed: {
    label: "Standard hot water",
    unit: "kWh/m²",
    max: 100,
    plausible: [5, 25],
    help: "The yearly need for each m² of Germany's usable area. Blank: 12.5.",
  },
  gegHeating: {
    label: "GEG heating efficiency",
    unit: "",
    max: 1.1,
    plausible: [0.7, 1.05],
    help: "Need over gas of the reference building's condensing boiler and radiators. Blank: 0.88, which is assumed.",
  },
  gegHotWater: {
    label: "GEG hot water efficiency",
    unit: "",
    max: 3,
    plausible: [0.5, 1.6],
    help: "Need over gas of the reference building's hot water, with its solar collectors. Blank: 1.1, which is assumed.",
  },
} as const satisfies Record<string, Input>;

/** °C, day and night. It is also the bound between a warm and a cool zone. */
export const INDOOR = 19;
/** § 25(2): the share of the sun that is hidden, unless the shading is calculated. */
export const USUAL_SHADE = 0.1;
/** W/(m²K), where no bridge is shown. */
export const UNPROVEN_BRIDGES = 0.1;
/** 1/h in a building that is not shown to be airtight, and in an airtight one by its ventilation. */
const AIR = { untested: 0.7, natural: 0.6, extract: 0.55, supply: 0.55 };
/** 1/h through the fans, and past balanced ones. */
export const FAN_AIR = 0.4;
const LEAKAGE = 0.2;
/** m, EBEP's assumption. */
const FLOOR_THICKNESS = 0.3;
/** The stand-in for a missing generator is a plain gas boiler, with no collectors. EBEP's assumption. */
const STAND_IN = { heating: 0.88, hotWater: 0.55 };

export interface Dwelling {
  readonly building: Building;
  /** A_N, m². */
  readonly area: number;
  readonly ventilation: Ventilation;
  /** Whether its heat recovery counts. */
  readonly recovers: boolean;
  readonly hasShades: boolean;
}

export interface Performance extends Balanced {
  readonly energy: EnergyUse;
}

export function performanceOf(building: Building, trace?: Trace): Performance {
  const found = balanced(building, trace?.section("Needs in the reference climate"));
  return { ...found, energy: energyUse(building, found.needs, trace?.section("Energy use")) };
}

export const surfacesOf = ({ zones }: Building): Surface[] => zones.flatMap(({ surfaces }) => surfaces);

/** § 26, as air changes at 50 Pa. Above 1500 m³ the law limits the flow for each m² of envelope. */
export function n50Limit(building: Building, ventilation: Ventilation): number {
  const volume = sumOf(building.zones, (zone) => zone.volume);
  const [byVolume, byEnvelope] = ventilation === "natural" ? [3, 4.5] : [1.5, 2.5];
  if (volume <= 1500) return byVolume;
  return (byEnvelope * sumOf(surfacesOf(building).filter(sideOf), ({ area }) => area)) / volume;
}

function areaOf(application: Application): number {
  const { building, trace } = application;
  const { zones } = building;
  if (zones.some(({ grossVolume }) => grossVolume === undefined)) application.assume(message("germany.netVolume"));
  const volume = sumOf(zones, (zone) => heatedVolume({ gross: zone.grossVolume ?? 0, net: zone.volume }, trace));
  const clear = sumOf(zones, (zone) => zone.volume) / floorArea(building);
  const usual = Math.round(100 * (clear + FLOOR_THICKNESS)) / 100;
  const height = application.givenOr(DWELLING_INPUTS.storeyHeight, usual, message("germany.fromClearHeight"));
  return usableArea({ volume, height }, trace);
}

/** The surface with so many W/(m²K) in place of its bridges, whatever lies beyond it. */
function withAllowance(surface: Surface, allowance: number): Surface {
  const bridge = { name: "Bridge allowance", length: 0, psi: 0, count: 1, chi: allowance * surface.area };
  return { ...surface, bridgeSurcharge: 0, bridges: sideOf(surface) ? [{ ...bridge, includesB: true }] : [] };
}

/** 0 where the model's own bridges count. */
function allowanceOf(application: Application): number {
  const input = DWELLING_INPUTS.bridgeAllowance;
  const hasBridges = surfacesOf(application.building).some(
    ({ bridgeSurcharge, bridges }) => bridgeSurcharge > 0 || bridges.some((one) => bridgeConductance(one) !== 0),
  );
  if (!hasBridges) return application.givenOr(input, UNPROVEN_BRIDGES, message("germany.noBridges"));
  const given = application.given(input);
  if (given === undefined) application.supply(message("germany.ownBridges"));
  return given ?? 0;
}

/** § 29: a neighbour that is as warm takes no heat, and any other counts by half. */
function withNeighbours(surface: Surface): Surface {
  const { boundary } = surface;
  if (boundary.kind !== "fixed") return surface;
  return {
    ...surface,
    boundary: boundary.temperature >= INDOOR ? { kind: "adiabatic" } : { kind: "unheated", b: 0.5 },
  };
}

/** The Wh/m³ are EBEP's assumption. */
function fans({ zones }: Building, ventilation: Ventilation): ElectricLoad {
  const airFlow = FAN_AIR * sumOf(zones, ({ volume }) => volume);
  const fanEnergy = ventilation === "balanced" ? 0.5 : 0.25;
  return { name: "Fans", service: "ventilation", airFlow, fanEnergy, hours: HOURS_IN_YEAR };
}

function gasSupplies(heating: number, hotWater: number): Supplies {
  const boiler = { type: "boiler", carrier: { ...CARRIER_DEFAULTS.gas, ...FACTORS["natural gas"] } } as const;
  return { heating: { ...boiler, generation: heating }, hotWater: { ...boiler, generation: hotWater } };
}

function plantOf(application: Application, area: number, ventilation: Ventilation): Plant {
  const { building } = application;
  const cooling = serves(building.plant, "cooling") ? (["cooling"] as const) : [];
  const counted = restricted(building.plant, ["heating", "hotWater", "ventilation", ...cooling]);
  const own = reweighted(counted, (fuel, { name }) => {
    if (!FACTORS[fuel]) application.supply(message("germany.ownFactors", { name, fuel: wordLabel(fuel) }));
    return FACTORS[fuel];
  });
  const heat = area * application.givenOr(DWELLING_INPUTS.hotWaterNeed, 12.5, message("germany.unconfirmed"));
  const loads = [...(own.loads ?? [])];
  if (ventilation !== "natural" && !loads.some(({ service }) => service === "ventilation")) {
    loads.push(fans(building, ventilation));
    application.assume(message("germany.fans", { fanEnergy: loads.at(-1)!.fanEnergy!, air: FAN_AIR }));
  }
  const plant: Plant = {
    ...own,
    loads,
    hotWater: [{ name: "Dwellings", edition: "2014", tap: USUAL_WATER.tap, days: 365, heat }],
    systems: own.systems.map((system) => ({ ...system, selfConsumption: 1 })),
  };
  return completed(application, plant, gasSupplies(STAND_IN.heating, STAND_IN.hotWater), (service) =>
    message("germany.boilerStandsIn", { service, efficiency: STAND_IN[service as keyof typeof STAND_IN] }),
  );
}

export function dwellingOf(application: Application): Dwelling {
  const { building: own, trace } = application;
  const area = areaOf(application);
  const ventilation = ventilationOf(application);
  const limit = n50Limit(own, ventilation);
  const isTight = (application.given(INPUTS.n50) ?? Infinity) <= limit;
  const recovers = isTight && ventilation === "balanced";
  if (!isTight && ventilation === "balanced" && own.zones.some(({ heatRecovery }) => heatRecovery > 0)) {
    application.warn(message("germany.recoveryNeedsTest", { limit }), application.placeOf(INPUTS.n50));
  }
  const allowance = allowanceOf(application);
  const hasShades = surfacesOf(own).some(({ shades }) => shades?.some(({ kind }) => kind !== "blind"));
  const usualGains = dwellingGains({ usableArea: area, netArea: floorArea(own) }, trace);
  const building = standardised(application, {
    setpoint: { heating: INDOOR, cooling: 26 },
    air: ({ heatRecovery }) =>
      recovers
        ? { airChanges: FAN_AIR, heatRecovery, infiltration: LEAKAGE }
        : unrecovered(isTight && ventilation !== "balanced" ? AIR[ventilation] : AIR.untested),
    gains: application.givenOr(INPUTS.gains, usualGains, message("germany.gains")),
    heatingOnly: serves(own.plant, "cooling") ? undefined : true,
    surface(real) {
      const surface = allowance > 0 ? withAllowance(withNeighbours(real), allowance) : withNeighbours(real);
      return hasShades ? surface : { ...surface, shadedShare: Math.max(USUAL_SHADE, surface.shadedShare) };
    },
  });
  const plant = plantOf(application, area, ventilation);
  return { building: { ...building, plant, climate: POTSDAM }, area, ventilation, recovers, hasShades };
}

function referenceU(surface: Surface): number {
  const { u } = REFERENCE;
  const { type } = surface.construction;
  if (type === "window") return isRoofLight(surface) ? u.roofWindow : u.window;
  if (type === "door" || type === "roof") return u[type];
  return sideOf(surface) === "outside" ? u.outer : u.sheltered;
}

function referenceSurface(real: Surface): Surface {
  if (!sideOf(real)) return real;
  const surface = withAllowance(
    withU(withoutShades(real, ["blind"]), referenceU(real), REFERENCE.g),
    REFERENCE.bridges,
  );
  const { boundary, construction } = surface;
  if (boundary.kind !== "ground" || !boundary.contact) return surface;
  // The ground's part of the resistance changes with the element's.
  const contact = { ...boundary.contact, method: "ISO-13370", edge: undefined } as const;
  return { ...surface, boundary: { ...boundary, contact, b: groundFactor(construction, contact) } };
}

/** Annex 1: the same shape, airtight, with extract fans, a condensing boiler and solar hot water, and no cooling. */
export function referenceOf(application: Application, { building }: Dwelling): Building {
  const why = message("germany.assumedFigure");
  const supplies = gasSupplies(
    application.givenOr(DWELLING_INPUTS.gegHeating, 0.88, why),
    application.givenOr(DWELLING_INPUTS.gegHotWater, 1.1, why),
  );
  const zones = withSurfaces(building, referenceSurface).zones.map((zone) => ({
    ...zone,
    ...unrecovered(AIR.extract),
    off: { heating: false, cooling: true },
  }));
  return { ...building, zones, plant: fixedPlant({ ...building.plant, loads: [fans(building, "extract")] }, supplies) };
}
