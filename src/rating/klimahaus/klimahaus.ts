import { sumOf } from "../../base/numbers";
import { message, phrase } from "../../messages/message";
import { floorArea } from "../../model/building";
import type { Input } from "../../model/rating";
import type { Surface, Zone } from "../../model/zone";
import { constructionU, layered } from "../../physics/envelope/construction";
import { yearlyNeed } from "../../physics/monthly/needs";
import { BEYOND } from "../../physics/monthly/transmission";
import { standardMean } from "../../physics/monthly/use";
import { energyUse } from "../../physics/systems/energy-use";
import type { Application } from "../application";
import { balanced, standardised, takeFromZones, unrecovered, USUAL_SETPOINT, type Balanced } from "../conditions";
import type { Dossier, Requirement } from "../dossier";
import { elementsOf, envelopeOf, isOpening, plainU, U_UNIT } from "../elements";
import { categoryOf, INPUTS, isNew, renewedBy, ventilationOf, worksOf } from "../inputs";
import { ITALIAN_CATEGORIES } from "../italy/conditions";
import { BUILDING_SERVICES, restricted, totalOf } from "../plants";
import { A_TO_G, ARROW_COLOURS, grade, type Scale } from "../scales";
import type { Scheme } from "../scheme";
import { clause, NATURAL_AIR } from "./equations";
import { effectiveAirChanges, needIndex, withGroundTube, withLeaks } from "./generated";
import { AIRTIGHTNESS, AIRTIGHTNESS_TOLERANCE, standardSurface } from "./rules";
import { inertiaChecks, isSunlit, shadingCheck } from "./summer";

const scale = {
  name: "KlimaHaus",
  classes: ["Gold", ...A_TO_G],
  bounds: [10, 30, 50, 70, 90, 120, 160],
  onBound: "better",
  ratio: false,
  source: clause("table 1"),
  colours: ["#C9A227", ...ARROW_COLOURS],
} satisfies Scale;

export const CO2_SCALE: Scale = { ...scale, bounds: [5, 10, 20, 30, 40, 75, 100], source: clause("table 2") };

export const groundTube = {
  label: "Ground tube",
  choices: ["no", "yes"],
  help: "Whether the fresh air passes a tube at least 25 m long and 1.2 m deep.",
} as const satisfies Input;

/** W/m². The guideline leaves the gains to the agency's program. */
const DWELLING_GAINS = 3.5;

const { category, works, renewed, ventilation, n50, gains } = INPUTS;

/** Clause 5.5 gives an office's fans 12 hours beside a dwelling's 24, and names no days. */
const OFFICE_FANS = { start: 7, hours: 12, daysAWeek: 7 };

/** 1/h, as a mean over the day. */
export function fanAir(application: Application, { airChanges, use, meansFromUse }: Zone): number {
  const sentence = message("klimaHaus.fansAir");
  if (use && meansFromUse?.airChanges && categoryOf(application) === "office") {
    application.supply(sentence);
    application.assume(message("klimaHaus.officeFans"));
    return standardMean(OFFICE_FANS, use.airChanges);
  }
  takeFromZones(application, "airChanges", sentence);
  return airChanges;
}

export const klimaHaus = {
  title: "KlimaHaus (CasaClima)",
  edition: message("klimaHaus.edition"),
  indicatorName: "Rated heating need (estimate)",
  grades: "heatingNeed",
  scale,
  inputs: { category, works, renewed, ventilation, n50, gains, groundTube },
  rate(application) {
    const { trace } = application;
    const tabulated = ITALIAN_CATEGORIES[categoryOf(application)][1];
    const why = tabulated ? message("klimaHaus.fromUni") : message("klimaHaus.noFigure");
    const internal = application.givenOr(gains, tabulated ?? DWELLING_GAINS, why);
    const recovers = ventilationOf(application) === "balanced";
    const hasTube = recovers && application.givenOr(groundTube, "no") === "yes";
    const measured = application.given(n50);
    if (recovers && measured === undefined) application.assume(message("klimaHaus.airtightnessAssumed"));
    const run = (title: string, target?: number): Balanced & { need: number } => {
      const section = trace?.section(title);
      const air = (zone: Zone) => {
        if (!recovers || zone.heatRecovery === 0) return unrecovered(NATURAL_AIR);
        const rated = hasTube ? withGroundTube({ recovery: zone.heatRecovery }, section) : zone.heatRecovery;
        const recovery = target === undefined ? rated : withLeaks({ recovery: rated, target, n50: measured! }, section);
        return unrecovered(effectiveAirChanges({ flow: fanAir(application, zone), recovery }, section));
      };
      const use = { setpoint: USUAL_SETPOINT, air, gains: internal, surface: standardSurface, heatingOnly: true };
      const found = balanced(standardised(application, use), section);
      return {
        ...found,
        need: needIndex({ need: yearlyNeed(found.needs, "heating"), area: floorArea(found.building) }, trace),
      };
    };
    let found = run("Needs under standard conditions");
    const misses = (label: string): boolean =>
      recovers &&
      (label === "Gold" || label === "A") &&
      (measured ?? 0) > AIRTIGHTNESS[label]! + AIRTIGHTNESS_TOLERANCE + 1e-9;
    let aim = grade(scale, found.need);
    const isLeaky = misses(aim);
    if (isLeaky) found = run("Again, with less heat recovered", AIRTIGHTNESS[aim]);
    // A building that loses Gold by its leaks is held to the target of class A, like one that never reached it.
    if (aim === "Gold" && grade(scale, found.need) !== "Gold" && misses("A")) {
      const eased = run("Again, against the target of class A", AIRTIGHTNESS.A);
      if (grade(scale, eased.need) !== "Gold") [aim, found] = ["A", eased];
    }
    return {
      indicator: found.need,
      balanced: [found],
      detail(dossier, label) {
        if (isLeaky)
          dossier.state("computed", message("klimaHaus.airtightnessMissed", { aim, target: AIRTIGHTNESS[aim] }));
        const air = sumOf(found.building.zones, (zone) => zone.airChanges * zone.volume);
        dossier.figure(
          "n",
          "Air changes after heat recovery",
          air / sumOf(found.building.zones, (zone) => zone.volume),
          "1/h",
        );
        addCarbon(dossier, found);
        addChecks(dossier, application, found, label, recovers);
        addBasis(dossier);
      },
    };
  },
} satisfies Scheme;

function addCarbon(dossier: Dossier, { building: heated, needs }: Balanced): void {
  const building = { ...heated, plant: restricted(heated.plant, BUILDING_SERVICES) };
  const energy = energyUse(building, needs, dossier.trace?.section("Energy use"));
  if (energy.unmet > 1e-6)
    return dossier.figure("co2Class", "Class by CO2: the plant does not meet the need", "not known");
  const value = totalOf(energy, BUILDING_SERVICES, "co2") / floorArea(building);
  dossier.figure("co2PerArea", "Emissions, without cooling and appliances", value, "kg/m²");
  dossier.label("co2Class", { scale: CO2_SCALE, name: "CO2 emissions", value, unit: "kg/m²" });
}

/** °C. The months below it make up the heating period, for the ratio of gains to losses. */
const HEATING_LIMIT = 12;

function gainsCheck({ building, balances }: Balanced, label: string): Requirement {
  const months = balances.flatMap(({ heating }) =>
    heating.months.filter((_, month) => building.climate.temperature[month]! < HEATING_LIMIT),
  );
  const losses = sumOf(months, (month) => month.losses);
  return {
    name: "Gains over losses",
    value: losses > 0 ? (100 * sumOf(months, (month) => month.gains)) / losses : undefined,
    relation: "≤",
    limit: label === "Gold" ? 100 : 80,
    unit: "%",
    clause: clause("7.2"),
    note:
      losses > 0
        ? message("klimaHaus.heatingMonths", { limit: HEATING_LIMIT })
        : message("klimaHaus.noHeatingMonth", { limit: HEATING_LIMIT }),
  };
}

/** Of the plain area in the coldest month, behind a surface resistance of 0.25 m²K/W. */
function surfaceTemperature(surface: Surface, b: number, coldest: number): number {
  const { construction, boundary } = surface;
  const beyond = BEYOND[boundary.kind];
  const inside = construction.layers.length > 0 ? layered(construction, beyond).inside : 0.13;
  return 20 - (0.25 * b * (20 - coldest)) / (1 / constructionU(construction, beyond) - inside + 0.25);
}

function addChecks(
  dossier: Dossier,
  application: Application,
  found: Balanced & { need: number },
  label: string,
  recovers: boolean,
): void {
  const kind = worksOf(application);
  if (kind === "none") return;
  const { climate, zones } = application.building;
  if (isNew(kind)) {
    const note = message("klimaHaus.outsideBolzano");
    dossier.check({
      name: "Class B for a new building",
      value: found.need,
      relation: "≤",
      limit: 50,
      unit: "kWh/m²",
      clause: clause("1.1"),
      note,
    });
  }
  const measured = application.given(n50);
  const limit = AIRTIGHTNESS[label] ?? AIRTIGHTNESS.C!;
  const isTarget = recovers && (label === "Gold" || label === "A");
  const tightness = (name: string, bound: number, voluntary: boolean): Requirement => ({
    name,
    value: measured,
    relation: bound === AIRTIGHTNESS.Gold ? "<" : "≤",
    limit: Number((bound + AIRTIGHTNESS_TOLERANCE).toFixed(1)),
    unit: "1/h",
    clause: clause("table 8"),
    note:
      measured === undefined
        ? message("rating.n50Needed")
        : message("klimaHaus.airtightnessTolerance", { bound, tolerance: AIRTIGHTNESS_TOLERANCE }),
    voluntary: voluntary || !isNew(kind) || categoryOf(application) !== "dwelling",
  });
  dossier.check(
    tightness(
      isTarget ? phrase("Airtightness n50, target of class {label}", { label }) : "Airtightness n50",
      limit,
      isTarget,
    ),
  );
  if (isTarget) dossier.check(tightness("Airtightness n50 in any class", AIRTIGHTNESS.C!, false));
  dossier.check(gainsCheck(found, label));

  const isRenewed = renewedBy(application, kind);
  const shared = new Set(
    zones
      .flatMap(({ surfaces }) => surfaces.filter(({ boundary }) => ["adiabatic", "fixed"].includes(boundary.kind)))
      .map(({ name }) => name),
  );
  const parts = envelopeOf(found.balances).filter(
    ({ surface }) => isRenewed(surface.construction.name) && !shared.has(surface.name),
  );
  const coldest = Math.min(...climate.temperature);
  for (const { name, surface, transfers } of elementsOf(parts.filter((part) => !isOpening(part.surface)))) {
    if (isNew(kind))
      dossier.check({
        name: phrase("U of {name}", { name }),
        value: plainU(surface),
        relation: "≤",
        limit: 0.8,
        unit: U_UNIT,
        clause: clause("4.5"),
      });
    dossier.check({
      name: phrase("Inner surface of {name}", { name }),
      value: surfaceTemperature(surface, Math.max(...transfers.map(({ b }) => b)), coldest),
      relation: "≥",
      limit: 17,
      unit: "°C",
      clause: clause("B1"),
      note: message("klimaHaus.awayFromJoints"),
    });
    if (transfers.some((transfer) => isSunlit(transfer.surface, climate)))
      dossier.check(...inertiaChecks(name, surface));
  }
  const windows = zones
    .flatMap(({ surfaces }) => surfaces)
    .filter((own) => own.construction.glazing && isSunlit(own, climate));
  dossier.check(...windows.filter((own) => isRenewed(own.construction.name)).map((own) => shadingCheck(own, climate)));
}

function addBasis(dossier: Dossier): void {
  dossier.state("computed", message("klimaHaus.method"), message("klimaHaus.temperatureFactors"));
  dossier.state(
    "assumed",
    message("klimaHaus.wholeYear"),
    message("klimaHaus.unheatedRooms"),
    message("klimaHaus.summerSun"),
  );
  dossier.state("supplied", message("klimaHaus.supplied"));
  dossier.state("left out", message("klimaHaus.leftOut"));
}
