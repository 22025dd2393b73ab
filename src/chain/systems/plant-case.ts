/* A plant under one set of conditions, and the groups in which its lines stand. */
import { onceFor } from "../../base/caches";
import { DAYS_IN_MONTH, daysInSeason } from "../../base/calendar";
import { sum } from "../../base/numbers";
import type { Cell } from "../../cells/cells";
import type { Fields } from "../../cells/fields";
import { SETTINGS } from "../../cells/settings";
import type { Schema } from "../../cells/table";
import { HEAT_FLOWS } from "../../equations/catalogue/balance";
import { LOAD_ENERGY } from "../../equations/catalogue/electricity";
import { COLD_WATER, RECOVERED_LOSS } from "../../equations/catalogue/hot-water";
import { phrase } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import type { Service, ThermalService } from "../../model/plant";
import type { Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import { yearMean } from "../../physics/climate/weather";
import type { PlantNeeds } from "../../physics/systems/demand";
import { SERVICE_NAMES } from "../../physics/systems/plant";
import type { Assessment } from "../../rating/assessment";
import { lineOf, type Chain, type ChainSheet, type Group, type Line } from "../chain";
import type { ClimateLines } from "../climate";
import { Inputs, sumOver } from "../inputs";
import type { NeedLines } from "../needs";
import { f, termOf, type Operand } from "../terms";
import { titled, type Case } from "../zone-block";
import type { ZoneTerms } from "../zones";

/** What a scheme has made of a generator, a circuit, a use or a carrier. */
export interface Prescription {
  /** The building's own, whose typed figures it keeps. Default: itself, or what it is a copy of by its place. */
  readonly from?: object;
  /** In place of the typed ones, by the keys of its table's columns. */
  readonly figures?: Readonly<Record<string, Operand>>;
}

export interface PlantCase {
  /** Starts the ids and the titles of its groups. Empty for the building as it is. */
  readonly title: string;
  readonly sheet: ChainSheet;
  readonly building: Building;
  /** Absent where the building is too large for lines. */
  readonly balance?: Case;
  /** A mode may be absent if nothing that counts rests on it. */
  readonly needs: Readonly<Partial<Record<Mode, NeedLines>>>;
  /** The core's, for the same case. */
  core(): Pick<Assessment, "needs" | "air" | "energy">;
  readonly scheme?: {
    /** Of its figures. All those of an item that the building lacks are its own. */
    readonly source: string;
    readonly prescribed: ReadonlyMap<object, Prescription>;
    /** The one service that it weighs. */
    readonly only?: Service;
    /** Whether it grades what is delivered, and not primary energy. */
    readonly gradesDelivered?: boolean;
  };
}

type Months = Pick<ClimateLines, "daysInMonth" | "outdoor">;

export function yearMeanLine({ daysInMonth, outdoor }: Months): Line {
  const core = () => yearMean(DAYS_IN_MONTH.map((_, month) => Number(outdoor.core!(0, month))));
  return outdoor.group.line("yearMean", COLD_WATER.yearMean, f`year(${outdoor} * ${daysInMonth}) / 365`, {
    core,
    source: "The months, by their days",
  });
}

const sharedLines = onceFor((_: Chain) => onceFor((_: object) => new Map<string, unknown>()));

/** One case while its lines are written. */
export class Working {
  readonly groups: Readonly<Record<ThermalService | "uses" | "site" | "year", Group>>;
  readonly months: Months;
  /** Whether air handling units take part of the need. No scheme counts them. */
  readonly hasAirUnits: boolean;

  constructor(
    readonly chain: Chain,
    readonly own: PlantCase,
  ) {
    const group = (part: string): Group => {
      const title = titled(own.title, part);
      return chain.group({ id: title, sheet: own.sheet, title });
    };
    this.months = own.balance?.climate ?? monthsOf(group("Months"), own.building);
    this.groups = {
      hotWater: group(SERVICE_NAMES.hotWater),
      heating: group(SERVICE_NAMES.heating),
      cooling: group(SERVICE_NAMES.cooling),
      uses: group("Lighting and loads"),
      site: group("Electricity made on the site"),
      year: group("Delivered and primary energy"),
    };
    this.hasAirUnits = !own.scheme && chain.fact("the air units", own.building.airUnits !== undefined);
  }

  /** What the core's plant has to meet. */
  plantNeeds(): PlantNeeds {
    const { needs, air } = this.own.core();
    return air?.plant ?? needs;
  }

  fact<T extends Cell | undefined | readonly Cell[]>(subject: string, value: T): T {
    return this.chain.fact(this.own.title ? `${subject} (${this.own.title})` : subject, value);
  }

  /** Made once for all the cases that have `owner`. Lines from the core are not found again by their formulas. */
  shared<T>(owner: object, key: string, make: () => T): T {
    const known = sharedLines(this.chain)(owner);
    if (!known.has(key)) known.set(key, make());
    return known.get(key) as T;
  }

  inputsOf<F extends Fields>(schema: Schema<F>): Inputs<F> {
    return this.shared(schema, "inputs", () => new Inputs(this.chain, schema));
  }

  /** The zones whose needs have lines, if all of them do and the plant meets just those. */
  zonesOf(mode: Mode): NeedLines["zones"] | undefined {
    const { zones } = this.own.needs[mode]!;
    return zones.size === this.own.building.zones.length && !this.hasAirUnits ? zones : undefined;
  }

  ofZone({ name }: Zone, key: keyof ZoneTerms): Operand {
    const { inputs, terms } = this.own.balance!.zones;
    const isColumn = lineOf(termOf(terms[key]))?.group.spec.rows;
    return isColumn ? f`at(${terms[key]}, ${inputs.indexOfName(name) + 1})` : terms[key];
  }

  floorArea(group: Group): Line {
    const { balance, building } = this.own;
    const core = () => floorArea(building);
    return balance
      ? group.line("floorArea", LOAD_ENERGY.floorArea, sumOver(balance.zones.group, balance.zones.terms.floorArea), {
          source: "All zones",
          core,
        })
      : group.fromCore("floorArea", LOAD_ENERGY.floorArea, "all zones", core);
  }

  /** The days of each month between the season's dates. */
  seasonDays(mode: Mode): Operand {
    const { balance, building } = this.own;
    const given = balance?.days?.[mode];
    if (given !== undefined) return given;
    const season = building.rules.season[mode];
    const days = daysInSeason(season);
    if (!this.fact(phrase("the dates of the {mode} season", { mode }), sum(days) < 365)) return this.months.daysInMonth;
    const quantity = { ...HEAT_FLOWS.days, meaning: phrase("Days in the {mode} season", { mode }) };
    return this.shared(season, mode, () =>
      this.groups[mode].fromCore("season", quantity, "the season's dates", (_, month) => days[month], {
        monthly: true,
        basis: [[SETTINGS, `${mode}From`, `${mode}To`]],
      }),
    );
  }
}

function monthsOf(group: Group, { climate }: Building): Months {
  const options = { monthly: true };
  return {
    daysInMonth: group.fixed("days", RECOVERED_LOSS.daysInMonth, (_, month) => DAYS_IN_MONTH[month], options),
    outdoor: group.fromCore(
      "outdoor",
      HEAT_FLOWS.outdoor,
      "the climate",
      (_, month) => climate.temperature[month],
      options,
    ),
  };
}
