/* What a blank in Circuits stands for. It goes by the generators, so each row needs `supply` beside its own inputs. */
import type { Beside, Typical } from "../../cells/fields";
import { phrase } from "../../messages/message";
import type { System, ThermalService } from "../../model/plant";
import { RADIATOR_WATER } from "../../physics/systems/boiler";
import { EMITTERS, PIPEWORK, type Emitter } from "../../physics/systems/circuit-tables";
import { ownFlow, USUAL_FLOW } from "../../physics/systems/efficiency";

/** How a service's generators reach the rooms. */
export interface Supply {
  /** The emitter that a generator in the room is itself. Absent where water runs in pipes. */
  readonly direct?: keyof typeof EMITTERS;
  readonly hasHeatPump: boolean;
  /** The mildest that a generator states, °C. */
  readonly flow?: number;
}

function directEmitter({ type, source, carrier, boiler }: System, service: ThermalService): Supply["direct"] {
  if (source === "air to air" || (type === "chiller" && !source)) {
    return service === "cooling" ? "split units" : "fan coils";
  }
  if (boiler?.kind.startsWith("air heater")) return "air outlets";
  return type === "boiler" && carrier?.fuel === "electricity" ? "radiators" : undefined;
}

export function supplyOf(systems: readonly System[], service: ThermalService): Supply {
  const own = systems.filter(({ services }) => services.includes(service));
  const emitters = own.map((system) => directEmitter(system, service));
  const flows = own.flatMap((system) => ownFlow(system, service) ?? []);
  return {
    direct: emitters.includes(undefined) ? undefined : emitters[0],
    hasHeatPump: own.some(({ type }) => type === "heat pump"),
    flow: flows.length === 0 ? undefined : service === "cooling" ? Math.max(...flows) : Math.min(...flows),
  };
}

interface CircuitRow {
  readonly service: ThermalService;
  readonly supply: Supply;
  readonly emitter?: keyof typeof EMITTERS | number;
  readonly distribution?: keyof typeof PIPEWORK | number;
  readonly flowTemperature?: number;
  readonly returnTemperature?: number;
}

const bySupply =
  (typical: (row: CircuitRow) => Typical | undefined) =>
  (row: Beside): Typical | undefined =>
    row.supply ? typical(row as unknown as CircuitRow) : undefined;

/** Water no warmer than this is taken to run in a floor, °C. */
export const FLOOR_FLOW = 40;

const ASSUMED = "EBEP's assumption";
const tabulated = (part: 2 | 3, table: number): string =>
  phrase("UNI/TS 11300-{part}, table {number}; the row is EBEP's assumption", { part, number: table });

const hasPipes = ({ supply, emitter }: CircuitRow): boolean => !supply.direct && emitter !== "split units";

export const TYPICAL_CIRCUIT = {
  emitter: bySupply(({ service, supply, flowTemperature: flow = supply.flow ?? Infinity }) => {
    const { direct } = supply;
    if (service === "hotWater") return undefined;
    if (service === "cooling") return { value: direct ?? "fan coils", range: [0.92, 0.98], source: tabulated(3, 6) };
    const value = direct ?? (flow <= FLOOR_FLOW ? "floor, insulated" : "radiators");
    return { value, range: [0.9, 0.99], source: tabulated(2, 17) };
  }),
  control: bySupply(({ service }) => {
    if (service === "hotWater") return undefined;
    const source = service === "cooling" ? tabulated(3, 7) : tabulated(2, 20);
    return { value: "room, 2 K", range: ["zone, on-off", "room, 1 K"], source };
  }),
  distribution: bySupply((row) => {
    if (row.service === "hotWater") {
      const source = "UNI/TS 11300-2:2008, 95 % at the tap and 8 % lost in the pipes; not confirmed from its text";
      return { value: 0.88, range: [0.7, 0.95], source };
    }
    if (!hasPipes(row)) return { value: 1, range: [0.95, 1], source: "The generator stands in the room" };
    if (row.service === "cooling") return { value: 0.95, range: [0.9, 0.99], source: ASSUMED };
    return { value: "house, manifold in floor", range: [0.88, 0.99], source: tabulated(2, 21) };
  }),
  insulation: bySupply(({ distribution }) => {
    if (typeof distribution !== "string") return undefined;
    const source = tabulated(2, 21);
    return "B" in PIPEWORK[distribution][0]!
      ? { value: "B", range: ["D", "A"], source }
      : { value: "E", range: ["E", "A"], source };
  }),
  flowTemperature: bySupply((row) => {
    const { service, supply, emitter, returnTemperature = 0 } = row;
    if (service !== "hotWater" && !hasPipes(row)) return undefined;
    const inSurfaces = typeof emitter === "string" && (EMITTERS[emitter] as Emitter).inertia;
    const usual =
      service !== "heating"
        ? USUAL_FLOW[service]
        : inSurfaces
          ? 35
          : supply.hasHeatPump
            ? USUAL_FLOW.heating
            : undefined;
    const own = supply.flow ?? usual ?? RADIATOR_WATER.flow;
    const value = service === "cooling" || own > returnTemperature ? own : RADIATOR_WATER.flow;
    const range = service === "cooling" ? ([5, 18] as const) : ([Math.max(value - 10, 30), value + 10] as const);
    return { value, range, source: value === supply.flow ? "Systems table" : ASSUMED };
  }),
};
