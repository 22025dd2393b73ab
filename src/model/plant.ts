/* The services, and the systems that give them. */
import type { Monthly } from "./calendar";
import type { Carrier } from "./carrier";
import type { Circuit } from "./circuit";
import type { Plane } from "./climate";
import type { HotWaterUse } from "./hot-water";
import type { LightingUse } from "./lighting";
import type { Machine } from "./machine";
import type { Place } from "./place";

export const INSTALLATIONS = ["outdoors", "outdoor store", "tall chimney", "single stage", "no damper"] as const;
export type Installation = (typeof INSTALLATIONS)[number];

export type BoilerKind =
  | "condensing, under 12 K"
  | "condensing, 12 to 24 K"
  | "condensing, over 24 K"
  | "room-sealed"
  | "atmospheric"
  | "atmospheric, 1 star"
  | "atmospheric, before 1996"
  | "forced draught"
  | "forced draught, 1 star"
  | "forced draught, before 1996"
  | "air heater, on-off"
  | "air heater, modulating"
  | "air heater, condensing";

export interface Boiler {
  readonly kind: BoilerKind;
  /** Its power, or its lowest if it modulates, over the design heat load. */
  readonly oversizing: number;
  readonly installation: readonly Installation[];
}

export type HeatSource = "air" | "air to air" | "ground" | "water";

/** What generators serve. */
export const THERMAL_SERVICES = ["heating", "cooling", "hotWater"] as const;
export type ThermalService = (typeof THERMAL_SERVICES)[number];

export const SERVICES = [...THERMAL_SERVICES, "ventilation", "lighting", "appliances"] as const;
export type Service = (typeof SERVICES)[number];

export const SYSTEM_TYPES = [
  "boiler",
  "heat pump",
  "chiller",
  "district",
  "solar thermal",
  "CHP",
  "absorption chiller",
  "PV",
  "wind",
] as const;
export type SystemType = (typeof SYSTEM_TYPES)[number];

/** What PV and wind give is no service, but has an efficiency too. */
export type Product = ThermalService | "electricity";

export const MOUNTINGS = ["roof", "rack"] as const;

/** What PVWatts asks of an array. */
export interface Modules {
  /** Of the direct current, to soiling, shade, wiring and the like. */
  readonly losses: number;
  /** Of the power, for each kelvin of the cells above 25 °C. */
  readonly temperatureLoss: number;
  readonly mounting: (typeof MOUNTINGS)[number];
}

export interface Battery {
  /** Usable, kWh. */
  readonly storage: number;
  /** The most that it takes or gives, kW. */
  readonly power: number;
  readonly roundTrip: number;
  readonly place?: Place;
}

/** One generator. */
export interface System {
  readonly name: string;
  readonly type: SystemType;
  readonly services: readonly ThermalService[];
  /** Absent for sun and wind, and for a chiller that another system drives. */
  readonly carrier?: Carrier;
  /**
   * Output over input. With a `source` it is the rated COP or EER; for solar thermal a share of the irradiation, for
   * PV the system factor, and for wind the capacity factor.
   */
  readonly efficiency?: number;
  /** Takes the place of `efficiency` in a reversible heat pump's cooling. */
  readonly coolingEfficiency?: number;
  /** Takes the place of any other efficiency. */
  readonly monthlyEfficiency?: Readonly<Partial<Record<Product, Monthly>>>;
  /** Looks a boiler's efficiency up, where none is given. */
  readonly boiler?: Boiler;
  /** kW of heat or cold, and for PV and wind of peak electricity. Absent: without limit. */
  readonly capacity?: number;
  readonly source?: HeatSource;
  /** °C, for heating, or for a chiller's cooling. A heat pump makes no hotter water. Absent: the circuit's. */
  readonly flowTemperature?: number;
  /** With a data sheet, `efficiency` is the sheet's COP at the rated point, and `capacity` scales its outputs. */
  readonly machine?: Machine;
  /** Share of the condenser's heat that may go to hot water, or of the evaporator's cold to cooling. */
  readonly heatRecovery?: number;
  /** A CHP unit's electricity over its fuel. */
  readonly electricalEfficiency?: number;
  /** Share of its electricity that coincides with demand. Absent: found by the hour, or by ISO 52000-1. */
  readonly selfConsumption?: number;
  /** Electricity for its own pumps and fans, as a share of its input. */
  readonly auxiliary?: number;
  /** Of solar collectors, m². */
  readonly area?: number;
  readonly plane?: Plane;
  readonly modules?: Modules;
  /** Of a central generator, the part that some flats have, which `capacity` and `area` are. Absent: all of it. */
  readonly share?: number;
  /** The name of an earlier system whose spare heat drives this absorption chiller. */
  readonly drivenBy?: string;
  readonly place?: Place;
}

/** Appliances, fans or pumps: (power + powerDensity × area + airFlow × fanEnergy) × hours + energy. */
export interface ElectricLoad {
  readonly name: string;
  readonly service: Service;
  /** W */
  readonly power?: number;
  /** W/m² of the building's floor. */
  readonly powerDensity?: number;
  /** m³/h, and Wh for each m³ of it. */
  readonly airFlow?: number;
  readonly fanEnergy?: number;
  /** A year. */
  readonly hours?: number;
  /** kWh a year. */
  readonly energy?: number;
}

export interface Plant {
  /** In their order of priority. */
  readonly systems: readonly System[];
  /** A service without one loses nothing between generator and room. */
  readonly circuits?: Readonly<Partial<Record<ThermalService, Circuit>>>;
  readonly hotWater?: readonly HotWaterUse[];
  readonly lighting?: readonly LightingUse[];
  readonly loads?: readonly ElectricLoad[];
  /** No rating counts them. */
  readonly batteries?: readonly Battery[];
  /** How the building's own results take PV. Absent: by the hour. A rating always goes by the month. */
  readonly pvMethod?: "hourly" | "monthly";
  /** What each service really uses, over what is calculated. Only a study of the savings sets them. */
  readonly useFactors?: Readonly<Partial<Record<Service, number>>>;
  /** The grid. A system runs on electricity when its carrier has this one's name. */
  readonly electricity?: Carrier;
  /** k_exp of ISO 52000-1: at 0 an export counts as what it was made from, at 1 as the grid's that it displaces. */
  readonly exportCredit?: number;
  /** Whether heat that chillers reject to air or water counts as renewable energy, as in SIA 380. */
  readonly countsRejectedHeat?: boolean;
  /** What prices are in. */
  readonly currency?: string;
}
