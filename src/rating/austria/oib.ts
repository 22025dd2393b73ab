import { significant, sumOf } from "../../base/numbers";
import { message, phrase } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import type { Surface, Zone } from "../../model/zone";
import { yearlyNeed } from "../../physics/monthly/needs";
import type { Application } from "../application";
import { balanced, standardised, unrecovered, USUAL_SETPOINT, withoutShades, type Balanced } from "../conditions";
import type { Dossier, Requirement } from "../dossier";
import { areaOf, elementsOf, envelopeOf, isOpening, plainU, sideOf, STEEP, U_UNIT } from "../elements";
import { categoryOf, grossAreaOf, grossVolumeOf, INPUTS, isNew, renewedBy, ventilationOf, worksOf } from "../inputs";
import { A_TO_G, ARROW_COLOURS } from "../scales";
import type { Scheme } from "../scheme";
import { REFERENCE_CLIMATE } from "./climate";
import { SOURCE } from "./equations";
import { housingGains, leakageBesideFans, needIndex } from "./generated";
import { clause, HEATING_LINES, lekBand, lekLine, lekValue, limitLine, TITLE_LINES } from "./limit-lines";

/** The housing profile of ÖNORM B 8110-5, 1/h. */
const HOUSING_AIR = 0.4;
const UNCONFIRMED = message("austria.fromHousingProfile");

/** 1/h, as for the cooling need KB*. */
const LEAKAGE = 0.15;

const { category, works, renewed, year, ventilation, n50, grossArea, airChanges, gains } = INPUTS;

/** The building under standard conditions in the reference climate. */
interface Subject extends Balanced {
  readonly isHousing: boolean;
  /** Gross, m². */
  readonly area: number;
  /** kWh a year. */
  readonly need: number;
}

export const oib = {
  title: "Austria, OIB-Richtlinie 6",
  edition: message("austria.edition"),
  indicatorName: "Heating need HWB (reference climate)",
  grades: "heatingNeed",
  scale: {
    name: "AT-OIB",
    classes: ["A++", "A+", ...A_TO_G],
    bounds: [10, 15, 25, 50, 100, 150, 200, 250],
    onBound: "better",
    ratio: false,
    source: SOURCE,
    colours: ["#005C33", "#00803F", ...ARROW_COLOURS],
  },
  inputs: { category, works, renewed, year, ventilation, n50, grossArea, airChanges, gains },
  // Sofic, appendix, "Umfassende Sanierung". Its third test, a quarter of the building's value, is the user's to make.
  worksFor({ share, elements, hasGenerator }) {
    const parts = [elements.has("window"), elements.has("roof"), elements.has("wall"), hasGenerator].filter(Boolean);
    return share >= 0.25 || parts.length >= 3 ? "major renovation" : "retrofit";
  },
  rate(application) {
    if ((application.building.climate.latitude ?? 0) < 0) {
      application.warn(message("austria.southernSite"));
    }
    const area = grossAreaOf(application);
    const fresh = application.givenOr(airChanges, HOUSING_AIR, UNCONFIRMED);
    const internal = application.givenOr(
      gains,
      housingGains({ grossArea: area, netArea: floorArea(application.building) }),
      UNCONFIRMED,
    );
    const recovers = ventilationOf(application) === "balanced";
    const air = ({ heatRecovery, infiltration }: Zone) => {
      if (!recovers || heatRecovery === 0) return unrecovered(fresh);
      application.assume(message("austria.infiltrationOnTop"));
      return {
        airChanges: fresh,
        heatRecovery,
        infiltration: leakageBesideFans({ recovery: heatRecovery, own: infiltration }),
      };
    };
    const surface = (own: Surface): Surface => withoutShades(own, ["blind"]);
    const onSite = standardised(application, {
      setpoint: USUAL_SETPOINT,
      air,
      gains: internal,
      surface,
      heatingOnly: true,
    });
    const found = balanced(
      { ...onSite, climate: REFERENCE_CLIMATE },
      application.trace?.section("Needs in the reference climate"),
    );
    const need = yearlyNeed(found.needs, "heating");
    return {
      indicator: needIndex({ need, grossArea: area }, application.trace),
      balanced: [found],
      detail(dossier) {
        const subject = { ...found, area, need, isHousing: categoryOf(application) === "dwelling" };
        const local = yearlyNeed(balanced(onSite).needs, "heating") / area;
        dossier.figure("HWB_BGF,SK", "Heating need in the model's own climate", local, "kWh/m²");
        const length = addCompactness(dossier, application, subject);
        if (length !== undefined) addNeedChecks(dossier, application, subject, length);
        addElementChecks(dossier, application, subject);
        dossier.state("computed", message("austria.method"));
        dossier.state("assumed", message("austria.referenceClimate"));
        dossier.state("supplied", message("austria.supplied"));
        dossier.state("left out", message("austria.leftOut"));
      },
    };
  },
} satisfies Scheme;

/** Gives l_c, m, or undefined for a building with no envelope. */
function addCompactness(dossier: Dossier, application: Application, { balances, need }: Subject): number | undefined {
  const envelope = envelopeOf(balances);
  if (envelope.length === 0) return undefined;
  const [volume, surface] = [grossVolumeOf(application), areaOf(envelope)];
  const length = volume / surface;
  const inputs = { V_B: volume, A_B: surface };
  dossier.trace?.step({
    symbol: "l_c",
    meaning: "Characteristic length",
    equation: "V_B / A_B",
    inputs,
    value: length,
    unit: "m",
    source: clause("4.1"),
  });
  const meanU = sumOf(envelope, ({ coefficient }) => coefficient) / surface;
  const lek = lekValue(meanU, length, dossier.trace);
  // Q_T is that of the reference climate's 3400 K·d.
  const equivalent = (lek * need) / (0.024 * 3400 * meanU * surface);
  dossier.figure("l_c", "Gross volume over envelope", length, "m");
  dossier.figure("U_m", "Mean U of the envelope", meanU, U_UNIT);
  dossier.figure("LEK", "LEK value", lek);
  dossier.figure("HWB_LEK", "Heating need that goes with this LEK value", limitLine(lekLine(lek), length), "kWh/m²");
  dossier.figure("LEK_eq", "LEK times the need over the transmission", equivalent);
  dossier.figure("lekBand", "Thermal protection by LEK_eq", lekBand(equivalent));
  return length;
}

/** KB*: the cooling need that the sun and the outdoor air cause alone, kWh. */
function outsideCooling(application: Application): number {
  const use = { setpoint: USUAL_SETPOINT, air: () => unrecovered(LEAKAGE), gains: 0, heatingOnly: false };
  const building: Building = { ...standardised(application, use), climate: REFERENCE_CLIMATE };
  return yearlyNeed(balanced(building).needs, "cooling");
}

function addNeedChecks(dossier: Dossier, application: Application, subject: Subject, length: number): void {
  const { isHousing, need, area, building } = subject;
  const kind = worksOf(application);
  const volume = grossVolumeOf(application);
  const [group, value, unit] = isHousing
    ? (["housing", need / area, "kWh/m²"] as const)
    : (["other", need / volume, "kWh/m³"] as const);
  const common = { value, relation: "≤", unit } as const;
  if (isNew(kind) || kind === "major renovation" || kind === "renovation") {
    const level = application.givenOr(year, 2010, message("rating.lastStage")) < 2010 ? "basic" : "raised";
    const line = HEATING_LINES[group][isNew(kind) ? "new" : "renovated"][level];
    const served = sumOf(building.zones, (zone) => (zone.heatRecovery > 0 ? zone.floorArea : 0)) / floorArea(building);
    const less = served === 0 ? 0 : isHousing ? 8 : served > 0.5 ? 2 : 1;
    dossier.check({
      ...common,
      name: isHousing ? "Heating need HWB" : "Heating need HWB* for each m³",
      limit: limitLine(line, length, unit, dossier.trace) - less,
      clause: clause(`table 4-${(isHousing ? 26 : 28) + Number(!isNew(kind))}`),
      note: message("austria.limitLine", { k: line[0], m: line[1], length: significant(length), cap: line[2], less }),
    });
    if (!isHousing) {
      const note = message("austria.otherSummerProof");
      const cooling = {
        name: "Cooling need KB* from outside",
        value: outsideCooling(application) / volume,
        limit: isNew(kind) ? 1 : 2,
      };
      dossier.check({ ...common, ...cooling, clause: clause("4.1.10.8"), note });
    }
  }
  const measured = application.given(n50);
  const tightness = {
    value: measured,
    unit: "1/h",
    note: measured === undefined ? message("rating.n50Needed") : undefined,
  };
  if (isNew(kind)) {
    const limit = ventilationOf(application) === "natural" ? 3 : 1.5;
    dossier.check({ ...tightness, name: "Airtightness n50", relation: "≤", limit, clause: clause("4.1.10.14") });
  }
  for (const [name, line] of Object.entries(TITLE_LINES[group])) {
    dossier.check({
      ...common,
      name,
      limit: limitLine(line, length, unit, dossier.trace),
      clause: clause("4.1.10.16"),
      voluntary: true,
    });
  }
  if (!isHousing) return;
  const passive = { relation: "<", clause: clause("4.1.10.17"), voluntary: true } as const;
  dossier.check({ ...common, ...passive, name: "Passive house: heating need", limit: 10 });
  if (value >= 10) return;
  const windows = envelopeOf(subject.balances).filter(({ surface }) => surface.construction.glazing);
  const worst = Math.max(0, ...windows.map(({ surface }) => plainU(surface)));
  dossier.check(
    { ...tightness, ...passive, name: "Passive house: n50", limit: 0.6 },
    { ...passive, name: "Passive house: U of the windows", value: worst, relation: "≤", limit: 0.8, unit: U_UNIT },
  );
}

function isSloping(surface: Surface): boolean {
  return surface.boundary.kind === "outside" && surface.plane.tilt <= STEEP;
}

/** Table 4-30, W/(m²K). */
function austrianULimit(surface: Surface, isHousing: boolean): number {
  const { type } = surface.construction;
  const side = sideOf(surface);
  if (isOpening(surface))
    return side !== "outside" ? 2.5 : type === "window" && isHousing && !isSloping(surface) ? 1.4 : 1.7;
  if (side === "ground") return 0.4;
  if (side === "unheated") return type === "wall" ? 0.6 : type === "roof" ? 0.2 : 0.4;
  return type === "wall" || (type === "roof" && !isSloping(surface)) ? 0.35 : 0.2;
}

function addElementChecks(dossier: Dossier, application: Application, { balances, isHousing }: Subject): void {
  const isRenewed = renewedBy(application, worksOf(application));
  const parts = envelopeOf(balances).filter(({ surface }) => isRenewed(surface.construction.name));
  const variant = (surface: Surface): string => {
    const { type } = surface.construction;
    if (type === "window") return isSloping(surface) ? " in the roof" : "";
    return type === "roof" && surface.boundary.kind === "outside" && !isSloping(surface) ? ", steep" : "";
  };
  const rows = elementsOf(parts, variant).map(({ name, side, surface }): Requirement => ({
    name: phrase("U of {name}", { name }),
    value: plainU(surface),
    relation: "≤",
    limit: austrianULimit(surface, isHousing),
    unit: U_UNIT,
    clause: clause("table 4-30"),
    note: side === "unheated" && surface.construction.type === "wall" ? message("austria.atticLimit") : undefined,
  }));
  dossier.check(...rows);
}
