/* Whether a version of the building is sound: before the law, against damp, and in summer, and in its heat pump. */
import { onceFor } from "../../../base/caches";
import { unlessRefused, type Warning } from "../../../base/errors";
import type { Building } from "../../../model/building";
import { isHeatingPump, readiness, type Readiness } from "../../../physics/heating/readiness";
import { CATEGORIES } from "../../../physics/hourly/comfort";
import { hourlyMethodFor, isUncooled } from "../../../physics/hourly/methods";
import { overheating } from "../../../physics/hourly/overheating";
import type { Check } from "../../../rating/dossier";
import { INPUTS } from "../../../rating/inputs";
import { certify, NO_CLASS } from "../../../rating/rating";
import { readModel } from "../../../tables/building/building";
import { heatingDoubts } from "../../../tables/building/heating-doubts";
import { moistureWarnings, readMoisture } from "../../../tables/building/moisture";
import { SYSTEM_TABLES } from "../../../tables/building/systems";
import type { Alternative, Study } from "./study";

/** Incomplete: nothing fails, but something could not be checked. */
type Verdict = "pass" | "fail" | "incomplete" | "not checked";

export interface Legality {
  readonly verdict: Verdict | "none apply";
  /** The type of works that the checks are for. */
  readonly works?: string;
  /** Without the voluntary ones. */
  readonly checks: readonly Check[];
  readonly failed: readonly Check[];
}

export const legalityOf = onceFor((version: Alternative): Legality => {
  const { building } = readModel(version.withWorks);
  const certificate = certify(building);
  // A scheme that has no Works would check every part of a building that nobody touches.
  if ("renewed" in certificate.scheme.inputs && building.rating.values.get(INPUTS.works) === "none") {
    return { verdict: "none apply", works: "none", checks: [], failed: [] };
  }
  const checks = certificate.checks.filter(({ voluntary }) => !voluntary);
  const failed = checks.filter(({ result }) => result === "fail");
  const isWhole =
    checks.every(({ result }) => result === "pass") &&
    !certificate.warnings.some(({ problem }) => problem.code === "rating.checksCutShort");
  const unfailed =
    certificate.refusal && certificate.label !== NO_CLASS
      ? "not checked"
      : !isWhole
        ? "incomplete"
        : checks.length > 0
          ? "pass"
          : "none apply";
  return { verdict: failed.length > 0 ? "fail" : unfailed, works: certificate.works, checks, failed };
});

/** Mould and condensation, in the constructions between a zone and outside air. */
export const dampnessOf = onceFor(({ tables, model }: Alternative): { verdict: Verdict; failures: Warning[] } => {
  const { zones } = model.building;
  const checks = readMoisture(tables, { zones })?.filter(({ isExposed }) => isExposed);
  const failures = moistureWarnings(tables, zones);
  if (!checks || failures.length > 0) return { verdict: checks ? "fail" : "not checked", failures };
  return { verdict: checks.every(({ water }) => water) ? "pass" : "incomplete", failures };
});

/** Whether its heat pump suits its load and its emitters. Undefined without one. */
export function fitOf({ model: { building } }: Alternative): Readiness["verdict"] | undefined {
  return building.plant.systems.some(isHeatingPump) ? readiness(building).verdict : undefined;
}

export const heatingDoubtsOf = onceFor(({ model, tables }: Alternative) => heatingDoubts(model.building, tables));

/** A year of hours for more zones and scenarios than this would keep the comparison waiting for seconds. */
const MOST_ZONE_YEARS = 100;

const RANKS = [...Object.keys(CATEGORIES), "over III"];

interface Summer {
  /** The adaptive category of the worst zone that nothing cools, "cooled" without such a zone, or "not checked". */
  readonly category: string;
  /** The most that any such zone spends above the overheating limit, with people in. */
  readonly hours?: number;
}

const summerIn = onceFor(({ model: { building, method } }: Alternative): Summer => {
  const comforts = unlessRefused(() => overheating(building, hourlyMethodFor(method))?.comforts ?? []);
  if (!comforts?.length) return { category: comforts ? "cooled" : "not checked" };
  return {
    category: RANKS[Math.max(...comforts.map(({ category }) => RANKS.indexOf(category)))]!,
    hours: Math.max(...comforts.map(({ aboveLimit }) => aboveLimit.hours)),
  };
});

const uncooledIn = (building: Building): string => building.zones.map((zone) => isUncooled(building, zone)).join();

export function summerOf(study: Study, version: Alternative): Summer {
  const { building } = version.model;
  const uncooled = uncooledIn(building);
  if (uncooled.includes("true") && building.zones.length * (study.scenarios.length + 1) > MOST_ZONE_YEARS) {
    return { category: "not checked" };
  }
  const isAsBefore =
    version.touches.every(({ table }) => SYSTEM_TABLES.some(({ name }) => name === table)) &&
    uncooled === uncooledIn(study.baseline.model.building);
  return summerIn(isAsBefore ? study.baseline : version);
}
