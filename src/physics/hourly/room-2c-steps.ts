import { stepWriter, type Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import {
  CONVECTION,
  RADIATION,
  VDI,
  type Masses,
  type TwoCapacityDrive,
  type TwoCapacityHours,
  type TwoCapacityRoom,
} from "./two-capacity";

export function traceRoom(
  trace: Trace,
  { exterior, interior, outward, radiation }: TwoCapacityRoom,
  conductance: number,
): void {
  for (const [branch, side, mark] of [
    [interior, "interior", "IW"],
    [exterior, "exterior", "AW"],
  ] as const) {
    const step = (symbol: string, meaning: string, rule: string, value: number, unit: string): void =>
      trace.step({
        symbol: symbol + mark,
        meaning: phrase("{meaning} of the {side} elements", { meaning, side }),
        rule,
        value,
        unit,
        source: VDI,
      });
    const joined = "The elements in parallel at a period of 5 days";
    const windows = side === "exterior" ? ", with a sixth of the windows' resistance beside them" : "";
    step("R_1,", "Inner resistance", joined + windows, branch.resistance, "K/W");
    step("C_1,", "Capacity", joined, branch.capacity, "J/K");
    step(
      "H_c,",
      "Convection",
      phrase("{upright} W/(m²K) upright, {level} level", { upright: CONVECTION.upright, level: CONVECTION.level }),
      branch.convection,
      "W/K",
    );
  }
  const write = stepWriter(trace, VDI, {
    ...{ A_AW: exterior.area, A_IW: interior.area, H_tr: conductance },
    ...{ "H_c,AW": exterior.convection, "R_1,AW": exterior.resistance },
  });
  write("H_r", "Radiation between the two groups", `${RADIATION} * min(A_AW, A_IW)`, radiation, "W/K");
  const rest = `1 / (max(0.005 / A_AW, 1 / H_tr - 1 / (H_c,AW + ${RADIATION} * A_AW)) - R_1,AW)`;
  write("H_rest", "From the exterior capacity outward", conductance > 0 ? rest : "0", outward, "W/K");
}

/** One hour, as the balance of each node. */
export function traceHour(
  trace: Trace,
  room: TwoCapacityRoom,
  drive: TwoCapacityDrive,
  hours: TwoCapacityHours,
  hour: number,
  before: Masses,
): void {
  const { exterior, interior } = room;
  const [outer, inner, power] = [hours.exteriorSurface[hour]!, hours.interiorSurface[hour]!, hours.power[hour]!];
  const rule = "The hour's mean, from the exact solution for the two capacities";
  trace.step({ symbol: "θ_s,AW", meaning: "Exterior elements' surface", rule, value: outer, unit: "°C", source: VDI });
  trace.step({ symbol: "θ_s,IW", meaning: "Interior elements' surface", rule, value: inner, unit: "°C", source: VDI });
  trace.step({
    symbol: "θ_eq",
    meaning: "Equivalent outdoor temperature",
    rule: "What lies beyond each element, with the sun and the sky on its outer face, weighted by U·A",
    value: drive.equivalent[hour]!,
    unit: "°C",
    source: VDI,
  });
  const write = stepWriter(trace, VDI, {
    ...{
      θ_e: drive.outdoor[hour]!,
      "θ_s,AW": outer,
      "θ_s,IW": inner,
      "θ_AW,0": before.exterior,
      "θ_IW,0": before.interior,
    },
    ...{
      H_ve: drive.ventilation[hour]!,
      "H_c,AW": exterior.convection,
      "H_c,IW": interior.convection,
      H_r: room.radiation,
    },
    ...{ "C_1,AW": exterior.capacity, "C_1,IW": interior.capacity, A_AW: exterior.area, A_IW: interior.area },
    ...{
      Φ_air: drive.toAir[hour]!,
      Φ_AW: drive.toExterior[hour]!,
      Φ_IW: drive.toInterior[hour]!,
      Φ_out: hours.outward[hour]!,
    },
    ...{ Φ_HC: power, Φ_by: hours.bypassed[hour]!, f_s: power < 0 ? room.surfaceCooling : 0 },
  });
  const air = hours.air[hour]!;
  const airBalance =
    "(H_c,AW * θ_s,AW + H_c,IW * θ_s,IW + H_ve * θ_e + Φ_air + (1 - f_s) * Φ_HC + Φ_by) / (H_c,AW + H_c,IW + H_ve)";
  write("θ_air", "Air temperature", airBalance, air, "°C");
  const outerMass = "θ_AW,0 + 3600 / C_1,AW * (H_c,AW * (θ_air - θ_s,AW) + H_r * (θ_s,IW - θ_s,AW) + Φ_AW - Φ_out)";
  write("θ_AW,1", "Exterior capacity at the hour's end", outerMass, hours.exteriorMass[hour]!, "°C");
  const innerMass =
    "θ_IW,0 + 3600 / C_1,IW * (H_c,IW * (θ_air - θ_s,IW) + H_r * (θ_s,AW - θ_s,IW) + Φ_IW + f_s * Φ_HC)";
  write("θ_IW,1", "Interior capacity at the hour's end", innerMass, hours.interiorMass[hour]!, "°C");
  const radiant = (exterior.area * outer + interior.area * inner) / (exterior.area + interior.area);
  write(
    "θ_op",
    "Operative temperature",
    "(θ_air + (A_AW * θ_s,AW + A_IW * θ_s,IW) / (A_AW + A_IW)) / 2",
    (air + radiant) / 2,
    "°C",
  );
}
