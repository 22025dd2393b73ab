import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";

/** Amplitude and phase in degrees of each harmonic. The paper's phases are 3.805, 0.360, 0.822 and 3.513 radians. */
const HARMONICS = [
  [0.4632, 218.01],
  [0.0984, 20.63],
  [0.0168, 47.1],
  [0.0138, 201.28],
] as const;

/** °C at a time in hours on a day with this mean and this range from lowest to highest. */
export function meanDayTemperature(mean: number, range: number, time: number, trace?: Trace): number {
  const t = 15 * (time - 1);
  let shape = 0;
  HARMONICS.forEach(([size, phase], index) => (shape += size * Math.cos((((index + 1) * t - phase) * Math.PI) / 180)));
  const value = mean + range * shape;
  trace?.step({
    symbol: "θ_e",
    meaning: phrase("Temperature at {time} h; t is 15° for each hour after 1 h", { time }),
    equation: `θ_m + A * (${HARMONICS.map(([size, phase], index) => `${size} * cos(${index + 1} * t - ${phase})`).join(" + ")})`,
    inputs: { θ_m: mean, A: range, t },
    value,
    unit: "°C",
    source: "Erbs, Klein and Beckman (1983)",
  });
  return value;
}
