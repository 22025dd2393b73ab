/* The renewable shares and the least renewable power: D.Lgs 28/2011, annex 3, and then D.Lgs 199/2021, annex III. */
import { RADIANS_PER_DEGREE, sum, sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { message, type Message } from "../../messages/message";
import { floorArea } from "../../model/building";
import type { ElementType } from "../../model/construction";
import { THERMAL_SERVICES, type System, type ThermalService } from "../../model/plant";
import type { Works } from "../../model/rating";
import { energyUse } from "../../physics/systems/energy-use";
import { gridOf } from "../../physics/systems/plant";
import type { Application } from "../application";
import type { Dossier, Requirement } from "../dossier";
import { envelopeOf } from "../elements";
import { fuelOf, totalOf } from "../plants";
import { leastPower } from "./generated";
import { CHECK_INPUTS } from "./inputs";
import { renewableShareOf, type Performance } from "./performance";
import type { Permit } from "./permit";
import type { Subject } from "./reference";

const CLAUSES = {
  2011: "D.Lgs 28/2011, annex 3",
  2021: "D.Lgs 199/2021, annex III",
  2026: "D.Lgs 199/2021, annex III, as amended by D.Lgs 5/2026",
};

interface Duty {
  /** % */
  readonly share: number;
  /** Whether hot water counts in the sum, and has a share of its own. */
  readonly hotWater: boolean;
  /** kW for each m² of footprint. */
  readonly factor?: number;
}

/** For a private building. */
function dutyOf(application: Application, { renewables }: Permit, works: Works): Duty | undefined {
  if (renewables === "2011") return works === "new" ? { share: 50, hotWater: true } : undefined;
  if (works === "new") return { share: 60, hotWater: true, factor: 0.05 };
  if (renewables === "2021") {
    if (works !== "major renovation" || floorArea(application.building) <= 1000) return undefined;
    application.assume(message("italy.fullRenovation"));
    return { share: 60, hotWater: true, factor: 0.025 };
  }
  if (works === "major renovation") return { share: 40, hotWater: true, factor: 0.025 };
  const renovatesPlant = works === "retrofit" && application.givenOr(CHECK_INPUTS.plantRenovated, "no") === "yes";
  return works === "renovation" || renovatesPlant ? { share: 15, hotWater: false, factor: 0.025 } : undefined;
}

/** Section D: the generation efficiencies of the limit, which hold the primary energy factor. */
const FALLBACK_EFFICIENCY: Readonly<Record<ThermalService, number>> = { heating: 1.54, cooling: 1.28, hotWater: 1.28 };

export interface RenewableCase {
  readonly application: Application;
  readonly permit: Permit;
  readonly subject: Subject;
  readonly real: Performance;
  /** For the checks. */
  readonly reference: Performance;
  /** Whether its class is B or better. */
  readonly isEfficient: boolean;
}

const makesPower = ({ type }: System): boolean => type === "PV" || type === "wind";

/** kW */
const powerOf = ({ building }: Performance): number =>
  sumOf(building.plant.systems.filter(makesPower), ({ capacity = 0 }) => capacity);

/** The same building, with its resistance heaters and its electric back-up on a supply that the site's power does not reach. Undefined where the law does not ask for that, or it changes nothing. */
function withResistancesApart({ real, permit, isEfficient }: RenewableCase): Performance | undefined {
  if (permit.renewables === "2011" || (permit.renewables === "2026" && isEfficient)) return undefined;
  const { plant } = real.building;
  const isResistance = ({ type, carrier }: System): boolean => type === "boiler" && fuelOf(carrier!) === "electricity";
  const hasBackup = sum(real.energy.byService.heating.unmet) + sum(real.energy.byService.hotWater.unmet) > 0;
  if (!plant.systems.some(makesPower) || !(plant.systems.some(isResistance) || hasBackup)) return undefined;
  const grid = gridOf(plant);
  const carrier = { ...grid, name: `${grid.name} (Joule)` };
  const backup: System = { name: "Back-up", type: "boiler", services: ["heating", "hotWater"], efficiency: 1, carrier };
  const systems = [...plant.systems.map((system) => (isResistance(system) ? { ...system, carrier } : system)), backup];
  const building = { ...real.building, plant: { ...plant, systems } };
  return { ...real, building, energy: energyUse(building, real.needs) };
}

function shareChecks(own: RenewableCase, duty: Duty, isTitle: boolean): Requirement[] {
  const { application, permit, real } = own;
  const { renewables, isPublic } = permit;
  const legal = duty.share + (isPublic && renewables !== "2011" ? 5 : 0);
  const quota = application.given(CHECK_INPUTS.renewableQuota) ?? legal;
  const raised = Math.max(quota, legal);
  const apart = withResistancesApart(own);
  const note = apart && message("italy.jouleEffect");
  const row = (name: string, services: readonly ThermalService[], limit: number): Requirement[] => {
    const share = renewableShareOf(apart ?? real, services);
    if (share === undefined) return [];
    return [{ name, value: 100 * share, relation: "≥", limit, unit: "%", clause: CLAUSES[renewables], note }];
  };
  if (!duty.hotWater) return row("Renewable share of heating and cooling", ["heating", "cooling"], raised);
  const least = renewables === "2011" && !isTitle ? quota : raised;
  return [
    ...row("Renewable share of heating, cooling and hot water", THERMAL_SERVICES, least),
    ...row("Renewable share of hot water", ["hotWater"], raised),
  ];
}

/** m² of plan under the envelope's floors or its roofs, whichever is more. */
function planArea({ balances }: Performance): number {
  const surfaces = envelopeOf(balances).map(({ surface }) => surface);
  const under = (type: ElementType): number =>
    sumOf(surfaces, ({ construction, area, plane }) =>
      construction.type === type ? area * Math.abs(Math.cos(plane.tilt * RADIANS_PER_DEGREE)) : 0,
    );
  return Math.max(under("floor"), under("roof"));
}

function powerCheck({ application, permit, real }: RenewableCase, factor: number, trace?: Trace): Requirement {
  const plan = planArea(real);
  const input = CHECK_INPUTS.footprint;
  const footprint = plan > 0 ? application.givenOr(input, plan, message("italy.fromPlan")) : application.given(input);
  return {
    name: "Renewable electric power",
    value: powerOf(real),
    relation: "≥",
    limit: footprint && leastPower({ factor, footprint, isPublic: permit.isPublic }, trace),
    unit: "kW",
    clause: CLAUSES[permit.renewables],
    note: footprint ? message("italy.powerOnSite") : message("italy.footprintNeeded"),
  };
}

function fallbackCheck({ permit, subject, real, reference }: RenewableCase, trace?: Trace): Requirement {
  const services = THERMAL_SERVICES.filter((service) => subject.services.includes(service));
  const Q = services.map((service) => sum(reference.energy.byService[service].load));
  const η = services.map((service) => FALLBACK_EFFICIENCY[service]);
  const [area, clause] = [floorArea(subject.building), CLAUSES[permit.renewables]];
  const limit = sumOf(Q.keys(), (k) => Q[k]! / η[k]!) / area;
  trace?.step({
    symbol: "EP_lim",
    meaning: "Limit in place of the renewables, from the reference building's loads",
    equation: "sum(Q / η) / A_f",
    inputs: { Q, η, A_f: area },
    value: limit,
    unit: "kWh/m²",
    source: clause,
  });
  const value = totalOf(real.energy, services, "primary") / area;
  return { name: "Non-renewable primary energy EP_H,C,W,nren", value, relation: "<", limit, unit: "kWh/m²", clause };
}

function isOnDistrict({ application, real }: RenewableCase): boolean {
  const isCovered = (["heating", "cooling"] as const).some((service) => {
    const giving = real.energy.bySystem.filter(({ output }) => sum(output[service]) > 0);
    const isWhole = sum(real.energy.byService[service].unmet) === 0;
    return isWhole && giving.length > 0 && giving.every(({ system }) => system.type === "district");
  });
  if (!isCovered) application.warn(message("italy.notOnDistrict"), application.placeOf(CHECK_INPUTS.exemption));
  return isCovered;
}

const waived = (checks: readonly Requirement[], note: Message): Requirement[] =>
  checks.map((check) => ({ ...check, voluntary: true, note }));

/** `isTitle` asks for those of a nearly zero-energy building, which neither an early quota nor a waiver eases. */
export function renewableChecks(own: RenewableCase, works: Works, isTitle: boolean, trace?: Trace): Requirement[] {
  const duty = dutyOf(own.application, own.permit, works);
  if (!duty) return [];
  const shares = shareChecks(own, duty, isTitle);
  if (duty.factor === undefined) return shares;
  const power = powerCheck(own, duty.factor, trace);
  const exemption = own.application.givenOr(CHECK_INPUTS.exemption, "none");
  if (exemption === "efficient district" && isOnDistrict(own)) {
    return [...waived(shares, message("italy.districtExempts")), power];
  }
  if (exemption !== "not feasible" || isTitle) return [...shares, power];
  const instead = duty.hotWater ? [fallbackCheck(own, trace)] : [];
  return [...waived([...shares, power], message("italy.notFeasible")), ...instead];
}

/** Whatever the works. */
export function addRenewableFigures(dossier: Dossier, own: RenewableCase): void {
  const counted = withResistancesApart(own) ?? own.real;
  const percent = (services: readonly ThermalService[]): number => 100 * (renewableShareOf(counted, services) ?? 0);
  dossier.figure("QR_H,C,W", "Renewable share of heating, cooling and hot water", percent(THERMAL_SERVICES), "%");
  dossier.figure("QR_W", "Renewable share of hot water", percent(["hotWater"]), "%");
  dossier.figure("P_el,ren", "Renewable electric power", powerOf(own.real), "kW");
}
