/* From a drawing's spaces to the workbook's zones and unheated spaces. */
import { groupBy } from "../../base/group-by";
import { InputError } from "../../base/errors";
import { sumOf } from "../../base/numbers";
import { message, phrase } from "../../messages/message";
import { fromBothSides, type Choices, type Drawing, type Face } from "./drawing";
import { UniqueNames } from "./names";

/** A zone, or unheated spaces that touch each other. */
export interface Group {
  readonly name: string;
  readonly isZone: boolean;
  readonly spaces: readonly number[];
  readonly floorArea: number;
  readonly volume: number;
}

export interface Zoning {
  readonly groups: readonly Group[];
  /** For each space. */
  readonly groupOf: readonly Group[];
}

/** For each space, the largest of those that `links` join it to. */
function leadersOf({ spaces }: Drawing, links: readonly Face[]): number[] {
  const parents = [...spaces.keys()];
  const leader = (space: number): number =>
    parents[space] === space ? space : (parents[space] = leader(parents[space]!));
  for (const { space, beyond } of links) {
    const [one, other] = [leader(space), leader(beyond as number)];
    if (spaces[one]!.area >= spaces[other]!.area) parents[other] = one;
    else parents[one] = other;
  }
  return parents.map((_, space) => leader(space));
}

export function zoningOf(drawing: Drawing, { grouping, roles }: Choices): Zoning {
  const { spaces, storeys } = drawing;
  const heated = [...spaces.keys()].filter((space) => roles[space] === "heated" && spaces[space]!.area > 0);
  if (heated.length === 0) throw new InputError(message("gbxml.nothingHeated"));
  const isHeated = new Set(heated);
  const isUnheated = (space: number): boolean => roles[space] === "unheated";
  const shared = drawing.faces.filter(({ beyond }) => typeof beyond === "number");
  // Rooms that are open to each other share their air. The tables take no surface between two unheated spaces.
  const leaders = leadersOf(
    drawing,
    shared.filter(({ space, beyond, isAir }) => {
      const sides = [space, beyond as number];
      return sides.every(isUnheated) || (isAir && sides.every((side) => isHeated.has(side)));
    }),
  );

  // A void goes with the room that it is open to, or lies above, or else touches most.
  const bond = ({ area, isAir, type }: Face): number => area * (isAir ? 1e6 : type === "floor" ? 1e3 : 1);
  const contacts = fromBothSides(shared).sort((one, other) => bond(other) - bond(one));
  const voids = new Set([...spaces.keys()].filter((space) => !isHeated.has(space) && !isUnheated(space)));
  for (let before = Infinity; voids.size < before;) {
    before = voids.size;
    for (const { space, beyond } of contacts) {
      const host = beyond as number;
      if (!voids.has(host) && !isUnheated(host) && voids.delete(space)) leaders[space] = leaders[host]!;
    }
  }
  for (const space of voids) leaders[space] = leaders[heated[0]!]!;

  const keyOf = (space: number): string => {
    const leader = leaders[space]!;
    return isUnheated(space) || grouping === "room"
      ? `${leader}`
      : grouping === "one"
        ? "one"
        : `s${spaces[leader]!.storey}`;
  };
  const rising = [...spaces.keys()].sort(
    (one, other) => spaces[leaders[one]!]!.storey - spaces[leaders[other]!]!.storey,
  );
  const names = new UniqueNames();
  const groupOf: Group[] = [];
  const groups = [...groupBy(rising, keyOf).values()].map((members): Group => {
    const { name, storey } = spaces[leaders[members[0]!]!]!;
    const isZone = !isUnheated(members[0]!);
    const rooms = members.filter((space) => !isZone || isHeated.has(space));
    const byRoom = rooms.length > 1 ? phrase("{name} and {count} more", { name, count: rooms.length - 1 }) : name;
    const group = {
      name: names.take(isZone ? { one: "Main", storey: storeys[storey]!, room: byRoom }[grouping] : byRoom),
      isZone,
      spaces: members,
      floorArea: sumOf(rooms, (space) => spaces[space]!.area),
      volume: sumOf(members, (space) => spaces[space]!.volume),
    };
    for (const space of members) groupOf[space] = group;
    return group;
  });
  return { groups, groupOf };
}
