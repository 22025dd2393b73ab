/* The requirements of DM 26 June 2015 for each type of works. Clauses are those of Negro's lecture notes. */
import { sumOf } from "../../base/numbers";
import type { Trace } from "../../equations/trace";
import { sentences } from "../../messages/lists";
import { message, phrase } from "../../messages/message";
import { floorArea } from "../../model/building";
import { THERMAL_SERVICES, type System } from "../../model/plant";
import type { Mode } from "../../model/use";
import { SERVICE_NAMES } from "../../physics/systems/plant";
import type { Requirement } from "../dossier";
import { areaOf, elementsOf, isOpening, U_UNIT, type Part } from "../elements";
import { fuelOf, SERVICE_LETTERS } from "../plants";
import { needIndex, seasonalEfficiency, totalPrimary, type Performance } from "./performance";
import { isSunny, type Subject } from "./reference";
import { shadedG } from "./summer";
import {
  BOILER_ROWS,
  INSIDE_ALLOWANCE,
  LEAST_COP,
  LEAST_EER,
  leastBoilerEfficiency,
  RETROFIT_U,
  SHADED_G,
  tabulatedU,
  type Stage,
} from "./tables-2015";

const clause = (place: string): string => `DM 26/6/2015; Negro, ${place}`;

/** H'T, W/(m²K). */
export function meanTransfer(transfers: readonly Part[], trace?: Trace): number | undefined {
  if (transfers.length === 0) return undefined;
  const inputs = { "H_tr,adj": sumOf(transfers, ({ coefficient }) => coefficient), A: areaOf(transfers) };
  const value = inputs["H_tr,adj"] / inputs.A;
  const meaning = "Mean heat transfer coefficient";
  trace?.step({
    symbol: "H'_T",
    meaning,
    equation: "H_tr,adj / A",
    inputs,
    value,
    unit: U_UNIT,
    source: clause("1.11.8"),
  });
  return value;
}

export function meanTransferCheck(value: number | undefined, limit: number): Requirement {
  const note = value === undefined ? message("italy.noPartConcerned") : undefined;
  return {
    name: "Mean transfer coefficient H'T",
    value,
    relation: "<",
    limit,
    unit: U_UNIT,
    clause: clause("table 14"),
    note,
  };
}

export function solarAreaCheck({ dwellings }: Subject, value: number): Requirement {
  const limit = dwellings > 0 ? 0.03 : 0.04;
  return {
    name: "Summer solar area over floor area",
    value,
    relation: "<",
    limit,
    unit: "",
    clause: clause("table 15"),
  };
}

/** EP_H,nd, EP_C,nd and EP_gl,tot against the reference building's. */
export function indexChecks({ services, building }: Subject, real: Performance, reference: Performance): Requirement[] {
  const row = (name: string, valueOf: (performance: Performance) => number): Requirement => {
    const [value, limit] = [valueOf(real), valueOf(reference)];
    const neither = value === 0 && limit === 0 ? { deemedMet: true, note: message("italy.neitherHasAny") } : {};
    return { name, value, relation: "<", limit, unit: "kWh/m²", clause: clause("1.11.9"), ...neither };
  };
  return [
    row("Heating need EP_H,nd", (performance) => needIndex(performance, "heating")),
    row("Cooling need EP_C,nd", (performance) => needIndex(performance, "cooling")),
    row("Total primary energy EP_gl,tot", (performance) => totalPrimary(performance, services) / floorArea(building)),
  ];
}

/** Of the services that `systems` give. One that the decree has to simulate has no efficiency to check. */
export function efficiencyChecks(systems: readonly System[], real: Performance, reference: Performance): Requirement[] {
  return THERMAL_SERVICES.flatMap((service): Requirement[] => {
    const [value, limit] = [seasonalEfficiency(real, service), seasonalEfficiency(reference, service)];
    if (value === undefined || !systems.some(({ services }) => services.includes(service))) return [];
    const name = phrase("Efficiency of {service} η_{serviceLetters}", {
      service: SERVICE_NAMES[service].toLowerCase(),
      serviceLetters: SERVICE_LETTERS[service],
    });
    return [{ name, value, relation: ">", limit, unit: "", clause: clause("1.11.9") }];
  });
}

const TABLE_OF = { wall: 17, roof: 18, floor: 19, window: 20, door: 20 };

/** With the bridges, after the ground or the unheated space beyond, W/(m²K). */
export const meanU = (parts: readonly Part[]): number => sumOf(parts, ({ coefficient }) => coefficient) / areaOf(parts);

interface ElementRules {
  /** Tells by its name whether a construction is insulated inside or in a cavity. */
  readonly isInside?: (name: string) => boolean;
  /** What a later edition makes of the check on U. */
  readonly amend?: (check: Requirement, parts: readonly Part[]) => Requirement;
}

/** The mean U of each renewed element, and its g. */
export function elementChecks(
  subject: Subject,
  renewed: readonly Part[],
  stage: Stage,
  { isInside, amend }: ElementRules,
): Requirement[] {
  return elementsOf(renewed).flatMap(({ name, side, surface, transfers }) => {
    const { type, glazing } = surface.construction;
    const isEased = !isOpening(surface) && isInside?.(surface.construction.name);
    const notes = [side !== "outside" && message("italy.timesB"), isEased && message("italy.insulatedInside")].filter(
      (note) => !!note,
    );
    const check: Requirement = {
      name: phrase("U of {name}", { name }),
      value: meanU(transfers),
      relation: "≤",
      limit: tabulatedU(RETROFIT_U, type, subject.zone, stage) * (isEased ? INSIDE_ALLOWANCE : 1),
      unit: U_UNIT,
      clause: clause(`table ${TABLE_OF[type]}`),
      note: notes.length > 0 ? sentences(...notes) : undefined,
    };
    const rows = [amend?.(check, transfers) ?? check];
    const sunny = glazing ? transfers.map((transfer) => transfer.surface).filter(isSunny) : [];
    if (sunny.length > 0) {
      const value = Math.max(...sunny.map((window) => shadedG(window, subject.building)));
      rows.push({
        name: phrase("g with shading of {name}", { name }),
        value,
        relation: "≤",
        limit: SHADED_G,
        unit: "",
        clause: clause("table 21"),
      });
    }
    return rows;
  });
}

/** The least efficiency of a new boiler, heat pump or chiller. `amend` is what a later edition makes of a COP or an EER. */
export function generatorChecks(system: System, amend = (check: Requirement, _: Mode) => check): Requirement[] {
  const { name, type, carrier, capacity, source, services, efficiency } = system;
  const fuel = carrier && fuelOf(carrier);
  const common = { relation: "≥", unit: "" } as const;
  if (type === "boiler" && ["gas", "oil"].includes(BOILER_ROWS[fuel!])) {
    const limit = capacity === undefined ? undefined : leastBoilerEfficiency(capacity);
    const isKnown = limit !== undefined && efficiency !== undefined;
    const note = isKnown ? message("italy.fullLoadEfficiency") : message("italy.capacityNeeded");
    return [
      {
        ...common,
        name: phrase("Efficiency of {name}", { name }),
        value: efficiency,
        limit,
        clause: clause("1.11.10"),
        note,
      },
    ];
  }
  if ((type !== "heat pump" && type !== "chiller") || fuel !== "electricity") return [];
  const kind = source === "air" && (capacity ?? 0) > 35 ? "largeAir" : source;
  const unrated = kind ? undefined : message("italy.sourceNeeded");
  const rows: Requirement[] = [];
  if (services.includes("heating")) {
    const check = {
      ...common,
      name: phrase("COP of {name}", { name }),
      value: efficiency,
      limit: kind && LEAST_COP[kind],
      clause: clause("table 22"),
      note: unrated,
    };
    rows.push(amend(check, "heating"));
  }
  if (services.includes("cooling")) {
    const value = system.coolingEfficiency ?? efficiency;
    // The decree rates water at 18 °C and the model at 7 °C, where every machine does worse.
    const note = unrated ?? (source === "air to air" ? undefined : message("italy.colderWater"));
    const check = {
      ...common,
      name: phrase("EER of {name}", { name }),
      value,
      limit: kind && LEAST_EER[kind],
      clause: clause("table 23"),
      note,
    };
    rows.push(amend(check, "cooling"));
  }
  return rows;
}
