import { InputError } from "../../../base/errors";
import {
  choice,
  forRow,
  optional,
  quantity,
  share,
  text,
  typically,
  usually,
  type Beside,
  type Range,
} from "../../../cells/fields";
import { numberOrName } from "../../../cells/number-or-name";
import type { TableSet } from "../../../cells/table-set";
import { message } from "../../../messages/message";
import type { Climate } from "../../../model/climate";
import { siteDegreeDays } from "../../../rating/italy/degree-days";
import type { Scheme } from "../../../rating/scheme";
import { SCHEMES } from "../../../rating/schemes";
import { CLIMATE_SETTINGS, readClimate } from "../../../tables/building/climate";
import { CONSTRUCTIONS } from "../../../tables/building/constructions";
import { PROJECT_SETTINGS, seasonOf } from "../../../tables/building/project";
import { SYSTEM_SETTINGS } from "../../../tables/building/systems";
import { placeField } from "../../../tables/climate-cells";
import { CLIMATE } from "../../../tables/climate-months";
import { FORMAT_SETTING } from "../../../tables/format";
import { buildingPlace } from "../../../tables/places";
import { FINANCE_SETTINGS } from "../../retrofit/tables/schemas";
import { siteDesignOutdoor } from "../../../physics/climate/design-temperature";
import type { Basis } from "../calculation/performance";
import type { StockSite } from "../calculation/zone";
import { planningYear } from "./schemas";

const { standard, heatingFrom, heatingTo, coolingFrom, coolingTo, airToSky, incidenceFactor } = PROJECT_SETTINGS;
const { climateOrigin, latitude, groundReflectance } = CLIMATE_SETTINGS;

/** Those that grade a figure which a row has. Their order is promised. */
const SCHEME_NAMES = [
  "KlimaHaus",
  "AT-OIB",
  "IT-2009",
  "IT-2015",
  "TR-BEP",
  "IR-14254-public",
  "IR-14254-private",
  "IT-2025",
] as const;

function degreeDayRange({ climate }: Beside): Range {
  const estimate = siteDegreeDays((climate as Climate).temperature);
  return [Math.round(0.7 * estimate), Math.round(1.4 * estimate + 300)];
}

function designRange({ climate }: Beside): Range {
  const estimate = Math.round(siteDesignOutdoor(climate as Climate));
  return [estimate - 7, estimate + 7];
}

const OTHER_SITE = message("stock.figureOfOtherSite");

/** Every setting of a stock, in the order of its sheet. */
export const STOCK_SETTINGS = {
  name: optional(text("Name")),
  baseYear: optional(planningYear("Base year", "The year that the Stock table describes.")),
  targetYear: optional(planningYear("Target year", "Where the scenarios and the plan end.")),
  co2Target: optional(
    quantity("CO2 target", "t", { above: 0, max: 1e10, format: "#,##0", help: "The most CO2 in the target year." }),
  ),
  co2Cut: optional(
    share("CO2 cut", {
      above: 0,
      plausible: [0.02, 1],
      help: "In place of CO2 target: a share of the base year's CO2.",
    }),
  ),
  budget: optional(
    quantity("Budget", "", {
      above: 0,
      max: 1e15,
      format: "#,##0",
      help: "For the plan that saves the most for the money.",
    }),
  ),
  planFrom: optional(planningYear("Plan from", "The plan's first year of works. Blank: the year after the base year.")),
  planScenario: optional(
    text("Plan scenario", { help: "Whose new building, demolition and trends the plan assumes." }),
  ),
  discountRate: FINANCE_SETTINGS.discountRate,
  currency: SYSTEM_SETTINGS.currency,
  place: optional({
    ...placeField,
    label: "Place",
    read: buildingPlace,
    help: "A town, a weather station or a built-in climate. Blank: the Climate table and Latitude.",
  }),
  climateOrigin: { ...climateOrigin, help: "Where the Climate table comes from." },
  latitude,
  groundReflectance,
  designOutdoor: typically(
    numberOrName(
      quantity("Design outdoor", "°C", {
        min: -60,
        max: 20,
        plausible: designRange,
        slip: { low: OTHER_SITE, high: OTHER_SITE },
        help: 'For the heat load, where a price is by the kW. "site": estimated from the coldest month.',
      }),
      ["site"],
    ),
    { value: "site", range: [-15, 5], source: "EBEP's estimate" },
  ),
  standard,
  heatingFrom,
  heatingTo,
  coolingFrom,
  coolingTo,
  coolingSetpoint: typically(
    quantity("Cooling set point", "°C", {
      above: 0,
      max: 50,
      plausible: [20, 30],
      help: "For buildings that have an EER.",
    }),
    { value: 26, range: [24, 28], source: "UNI/TS 11300-1" },
  ),
  frameShare: typically(
    share("Frame share", { plausible: [0.03, 0.6], help: "Frame area over window area." }),
    forRow(CONSTRUCTIONS.columns.frameShare.typical, { type: "window", u: 1 })!,
  ),
  absorptance: { ...CONSTRUCTIONS.columns.absorptance, help: "Of walls and roofs, for the sun." },
  emissivity: { ...CONSTRUCTIONS.columns.emissivity, help: "Of all outer faces." },
  airToSky,
  incidenceFactor,
  scheme: usually(
    choice("Scheme", SCHEME_NAMES, {
      synonyms: { CasaClima: "KlimaHaus" },
      help: "The scale that rows and groups are graded on.",
    }),
    "KlimaHaus",
  ),
  reference: optional(
    quantity("Reference", "kWh/m²", {
      above: 0,
      max: 1e4,
      plausible: [5, 800],
      help: "For a ratio scheme. Blank: IT-2009 works out each row's limit.",
    }),
  ),
  degreeDays: optional(
    quantity("Degree-days", "K·d", {
      above: 0,
      max: 15_000,
      plausible: degreeDayRange,
      slip: { low: OTHER_SITE, high: OTHER_SITE },
      help: "The site's legal figure, for IT-2009. Blank: from the climate.",
    }),
  ),
  tabula: usually(
    choice("TABULA rows", ["own season", "monthly"], {
      help: "By the season and method that they come with, or in this climate.",
    }),
    "own season",
  ),
  ...FORMAT_SETTING,
};

function climateOf(tables: TableSet): Climate {
  const { values, place } = tables.settings(STOCK_SETTINGS);
  const hasMonths = tables.rows(CLIMATE).length > 0;
  if (hasMonths === (values.place !== undefined)) {
    const problem = hasMonths ? message("stock.twoClimates") : message("stock.noClimate");
    throw new InputError(problem, place("place"));
  }
  if (!values.place) return readClimate(tables);
  for (const problem of values.place.warnings) tables.warn({ problem, place: place("place") });
  return { ...values.place, groundReflectance: values.groundReflectance, planes: [] };
}

export function readSite(tables: TableSet): StockSite {
  const { values, place } = tables.settings(STOCK_SETTINGS);
  const { frameShare, absorptance, emissivity, coolingSetpoint, airToSky, incidenceFactor } = values;
  const seasons = { heating: seasonOf("heating", values, place), cooling: seasonOf("cooling", values, place) };
  const rules = { parameters: values.standard, season: seasons, airToSky, incidenceFactor };
  const climate = climateOf(tables);
  return { climate, rules, frameShare, absorptance, emissivity, coolingSetpoint };
}

export function readGrading(
  tables: TableSet,
  { temperature }: Climate,
): Pick<Basis, "scale" | "grades" | "referenceAt"> {
  const { values, place } = tables.settings(STOCK_SETTINGS);
  const { scale, grades } = SCHEMES[values.scheme];
  const reference = scale.ratio ? values.reference : 1;
  if (reference !== undefined) return { scale, grades, referenceAt: () => reference };
  const { tabulatedReference }: Scheme = SCHEMES[values.scheme];
  if (!tabulatedReference) throw new InputError(message("stock.noReference", { scheme: scale.name }), place("scheme"));
  return { scale, grades, referenceAt: tabulatedReference(values.degreeDays ?? siteDegreeDays(temperature)) };
}
