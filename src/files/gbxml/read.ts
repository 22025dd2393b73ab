/* A gbXML file as a drawing. No export is valid against the schema, so it is read leniently, and each repair is told. */
import { groupBy } from "../../base/group-by";
import { InputError } from "../../base/errors";
import { LIMITS, refuseBeyond } from "../../base/limits";
import { sumOf } from "../../base/numbers";
import { allOf } from "../../messages/lists";
import { message, phrase, type Message } from "../../messages/message";
import type { XmlNode } from "../xml/parse";
import { Document, nameOf, textIn } from "./document";
import { fromBothSides, rounded, type Drawing, type Face, type Role, type Space } from "./drawing";
import { facesOf } from "./faces";
import { Makeups } from "./makeups";
import { UniqueNames } from "./names";
import { readSurfaces } from "./surfaces";

/** m. A lower space is no room, and floors that lie closer than this are of one storey. */
const HEADROOM = 1.5;

const UNHEATED = /^(Unconditioned|Vented|NaturallyVentedOnly)$/i;

type Warn = (problem: Message) => void;

/** What a space's own surfaces say of its size. */
function extentOf(faces: readonly Face[]) {
  const level = faces.reduce((lowest, { bottom }) => Math.min(lowest, bottom), Infinity);
  const top = faces.reduce((highest, face) => Math.max(highest, face.top), level);
  const floors = faces.filter(({ type, beyond }) => type === "floor" && beyond !== "internal");
  const area = sumOf(floors, (floor) => floor.area);
  return { level, area, volume: area > 0 ? area * (top - level) : 0 };
}

/** The file's storeys where it sorts every space into several, and else the levels of the floors. */
function storeysOf(document: Document, nodes: readonly XmlNode[], levels: readonly number[]) {
  const listed = document.root.all("Campus", "Building", "BuildingStorey");
  const own = nodes.map((node) =>
    listed.find(({ attributes }) => attributes.id === node.attributes.buildingStoreyIdRef),
  );
  const rising = [...nodes.keys()].sort((one, other) => levels[one]! - levels[other]! || 0);
  if (own.every(Boolean) && new Set(own).size > 1) {
    const levelOf = (storey: XmlNode): number => document.figure(storey.first("Level"), "length") ?? 0;
    const storeys = [...new Set(rising.map((space) => own[space]!))].sort(
      (one, other) => levelOf(one) - levelOf(other),
    );
    return { names: storeys.map(nameOf), indexes: own.map((storey) => storeys.indexOf(storey!)) };
  }
  const [starts, indexes] = [[] as number[], [] as number[]];
  for (const space of rising) {
    const level = levels[space]!;
    if (starts.length === 0 || (Number.isFinite(level) && level > starts.at(-1)! + HEADROOM)) starts.push(level);
    indexes[space] = starts.length - 1;
  }
  return { names: starts.map((_, index) => phrase("Storey {number}", { number: index + 1 })), indexes };
}

function roleOf({ attributes }: XmlNode, area: number, volume: number): Role {
  if (/^plenum$/i.test(attributes.spaceType ?? "")) return "void";
  if (UNHEATED.test(attributes.conditionType ?? "")) return "unheated";
  return area > 0 && volume / area >= HEADROOM ? "heated" : "void";
}

function spacesOf(document: Document, nodes: readonly XmlNode[], faces: readonly Face[], warn: Warn) {
  const bySpace = groupBy(fromBothSides(faces), ({ space }) => space);
  const drawn = nodes.map((_, space) => extentOf(bySpace.get(space) ?? []));
  const storeys = storeysOf(
    document,
    nodes,
    drawn.map(({ level }) => level),
  );
  const measured = new Set<number>();
  const sizes = (element: string, quantity: "area" | "volume", mayBeZero: (space: number) => boolean): number[] =>
    nodes.map((node, space) => {
      const stated = document.figure(node.first(element), quantity) ?? -1;
      if (stated > 0 || (stated === 0 && mayBeZero(space))) return stated;
      measured.add(space);
      return drawn[space]![quantity];
    });
  // A plenum may have neither. Any other 0 stands for a figure that was not computed.
  const hasAreas = nodes.some((node) => document.figure(node.first("Area"))! > 0);
  const areas = sizes("Area", "area", () => hasAreas);
  const volumes = sizes("Volume", "volume", (space) => areas[space] === 0);
  const names = new UniqueNames();
  const spaces = nodes.map((node, space): Space => {
    const [area, volume] = [areas[space]!, volumes[space]!];
    const size = { area: rounded(area, 4), volume: rounded(volume, 4) };
    return {
      name: names.take(nameOf(node)),
      storey: storeys.indexes[space]!,
      ...size,
      role: roleOf(node, area, volume),
    };
  });

  const named = (indexes: Iterable<number>) => allOf([...indexes].map((space) => spaces[space]!.name));
  if (measured.size > 0) warn(message("gbxml.spacesMeasured", { names: named(measured) }));
  const bare = [...spaces.keys()].filter((space) => !bySpace.has(space));
  if (bare.length > 0) warn(message("gbxml.spacesBare", { names: named(bare) }));
  const floored = [...spaces.keys()].filter((space) => drawn[space]!.area > 0 && areas[space]! > 0);
  const [stated, floors] = [sumOf(floored, (space) => areas[space]!), sumOf(floored, (space) => drawn[space]!.area)];
  if (stated > 2 * floors || floors > 2 * stated) {
    warn(message("gbxml.unitsDisagree", { stated: rounded(stated, 1), drawn: rounded(floors, 1) }));
  }
  return { spaces, storeys: storeys.names };
}

/** Plain or gzipped. Entities are never expanded, and nothing that the file refers to is fetched. */
export function readGbxml(bytes: Uint8Array): Drawing {
  const warnings: string[] = [];
  const warn: Warn = (problem) => void warnings.push(String(problem));
  const document = new Document(bytes, (problem) => warn(message("gbxml.namesAffected", { problem })));
  const buildings = document.root.all("Campus", "Building");
  const nodes = buildings.flatMap((building) => building.all("Space"));
  if (nodes.length === 0) throw new InputError(message("gbxml.noSpaces"));
  refuseBeyond(LIMITS.drawingSpaces, nodes.length, message("gbxml.spaces"));
  refuseBeyond(LIMITS.drawingSurfaces, document.surfaces.length, message("gbxml.surfaces"));
  if (buildings.length > 1) warn(message("gbxml.severalBuildings", { count: buildings.length }));
  const ids = new Map(nodes.map(({ attributes }, space) => [attributes.id, space]));
  const twin = nodes.find(({ attributes }, space) => ids.get(attributes.id) !== space);
  if (twin) document.refuse(twin, message("gbxml.idTwice", { id: twin.attributes.id }));

  const location = document.root.first("Campus", "Location");
  const makeups = new Makeups(document);
  const north = document.figure(location?.first("CADModelAzimuth")) ?? 0;
  const faces = facesOf(readSurfaces(document, ids, makeups), north, warn);
  if (faces.length === 0) throw new InputError(message("gbxml.noSurfaces"));
  return {
    location: textIn(location, "Name"),
    ...spacesOf(document, nodes, faces, warn),
    faces,
    makeups: makeups.all,
    warnings,
  };
}
