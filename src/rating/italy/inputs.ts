/* What the decrees of 2015 and 2025 ask, beside the standard conditions. A figure that is not confirmed is an input. */
import type { Input } from "../../model/rating";

const YES_OR_NO = ["yes", "no"] as const;

const periodicLimit = { unit: "W/(m²K)", max: 2, plausible: [0.05, 0.3] } as const;

/** Both editions read these. */
export const CHECK_INPUTS = {
  permitDate: {
    label: "Permit requested",
    date: true,
    help: "The date of the request for the building permit, which sets the limits. Blank: the scheme's latest.",
  },
  publicBuilding: {
    label: "Public building",
    choices: YES_OR_NO,
    help: "Raises the renewable shares and the least renewable power. Blank: no.",
  },
  plantRenovated: {
    label: "Plant renovated",
    choices: YES_OR_NO,
    help: "Whether the generator and the pipes or the emitters both change. Blank: only where works take in over half the envelope.",
  },
  insulatedInside: {
    label: "Insulated inside",
    words: true,
    help: "The constructions that a retrofit insulates inside or in a cavity, joined by +. Their U limit is 30 % higher.",
  },
  footprint: {
    label: "Footprint",
    unit: "m²",
    max: 1e7,
    plausible: (area) => [area / 50, 2 * area],
    help: "The outline on the ground, without outbuildings. It sets the least renewable power. Blank: from the floors and roofs.",
  },
  renewableQuota: {
    label: "Renewable quota",
    unit: "%",
    min: 1,
    max: 100,
    plausible: [20, 80],
    help: "A region's higher renewable share, or that of an early stage of D.Lgs 28/2011. Blank: the national one at the permit's date.",
  },
  exemption: {
    label: "Renewables exemption",
    choices: ["none", "efficient district", "not feasible"],
    help: "An efficient district gives all the heating or cooling, or the designer shows that renewables are not feasible. Blank: none.",
  },
  summerIrradiance: {
    label: "Summer irradiance",
    unit: "W/m²",
    max: 500,
    plausible: [200, 380],
    help: "The sunniest month's mean on the horizontal, by UNI 10349. From 290, walls and roofs need mass. Blank: from the climate.",
  },
  wallPeriodicLimit: {
    label: "Periodic limit of walls",
    ...periodicLimit,
    help: "The limit of Y_IE. Blank: 0.10, which is not confirmed from the decree's text.",
  },
  roofPeriodicLimit: {
    label: "Periodic limit of roofs",
    ...periodicLimit,
    help: "The limit of Y_IE. Blank: 0.18, which is not confirmed from the decree's text.",
  },
  massExemptions: {
    label: "Summer mass exemptions",
    choices: YES_OR_NO,
    help: "Whether zone F, north walls, sports buildings and factories need no mass. Blank: yes, which is not confirmed from the decree's text.",
  },
  condensationLimit: {
    label: "Condensation limit",
    unit: "g/m²",
    max: 5000,
    help: "The most water that a part may hold, if it dries within the year. Blank: 500, which is not confirmed from the decree's text.",
  },
  romeIrradiance: {
    label: "Irradiance of Rome",
    unit: "W/m²",
    max: 500,
    plausible: [160, 210],
    help: "The year's mean on the horizontal, by UNI 10349, for the summer solar area. Blank: 180.8, or 184 under IT-2015. Neither is confirmed.",
  },
} as const satisfies Record<string, Input>;

const psi = {
  unit: "W/(m·K)",
  max: 2,
  plausible: [0.02, 0.8],
  help: "Copy it from table 5-bis of DM 28 October 2025, for your zone and way of measuring. EBEP does not hold that table. Blank: 0.",
} as const;

export const PSI_INPUTS = {
  balconyPsi: { label: "Reference Psi of balconies", ...psi },
  sillPsi: { label: "Reference Psi of sills", ...psi },
  jambPsi: { label: "Reference Psi of jambs", ...psi },
  lintelPsi: { label: "Reference Psi of lintels", ...psi },
  shutterBoxPsi: { label: "Reference Psi of shutter boxes", ...psi },
} as const satisfies Record<string, Input>;

const leastEfficiency = { unit: "", max: 10, plausible: [2, 6] } as const;

export const INPUTS_2025 = {
  extensionLimit: {
    label: "H'T limit of extensions",
    unit: "W/(m²K)",
    max: 5,
    plausible: [0.4, 1],
    help: "Blank: that of a new building, which is not confirmed from the decree's text.",
  },
  leastCop: {
    label: "Least COP",
    ...leastEfficiency,
    help: "Of a renewed heat pump, at its rated point. EBEP does not hold this edition's limit. Blank: not checked.",
  },
  leastEer: {
    label: "Least EER",
    ...leastEfficiency,
    help: "Of a renewed chiller or heat pump, at its rated point. EBEP does not hold this edition's limit. Blank: not checked.",
  },
  glazedShare: {
    label: "Glazed share before",
    unit: "%",
    max: 100,
    plausible: [2, 90],
    help: "Windows over the whole envelope, before a major renovation. It sets the limit of H'T. Blank: the model's.",
  },
  limitsHoldBridges: {
    label: "U limits hold bridges",
    choices: YES_OR_NO,
    help: "Whether a renewed part is checked with its bridges. EBEP could not confirm it. Blank: a verdict only where both agree.",
  },
  tabulatedBridges: {
    label: "Tabulated bridges",
    unit: "W/K",
    max: 1e6,
    plausible: (area) => [area / 200, area],
    help: "For a renovation: the sum of length times the decree's Psi over the renewed parts' bridges. Blank: not checked.",
  },
} as const satisfies Record<string, Input>;
