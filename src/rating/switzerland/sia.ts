import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Factors } from "../../model/carrier";
import type { Input } from "../../model/rating";
import type { Category } from "../../physics/categories";
import { yearlyNeed } from "../../physics/monthly/needs";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";
import { energyUse } from "../../physics/systems/energy-use";
import type { Application } from "../application";
import { balanced, standardised, unrecovered, untabulatedAir, untabulatedGains, type Balanced } from "../conditions";
import { allHold, judge, type Dossier, type Requirement } from "../dossier";
import { areaOf, envelopeOf } from "../elements";
import { categoryOf, controlOf, grossAreaOf, INPUTS, isNew, renewedBy, worksOf } from "../inputs";
import { reweighted } from "../plants";
import type { Scheme } from "../scheme";
import { bridgeChecks, clause, elementChecks } from "./elements";
import { SOURCE } from "./equations";
import { needIndex } from "./generated";

export const heatingLimit = {
  label: "Heating need limit",
  unit: "kWh/m²",
  max: 1000,
  plausible: [10, 130],
  essential: true,
  help: "Q_h,li of a new building of this category, shape and climate station, from SIA 380/1. For MJ/m², write the unit.",
} as const satisfies Input;

/** °C, where it is not 20. */
const INDOOR: Readonly<Partial<Record<Category, number>>> = { factory: 18, hospital: 22, pool: 28 };

/** Table 6, K. */
const CONTROL_SURCHARGE = { "each room": 0, "reference room": 1, none: 2 };

/** °C at design conditions. Table 6 puts water no warmer than this on a level with a control in each room. */
const SELF_REGULATING_FLOW = 30;

function controlSurcharge(application: Application): number {
  const flow = application.building.plant.circuits?.heating?.flowTemperature ?? Infinity;
  if (flow > SELF_REGULATING_FLOW) return CONTROL_SURCHARGE[controlOf(application)];
  application.supply(message("switzerland.selfRegulating", { flow }));
  return 0;
}

/** Shares of the new building's limit. Minergie's are the precondition on the envelope, and not its label. */
const LEVELS = {
  new: { limit: 1, "Target value": 0.6, "Minergie, envelope": 0.9, "Minergie-P, envelope": 0.6 },
  renovated: { limit: 1.25, "Target value": 1, "Minergie-P, envelope": 0.8 },
};

const { category, works, renewed, control, grossArea, airChanges, gains } = INPUTS;

export const sia = {
  title: "Switzerland, SIA 380/1",
  edition: message("switzerland.edition"),
  indicatorName: "Heating need Q_h (EBEP's estimate)",
  scale: {
    name: "CH-SIA",
    classes: ["Target", "New build", "Renovation", "Over limit"],
    bounds: [0.6, 1, 1.25],
    onBound: "better",
    ratio: true,
    source: SOURCE,
    colours: ["#00A651", "#BFD730", "#FDB913", "#ED1C24"],
  },
  inputs: { category, works, renewed, control, grossArea, airChanges, gains, heatingLimit },
  rate(application) {
    const indoor = INDOOR[categoryOf(application)] ?? 20;
    const heating = indoor + controlSurcharge(application);
    const air = untabulatedAir(application);
    const building = standardised(application, {
      setpoint: { heating, cooling: Math.max(26, heating) },
      air: (zone) => unrecovered(air(zone)),
      gains: untabulatedGains(application),
    });
    const found = balanced(building, application.trace?.section("Needs under standard conditions"));
    const area = grossAreaOf(application);
    const indicator = needIndex({ need: yearlyNeed(found.needs, "heating"), grossArea: area }, application.trace);
    const reference = application.given(heatingLimit);
    const problem = message("switzerland.noLevel", { help: heatingLimit.help });
    return {
      indicator,
      reference,
      balanced: [found],
      refusal: reference === undefined ? { problem, place: application.placeOf(heatingLimit) } : undefined,
      detail(dossier) {
        dossier.figure("Q_h", "Heating need in the standard's unit", 3.6 * indicator, "MJ/m²");
        dossier.figure(
          "A_th/A_E",
          "Envelope over reference area, before b factors",
          areaOf(envelopeOf(found.balances)) / area,
        );
        addChecks(dossier, application, found, indoor, indicator);
        dossier.state("computed", message("switzerland.method", { heating }));
        dossier.state("supplied", message("switzerland.supplied"));
        dossier.state("left out", message("switzerland.leftOut"));
        addIndicators(dossier, application, building, area);
      },
    };
  },
} satisfies Scheme;

function addChecks(
  dossier: Dossier,
  application: Application,
  { balances, building }: Balanced,
  indoor: number,
  need: number,
): void {
  const kind = worksOf(application);
  if (kind === "none") return;
  const isRenewed = renewedBy(application, kind);
  const parts = envelopeOf(balances).filter(({ surface }) => isRenewed(surface.construction.name));
  const rules = { indoor, emitter: String(building.plant.circuits?.heating?.emitter) };
  let elements = elementChecks(parts, { ...rules, table: isNew(kind) ? "table 2b" : "table 2a" });
  const bridges = bridgeChecks(building);
  // Elements that meet table 2b need no proof of their bridges, and a renovation never does.
  if (isNew(kind) && bridges.length > 0 && !allHold(elements)) {
    elements = [...elementChecks(parts, { ...rules, table: "table 2" }), ...bridges];
    dossier.state("assumed", message("switzerland.bridgesComplete"));
  }
  const base = application.given(heatingLimit);
  const { limit, ...titles } = LEVELS[isNew(kind) ? "new" : "renovated"];
  const level = (name: string, share: number): Requirement => ({
    name,
    value: need,
    relation: "≤",
    limit: base && share * base,
    unit: "kWh/m²",
    clause: clause("system requirement"),
    note: base ? message("switzerland.shareOfLimit", { percent: 100 * share }) : message("switzerland.limitNeeded"),
  });
  const system = level("System route: heating need", limit);
  const [byElements, bySystem] = [allHold(elements), allHold([system])];
  dossier.check(
    { ...system, voluntary: byElements && !bySystem },
    ...elements.map((row) => ({
      ...row,
      name: phrase("Element route: {name}", { name: row.name }),
      voluntary: bySystem && !byElements,
    })),
    ...Object.entries(titles).map(([name, share]) => ({ ...level(name, share), voluntary: true })),
  );
  const neither = base && elements.some((row) => judge(row).result === "fail") ? "neither" : "not known";
  const route = byElements && bySystem ? "both" : byElements ? "elements" : bySystem ? "system" : neither;
  dossier.figure("route", "The route that complies; either is enough", route);
}

/** SIA 380:2022, annex C. Gas is weighted by its gross calorific value. */
const GRID: Factors = {
  primaryFactor: 2.08,
  renewableFactor: 0.556,
  co2Factor: 0,
  greenhouseFactor: 0.125,
  ecoPointFactor: 513,
};
const GAS: Required<Factors> = {
  primaryFactor: 1.05,
  renewableFactor: 0.003,
  co2Factor: 0.203,
  greenhouseFactor: 0.23,
  ecoPointFactor: 274,
};

function addIndicators(dossier: Dossier, application: Application, standard: Building, area: number): void {
  const { gas } = CARRIER_DEFAULTS;
  const gross = gas.grossCalorificValue / gas.netCalorificValue;
  let isWhole = true;
  const weighted = reweighted(standard.plant, (fuel, { name, greenhouseFactor, ecoPointFactor }) => {
    if (fuel === "electricity") return GRID;
    if (fuel === "natural gas") {
      return Object.fromEntries(Object.entries(GAS).map(([key, factor]) => [key, factor * gross]));
    }
    dossier.state("supplied", message("switzerland.ownFactors", { name }));
    if (!greenhouseFactor || !ecoPointFactor) isWhole = false;
    return undefined;
  });
  // Heat recovery is barred from the proof of Q_h alone.
  const zones = standard.zones.map((zone, index) => {
    const { airChanges: fresh, infiltration, heatRecovery } = application.building.zones[index]!;
    return { ...zone, heatRecovery: fresh > 0 ? (heatRecovery * fresh) / (fresh + infiltration) : 0 };
  });
  const plant = { ...weighted, exportCredit: standard.plant.exportCredit, countsRejectedHeat: true };
  const building = { ...standard, zones, plant };
  const energy = energyUse(building, balanced(building).needs, dossier.trace?.section("Indicators of SIA 380"));
  const partly = (total: number): number | string => (isWhole ? total / area : "not known");
  dossier.figure(
    "PE_tot",
    "SIA 380: primary energy, appliances included",
    (energy.primary + energy.renewable) / area,
    "kWh/m²",
  );
  dossier.figure("PE_nren", "SIA 380: non-renewable primary energy", energy.primary / area, "kWh/m²");
  dossier.figure("renewableShare", "SIA 380: renewable share", energy.renewableShare);
  dossier.figure("GHG", "SIA 380: greenhouse gases", partly(energy.greenhouse), "kg/m²");
  dossier.figure("co2PerArea", "SIA 380: direct CO2", energy.co2 / area, "kg/m²");
  dossier.figure("UBP", "SIA 380: eco-points", partly(energy.ecoPoints), "1/m²");
  dossier.state("computed", message("switzerland.indicators"));
  if (energy.byService.heating.unmet.some((left) => left > 1e-6)) {
    dossier.state("assumed", message("switzerland.unmetAsElectric"));
  }
}
