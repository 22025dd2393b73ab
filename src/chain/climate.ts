/* The lines of the sheet Climate: the months' days and temperatures, and the sun on each plane. */
import { DAYS_IN_MONTH } from "../base/calendar";
import { unlessRefused } from "../base/errors";
import { significant } from "../base/numbers";
import { SETTINGS } from "../cells/settings";
import { nameKey } from "../cells/words";
import { HEAT_FLOWS } from "../equations/catalogue/balance";
import { GLAZED_APERTURE, SKY_RADIATION } from "../equations/catalogue/envelope";
import { GLAZED_SUN, ZONE_SKY_LOSS } from "../equations/catalogue/zone";
import { given } from "../equations/entries";
import { phrase } from "../messages/message";
import type { Building } from "../model/building";
import type { Plane } from "../model/climate";
import type { Mode } from "../model/use";
import type { Surface } from "../model/zone";
import { irradiationOn } from "../physics/climate/climate";
import { HORIZONTAL } from "../physics/climate/plane";
import { monthlyShading } from "../physics/monthly/monthly-shading";
import { STATE_FOR } from "../physics/monthly/shade";
import { CLIMATE, CLIMATE_SETTINGS } from "../tables/building/climate";
import { PROJECT_SETTINGS } from "../tables/building/project";
import { SHADES } from "../tables/building/shades";
import { SURFACES } from "../tables/building/surfaces";
import { WEATHER } from "../tables/building/weather";
import type { Basis, Chain, Group, Line, Rows } from "./chain";
import { Inputs, requireRoom, setting, SPARE_ROWS } from "./inputs";
import { CORE, f, type Operand, type Term } from "./terms";

const COMPASS = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

/** Each takes eight rows in every table of planes. */
const MOST_TURNED = 4;

/** What the sun on a plane follows. */
export const SUN_BASIS: Basis = [
  [CLIMATE, "month", "global", "diffuse"],
  WEATHER,
  [SETTINGS, ...Object.keys(CLIMATE_SETTINGS)],
];

/** A plane, and the text in the column Shading of the surfaces that lie in it. */
interface Exposure extends Plane {
  readonly shading: string;
  /** The name of one of them. */
  readonly surface?: string;
}

/** Shares that the shades let through, by exposure and month. They are 1 where there are no shades. */
export type ShadingLines = Readonly<Record<Mode | "sky", Operand>>;

export interface ClimateLines extends Readonly<
  Record<"daysInMonth" | "outdoor" | "airToSky" | "incidenceFactor", Line>
> {
  readonly exposures: Rows;
  readonly irradiation: Line;
  /** The number of the row for a tilt, an azimuth and a shading. */
  exposureOf(tilt: Operand, azimuth: Operand, shading: Operand): Term;
  /** The same as the core has it. */
  exposureNumber(surface: Surface): number;
  /** For this building, or for one that a scheme has given other shades. `title` tells those apart. */
  shadingOf(building: Building, title?: string): ShadingLines;
  /** For a scheme that has a climate of its own. */
  under(building: Building, title: string): ClimateLines;
}

const outerSurfaces = ({ zones }: Building): Surface[] =>
  zones.flatMap(({ surfaces }) => surfaces.filter(({ boundary }) => boundary.kind === "outside"));

function labelOf({ tilt, azimuth, shading }: Exposure): string {
  const facing = COMPASS[azimuth / 45] ?? `${significant(azimuth, 9)}°`;
  const plane =
    { 0: "Level", 90: facing, 180: "Facing down" }[tilt] ?? phrase("{facing}, tilted {tilt}°", { facing, tilt });
  return shading ? phrase("{plane}, {name}", { plane, name: String(shading) }) : plane;
}

function hasSun(building: Building, plane: Plane): boolean {
  return unlessRefused(() => irradiationOn(building.climate, plane).length > 0) ?? false;
}

export function climateLines(chain: Chain, building: Building): ClimateLines {
  const group = chain.group({ id: "climate", sheet: "Climate", title: "The months" });
  const daysInMonth = group.fixed("days", GLAZED_SUN.daysInMonth, (_, month) => DAYS_IN_MONTH[month], {
    monthly: true,
  });
  const outdoor = outdoorLine(group, building);
  const airToSky = setting(group, PROJECT_SETTINGS, "airToSky", SKY_RADIATION.airToSky);
  const incidenceFactor = setting(group, PROJECT_SETTINGS, "incidenceFactor", GLAZED_APERTURE.incidenceFactor);

  const typed = chain.tables.rows(SURFACES).map(({ values }) => values);
  // One spelling for each, since a formula's TRIM and MATCH overlook spare spaces and the letters' case.
  const spellings = new Map(typed.map(({ shading = "" }) => [nameKey(shading), shading.replace(/ +/g, " ")]));
  const shadings = new Map(typed.map(({ name, shading = "" }) => [nameKey(name), spellings.get(nameKey(shading))]));
  const exposureOf = ({ name, plane: { tilt, azimuth } }: Surface): Exposure => ({
    tilt,
    azimuth: tilt % 180 === 0 ? 0 : azimuth,
    shading: shadings.get(nameKey(name)) ?? "",
    surface: name,
  });
  const inUse = outerSurfaces(building).map(exposureOf);
  const allRound = (own: Omit<Exposure, "azimuth">) => COMPASS.map((_, point) => ({ ...own, azimuth: 45 * point }));
  const kinds = new Map(inUse.filter(({ tilt }) => tilt % 180 !== 0).map((own) => [`${own.tilt} ${own.shading}`, own]));
  // A plain workbook cannot ask for a plane later, so there its slopes and shaded windows may face any way too.
  const turned = chain.plain ? [...kinds.values()].slice(0, MOST_TURNED).flatMap(allRound) : [];
  const usual = [...allRound({ tilt: 90, shading: "" }), { ...HORIZONTAL, shading: "" }, ...turned];
  const labelled = [...usual.filter((plane) => hasSun(building, plane)), ...inUse].map(
    (own) => [labelOf(own), own] as const,
  );
  const byLabel = new Map<string, Exposure>(labelled);
  const [labels, all] = [[...byLabel.keys()], [...byLabel.values()]];

  const exposures = { id: "Planes", label: "Plane", count: all.length, spare: SPARE_ROWS / 2 };
  const sun = chain.group({ id: "planes", sheet: "Climate", title: "Irradiation", rows: exposures });
  const listed = { basis: [] };
  const about = (key: keyof Exposure, quantity = given("", key)) =>
    sun.fromCore(key, quantity, "the planes in use", (row) => all[row]?.[key], { ...listed, minor: true });
  sun.name = sun.fromCore("name", given("", "Plane"), "the planes in use", (row) => labels[row], listed);
  requireRoom(sun);
  const keyOf = (tilt: Operand, azimuth: Operand, shading: Operand) => f`${tilt} & "/" & ${azimuth} & "/" & ${shading}`;
  const keys = sun.line(
    "key",
    given("", "Tilt/azimuth/shading", "", { type: "word" }),
    keyOf(about("tilt", given("β", "Tilt", "°")), about("azimuth", given("γ_s", "Azimuth", "°")), about("shading")),
    { minor: true },
  );
  const irradiationIn = ({ climate }: Building, suffix: string, why: string, basis: Basis): Line =>
    sun.fromCore(
      `irradiation${suffix}`,
      { ...GLAZED_SUN.irradiation, meaning: phrase("Irradiation in the month{suffix}", { suffix }), type: undefined },
      why,
      (row, month) => all[row] && irradiationOn(climate, all[row])[month],
      { monthly: true, basis },
    );
  const irradiation = irradiationIn(building, "", "Perez sky, from the table Climate", SUN_BASIS);

  const lines: ClimateLines = {
    ...{ daysInMonth, outdoor, airToSky, incidenceFactor, exposures, irradiation },
    under: (own, title) => ({
      ...lines,
      outdoor: group.fixed(
        `outdoor, ${title}`,
        { ...HEAT_FLOWS.outdoor, meaning: phrase("Outdoor temperature, {title}", { title }) },
        (_, month) => own.climate.temperature[month],
        { monthly: true, source: "The scheme's reference climate" },
      ),
      irradiation: irradiationIn(own, `, ${title}`, "the scheme's reference climate", []),
    }),
    exposureOf: (tilt, azimuth, shading) => f`MATCH(${keyOf(tilt, azimuth, shading)}, column(${keys}), 0)`,
    exposureNumber: (surface) => labels.indexOf(labelOf(exposureOf(surface))) + 1,
    shadingOf(own, title) {
      const surfaces = new Map(outerSurfaces(own).map((surface) => [surface.name, surface]));
      const shades = [...surfaces.values()].flatMap((surface) => surface.shades ?? []);
      const suffix = title ? `, ${title}` : "";
      const line = (key: keyof ShadingLines, meaning: string, isThere: boolean): Operand => {
        if (
          !chain.fact(
            phrase("the shades that bear on {value}{suffix}", { value: key === "sky" ? "the sky" : key, suffix }),
            isThere,
          )
        )
          return 1;
        const share = (row: number, month: number): number | undefined => {
          const surface = all[row]?.shading ? surfaces.get(all[row].surface!) : undefined;
          if (!surface?.shades) return all[row] && 1;
          const state = () => STATE_FOR[key === "sky" ? "heating" : key];
          const { tilt, azimuth } = all[row]!;
          const shaded = { ...surface, plane: { tilt, azimuth }, shadedShare: 0 };
          const found = monthlyShading(shaded, own.climate, undefined, state)[month]!;
          return key === "sky" ? found.skyShare * found.screens : found.factor;
        };
        const { symbol } = key === "sky" ? ZONE_SKY_LOSS.skyView : GLAZED_SUN.shading;
        const options = { monthly: true, basis: [...SUN_BASIS, SHADES] };
        return sun.fromCore(key + suffix, given(symbol, meaning + suffix), "shadows, hour by hour", share, options);
      };
      const dims = (kind: string, winter: number) => kind !== "blind" || winter < 1;
      const inWinter = shades.some(({ kind, transparency }) => dims(kind, transparency.winter));
      return {
        heating: line("heating", "Sun that the shades let through, for heating", inWinter),
        cooling: line("cooling", "Sun that the shades let through, for cooling", shades.length > 0),
        sky: line(
          "sky",
          "Sky that the shades leave in view",
          shades.some(({ kind }) => kind !== "blind"),
        ),
      };
    },
  };
  return lines;
}

function outdoorLine(group: Group, { climate }: Building): Line {
  const inputs = new Inputs(group.chain, CLIMATE);
  const isInOrder = inputs.rows.length === 12 && inputs.rows.every((row, month) => row?.values.month === month);
  const cell = group.chain.fact("the rows of Climate", isInOrder) ? inputs.cellOf("temperature", 0, true) : undefined;
  return group.line("outdoor", HEAT_FLOWS.outdoor, cell ? f`if(ISNUMBER(${cell}), ${cell}, ${CORE})` : CORE, {
    source: "The table Climate",
    monthly: true,
    core: (_, month) => climate.temperature[month],
    reads: { schema: CLIMATE, key: "temperature", field: CLIMATE.columns.temperature, form: "number" },
    basis: [WEATHER],
  });
}
