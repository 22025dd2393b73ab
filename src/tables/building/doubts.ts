/*
 * Inputs that can be calculated with, but are more likely slips than facts. The limits are EBEP's own, set wide of
 * what ordinary buildings have.
 */
import type { Warning } from "../../base/errors";
import { significant, sum, sumOf } from "../../base/numbers";
import type { Fields } from "../../cells/fields";
import type { Schema } from "../../cells/table";
import type { TableSet } from "../../cells/table-set";
import { nameKey } from "../../cells/words";
import { wordLabel } from "../../messages/labels";
import { anyOf } from "../../messages/lists";
import { message, type Message, type Value } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import type { Climate } from "../../model/climate";
import type { Construction } from "../../model/construction";
import type { Place } from "../../model/place";
import type { Plant } from "../../model/plant";
import type { Surface, Zone } from "../../model/zone";
import { constructionU } from "../../physics/envelope/construction";
import { halfOf } from "../../physics/monthly/shade";
import { extendedLibrary, OWN_MATERIALS } from "../materials";
import { bridgeDoubts } from "./bridges";
import { CLIMATE, CLIMATE_SETTINGS } from "./climate";
import { CONSTRUCTIONS, plausibleU } from "./constructions";
import { heatingDoubts } from "./heating-doubts";
import { implausibleInputs } from "./inputs";
import { SURFACES } from "./surfaces";
import { ZONES } from "./zones";

/** A column and what is doubtful in it, or false when nothing is. */
type Doubt<S extends Schema> = readonly [column: keyof S["columns"], problem: Message] | false;

export function doubtsAbout(building: Building, tables: TableSet): Warning[] {
  /** The doubts about the rows of a table, each of which the model has as an item of the same name. */
  function about<F extends Fields, T extends { readonly name?: string }>(
    schema: Schema<F>,
    items: readonly T[],
    doubts: (item: T) => Doubt<Schema<F>>[],
  ): Warning[] {
    const byName = new Map(items.map((item) => [nameKey(item.name ?? ""), item]));
    return tables.rows(schema).flatMap(({ values, place }) => {
      const item = byName.get(nameKey(String(values.name)));
      return (item ? doubts(item) : []).flatMap((doubt) =>
        doubt ? [{ problem: doubt[1], place: place(doubt[0]) }] : [],
      );
    });
  }
  const surfaces = building.zones.flatMap((zone) => zone.surfaces);
  const exposed = new Set(
    surfaces.filter(({ boundary }) => boundary.kind === "outside").map(({ construction }) => construction.name),
  );
  return [
    ...implausibleInputs(tables, {
      buildingArea: floorArea(building),
      currency: building.plant.currency,
      library: extendedLibrary(tables.rows(OWN_MATERIALS)),
    }),
    ...climateDoubts(building.climate, tables),
    ...about(CONSTRUCTIONS, building.constructions, (one) => (exposed.has(one.name) ? constructionDoubts(one) : [])),
    ...bridgeDoubts(building, tables),
    ...gridDoubts(building.plant),
    ...heatingDoubts(building, tables),
    ...about(ZONES, building.zones, (zone) => [...enclosureDoubts(zone), ...useDoubts(zone, building.climate)]),
    ...about(SURFACES, surfaces, surfaceDoubts),
  ];
}

/** A grid that was renamed without its Fuel would take none of the site's electricity, and price none of the loads. */
function gridDoubts({ electricity, systems }: Plant): Warning[] {
  const unknown = electricity ? undefined : systems.find(({ carrier }) => carrier && !carrier.fuel)?.carrier;
  const problem = message("carrier.noGrid");
  return unknown ? [{ problem, place: unknown.fuelPlace }] : [];
}

/** One zone's ceiling is the other's floor. */
function seenAs({ construction: { type }, boundary }: Surface): string {
  const turned = boundary.kind === "zone" && boundary.mirrored;
  return turned && type === "roof" ? "floor" : turned && type === "floor" ? "roof" : type;
}

/** Even a narrow corridor has no more wall for its volume, and a steep roof no more area for its floor, than `most`. */
function oversized(surfaces: readonly Surface[], type: string, most: number, size: Value): Doubt<typeof ZONES> {
  const area = sumOf(surfaces, (surface) => surface.area);
  if (area <= most) return false;
  const largest = surfaces.reduce((one, other) => (other.area > one.area ? other : one));
  return ["name", message("zone.surfacesTooLarge", { type, area: significant(area), size, name: largest.name })];
}

function enclosureDoubts({ floorArea, volume, ...zone }: Zone): Doubt<typeof ZONES>[] {
  const surfaces = zone.surfaces.filter(({ boundary }) => boundary.kind !== "internal");
  const ofType = (type: string): Surface[] => surfaces.filter((surface) => seenAs(surface) === type);
  const missing = ["roof", "floor", "wall"].filter((type) => ofType(type).length === 0);
  const height = volume / floorArea;
  const plausibleHeight = height >= 1.8 && height <= 25;
  const enclosing = sumOf(surfaces, ({ area }) => area);
  // No shape holds a volume in less surface than a sphere.
  const least = Math.cbrt(36 * Math.PI * volume ** 2);
  const [roofs = 0, floors = 0] = ["roof", "floor"].map((type) => sumOf(ofType(type), ({ area }) => area));
  const outerWalls = ofType("wall").filter(({ boundary }) => boundary.kind === "outside");
  return [
    missing.length > 0 && ["name", message("zone.notEnclosed", { missing: anyOf(missing.map(wordLabel)) })],
    missing.length === 0 &&
      plausibleHeight &&
      enclosing < least && [
        "volume",
        message("zone.surfacesTooSmall", { volume: significant(volume), area: significant(enclosing) }),
      ],
    plausibleHeight && oversized(ofType("wall"), "wall", 1.2 * volume + 40, [significant(volume), "m³"]),
    ...["roof", "floor"].map((type) =>
      oversized(ofType(type), type, 2.5 * floorArea + 20, [significant(floorArea), "m²"]),
    ),
    Math.min(roofs, floors) > 0 &&
      Math.min(roofs, floors) < Math.max(roofs, floors) / 50 && [
        "name",
        message("zone.roofsUnlikeFloors", { roofs: significant(roofs), floors: significant(floors) }),
      ],
    outerWalls.length >= 4 &&
      outerWalls.every(({ plane }) => plane.azimuth === outerWalls[0]!.plane.azimuth) && [
        "name",
        message("zone.wallsFaceOneWay", { count: outerWalls.length }),
      ],
  ];
}

function useDoubts(zone: Zone, climate: Climate): Doubt<typeof ZONES>[] {
  const { use, meansFromUse, airChanges, infiltration, internalGains } = zone;
  return [
    meansFromUse?.airChanges === true && airChanges + infiltration < 0.2 && ["airChanges", message("zone.noFreshAir")],
    meansFromUse?.internalGains === true &&
      internalGains === 0 &&
      use?.profile !== "store" && ["internalGains", message("zone.noGains")],
    use?.profile === "school" &&
      use.schedule.closures?.[6]?.days === 31 &&
      halfOf(climate, 6) === "winter" && ["use", message("zone.schoolClosedInWinter")],
  ];
}

function surfaceDoubts({ construction, boundary, plane, bridgeSurcharge, bridges }: Surface): Doubt<typeof SURFACES>[] {
  const { type } = construction;
  const outside = boundary.kind === "outside";
  const askew = { wall: Math.abs(plane.tilt - 90) > 45, roof: plane.tilt >= 90, floor: plane.tilt <= 90 }[
    type as string
  ];
  return [
    outside && askew === true && ["tilt", message("surface.oddTilt", { tilt: plane.tilt, type: wordLabel(type) })],
    boundary.kind === "ground" && type === "window" && ["boundary", message("surface.windowOnGround")],
    bridgeSurcharge > 0 && bridges.length > 0 && ["bridgeSurcharge", message("surface.bridgesTwice")],
  ];
}

function constructionDoubts(construction: Construction): Doubt<typeof CONSTRUCTIONS>[] {
  const { type, layers } = construction;
  const u = constructionU(construction, "outside air");
  const [lowest, highest] = plausibleU(type);

  return [
    layers.length > 0 &&
      (u < lowest || u > highest) && [
        "name",
        message("construction.implausibleU", { u: significant(u), lowest, highest, type: wordLabel(type) }),
      ],
  ];
}

function climateDoubts({ latitude, temperature, global }: Climate, tables: TableSet): Warning[] {
  const warnings: Warning[] = [];
  const column = (key: "temperature" | "global"): Place => ({
    ...tables.rows(CLIMATE)[0]?.place(key),
    table: CLIMATE.name,
    row: undefined,
    rowName: undefined,
  });
  const julyWarmer = temperature[6]! - temperature[0]!;
  if (latitude !== undefined && Math.abs(latitude) > 23.5 && julyWarmer * Math.sign(latitude) < -3) {
    warnings.push({
      problem: message("climate.otherHemisphere", { latitude, side: latitude > 0 ? "north" : "south" }),
      place: tables.settings(CLIMATE_SETTINGS).place("latitude"),
    });
  }
  if (latitude !== undefined && Math.abs(latitude) < 8 && Math.abs(julyWarmer) > 8) {
    warnings.push({
      problem: message("climate.seasonsAtEquator", { latitude, difference: significant(Math.abs(julyWarmer)) }),
      place: tables.settings(CLIMATE_SETTINGS).place("latitude"),
    });
  }
  if (Math.max(...temperature) > 41) {
    warnings.push({ problem: message("climate.tooHot"), place: column("temperature") });
  }
  const year = global && sum(global);
  if (year !== undefined && year > 2900) {
    warnings.push({
      problem: message("climate.tooSunny", { year: significant(year) }),
      place: column("global"),
    });
  }
  return warnings;
}
