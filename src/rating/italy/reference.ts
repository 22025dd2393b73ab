/* The three plants and the two reference buildings of DM 26 June 2015, also as amended in 2025. */
import { monthly } from "../../base/calendar";
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { wordLabel } from "../../messages/labels";
import { message } from "../../messages/message";
import type { Building } from "../../model/building";
import {
  THERMAL_SERVICES,
  type ElectricLoad,
  type Plant,
  type Service,
  type System,
  type ThermalService,
} from "../../model/plant";
import type { Bridge, Surface } from "../../model/zone";
import { HOURS_IN_YEAR, yearMean } from "../../physics/climate/weather";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import { USUAL_WATER } from "../../physics/systems/hot-water";
import { gridOf } from "../../physics/systems/plant";
import type { Application } from "../application";
import { withoutShades, withSurfaces, withU } from "../conditions";
import { sideOf } from "../elements";
import { worksOf } from "../inputs";
import { completed, fixedPlant, fuelOf, restricted, reweighted, serves, type Supplies } from "../plants";
import type { ItalianCase } from "./conditions";
import { fanFlow, referenceBridge, referenceReveal, referenceSurface, sunnyPlane } from "./generated";
import { PSI_INPUTS } from "./inputs";
import type { Edition } from "./permit";
import {
  BOILER_ROWS,
  COGENERATED_POWER,
  FAN_ENERGY,
  GENERATION,
  PRIMARY_FACTORS,
  REFERENCE_RECOVERY,
  REFERENCE_U,
  SELF_CONSUMPTION,
  tabulatedU,
  UTILISATION,
  type Generation,
  type Stage,
} from "./tables-2015";

/** The building under standard conditions, with the plant that the decree weighs. */
export interface Subject extends ItalianCase {
  /** Those that count toward its index. */
  readonly services: readonly Service[];
  readonly edition: Edition;
  /** Since 2025, the reference building has bridges. */
  readonly psi?: ReferencePsi;
}

type PsiKey = keyof typeof PSI_INPUTS;
type ReferencePsi = Omit<Parameters<typeof referenceBridge>[0], "junction">;

/** The user's figures. A blank counts as 0, which is the strict side. */
function referencePsi(application: Application): ReferencePsi {
  const read = (key: PsiKey): number => application.givenOr(PSI_INPUTS[key], 0);
  const reveal = { sillPsi: read("sillPsi"), jambPsi: read("jambPsi"), lintelPsi: read("lintelPsi") };
  const others = { balconyPsi: read("balconyPsi"), shutterBoxPsi: read("shutterBoxPsi") };
  return { ...reveal, ...others, windowPsi: referenceReveal(reveal, application.trace) };
}

/** Warns of the first blank figure that one of the building's bridges would take, where legal checks rest on it. */
export function noteReferenceBridges(application: Application): void {
  const surfaces = application.building.zones.flatMap((zone) => zone.surfaces);
  const kinds = new Set(surfaces.flatMap(({ bridges }) => bridges.map(({ junction }) => junction)));
  const isWhole = kinds.has("window");
  const wanted: Record<PsiKey, boolean> = {
    balconyPsi: kinds.has("balcony"),
    sillPsi: isWhole || kinds.has("sill"),
    jambPsi: isWhole || kinds.has("jamb"),
    lintelPsi: isWhole || kinds.has("lintel"),
    shutterBoxPsi: kinds.has("shutter box"),
  };
  const blank = (Object.keys(wanted) as PsiKey[]).find((key) => wanted[key] && !application.given(PSI_INPUTS[key]));
  if (blank && worksOf(application) !== "none")
    application.warn(message("italy2025.psiBlank"), application.placeOf(PSI_INPUTS[blank]));
  if (isWhole) application.assume(message("italy2025.wholeEdge"));
}

const BY_AIR = ["air outlets", "split units", "unit heaters", "condensing air heaters"];

function utilisationOf({ circuits }: Plant, service: ThermalService): number {
  if (service === "hotWater") return UTILISATION.hotWater;
  return BY_AIR.includes(String(circuits?.[service]?.emitter)) ? UTILISATION.air : UTILISATION.water;
}

/** Table 3: a gas boiler and an electric chiller. */
function standardSupplies(plant: Plant, services: readonly Service[]): Supplies {
  const gas = { type: "boiler", carrier: CARRIER_DEFAULTS.gas } as const;
  const all = {
    heating: { ...gas, generation: GENERATION.gas.heating },
    hotWater: { ...gas, generation: GENERATION.gas.hotWater },
    cooling: { type: "chiller", carrier: gridOf(plant), generation: GENERATION.compression.cooling },
  } as const;
  const present = THERMAL_SERVICES.filter((service) => services.includes(service));
  return Object.fromEntries(present.map((own) => [own, { ...all[own], utilisation: utilisationOf(plant, own) }]));
}

/** The fans at so many Wh/m³: on the flows of the Loads table, or else on the zones' fresh air all year. */
function fans({ zones, plant }: Building, fanEnergy: number): ElectricLoad[] {
  const own = plant.loads?.filter(({ service }) => service === "ventilation") ?? [];
  if (own.length > 0 && own.every(({ airFlow }) => airFlow)) {
    return own.map(({ name, service, airFlow, hours }) => ({ name, service, airFlow, hours, fanEnergy }));
  }
  const airFlow = sumOf(zones, ({ volume, airChanges }) => fanFlow({ volume, freshAir: airChanges }));
  return [{ name: "Fans", service: "ventilation", airFlow, fanEnergy, hours: HOURS_IN_YEAR }];
}

function ownKindOfFans({ building, ventilation }: ItalianCase): ElectricLoad[] {
  if (ventilation === "natural") return [];
  const recovers = building.zones.some(({ heatRecovery }) => heatRecovery > 0);
  return fans(building, FAN_ENERGY[recovers ? "recovering" : ventilation]);
}

export function subjectOf(application: Application, standard: ItalianCase, edition: Edition = "2015"): Subject {
  const { building, dwellings, ventilation } = standard;
  const own = building.plant;
  const present = {
    heating: true,
    cooling: serves(own, "cooling"),
    hotWater: dwellings > 0 || (own.hotWater?.length ?? 0) > 0,
    ventilation: ventilation !== "natural",
    lighting: dwellings === 0,
  };
  const services = (Object.keys(present) as (keyof typeof present)[]).filter((service) => present[service]);
  if (present.lighting && !own.lighting?.length && !own.loads?.some(({ service }) => service === "lighting")) {
    application.warn(message("italy2015.noLighting", { scheme: application.scheme }), { table: "Lighting" });
  }
  let plant = reweighted(restricted(own, services), (fuel, { name }) => {
    if (!PRIMARY_FACTORS[fuel]) application.supply(message("italy2015.ownFactors", { name, fuel: wordLabel(fuel) }));
    return PRIMARY_FACTORS[fuel];
  });
  if (dwellings > 0) {
    const cold = yearMean(building.climate.temperature);
    const draw = { activity: "dwelling", edition: "2014", days: 365, tap: USUAL_WATER.tap, cold } as const;
    plant = { ...plant, hotWater: [{ name: "Dwellings", count: dwellings, ...draw }] };
    application.assume(message("italy2015.coldWater"));
  }
  if (present.ventilation && !plant.loads?.some(({ service }) => service === "ventilation")) {
    plant = { ...plant, loads: [...(plant.loads ?? []), ...ownKindOfFans(standard)] };
    application.assume(message("italy2015.referenceFans"));
  }
  if (plant.systems.some(({ type }) => type === "PV" || type === "wind" || type === "CHP")) {
    plant = { ...plant, systems: plant.systems.map((system) => ({ ...system, selfConsumption: SELF_CONSUMPTION })) };
    application.assume(message("italy2015.monthlyOffset"));
  }
  plant = completed(application, plant, standardSupplies(plant, services));
  const psi = edition === "2025" ? referencePsi(application) : undefined;
  return { ...standard, services, edition, psi, building: { ...building, plant } };
}

export function isSunny({ boundary, plane }: Surface): boolean {
  return boundary.kind === "outside" && sunnyPlane(plane).sunny > 0;
}

/** The real geometry with the tabulated U-values, and since 2025 with the real lengths of five kinds of bridge. */
function referenceEnvelope({ building, zone, psi }: Subject, stage: Stage, trace?: Trace): Building {
  const { incidenceFactor } = building.rules;
  return withSurfaces(building, (real) => {
    const { boundary, construction } = real;
    const side = sideOf(real);
    if (!side && boundary.kind !== "fixed") return real;
    const section = trace?.section(real.name);
    const sunny = construction.glazing && side === "outside" ? sunnyPlane(real.plane, section).sunny : 0;
    const given = {
      boundary: boundary.kind,
      tabulated: tabulatedU(REFERENCE_U, construction.type, zone, stage),
      ownB: "b" in boundary ? boundary.b : 1,
      ownG: construction.glazing?.g ?? 0,
    };
    const { u, b, g } = referenceSurface({ ...given, sunny, incidenceFactor }, section);
    const bridges = (stage === "2025" ? real.bridges : []).map(({ name, row, length, junction }): Bridge => {
      const own = referenceBridge({ ...psi!, junction: junction ?? "" }, section?.section(name));
      return { name, row, length, junction, psi: own, count: 0, chi: 0 };
    });
    const beyond = side && side !== "outside" ? { kind: side, b } : boundary;
    const plain = { ...real, bridgeSurcharge: 0, bridges, boundary: beyond };
    return withU(sunny ? withoutShades(plain, ["blind"]) : plain, u, g);
  });
}

/** Its pumps are in the tabulated efficiencies, and its lights have automatic controls. */
function referenceUses(plant: Plant, ventilation: readonly ElectricLoad[]): Plant {
  return {
    ...plant,
    lighting: plant.lighting?.map((use) => ({ ...use, control: "automatic" })),
    loads: [...(plant.loads?.filter(({ service }) => service === "lighting") ?? []), ...ventilation],
  };
}

/** The one that sets the class: the U-values of 2019/21, standard plant, extract fans alone, and no renewables. */
export function classReference(subject: Subject, trace?: Trace): Building {
  const { building, services, ventilation } = subject;
  const { zones, plant } = referenceEnvelope(subject, subject.edition === "2025" ? "2025" : "2021", trace);
  const uses = referenceUses(plant, ventilation === "natural" ? [] : fans(building, FAN_ENERGY.extract));
  return {
    ...building,
    zones: zones.map((zone) => ({ ...zone, heatRecovery: REFERENCE_RECOVERY })),
    plant: fixedPlant(uses, standardSupplies(plant, services)),
  };
}

function generationOf({ type, carrier }: System): Generation | undefined {
  const fuel = carrier && fuelOf(carrier);
  if (type === "boiler") return GENERATION[BOILER_ROWS[fuel!]];
  if (type === "heat pump" || type === "chiller")
    return GENERATION[fuel === "electricity" ? "compression" : "absorption"];
  const others = {
    district: "district",
    "absorption chiller": "absorption",
    CHP: "cogeneration",
    "solar thermal": "solar",
  } as const;
  return type === "PV" || type === "wind" ? undefined : GENERATION[others[type]];
}

/** The one that sets the legal limits: the real building's kinds of generator and fan, at the tabulated efficiencies. */
export function complianceReference(subject: Subject, stage: Stage): Building {
  const envelope = referenceEnvelope(subject, stage);
  const { plant } = envelope;
  const systems = plant.systems.map((system): System => {
    const generation = generationOf(system);
    if (!generation) return system;
    const figures = Object.entries(generation).map(([service, value]) => [service, monthly(() => value as number)]);
    return {
      ...system,
      monthlyEfficiency: Object.fromEntries(figures),
      electricalEfficiency: system.type === "CHP" ? COGENERATED_POWER : undefined,
      auxiliary: 0,
      heatRecovery: 0,
    };
  });
  const circuits = Object.fromEntries(
    THERMAL_SERVICES.map((own) => [own, { distribution: utilisationOf(plant, own) }]),
  );
  return { ...envelope, plant: { ...referenceUses(plant, ownKindOfFans(subject)), systems, circuits } };
}
