import { InputError } from "../../base/errors";
import { stepWriter, type Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import { totalResistance, type HomogeneousLayer, type Stack } from "./stack";

interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Gives the outer side's swings of temperature and heat flow from the inner side's. */
interface HeatMatrix {
  readonly z11: Complex;
  /** m²K/W */
  readonly z12: Complex;
  /** W/(m²K) */
  readonly z21: Complex;
  readonly z22: Complex;
}

const SOURCE = "ISO 13786, as Ricciardi gives it";

const real = (re: number): Complex => ({ re, im: 0 });

/** a·b + c·d */
function dot(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  return {
    re: a.re * b.re - a.im * b.im + c.re * d.re - c.im * d.im,
    im: a.re * b.im + a.im * b.re + c.re * d.im + c.im * d.re,
  };
}

function product(outer: HeatMatrix, inner: HeatMatrix): HeatMatrix {
  return {
    z11: dot(outer.z11, inner.z11, outer.z12, inner.z21),
    z12: dot(outer.z11, inner.z12, outer.z12, inner.z22),
    z21: dot(outer.z21, inner.z11, outer.z22, inner.z21),
    z22: dot(outer.z21, inner.z12, outer.z22, inner.z22),
  };
}

function massless(resistance: number): HeatMatrix {
  return { z11: real(1), z12: real(-resistance), z21: real(0), z22: real(1) };
}

const xiOf = ({ resistance, capacity = 0 }: HomogeneousLayer, seconds: number): number =>
  Math.sqrt((Math.PI * resistance * capacity) / seconds);

/** Written in R and ξ, not λ and δ, so that a hollow block with only a resistance needs no case of its own. */
function layerMatrix(layer: HomogeneousLayer, seconds: number, trace?: Trace): HeatMatrix {
  const { name, thickness, resistance, capacity } = layer;
  if (capacity === undefined) {
    throw new InputError(message("uValue.noHeatCapacity", { name }));
  }
  const xi = xiOf(layer, seconds);
  const write = trace && stepWriter(trace, SOURCE, { R: resistance, C: capacity, T: seconds, d: thickness });
  const remark = capacity === 0 ? ": it is taken to have no mass" : "";
  write?.(
    "ξ",
    phrase("Thickness of {name} over its penetration depth{remark}", { name, remark }),
    "sqrt(π * R * C / T)",
    xi,
    "",
  );
  if (capacity === 0) return massless(resistance);
  write?.("δ", phrase("Periodic penetration depth in {name}", { name }), "d / ξ", thickness / xi, "m");
  const [sinhCos, coshSin] = [Math.sinh(xi) * Math.cos(xi), Math.cosh(xi) * Math.sin(xi)];
  const diagonal = { re: Math.cosh(xi) * Math.cos(xi), im: Math.sinh(xi) * Math.sin(xi) };
  const [series, shunt] = [-resistance / (2 * xi), -xi / resistance];
  return {
    z11: diagonal,
    z12: { re: series * (sinhCos + coshSin), im: series * (coshSin - sinhCos) },
    z21: { re: shunt * (sinhCos - coshSin), im: shunt * (sinhCos + coshSin) },
    z22: diagonal,
  };
}

/** From the air inside to the far side of each layer, and last to the air outside, for a period in hours. */
function matricesThrough({ inside, outside, layers }: Stack, period: number, trace?: Trace): HeatMatrix[] {
  let matrix = massless(inside);
  const matrices = [...layers.map((layer) => layerMatrix(layer, 3600 * period, trace)), massless(outside)].map(
    (outer) => (matrix = product(outer, matrix)),
  );
  if (!Number.isFinite(Math.hypot(matrix.z21.re, matrix.z21.im, matrix.z12.re, matrix.z12.im))) {
    throw new InputError(message("uValue.tooHeavyForPeriod"));
  }
  for (const key of trace ? (["z11", "z12", "z21", "z22"] as const) : []) {
    for (const part of ["re", "im"] as const) {
      trace!.step({
        symbol: `Z_${key.slice(1)},${part}`,
        meaning: part === "re" ? "Heat transfer matrix, real part" : "Heat transfer matrix, imaginary part",
        rule: "The product of the matrices of both surfaces and every layer, outermost first",
        value: matrix[key][part],
        unit: MATRIX_UNITS[key],
        source: SOURCE,
      });
    }
  }
  return matrices;
}

/** From the air inside to the air outside, for a period in hours. */
export function heatMatrix(stack: Stack, period: number, trace?: Trace): HeatMatrix {
  return matricesThrough(stack, period, trace).at(-1)!;
}

export const MATRIX_UNITS: Readonly<Record<keyof HeatMatrix, string>> = {
  z11: "",
  z12: "m²K/W",
  z21: "W/(m²K)",
  z22: "",
};

/** The hours by which a swing of 1 leads `value`'s, within one period. */
export function phaseHours({ re, im }: Complex, period: number): number {
  const turns = Math.atan2(im, re) / (2 * Math.PI);
  return period * (turns < 0 ? turns + 1 : turns + 0);
}

export interface DynamicProperties {
  /** W/(m²K) */
  readonly u: number;
  /** W/(m²K) */
  readonly periodicTransmittance: number;
  readonly decrement: number;
  /** From the peak outside to the peak of the heat flow inside, h. */
  readonly timeShift: number;
  /** kJ/(m²K) */
  readonly capacityInside: number;
  readonly capacityOutside: number;
}

const DAY = 24;

/**
 * The phase of −Z_12 alone repeats each day, and would give a wall that delays the peak by 26 h a shift of 2 h. So it is
 * followed through the layers, each of which adds its ξ to within half a turn.
 */
function delayThrough({ layers }: Stack, matrices: readonly HeatMatrix[]): number {
  return matrices.reduce((hours, { z12 }, index) => {
    const layer = layers[index];
    const expected = hours + (layer ? (DAY * xiOf(layer, 3600 * DAY)) / (2 * Math.PI) : 0);
    const phase = phaseHours({ re: 0 - z12.re, im: 0 - z12.im }, DAY);
    return phase + DAY * Math.round((expected - phase) / DAY);
  }, 0);
}

/** For the daily swing. ISO 13786. */
export function dynamicProperties(stack: Stack, trace?: Trace): DynamicProperties {
  const matrices = matricesThrough(stack, DAY, trace);
  const { z11, z12, z22 } = matrices.at(-1)!;
  const source = "ISO 13786";
  const u = 1 / totalResistance(stack);
  const periodicTransmittance = 1 / Math.hypot(z12.re, z12.im);
  const decrement = periodicTransmittance / u;
  const write = trace && stepWriter(trace, source, { "Z_12,re": z12.re, "Z_12,im": z12.im, U: u });
  write?.(
    "Y_12",
    "Periodic thermal transmittance",
    "1 / sqrt(Z_12,re^2 + Z_12,im^2)",
    periodicTransmittance,
    "W/(m²K)",
  );
  write?.("f", "Decrement factor", "Y_12 / U", decrement, "");
  const timeShift = delayThrough(stack, matrices);
  const rule = "The phase of −Z_12 as a share of 24 h, with any whole turns that it makes through the layers";
  trace?.step({ symbol: "Δt", meaning: "Time shift", rule, value: timeShift, unit: "h", source });
  const capacity = ({ re, im }: Complex, side: 1 | 2): number => {
    const value = ((3.6 * DAY) / (2 * Math.PI)) * Math.hypot(re - 1, im) * periodicTransmittance;
    const z = `Z_${side}${side}`;
    trace?.step({
      symbol: `κ_${side}`,
      meaning: side === 1 ? "Areal heat capacity, inside" : "Areal heat capacity, outside",
      equation: `T / (2000 * π) * sqrt((${z},re - 1)^2 + ${z},im^2) * Y_12`,
      inputs: { T: 3600 * DAY, [`${z},re`]: re, [`${z},im`]: im, Y_12: periodicTransmittance },
      value,
      unit: "kJ/(m²K)",
      source,
    });
    return value;
  };
  const [capacityInside, capacityOutside] = [capacity(z11, 1), capacity(z22, 2)];
  return { u, periodicTransmittance, decrement, timeShift, capacityInside, capacityOutside };
}
