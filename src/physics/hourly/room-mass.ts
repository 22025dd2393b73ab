/* Where a zone's mass is, for the two-capacity model: in its layers, and by assumption where they do not say. */
import { at } from "../../base/errors";
import { significant, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import type { RoomType } from "../../model/hourly";
import type { HomogeneousLayer } from "../envelope/stack";
import { dailyCapacity, massiveStack, placeOf, roomArea, type Element } from "./elements";
import { reduceElement, type Side, type Store } from "./reduction";
import type { Setup } from "./room";
import { TYPE_ROOM_AREA, TYPE_ROOMS, type RoomPart } from "./type-rooms";

/** About 5 cm of masonry: J/(m²K) behind m²K/W. The capacity is ISO 13790's medium class over its area of mass. */
export const LINING = { capacity: 165_000 / 2.5, resistance: 0.02 };

/** One face in the room. */
export interface Face {
  readonly name: string;
  readonly side: Side;
  /** m² */
  readonly area: number;
  readonly isLevel: boolean;
  /** Absent where it has no mass. */
  readonly store?: Store;
  /** Absent where the face is assumed. */
  readonly element?: Element;
}

function sideOf({ surface: { boundary } }: Element): Side {
  return boundary.kind === "adiabatic" || boundary.kind === "internal" ? "interior" : "exterior";
}

function faceOf(element: Element, store: Store | undefined, area = element.surface.area): Face {
  const { name, plane } = element.surface;
  return { name, side: sideOf(element), area, isLevel: Math.abs(plane.tilt - 90) > 45, store, element };
}

function lining(area: number, fill = 1): Store {
  return { resistance: LINING.resistance / area, capacity: fill * LINING.capacity * area };
}

function typeLayers(type: RoomType, part: RoomPart): HomogeneousLayer[] {
  return TYPE_ROOMS[type][part].map(([name, thickness, conductivity, density, specificHeat]) => ({
    name,
    thickness,
    resistance: thickness / conductivity,
    capacity: thickness * density * specificHeat,
  }));
}

/** The type room's layers for what has only a U-value, and its inner parts, to scale, for those not listed. */
function fromTypeRoom(type: RoomType, { zone, elements }: Setup, bare: readonly Element[]): Face[] {
  const ceiling = typeLayers(type, "floor").reverse();
  const layersFor = (element: Element): HomogeneousLayer[] => {
    const [kind, inner] = [element.surface.construction.type, sideOf(element) === "interior"];
    if (kind === "roof") return inner ? ceiling : typeLayers(type, "roof");
    return typeLayers(type, kind === "floor" || kind === "door" ? kind : inner ? "inner wall" : "outer wall");
  };
  const listed = (kind: string, innerOnly = false): number =>
    sumOf(elements, (one) =>
      one.surface.construction.type === kind && !(innerOnly && one.surface.boundary.kind === "outside")
        ? roomArea(one.surface)
        : 0,
    );
  const scale = zone.floorArea / TYPE_ROOM_AREA.floor;
  const unlisted = [
    ["floor", zone.floorArea - listed("floor"), typeLayers(type, "floor")],
    ["ceiling", zone.floorArea - listed("roof"), ceiling],
    ["inner wall", scale * TYPE_ROOM_AREA["inner wall"] - listed("wall", true), typeLayers(type, "inner wall")],
    ["door", scale * TYPE_ROOM_AREA.door - listed("door", true), typeLayers(type, "door")],
  ] as const;
  return [
    ...bare.map((one) =>
      faceOf(one, reduceElement(layersFor(one), roomArea(one.surface), sideOf(one)), roomArea(one.surface)),
    ),
    ...unlisted
      .filter(([, area]) => area > 0)
      .map(([part, area, layers]): Face => ({
        name: phrase("the {part} of type room {type}", { part, type }),
        side: "interior",
        area,
        isLevel: part === "floor" || part === "ceiling",
        store: reduceElement(layers, area, "interior"),
      })),
  ];
}

/** What the zone's heat capacity holds beyond `inLayers`, J/K. */
export function undescribedCapacity({ zone, warn }: Setup, inLayers: number, trace?: Trace): number {
  const rest = Math.max(0, 1000 * zone.capacity - inLayers);
  const source = "EBEP's assumption: masonry for the mass that no layers describe";
  const inputs = { C: zone.capacity, C_layers: inLayers };
  const meaning = "Heat capacity that the layers do not account for";
  trace?.step({
    symbol: "C_rest",
    meaning,
    equation: "max(0, 1000 * C - C_layers)",
    inputs,
    value: rest,
    unit: "J/K",
    source,
  });
  if (rest > 0.1 * 1000 * zone.capacity) {
    warn({
      problem: message("hourly.massAssumed", {
        percent: significant(inLayers / 10 / zone.capacity, 2),
        name: zone.name,
      }),
    });
  }
  return rest;
}

/** That rest lines what has only a U-value, and then forms partitions. */
function fromCapacity(setup: Setup, bare: readonly Element[], inLayers: number, trace?: Trace): Face[] {
  const rest = undescribedCapacity(setup, inLayers, trace);
  const [restArea, bareArea] = [rest / LINING.capacity, sumOf(bare, ({ surface }) => roomArea(surface))];
  const faces = bare.map((element) => {
    const area = roomArea(element.surface);
    return faceOf(element, rest > 0 ? lining(area, Math.min(1, restArea / bareArea)) : undefined, area);
  });
  const area = restArea - bareArea;
  return area > 0
    ? [...faces, { name: "assumed partitions", side: "interior", area, isLevel: false, store: lining(area) }]
    : faces;
}

export function facesOf(setup: Setup, trace?: Trace): Face[] {
  const faces: Face[] = [];
  const bare: Element[] = [];
  let inLayers = 0;
  for (const element of setup.elements) {
    const { surface } = element;
    if (surface.area === 0) continue;
    const stack = massiveStack(surface);
    if (stack) {
      inLayers += dailyCapacity(surface, stack);
      const views =
        surface.boundary.kind === "internal" ? [stack.layers, stack.layers.slice().reverse()] : [stack.layers];
      for (const layers of views)
        faces.push(
          faceOf(
            element,
            at(placeOf(surface), () => reduceElement(layers, surface.area, sideOf(element))),
          ),
        );
    } else if (element.isOpening || surface.construction.glazing)
      faces.push(faceOf(element, undefined, roomArea(surface)));
    else bare.push(element);
  }
  const { roomType } = setup.options;
  return [...faces, ...(roomType ? fromTypeRoom(roomType, setup, bare) : fromCapacity(setup, bare, inLayers, trace))];
}
