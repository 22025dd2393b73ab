/* The standard conditions of UNI/TS 11300-1, as Negro and as Stagno and Mastino print them. */
import { InputError } from "../../base/errors";
import { significant, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, type Message } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import type { Edition } from "../../model/hot-water";
import type { Input } from "../../model/rating";
import type { Zone } from "../../model/zone";
import type { Category } from "../../physics/categories";
import { USUAL_CLOSED_SHARE } from "../../physics/envelope/shutter";
import { continuously, type MonthCalculation } from "../../physics/monthly/monthly-balance";
import { isMisplaced } from "../../physics/monthly/seasons";
import { LARGEST_DWELLING } from "../../physics/systems/hot-water";
import type { Application } from "../application";
import { standardised, takeFromZones, unrecovered, USUAL_SETPOINT, type Air } from "../conditions";
import { categoryOf, INPUTS, ventilationOf, type Ventilation } from "../inputs";
import { serves } from "../plants";
import { italianZone, type ClimateZone } from "./climate-zone";
import { HEATING_SEASONS, siteDegreeDays } from "./degree-days";
import {
  dwellingFanAir,
  dwellingGains2008,
  dwellingGains2014,
  dwellingSize,
  gainsByArea,
  netSkyLoss,
  standardAir,
} from "./generated";

export const ITALIAN_INPUTS = {
  degreeDays: {
    label: "Degree-days",
    unit: "K·d",
    max: 6000,
    essential: true,
    help: "The municipality's legal figure (DPR 412/1993), such as 1415 for Rome. Blank: worked out from the climate.",
  },
  dwellings: {
    label: "Dwellings",
    unit: "",
    max: 100_000,
    integer: true,
    help: "Gains and hot water follow the size of one. Blank: the count under HotWater, or the zones' Flats, or else 1.",
  },
  italianZone: {
    label: "Italian zone",
    choices: ["A", "B", "C", "D", "E", "F"],
    help: "The legal climate zone, for the few sites where it does not follow from the degree-days. Blank: it does.",
  },
} as const satisfies Record<string, Input>;

/** The category of DPR 412/1993, and its internal gains in W/m². */
export const ITALIAN_CATEGORIES: Readonly<Record<Category, readonly [code: string, gains: number | undefined]>> = {
  dwelling: ["E.1(1)", undefined],
  hotel: ["E.1(3)", 6],
  office: ["E.2", 6],
  hospital: ["E.3", 8],
  theatre: ["E.4(1)", 8],
  museum: ["E.4(2)", 8],
  restaurant: ["E.4(3)", 10],
  shop: ["E.5", 8],
  pool: ["E.6(1)", 10],
  gym: ["E.6(2)", 5],
  "changing rooms": ["E.6(3)", 4],
  school: ["E.7", 4],
  factory: ["E.8", 6],
};

const SETPOINTS: Readonly<Partial<Record<Category, Zone["setpoint"]>>> = {
  pool: { heating: 28, cooling: 28 },
  gym: { heating: 18, cooling: 24 },
  factory: { heating: 18, cooling: 26 },
};

/** 1/h */
export const DWELLING_AIR = 0.3;

/** W in one dwelling of so many m². */
export function dwellingGains(area: number, edition: Edition, trace?: Trace): number {
  return (edition === "2008" ? dwellingGains2008 : dwellingGains2014)({ area }, trace);
}

export interface ItalianCase {
  readonly building: Building;
  readonly category: Category;
  readonly degreeDays: number;
  readonly zone: ClimateZone;
  readonly ventilation: Ventilation;
  /** 0 outside housing. */
  readonly dwellings: number;
  /** The conditions in a sentence. */
  summary(): Message;
}

function dwellingsIn(application: Application): number {
  const { building } = application;
  const rows = building.plant.hotWater?.filter(({ activity }) => activity === "dwelling") ?? [];
  const counted = sumOf(rows, ({ count }) => count ?? 1);
  const flats = sumOf(building.zones, (zone) => zone.flats ?? 0);
  const count = application.givenOr(
    ITALIAN_INPUTS.dwellings,
    counted || flats || 1,
    counted ? message("italy.fromHotWater") : flats ? message("italy.fromFlats") : undefined,
  );
  const size = floorArea(building) / count;
  if (size > LARGEST_DWELLING || size < 14) {
    const problem = message("italy.implausibleDwellings", { count, size: significant(size) });
    application.warn(problem, application.placeOf(ITALIAN_INPUTS.dwellings));
  }
  return count;
}

/** The legal figures rest on older weather, and on the town hall's altitude. EBEP's own limit: a share, and K·d. */
const LEGAL_GAP = { share: 0.2, least: 250 };

function degreeDaysOf(application: Application): number {
  const input = ITALIAN_INPUTS.degreeDays;
  const given = application.given(input);
  const site = siteDegreeDays(application.building.climate.temperature, given ? undefined : application.trace);
  if (given && Math.abs(given - site) > Math.max(LEGAL_GAP.least, LEGAL_GAP.share * Math.max(given, site))) {
    const code = given < 10 ? "italy.degreeDaysWithThousandsMark" : "italy.degreeDaysUnlikeClimate";
    const problem = message(code, { given, site: significant(site) });
    application.warn(problem, application.placeOf(input));
  }
  return application.givenOr(input, site, message("italy.fromClimate"));
}

function zoneOf(application: Application, degreeDays: number): ClimateZone {
  const input = ITALIAN_INPUTS.italianZone;
  const zone = application.given(input);
  const usual = italianZone(degreeDays, zone ? undefined : application.trace);
  if (zone && zone !== usual) {
    const problem = message("town.zoneUnlikeDegreeDays", { zone, degreeDays: significant(degreeDays, 4), usual });
    application.warn(problem, application.placeOf(input));
  }
  return zone ?? usual;
}

export function italianCase(application: Application, edition: Edition): ItalianCase {
  const { trace } = application;
  const degreeDays = degreeDaysOf(application);
  const zone = zoneOf(application, degreeDays);
  const category = categoryOf(application);
  const ventilation = ventilationOf(application);
  const dwellings = category === "dwelling" ? dwellingsIn(application) : 0;
  const [code, tabulated] = ITALIAN_CATEGORIES[category];
  const gainsOfDwellings = (): number => {
    const area = dwellingSize({ floorArea: floorArea(application.building), dwellings }, trace);
    return gainsByArea({ gains: dwellingGains(area, edition, trace), area }, trace);
  };
  const gains = tabulated ?? gainsOfDwellings();
  const standard = dwellings > 0 ? 0 : (application.given(INPUTS.airChanges) ?? 0);
  if (dwellings === 0 && !standard) takeFromZones(application, "airChanges", message("rating.zonesOwnAir"));
  if (dwellings > 0 && ventilation !== "natural") takeFromZones(application, "airChanges", message("italy.fansAir"));
  const air = ({ name, airChanges: own, infiltration: leakage, heatRecovery }: Zone): Air => {
    if (dwellings > 0 && ventilation === "natural") return unrecovered(DWELLING_AIR);
    const { freshAir, infiltration } =
      dwellings > 0
        ? { freshAir: dwellingFanAir({ least: DWELLING_AIR, own }, trace?.section(name)), infiltration: 0 }
        : standardAir({ standard, own, leakage }, trace?.section(name));
    if (ventilation === "natural") return unrecovered(freshAir + infiltration);
    return { airChanges: freshAir, heatRecovery: ventilation === "balanced" ? heatRecovery : 0, infiltration };
  };
  const heating = HEATING_SEASONS[zone];
  if (isMisplaced("heating", heating, application.building.climate.temperature)) {
    throw new InputError(message("italy.warmHeatingSeason", { scheme: application.scheme }), {
      table: "Climate",
    });
  }
  const season = { heating, cooling: { first: heating.last + 1, last: heating.first - 1 } };
  const setpoint = SETPOINTS[category] ?? USUAL_SETPOINT;
  // Without a plant for it, the cooling need is still checked, and in every zone.
  const heatingOnly = serves(application.building.plant, "cooling") ? undefined : false;
  const building = standardised(application, {
    setpoint,
    air,
    gains,
    heatingOnly,
    closedShare: () => USUAL_CLOSED_SHARE,
    rules: { parameters: "UNI-11300", season },
  });
  const summary = (): Message =>
    message("italy.conditions", {
      code,
      zone,
      ...setpoint,
      gains: significant(gains),
      air: dwellings > 0 ? ventilation : "untabulated",
      least: DWELLING_AIR,
    });
  return { building, category, degreeDays, zone, ventilation, dwellings, summary };
}

/** Since 2014 the sun on opaque parts lessens the losses in full, and is no gain to be utilised. Negro, 2.3.3. */
export const opaqueSunAsLessLoss: MonthCalculation = (zoneMonth, exchange, trace) => {
  const { envelope, month } = zoneMonth;
  const own = envelope.months[month]!;
  const skyLoss = netSkyLoss({ skyLoss: own.skyLoss, opaqueSun: own.solarOpaque }, trace);
  const months = envelope.months.slice();
  months[month] = { ...own, skyLoss, solarOpaque: 0 };
  return continuously({ ...zoneMonth, envelope: { ...envelope, months } }, exchange, trace);
};
