/* What a scenario's works are before the law, so that a building which stays as it is does not pass for its retrofit. */
import { sumOf } from "../../../base/numbers";
import { withValue } from "../../../cells/address";
import type { KnownTable } from "../../../cells/table-set";
import type { Building } from "../../../model/building";
import type { System } from "../../../model/plant";
import type { Surface } from "../../../model/zone";
import { plainU, sideOf } from "../../../rating/elements";
import { INPUTS } from "../../../rating/inputs";
import { withInput } from "../../../tables/building/optional-inputs";
import { CERTIFICATE } from "../../../tables/building/rating";

/** By rising extent. */
const WORKS = ["none", "retrofit", "renovation", "major renovation"];

const envelopeOf = ({ zones }: Building): Surface[] => zones.flatMap(({ surfaces }) => surfaces).filter(sideOf);

const makeOfSurface = (surface: Surface): string =>
  [surface.name, plainU(surface), surface.construction.glazing?.g].join();

/** A carrier's price and a row's place are no part of the machine. */
const makeOfSystem = (system: System): string =>
  JSON.stringify({ ...system, carrier: system.carrier?.name }, (key, value: unknown) =>
    /place$/i.test(key) ? undefined : value,
  );

function changed<T>(now: readonly T[], before: readonly T[], makeOf: (item: T) => string): T[] {
  const known = new Set(before.map(makeOf));
  return now.filter((item) => !known.has(makeOf(item)));
}

/**
 * The scenario's tables, with the Works and the Renewed parts that its changes amount to. What the scenario sets itself
 * stands, and so does a baseline that is checked in every part already.
 */
export function withWorks(tables: readonly KnownTable[], before: Building, after: Building): readonly KnownTable[] {
  const [planned, own] = [before, after].map(({ rating: { values } }) => ({
    works: values.get(INPUTS.works) as string | undefined,
    renewed: values.get(INPUTS.renewed) as string | undefined,
  })) as [Record<"works" | "renewed", string | undefined>, Record<"works" | "renewed", string | undefined>];
  const staysAsItIs = planned.works === "none";
  if (!WORKS.includes(own.works!) || (!staysAsItIs && planned.renewed === undefined)) return tables;

  const envelope = envelopeOf(after);
  const surfaces = changed(envelope, envelopeOf(before), makeOfSurface);
  const systems = changed(after.plant.systems, before.plant.systems, makeOfSystem);
  if (surfaces.length + systems.length === 0) return tables;
  const listed = (staysAsItIs ? [] : planned.renewed!.split(/[+;,]/)).map((name) => name.trim());
  const names = new Set([
    ...surfaces.map(({ construction }) => construction.name),
    ...systems.map(({ name }) => name),
    ...listed,
  ]);
  const areaOf = (some: readonly Surface[]): number => sumOf(some, ({ area }) => area);
  const share = areaOf(envelope.filter(({ construction }) => names.has(construction.name))) / areaOf(envelope);
  const renewsPlant = after.plant.systems.some(
    ({ name, services }) => names.has(name) && services.some((service) => service !== "hotWater"),
  );
  const extent = share > 0.5 && renewsPlant ? 3 : share > 0.25 ? 2 : 1;
  const found = { works: WORKS[Math.max(extent, WORKS.indexOf(own.works!))]!, renewed: [...names].join(" + ") };
  return (["works", "renewed"] as const).reduce((all, key) => {
    const address = `${CERTIFICATE.name}/${INPUTS[key].label}`;
    return own[key] === planned[key] ? withValue(withInput(all, address), address, found[key]) : all;
  }, tables);
}
