/* The ranges of a scenario's money, and those of a what-if. */
export const UNCERTAINTY = {
  "uncertainty.highBelowLow": "{high} is below Low, {low}.",
  "uncertainty.notAFactor": "expected a factor from 0 to {most}. For 130 % of the input, type 1.3 or 130%.",
  "uncertainty.onlyFactors": 'must be "multiply", since this input stands in no one cell.',
  "uncertainty.twice": "{input} is in an earlier row already.",
  "uncertainty.faultAtEnd": "with the input at this end: {fault}",
  "uncertainty.oneScenario": "the samples are shown for one scenario. Give its name.",
  "uncertainty.notSampled": "The ranges could not be worked out. {fault}",
  "uncertainty.added": "The table Uncertainties has these ranges now. Change them, or add any other input.",
  "whatIf.twoValues": "{first} and {second}",
} as const;
