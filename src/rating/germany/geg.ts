import { sumOf } from "../../base/numbers";
import { message } from "../../messages/message";
import type { Input } from "../../model/rating";
import { yearlyNeed } from "../../physics/monthly/needs";
import type { Application } from "../application";
import { conditionedEnvelope } from "../conditions";
import { allHold, judge, type Dossier, type Requirement } from "../dossier";
import { areaOf, envelopeOf, U_UNIT, type Part } from "../elements";
import { categoryOf, INPUTS, isNew, renewedBy, ventilationOf, worksOf } from "../inputs";
import { A_TO_G, ARROW_COLOURS } from "../scales";
import type { Scheme } from "../scheme";
import {
  DWELLING_INPUTS,
  dwellingOf,
  n50Limit,
  performanceOf,
  referenceOf,
  surfacesOf,
  type Dwelling,
  type Performance,
} from "./dwelling";
import { coolIn, meanChecks, renewedChecks } from "./elements";
import { SOURCE } from "./equations";
import { finalIndex, transmissionLoss } from "./generated";
import { ALTERED_LOSS, clause } from "./tables";

const attached = {
  label: "Attached",
  choices: ["detached", "on one side", "on more sides"],
  help: "How a dwelling joins its neighbours, for Germany's limit on H'T. Blank: on one side if it has a party wall.",
} as const satisfies Input;

const { category, works, renewed, ventilation, n50, gains } = INPUTS;

export const geg = {
  title: "Germany, GEG",
  edition: message("germany.edition"),
  indicatorName: "Final energy (EBEP's estimate)",
  scale: {
    name: "DE-GEG",
    classes: ["A+", ...A_TO_G, "H"],
    bounds: [30, 50, 75, 100, 130, 160, 200, 250],
    onBound: "better",
    ratio: false,
    source: SOURCE,
    colours: ["#00703C", ...ARROW_COLOURS, "#B5121B"],
  },
  inputs: { category, works, renewed, ventilation, n50, gains, ...DWELLING_INPUTS, attached },
  rate(application) {
    if (categoryOf(application) !== "dwelling")
      return { noClass: message("germany.noClass"), detail: (dossier) => addOtherUse(dossier, application) };
    const dwelling = dwellingOf(application);
    const real = performanceOf(dwelling.building, application.trace);
    return {
      indicator: finalIndex({ delivered: real.energy.delivered, usableArea: dwelling.area }, application.trace),
      balanced: [real],
      detail: (dossier) => addDwelling(dossier, application, dwelling, real),
    };
  },
} satisfies Scheme;

/** The test is voluntary, but a building that has had it must pass. */
function airtightness(application: Application): Requirement[] {
  const value = application.given(n50);
  if (value === undefined) return [];
  const limit = n50Limit(application.building, ventilationOf(application));
  return [{ name: "Airtightness n50", value, relation: "≤", limit, unit: "1/h", clause: clause("§ 26") }];
}

function renewedParts(application: Application, parts: readonly Part[]): Part[] {
  const isRenewed = renewedBy(application, worksOf(application));
  return parts.filter(({ surface }) => isRenewed(surface.construction.name));
}

function addOtherUse(dossier: Dossier, application: Application): void {
  const { building } = application;
  const kind = worksOf(application);
  const parts = renewedParts(application, conditionedEnvelope(building));
  if (!isNew(kind)) dossier.check(...renewedChecks(parts, coolIn(building)));
  else {
    const extended = kind === "extension" && { voluntary: true, note: message("germany.extensionLimitUnknown") };
    dossier.check(...meanChecks(parts, coolIn(building)).map((row) => ({ ...row, ...extended })));
    dossier.check(...airtightness(application));
    const row = { name: "Primary energy", value: undefined, relation: "≤", limit: undefined, unit: "kWh/m²" } as const;
    if (!extended) dossier.check({ ...row, clause: clause("§ 18"), note: message("germany.needsDin") });
  }
  dossier.state("computed", message("rating.plainU"));
  dossier.state("assumed", message("germany.coolZones"));
  dossier.state("left out", message("germany.leftOut"));
}

/** § 38, W/(m²K). */
function alteredLossLimit(application: Application, area: number): number {
  const hasPartyWall = surfacesOf(application.building).some(
    ({ construction, boundary }) => construction.type === "wall" && ["adiabatic", "fixed"].includes(boundary.kind),
  );
  const kind = application.givenOr(attached, hasPartyWall ? "on one side" : "detached", message("germany.fromWalls"));
  return 1.4 * ALTERED_LOSS[kind === "detached" && area <= 350 ? "smallDetached" : kind];
}

function addDwelling(dossier: Dossier, application: Application, dwelling: Dwelling, real: Performance): void {
  const { area } = dwelling;
  const section = dossier.trace?.section("Reference building");
  const reference = performanceOf(referenceOf(application, dwelling), section);
  const lossOf = ({ balances }: Performance, trace = dossier.trace): number | undefined => {
    const parts = envelopeOf(balances);
    const coefficient = sumOf(parts, (part) => part.coefficient);
    return parts.length > 0 ? transmissionLoss({ coefficient, area: areaOf(parts) }, trace) : undefined;
  };
  const perArea = (symbol: string, meaning: string, energy: number): number => {
    const value = energy / area;
    const [inputs, unit] = [{ Q: energy, A_N: area }, "kWh/m²"];
    dossier.trace?.step({ symbol, meaning, equation: "Q / A_N", inputs, value, unit, source: clause("§ 20") });
    dossier.figure(symbol, meaning, value, unit);
    return value;
  };
  dossier.figure("A_N", "Usable area", area, "m²");
  perArea("Q_h", "Heating need (EBEP's estimate)", yearlyNeed(real.needs, "heating"));
  const primary = perArea("Q_P", "Primary energy (EBEP's estimate)", real.energy.primary);
  const primaryLimit = perArea("Q_P,ref", "Primary energy of the reference building", reference.energy.primary);
  const [loss, lossLimit] = [lossOf(real), lossOf(reference, section)];
  dossier.figure("H'T", "Transmission for each m² of envelope", loss ?? "", U_UNIT);
  dossier.figure("H'T,ref", "Transmission of the reference building", lossLimit ?? "", U_UNIT);
  dossier.figure("GHG", "Greenhouse gases", real.energy.co2 / area, "kg/m²");

  const primaryWithin = (share: number, place: string): Requirement => ({
    ...{ name: "Primary energy", value: primary, relation: "≤", limit: share * primaryLimit, unit: "kWh/m²" },
    clause: clause(place),
    note: message("germany.shareOfReference", { percent: 100 * share }),
  });
  const lossWithin = (limit: number | undefined, place: string): Requirement => ({
    ...{ name: "Transmission H'T", value: loss, relation: "≤", limit, unit: U_UNIT },
    clause: clause(place),
  });
  const kind = worksOf(application);
  if (kind === "new") {
    dossier.check(primaryWithin(0.55, "§ 15"), lossWithin(lossLimit, "§ 16"), ...airtightness(application));
  } else if (kind === "extension") {
    dossier.check({ ...lossWithin(lossLimit && 1.2 * lossLimit, "§ 39"), note: message("germany.newPartAlone") });
  } else if (kind !== "none") {
    const elements = renewedChecks(renewedParts(application, envelopeOf(real.balances)), () => false);
    const whole = [primaryWithin(1.4, "§ 38"), lossWithin(alteredLossLimit(application, area), "§ 38")];
    // Either route is enough. The elements' rests on no estimate, so it binds unless only the other one holds.
    const byWhole = allHold(whole) && elements.some((row) => judge(row).result === "fail");
    dossier.check(
      ...elements.map((row) => ({ ...row, voluntary: byWhole })),
      ...whole.map((row) => ({ ...row, voluntary: !byWhole })),
    );
    dossier.state("computed", message("germany.twoRoutes"));
  }
  const { airChanges, infiltration } = dwelling.building.zones[0]!;
  dossier.state("computed", message("germany.method", { air: airChanges + infiltration }));
  dossier.state("assumed", message("germany.conditions"), message("germany.climate"), message("germany.offset"));
  if (!dwelling.hasShades) dossier.state("assumed", message("germany.usualShade"));
  dossier.state("supplied", message("germany.supplied"));
  dossier.state("left out", message("germany.leftOut"));
}
