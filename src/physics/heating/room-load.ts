/* The design heat load room by room, to EN 12831-1:2017, 6.3. */
import { groupBy } from "../../base/group-by";
import { sumOf } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import type { Building } from "../../model/building";
import type { Room } from "../../model/heating";
import type { Boundary, Zone } from "../../model/zone";
import { yearMean } from "../climate/weather";
import { constructionU } from "../envelope/construction";
import { designState } from "../monthly/heat-load";
import type { SurfaceTransfer } from "../monthly/transmission";
import { airConductance } from "../monthly/ventilation";
import { designOf } from "./curve";

const SOURCE = "EN 12831-1:2017";

/** n_min, 1/h. The wind blows on one side at a time, so the building as a whole takes half. */
const LEAST_AIR_CHANGES = 0.5;
/** For the yearly swing of the ground. Not confirmed from the standard's text. */
const GROUND_SWING = 1.45;

/** W */
export interface RoomLoad {
  readonly room: Room;
  /** °C */
  readonly temperature: number;
  readonly transmission: number;
  readonly ventilation: number;
  readonly reheat: number;
  /** For its emitters. */
  readonly load: number;
  /** Its part of the building's load, for the generator. */
  readonly inBuilding: number;
}

/** W/K, and what lies beyond, °C. */
interface Path {
  readonly conductance: number;
  readonly beyond: number;
}

export function wholeZone({ name, floorArea, surfaces }: Zone): Room {
  return { name, zone: name, floorArea, reheat: 0, shares: surfaces.map(() => 1), partitions: [], emitters: [] };
}

/** Of the rooms of the zones that are heated. */
export function roomLoads(building: Building, trace?: Trace): RoomLoad[] {
  const { outdoor, rooms = building.zones.map(wholeZone) } = designOf(building);
  const { zones, neighbourhood, envelopes, settled } = designState(building, outdoor);
  const year = yearMean(building.climate.temperature);
  const held = new Map(zones.map((zone, index) => [zone.name, settled?.temperatures[index] ?? zone.setpoint.heating]));
  const temperatureOf = (room: Room): number => room.temperature ?? held.get(room.zone)!;
  const [byName, byZone] = [new Map(rooms.map((room) => [room.name, room])), groupBy(rooms, ({ zone }) => zone)];

  function beyond(boundary: Boundary): number {
    if (boundary.kind === "fixed") return boundary.temperature;
    if (boundary.kind === "zone") return held.get(boundary.zone)!;
    if (boundary.kind !== "space") return outdoor;
    const { inward, neighbours, total } = neighbourhood.spaces.get(boundary.space)![0]!;
    return outdoor + (sumOf(inward, ([zone, own]) => own * (held.get(zone.name)! - outdoor)) + neighbours) / total;
  }

  function pathsOf({ surface: { boundary, area }, u, b, conductance, coefficient }: SurfaceTransfer): Path[] {
    if (boundary.kind === "zone" || boundary.kind === "space") return [{ conductance, beyond: beyond(boundary) }];
    // A typed b is a share of the difference to outdoors already. With a row of Grounds, b·U is the floor's U_eq.
    // A crawl space or a cellar follows the outdoor air, as any unheated room does.
    const contact = boundary.kind === "ground" ? boundary.contact : undefined;
    const soil = contact && contact.kind !== "over a space" ? area * u * b : 0;
    return [
      { conductance: GROUND_SWING * soil, beyond: year },
      { conductance: coefficient - soil, beyond: beyond(boundary) },
    ];
  }

  return zones.flatMap((zone, index) => {
    if (zone.off?.heating) return [];
    const own = byZone.get(zone.name)!;
    const paths = envelopes[index]!.surfaces.map(pathsOf);
    const floorArea = sumOf(own, (room) => room.floorArea);
    const exposed = zone.surfaces.map(({ area, boundary }) =>
      ["outside", "unheated", "space"].includes(boundary.kind) ? area : 0,
    );
    const envelopeOf = ({ shares }: Room): number => sumOf(shares.entries(), ([at, share]) => share * exposed[at]!);
    const envelope = sumOf(own, envelopeOf);
    const leakage = airConductance(zone.volume, zone.infiltration);
    const { intake, heatRecovery } = zone;
    const drawn =
      intake?.from.kind === "unheated"
        ? (1 - intake.from.b) * (zone.setpoint.heating - outdoor)
        : intake && beyond(intake.from) - outdoor;
    const arriving = outdoor + (intake?.share ?? 0) * (drawn ?? 0);

    return own.map((room): RoomLoad => {
      const temperature = temperatureOf(room);
      const outward = paths
        .flatMap((parts, at) => parts.map((path) => ({ ...path, conductance: path.conductance * room.shares[at]! })))
        .filter(({ conductance }) => conductance !== 0);
      const inward = room.partitions.map(({ construction, area, beyond: other }) => ({
        conductance: area * constructionU(construction, "indoor air"),
        beyond: temperatureOf(byName.get(other)!),
      }));
      const through = (list: readonly Path[]): number =>
        sumOf(list, (path) => path.conductance * (temperature - path.beyond));
      const transmission = through(outward) + through(inward);

      const volume = (zone.volume * room.floorArea) / floorArea;
      const [fresh, least] = [airConductance(volume, zone.airChanges), airConductance(volume, LEAST_AIR_CHANGES)];
      const share = leakage * (envelope > 0 ? envelopeOf(room) / envelope : room.floorArea / floorArea);
      const supply = arriving + heatRecovery * (temperature - arriving);
      const withAir = (leaking: number, minimum: number): number =>
        Math.max(leaking, minimum - fresh) * (temperature - outdoor) + fresh * (temperature - supply);
      const ventilation = withAir(Math.min(leakage, 2 * share), least);
      const reheat = room.reheat * room.floorArea;
      const load = Math.max(0, transmission + ventilation + reheat);
      const inBuilding = through(outward) + withAir(share, least / 2) + reheat;
      if (trace) {
        const all = [...outward, ...inward];
        const write = stepWriter(trace.section(room.name), SOURCE, {
          ...{
            H_k: all.map((path) => path.conductance),
            θ_k: all.map((path) => path.beyond),
            Φ_rooms: through(inward),
          },
          ...{ θ_i: temperature, θ_e: outdoor, θ_sup: supply, φ_hu: room.reheat, A_f: room.floorArea },
          ...{ H_env: leakage, H_share: share, H_min: least, H_sup: fresh },
        });
        const air = (leaking: string, minimum: string) =>
          `max(${leaking}, ${minimum} - H_sup) * (θ_i - θ_e) + H_sup * (θ_i - θ_sup)`;
        write(
          "Φ_T",
          "Transmission, each path to what lies beyond it",
          all.length > 0 ? "sum(H_k * (θ_i - θ_k))" : "0",
          transmission,
          "W",
          "6.3.2",
        );
        write(
          "Φ_V",
          "Ventilation, with the wind on this room",
          air("min(H_env, 2 * H_share)", "H_min"),
          ventilation,
          "W",
          "6.3.3",
        );
        write(
          "Φ_build",
          "Its part of the building's load",
          `Φ_T - Φ_rooms + ${air("H_share", "H_min / 2")} + φ_hu * A_f`,
          inBuilding,
          "W",
          "6.3.1",
        );
        write("Φ_HL", "Design heat load of the room", "max(0, Φ_T + Φ_V + φ_hu * A_f)", load, "W", "6.3.1");
      }
      return { room, temperature, transmission, ventilation, reheat, load, inBuilding };
    });
  });
}
