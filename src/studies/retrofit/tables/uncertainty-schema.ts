import { choice, quantity, text, usually } from "../../../cells/fields";
import type { Schema } from "../../../cells/table";

const end = (label: string, help: string) => quantity(label, "", { min: -1e12, max: 1e12, help });

export const UNCERTAINTIES = {
  name: "Uncertainties",
  columns: {
    input: text("Uncertain input", {
      help: "Table/Row/Column, such as Carriers/Natural gas/Price per kWh. Or: cost of the works, heating use, cooling use, hot water use.",
    }),
    action: choice("Action", ["multiply", "set", "increase"], {
      synonyms: { factor: "multiply" },
      help: "Whether Low and High are factors on the input, its values, or amounts to add.",
    }),
    low: end("Low", "The least that is credible."),
    high: end("High", "The most that is credible."),
    distribution: usually(
      choice("Distribution", ["uniform", "triangular"], {
        help: "Blank: uniform. Triangular is likeliest at the input as it is typed.",
      }),
      "uniform",
    ),
  },
} satisfies Schema;
