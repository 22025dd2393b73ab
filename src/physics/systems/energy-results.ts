/* The energy that a building uses, by service, carrier and system. */
import type { Warning } from "../../base/errors";
import type { Monthly } from "../../model/calendar";
import type { Carrier } from "../../model/carrier";
import type { Service } from "../../model/plant";
import type { SystemFlows } from "./dispatch";
import type { SolarBalance } from "./solar-balance";
import type { Indicators } from "./weighting";

/** In a year. `primary` is the non-renewable part. */
export interface Weighted extends Indicators {
  /** Fuel, district energy and grid electricity, kWh. */
  readonly delivered: number;
  /** Sun, wind and ambient heat, kWh. */
  readonly onSite: number;
  /** Of what is delivered, at the carriers' prices. */
  readonly cost: number;
}

export interface ServiceUse extends Weighted {
  /** kWh in each month: at the room, tap or socket; asked of the generators; and the part of the need not met. */
  readonly need: Monthly;
  readonly load: Monthly;
  readonly unmet: Monthly;
  /** Fuel and electricity, whether bought or made on the site, kWh in each month. */
  readonly use: Monthly;
  /** What is delivered for it, kWh a year. */
  readonly carriers: ReadonlyMap<Carrier, number>;
}

export interface CarrierUse extends Weighted {
  readonly carrier: Carrier;
  /** Delivered, kWh in each month. */
  readonly months: Monthly;
  readonly exported: number;
  readonly revenue: number;
}

export interface SystemUse extends SystemFlows {
  /** Of its electricity, kWh in each month: what the building gets, and what a battery loses or holds. The rest is exported. */
  readonly selfConsumed: Monthly;
  readonly keptInBattery?: Monthly;
}

/** What crosses the site's boundary. */
export interface EnergyTotals extends Weighted {
  /** kWh a year. */
  readonly exported: number;
  /** For what is exported. It is not taken off `cost`. */
  readonly revenue: number;
  readonly renewableShare: number;
}

/** The totals are the services and `forExport` added up. */
export interface EnergyUse extends EnergyTotals {
  /** kWh a year. */
  readonly unmet: number;
  readonly byService: Readonly<Record<Service, ServiceUse>>;
  /** What went into the exported electricity, less its credit. */
  readonly forExport: Weighted;
  /** Those that are delivered or exported, before any credit. */
  readonly byCarrier: readonly CarrierUse[];
  readonly bySystem: readonly SystemUse[];
  /** Where PV is matched by the hour. */
  readonly solar?: SolarBalance;
  readonly warnings: readonly Warning[];
}
