import { orZero, share, typically, type Field, type Range } from "../cells/fields";

export function rateField(label: string, help: string, plausible: Range): Field<number> {
  return share(label, { min: -0.2, max: 0.9, format: "0.0%", help, plausible });
}

export const discountRateField = typically(
  rateField("Discount rate", "Real, if the growth rates are real. The default is an assumption.", [0.002, 0.3]),
  { value: 0.03, range: [0.01, 0.06], source: "EBEP's assumption" },
);

export const priceGrowthField = orZero(
  rateField("Energy price growth", "A year, for purchases and exports alike.", [-0.05, 0.15]),
);
