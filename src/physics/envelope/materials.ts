import { phrase } from "../../messages/message";

/** Design values of a building material, or of a product of one thickness. */
export interface Material {
  readonly name: string;
  readonly group: string;
  /** W/(m·K). A product of one thickness has a resistance instead, and a cavity has neither. */
  readonly conductivity?: number;
  /** m²K/W */
  readonly resistance?: number;
  /** The thickness that `resistance` holds for, m. */
  readonly thickness?: number;
  /** kg/m³ */
  readonly density?: number;
  /** J/(kg·K) */
  readonly specificHeat?: number;
  /** Vapour resistance factor: the wet-cup value, or the middle of a printed range. */
  readonly mu?: number;
  readonly origin: string;
  /** The figures that no origin prints. They are typical ones. */
  readonly unconfirmed?: string;
}

const ISO = "ISO 10456:2007, table 3, as Ricciardi prints it";
const UNI = "UNI 10351:1994, as Ricciardi, and Bergero and Chiari print it";
const UNI_MASONRY = "UNI 10355:1994, as Ricciardi, and Bergero and Chiari print it";
const CTE = "CTE catalogue of building elements, as R. Villar Burke's Condensaciones lists it";
const SIA = "SIA 279:2004, for a product not yet chosen, as Dommann and Gasser print it";
const GRAZ = "U-value sheets in Energieausweis zwischen Theorie und Praxis (TU Graz, 2019)";
const KLIMAHAUS = "KlimaHaus technical guideline 2011, table D1";
const ROOF_SPACES = "ISO 6946:2017, table 9";
const TYPICAL = "Typical figures";

const HEAT = "specific heat";
const ALL = "all";

const UNI_SIA = phrase("{uni}; specific heat from SIA 279", { uni: UNI });
const withCte = (origin: string, figures = "specific heat and Mu"): string =>
  phrase("{origin}; {figures} of its kind from the CTE catalogue", { origin, figures });

/** Stands for the infinite factor of glass and metals. */
const TIGHT = 1e9;

type Line = readonly [
  name: string,
  conductivity: number,
  density: number,
  specificHeat: number,
  mu: number,
  origin: string,
  unconfirmed?: string,
];

function group(name: string, lines: readonly Line[]): Material[] {
  return lines.map(([material, conductivity, density, specificHeat, mu, origin, unconfirmed]) => ({
    name: material,
    group: name,
    conductivity,
    density,
    specificHeat,
    mu,
    origin,
    unconfirmed,
  }));
}

/** `mass` is in kg/m²: the density that UNI 10355 prints is the clay's, without the holes. */
function hollow(name: string, thickness: number, resistance: number, mass: number, unconfirmed?: string): Material {
  const density = Math.round(mass / thickness);
  const clay = { specificHeat: 1000, mu: 10, origin: withCte(UNI_MASONRY) };
  return { name, group: "Masonry", thickness, resistance, density, ...clay, unconfirmed };
}

function roofSpace(covering: string, resistance: number, unconfirmed?: string): Material {
  return {
    name: phrase("Roof space, {covering}", { covering }),
    group: "Air",
    resistance,
    origin: ROOF_SPACES,
    unconfirmed,
  };
}

/** A cavity, whose resistance follows from its thickness and the direction of heat flow. */
export const AIR: Material = { name: "Air", group: "Air", mu: 1, origin: "ISO 6946:2017, 6.9" };

/** UNI 10351 prints a vapour permeability; Mu is that of still air, 193e-12 kg/(m·s·Pa), over it. */
export const MATERIALS: readonly Material[] = [
  AIR,
  roofSpace("bare tiles", 0.06),
  // Our copy of the table misprints this one as 0.02, below the range that its own text gives.
  roofSpace("tiles on felt or sheeting", 0.2, "resistance"),
  roofSpace("low-emissivity underside", 0.3),
  roofSpace("boards and felt", 0.3),
  ...group("Insulation", [
    ["Mineral wool", 0.042, 40, 1030, 1.3, UNI_SIA],
    ["Mineral wool felt", 0.045, 30, 1030, 1.3, UNI_SIA],
    ["Mineral wool board", 0.038, 100, 1030, 1.3, UNI_SIA],
    ["Mineral wool lamella", 0.048, 100, 1030, 1.3, UNI_SIA],
    ["Glass wool", 0.041, 20, 1030, 2, SIA, "density, within the printed range"],
    ["Loose mineral wool", 0.06, 65, 830, 1.5, SIA],
    ["EPS", 0.041, 20, 1450, 45, UNI_SIA],
    ["EPS 15", 0.045, 15, 1450, 31, UNI_SIA],
    ["EPS 25", 0.04, 25, 1450, 45, UNI_SIA],
    [
      "Graphite EPS",
      0.032,
      17,
      1450,
      45,
      phrase("{typical}, within the ranges for EPS in SIA 279", { typical: TYPICAL }),
      ALL,
    ],
    ["XPS", 0.041, 45, 1400, 150, SIA],
    ["XPS with insulating gas", 0.033, 45, 1400, 150, SIA],
    ["Sprayed polyurethane", 0.035, 37, 1400, 49, UNI, HEAT],
    [
      "PIR board",
      0.025,
      32,
      1400,
      60,
      phrase("{cte}: foil-faced PUR, with the Mu of bare foam", { cte: CTE }),
      "density, specific heat",
    ],
    ["Phenolic foam", 0.041, 35, 1400, 40, UNI, HEAT],
    ["PVC foam", 0.039, 30, 1400, 260, UNI, HEAT],
    ["Polyethylene foam", 0.05, 30, 2300, 100, withCte(UNI)],
    ["Cellular glass", 0.051, 125, 830, TIGHT, SIA],
    ["Cellular glass gravel", 0.12, 275, 830, 1.5, SIA],
    ["Loose perlite", 0.084, 90, 610, 1.5, SIA],
    ["Expanded cork", 0.049, 125, 1560, 5, CTE],
    ["Wood fibre insulation", 0.042, 140, 2000, 4, TYPICAL, ALL],
    ["Blown cellulose", 0.04, 50, 1600, 2, TYPICAL, ALL],
    ["Wood wool board", 0.1, 300, 1700, 5, CTE],
  ]),
  ...group("Masonry", [
    ["Solid brick", 0.75, 1800, 1000, 10, withCte(KLIMAHAUS), "density"],
    ["Hollow brick masonry", 0.53, 1200, 1000, 10, withCte(KLIMAHAUS), "density"],
    ["Perforated clay block", 0.25, 725, 1000, 10, withCte(GRAZ)],
    ["Hollow concrete block", 0.6, 1300, 1000, 10, withCte(KLIMAHAUS), "density"],
    ["Expanded clay block", 0.15, 500, 1000, 6, withCte(GRAZ)],
    ["Rammed earth", 1.1, 1885, 1000, 10, CTE, "Mu"],
  ]),
  hollow("Hollow brick 8 cm", 0.08, 0.2, 62),
  hollow("Hollow brick 12 cm", 0.12, 0.31, 86, "density"),
  hollow("Hollow clay floor 18 cm", 0.18, 0.3, 171),
  hollow("Hollow clay floor 22 cm", 0.22, 0.33, 267),
  ...group("Concrete", [
    ["Reinforced concrete", 2.3, 2300, 1000, 80, ISO],
    ["Reinforced concrete, 2 % steel", 2.5, 2400, 1000, 80, ISO],
    ["Concrete 1800", 1.15, 1800, 1000, 60, ISO],
    ["Concrete 2000", 1.35, 2000, 1000, 60, ISO],
    ["Concrete 2200", 1.65, 2200, 1000, 70, ISO],
    ["Concrete 2400", 2, 2400, 1000, 80, ISO],
    ["Expanded clay concrete 600", 0.19, 600, 1000, 4, CTE],
    ["Expanded clay concrete 1000", 0.35, 1000, 1000, 6, CTE],
    ["Expanded clay concrete 1400", 0.55, 1400, 1000, 6, CTE],
    ["Aerated concrete 400", 0.12, 400, 1000, 6, CTE],
    ["Aerated concrete 500", 0.14, 500, 1000, 6, CTE],
    ["Aerated concrete 600", 0.18, 600, 1000, 6, CTE],
    ["Aerated concrete 800", 0.23, 800, 1000, 6, CTE],
    ["Perlite concrete", 0.15, 400, 1000, 10, withCte(UNI)],
    ["Lightweight screed", 0.38, 1000, 1000, 10, withCte(UNI)],
    ["Cement screed", 1.33, 2000, 1000, 25, withCte(GRAZ, HEAT), "Mu"],
  ]),
  ...group("Plaster", [
    ["Lime-gypsum plaster", 0.7, 1400, 1000, 11, withCte(UNI, HEAT)],
    ["Lime-cement render", 0.9, 1800, 1000, 23, withCte(UNI, HEAT)],
    ["Cement mortar", 1.4, 2000, 1000, 23, withCte(UNI, HEAT)],
    ["Gypsum plaster", 0.57, 1150, 1000, 6, CTE],
    ["Insulating gypsum plaster", 0.18, 550, 1000, 6, CTE],
    ["Perlite mortar", 0.41, 900, 1000, 10, CTE],
    ["Plasterboard", 0.25, 825, 1000, 4, CTE],
  ]),
  ...group("Wood", [
    ["Softwood", 0.13, 430, 1600, 20, CTE],
    ["Heavy softwood", 0.18, 570, 1600, 20, CTE],
    ["Hardwood", 0.18, 660, 1600, 50, CTE],
    ["Heavy hardwood", 0.23, 775, 1600, 50, CTE],
    ["Plywood", 0.17, 550, 1600, 90, CTE],
    ["OSB", 0.13, 600, 1700, 30, CTE],
    ["Particleboard", 0.15, 545, 1700, 20, CTE],
    ["Cement-bonded particleboard", 0.23, 1200, 1500, 30, CTE],
    ["MDF", 0.18, 650, 1700, 20, CTE],
    ["Softboard", 0.07, 180, 1700, 2, CTE],
  ]),
  ...group("Stone and soil", [
    ["Granite", 2.8, 2600, 1000, 10_000, CTE],
    ["Basalt", 3.5, 2850, 1000, 10_000, CTE],
    ["Marble", 3.5, 2700, 1000, 10_000, CTE],
    ["Slate", 2.2, 2400, 1000, 800, CTE],
    ["Sandstone", 3, 2400, 1000, 50, CTE],
    ["Hard limestone", 1.7, 2095, 1000, 150, CTE],
    ["Soft limestone", 1.1, 1695, 1000, 25, CTE],
    ["Porous lava or tuff", 0.55, 1500, 1000, 15, CTE],
    ["Clay or silt", 1.5, 1500, 2100, 50, CTE],
    // The list has a density of 1450, outside the 1700 to 2200 in the entry's own name.
    ["Sand and gravel", 2, 1950, 1050, 50, CTE],
  ]),
  ...group("Coverings", [
    ["Ceramic tiles", 1.3, 2300, 840, 200, CTE, "Mu"],
    ["Clay roof tiles", 1, 2000, 800, 30, CTE],
    ["Concrete roof tiles", 1.5, 2100, 1000, 60, CTE],
    ["Laminate flooring", 0.13, 850, 1700, 50, GRAZ, "density, specific heat, Mu"],
    ["Linoleum", 0.17, 1200, 1400, 800, ISO],
    ["Rubber flooring", 0.17, 1200, 1400, 10_000, ISO],
    ["Plastic flooring", 0.25, 1700, 1400, 10_000, ISO],
    ["Carpet", 0.06, 200, 1300, 5, ISO],
    ["Felt underlay", 0.05, 120, 1300, 15, ISO],
    ["Cork tiles", 0.065, 400, 1500, 20, ISO],
  ]),
  ...group("Membranes", [
    ["Bitumen sheet", 0.23, 1100, 1000, 50_000, ISO],
    ["Asphalt", 0.7, 2100, 1000, 50_000, ISO],
    ["Polyethylene foil", 0.33, 920, 2200, 100_000, CTE],
    ["PVC membrane", 0.17, 1390, 900, 50_000, CTE],
  ]),
  ...group("Metal and glass", [
    ["Steel", 50, 7800, 450, TIGHT, CTE],
    ["Stainless steel", 17, 7900, 460, TIGHT, CTE],
    ["Aluminium alloy", 160, 2800, 880, TIGHT, CTE],
    ["Copper", 380, 8900, 380, TIGHT, CTE],
    ["Zinc", 110, 7200, 380, TIGHT, CTE],
    ["Glass", 1, 2500, 750, TIGHT, ISO],
  ]),
];
