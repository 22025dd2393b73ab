/* What the two stock examples take from Cecconi, Modello per la valutazione energetica di grandi patrimoni edilizi. */
import type { RowCells } from "../../../cells/table";
import { phrase } from "../../../messages/message";
import type { ARCHETYPES, MEASURES, PACKAGES } from "../tables/schemas";

export type MeasureRow = RowCells<typeof MEASURES.columns>;

/** Table 5.3.3: wall, roof, ground floor, window. Tables 5.3.4, 5.3.5 and 5.3.7: generation, distribution, control. */
const EPOCHS = [
  [phrase("Before 1919"), "", 1918, 1.25, 1.7, 1.2, 5.5, 0.737, 0.922, 0.903],
  ["1919-1945", 1919, 1945, 1.25, 1.4, 1.35, 5.5, 0.729, 0.922, 0.903],
  ["1946-1961", 1946, 1961, 1.3, 1.4, 1.3, 5.5, 0.739, 0.922, 0.903],
  ["1962-1971", 1962, 1971, 1.25, 1.3, 1.2, 5, 0.769, 0.927, 0.903],
  ["1972-1981", 1972, 1981, 1.1, 1.1, 1, 5, 0.802, 0.94, 0.903],
  ["1982-1991", 1982, 1991, 1, 1, 0.8, 5, 0.802, 0.959, 0.903],
  ["1992-2001", 1992, 2001, 0.8, 0.85, 0.6, 4, 0.806, 0.974, 0.903],
  ["2002-2006", 2002, 2006, 0.8, 0.8, 0.6, 3, 0.832, 0.985, 0.919],
  ["2007-2009", 2007, 2009, 0.45, 0.4, 0.43, 3, 0.855, 0.985, 0.934],
  ["2010-2012", 2010, 2012, 0.36, 0.32, 0.36, 2.4, 0.885, 0.985, 0.944],
  [phrase("From 2013"), 2013, "", 0.36, 0.32, 0.36, 2.4, 0.92, 0.985, 0.969],
] as const;

export const ERAS = EPOCHS.map(
  ([name, from, to, wallU, roofU, groundU, windowU, generation, distribution, control]) =>
    ({ name, from, to, wallU, roofU, groundU, windowU, generation, distribution, control }) satisfies RowCells<
      typeof ARCHETYPES.columns
    >,
);

/**
 * The thesis's seven, from tables 5.4.1 to 5.4.4, with the figures for its oldest buildings. It prints the prices of
 * windows and valves. The others are solved from its first epoch's investments, and the lives are assumed.
 */
export const SEVEN_MEASURES = {
  walls: { name: "Walls", trait: "Wall U", value: 0.35, price: 111, per: "m² wall", life: 40 },
  roofs: { name: "Roofs", trait: "Roof U", value: 0.3, price: 91, per: "m² roof", life: 40 },
  floors: { name: "Ground floors", trait: "Ground floor U", value: 0.35, price: 80, per: "m² ground floor", life: 40 },
  windows: { name: "Windows", trait: "Window U", value: 2.38, price: 400, per: "m² window", life: 30 },
  boilers: { name: "Boilers", trait: "Generation", value: 0.921, price: 342, per: "kW", life: 15 },
  valves: { name: "Valves", trait: "Control", value: 0.93, price: 0.8, per: "m³", life: 15 },
  pipes: { name: "Pipes", trait: "Distribution", value: 0.964, price: 11.2, per: "m² floor", life: 30 },
} satisfies Record<string, MeasureRow>;

export const OPAQUE = "Walls + Roofs + Ground floors";

/** Tables 5.4.12 to 5.4.14. The discounts are solved from the first epoch's investments. */
export const THREE_PACKAGES: readonly RowCells<typeof PACKAGES.columns>[] = [
  { name: "Whole envelope", measures: `${OPAQUE} + Windows`, discount: 0.1 },
  { name: "Whole plant", measures: "Boilers + Valves + Pipes", discount: 0.048 },
  { name: "Envelope and plant", measures: "Whole envelope + Whole plant", discount: 0.167 },
];
