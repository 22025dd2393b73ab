/* The checks on the opaque parts that both editions share: their mass in summer, and moisture. */
import { DAYS_IN_MONTH } from "../../base/calendar";
import { significant, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, t } from "../../messages/message";
import type { Construction } from "../../model/construction";
import type { Zone } from "../../model/zone";
import type { Category } from "../../physics/categories";
import {
  MOST_WATER,
  moistureOf,
  mouldYear,
  yearOfConditions,
  type IndoorAir,
  type MouldYear,
} from "../../physics/envelope/moisture";
import { junctionFigures } from "../../physics/junction/junction";
import { indoorAirOf, severest } from "../../physics/zone-humidity";
import type { Application } from "../application";
import type { Requirement } from "../dossier";
import { dynamicsOf, elementsOf, facesNorth, isOpening, STEEP, U_UNIT, type Part } from "../elements";
import { INPUTS } from "../inputs";
import { CHECK_INPUTS } from "./inputs";
import type { Subject } from "./reference";

/** W/m² and kg/m². D.Lgs 311/2006, annex I, as Ricciardi prints it. */
const [SUNNY_SITE, LEAST_MASS] = [290, 230];

/** m. A layer as thin as this on either face is taken for plaster, which the mass leaves out. */
const PLASTER = 0.03;

/** Categories E.6 and E.8. */
const NEED_NO_MASS: readonly Category[] = ["pool", "gym", "changing rooms", "factory"];

/** Degrees from north. North-west and north-east themselves are within it. */
const NORTHERN = 45 + 1e-6;

const exposed = (parts: readonly Part[]): Part[] =>
  parts.filter(({ surface }) => surface.boundary.kind === "outside" && !isOpening(surface));

/** kg/m² */
function surfaceMass({ layers }: Construction): number {
  return sumOf(layers.entries(), ([index, { thickness = 0, density = 0, studs }]) => {
    const isPlaster = (index === 0 || index === layers.length - 1) && thickness <= PLASTER;
    return isPlaster ? 0 : thickness * density * (1 - (studs?.share ?? 0));
  });
}

/** A climate without the sun on the horizontal counts as sunny. */
function isSunnySite(application: Application): boolean {
  const input = CHECK_INPUTS.summerIrradiance;
  const means = application.building.climate.global?.map((sun, month) => sun / (0.024 * DAYS_IN_MONTH[month]!));
  const irradiance = means
    ? application.givenOr(input, Math.max(...means), message("italy.fromClimate"))
    : application.given(input);
  return (irradiance ?? Infinity) >= SUNNY_SITE;
}

export function summerMassChecks(application: Application, subject: Subject, parts: readonly Part[]): Requirement[] {
  if (!isSunnySite(application)) return [];
  const exempts = application.givenOr(CHECK_INPUTS.massExemptions, "yes", message("italy.unconfirmed")) === "yes";
  if (exempts && (subject.zone === "F" || NEED_NO_MASS.includes(subject.category))) return [];
  const sunlit = exposed(parts).filter(
    ({ surface }) => !(exempts && facesNorth(surface, NORTHERN)) && surface.plane.tilt < 180 - STEEP,
  );
  return elementsOf(sunlit).map(({ name, surface }) => {
    const isWall = surface.construction.type === "wall";
    const input = isWall ? CHECK_INPUTS.wallPeriodicLimit : CHECK_INPUTS.roofPeriodicLimit;
    const limit = application.givenOr(input, isWall ? 0.1 : 0.18, message("italy.unconfirmed"));
    const [value, mass] = [dynamicsOf(surface)?.periodicTransmittance, surfaceMass(surface.construction)];
    const deemedMet = isWall && mass > LEAST_MASS;
    const byMass = message("italy.orMass", { mass: significant(mass), least: LEAST_MASS });
    const note = value === undefined && !deemedMet ? message("italy.layersNeeded") : isWall ? byMass : undefined;
    const common = { relation: "<", unit: U_UNIT, clause: "DM 26/6/2015, annex 1, summer inertia" } as const;
    return { ...common, name: t("Periodic transmittance of {name}", { name }), value, limit, deemedMet, note };
  });
}

const MOISTURE_CLAUSE = "DM 26/6/2015, annex 1; ISO 13788";

function mouldCheck(name: string, { mould, critical }: MouldYear): Requirement {
  const { factor, leastFactor } = mould[critical ?? 0]!;
  const mild = critical === undefined && { deemedMet: true, note: message("italy.mildClimate") };
  const common = { relation: "≥", unit: "", clause: MOISTURE_CLAUSE } as const;
  return { ...common, name: t("Mould factor fRsi of {name}", { name }), value: factor, limit: leastFactor, ...mild };
}

/** Of the parts toward outside air and their calculated junctions, in the indoor air of the other moisture checks. */
export function moistureChecks(application: Application, parts: readonly Part[], trace?: Trace): Requirement[] {
  const { building } = application;
  const { temperature, humidity } = building.climate;
  const elements = elementsOf(exposed(parts));
  const common = { relation: "≤", unit: "g/m²", clause: MOISTURE_CLAUSE } as const;
  if (elements.length === 0) return [];
  if (!humidity) {
    const note = message("moisture.noHumidity");
    return [{ ...common, name: "Mould and condensation", value: undefined, limit: undefined, note }];
  }
  const category = building.rating.values.get(INPUTS.category) as Category | undefined;
  const load = building.rating.indoorHumidity as IndoorAir["load"] | undefined;
  const most = application.givenOr(CHECK_INPUTS.condensationLimit, MOST_WATER, message("italy.unconfirmed"));
  const yearBeside = (own: readonly Part[]) => {
    const isBounded = ({ surfaces }: Zone) => surfaces.some(({ name }) => own.some((one) => one.surface.name === name));
    const airs = building.zones.filter(isBounded).map((zone) => indoorAirOf(zone, category, load));
    return yearOfConditions(temperature, humidity, severest(airs, temperature, humidity));
  };
  return elements.flatMap(({ name, surface, transfers }) => {
    const { water, ...mould } = moistureOf(surface.construction, yearBeside(transfers), trace?.section(name));
    const buildsUp = water !== undefined && water.remaining > 0;
    const condensation = {
      ...common,
      name: t("Condensation in {name}", { name }),
      value: buildsUp ? water.remaining : water?.peak,
      limit: buildsUp ? 0 : most,
      note: message(!water ? "italy.vapourLayersNeeded" : buildsUp ? "italy.waterLeft" : "italy.waterDries"),
    };
    const junctions = transfers.flatMap((part) =>
      part.surface.bridges.flatMap(({ name: bridge, ready }) =>
        ready ? mouldCheck(bridge, mouldYear(junctionFigures(ready.section).coldest.fRsi, yearBeside([part]))) : [],
      ),
    );
    return [mouldCheck(name, mould), condensation, ...junctions];
  });
}
