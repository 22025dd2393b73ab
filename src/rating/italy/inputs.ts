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
    help: "Whether a retrofit changes both the generator and the distribution or the emitters. Blank: no.",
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

export const INPUTS_2025 = {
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
