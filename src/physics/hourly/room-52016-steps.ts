import { sumOf } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import { ISO_52016, STEP } from "./chains";
import type { Face } from "./node-elements";
import { INNER_RADIATION, type NodeDrive, type NodeHours, type NodeNetwork, type NodeState } from "./node-network";
import type { Setup } from "./room";

export function traceNetwork(trace: Trace, setup: Setup, network: NodeNetwork, faces: readonly Face[]): void {
  const areas = faces.map(({ area }) => area);
  const given = { A: areas, A_f: setup.zone.floorArea, κ_int: setup.options.airCapacity };
  const write = stepWriter(trace, ISO_52016, given);
  write("A_tot", "Area of all faces in the room", "sum(A)", sumOf(areas, Number), "m²", "6.5.6");
  write(
    "C_int",
    "Heat capacity of the air and the furniture",
    "1000 * κ_int * A_f",
    network.airCapacity,
    "J/K",
    "table B.17",
  );
}

interface Hour {
  readonly network: NodeNetwork;
  /** Of each branch's surfaces. */
  readonly names: readonly string[];
  readonly drive: NodeDrive;
  readonly hours: NodeHours;
  readonly hour: number;
  readonly before: NodeState;
  readonly after: NodeState;
}

/** One hour as the balance of each node. They are solved together, so each holds with the others' final values. */
export function traceHour(trace: Trace, { network, names, drive, hours, hour, before, after }: Hour): void {
  const { branches, convective } = network;
  const [air, radiant, power] = [hours.air[hour]!, hours.radiant[hour]!, hours.power[hour]!];
  const toAir = power < 0 ? convective.cooling : convective.heating;
  const allArea = sumOf(branches, ({ area }) => area);
  const irradiated = (drive.toSurfaces[hour]! + (1 - toAir) * power) / allArea;
  const convected = drive.toAir[hour]! + toAir * power + hours.bypassed[hour]!;
  const plant = { f_HC: toAir, Φ_HC: power, Φ_by: hours.bypassed[hour]!, A_tot: allArea };
  const gain = stepWriter(trace, ISO_52016, { ...plant, Φ_rad: drive.toSurfaces[hour]!, Φ_conv: drive.toAir[hour]! });
  const radiation = "Radiant internal gains and plant on each inner face";
  gain("q_r", radiation, "(Φ_rad + (1 - f_HC) * Φ_HC) / A_tot", irradiated, "W/m²", "eq. 39");
  const convection =
    "Heat to the air. Φ_conv holds the convective gains, and H_tb times the temperature beyond the bridges";
  gain("Φ_c", convection, "Φ_conv + f_HC * Φ_HC + Φ_by", convected, "W", "eq. 38");

  let first = 0;
  const surfaces = branches.map(({ capacities, resistances, convection, outward, sunlit }, index) => {
    const section = trace.section(names[index]!);
    const start = first;
    first += capacities.length;
    for (let node = capacities.length - 1; node >= 0; node--) {
      const [isInner, isOuter] = [node === 0, node === capacities.length - 1];
      const inside: Record<string, number> = isInner
        ? {
            h_ci: convection,
            θ_air: air,
            h_ri: INNER_RADIATION,
            θ_r: radiant,
            q_r: irradiated,
            q_sol: sunlit * drive.sun[hour]!,
          }
        : { h_in: 1 / resistances[node - 1]!, θ_in: after[start + node - 1]! };
      const outside: Record<string, number> = isOuter
        ? { h_0: outward, q_0: drive.toOuter[index]![hour]! }
        : { h_out: 1 / resistances[node]!, θ_out: after[start + node + 1]! };
      const arriving = `${isInner ? "h_ci * θ_air + h_ri * θ_r + q_r + q_sol" : "h_in * θ_in"} + ${isOuter ? "q_0" : "h_out * θ_out"}`;
      const conductances = `${isInner ? "h_ci + h_ri" : "h_in"} + ${isOuter ? "h_0" : "h_out"}`;
      const outermost = "Last node. q_0 is h_0 times the temperature beyond, with the sun and less the loss to the sky";
      section.step({
        symbol: `θ_${node + 1}`,
        meaning: isInner
          ? "Inner surface. q_sol is its share of the sun, and θ_0 the last hour's temperature"
          : isOuter
            ? outermost
            : phrase("Node {number} from the room", { number: node + 1 }),
        equation: `(κ / ${STEP} * θ_0 + ${arriving}) / (κ / ${STEP} + ${conductances})`,
        inputs: { κ: capacities[node]!, θ_0: before[start + node]!, ...inside, ...outside },
        value: after[start + node]!,
        unit: "°C",
        source: `${ISO_52016}, eq. ${isInner ? 39 : isOuter ? 41 : 40}`,
      });
    }
    return after[start]!;
  });

  const write = stepWriter(trace, ISO_52016, {
    ...{ A: branches.map(({ area }) => area), h_ci: branches.map(({ convection }) => convection), θ_s: surfaces },
    ...{ C_int: network.airCapacity, "θ_air,0": before.at(-1)!, H_ve: drive.ventilation[hour]!, H_tb: network.bridges },
    ...{ θ_e: drive.outdoor[hour]!, Φ_c: convected, A_tot: allArea },
  });
  write("θ_r", "Mean radiant temperature", "sum(A * θ_s) / A_tot", radiant, "°C", "6.5.5.3");
  const balance = `(C_int / ${STEP} * θ_air,0 + sum(A * h_ci * θ_s) + H_ve * θ_e + Φ_c) / (C_int / ${STEP} + sum(A * h_ci) + H_ve + H_tb)`;
  write("θ_air", "Air temperature", balance, air, "°C", "eq. 38");
  write("θ_op", "Operative temperature", "(θ_air + θ_r) / 2", (air + radiant) / 2, "°C", "6.5.5.3");
}
