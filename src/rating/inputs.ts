/* What several schemes ask, and what stands in for a blank. */
import { sumOf } from "../base/numbers";
import { splitNames } from "../base/split-names";
import { wordLabel } from "../messages/labels";
import { message } from "../messages/message";
import { floorArea, type Building } from "../model/building";
import { WORKS, type Input, type Renewal, type Words, type Works } from "../model/rating";
import type { Use } from "../model/use";
import { CATEGORIES, categoryOfProfile, type Category } from "../physics/categories";
import type { Application } from "./application";
import { sideOf } from "./elements";

export const INPUTS = {
  category: {
    label: "Category",
    choices: CATEGORIES,
    help: "The main use. Blank: from the ready profile of the largest zone's Use.",
  },
  works: {
    label: "Works",
    choices: WORKS,
    help: "Sets the checks. Major renovation: over half the envelope, and the plant. Renovation: over a quarter. Retrofit: less.",
  },
  renewed: {
    label: "Renewed parts",
    words: true,
    help: "The constructions and systems that a renovation touches, joined by +. Blank: all.",
  },
  year: {
    label: "Year of the limits",
    unit: "",
    min: 2006,
    max: 2100,
    integer: true,
    help: "Picks an earlier stage of the limits. Blank: the last. Italy's public buildings took those of 2021 from 2019.",
  },
  ventilation: {
    label: "Ventilation",
    choices: ["natural", "extract", "supply", "balanced"],
    help: "Blank: balanced with heat recovery or an air unit, extract with ventilation loads, and else natural.",
  },
  control: {
    label: "Temperature control",
    choices: ["each room", "reference room", "none"],
    help: "Blank: from the heating's row in Circuits.",
  },
  n50: {
    label: "n50",
    unit: "1/h",
    max: 50,
    plausible: [0.1, 20],
    help: "Air changes at 50 Pa, from a blower-door test.",
  },
  grossArea: {
    label: "Gross floor area",
    unit: "m²",
    max: 1e8,
    plausible: (area) => [area, 1.6 * area],
    help: "By outside dimensions: Austria's BGF, Switzerland's A_E. Blank: the net area over 0.85.",
  },
  airChanges: {
    label: "Standard air changes",
    unit: "1/h",
    max: 100,
    plausible: [0.1, 10],
    help: "The scheme's figure for this use, where EBEP lacks its table. Under AT-OIB it replaces the 0.4 of housing.",
  },
  gains: {
    label: "Standard gains",
    unit: "W/m²",
    max: 500,
    plausible: [0.5, 40],
    help: "The scheme's internal gains for each m² of net floor, in place of the zones' or of EBEP's assumed figure.",
  },
} as const satisfies Record<string, Input>;

function mainUse({ zones }: Building): Use | undefined {
  return zones.reduce((one, other) => (other.floorArea > one.floorArea ? other : one)).use;
}

export function categoryOf(application: Application): Category {
  const use = mainUse(application.building);
  const found = categoryOfProfile(use?.profile);
  if (use && !found && !application.given(INPUTS.category)) {
    const problem = message("rating.categoryUnknown", { name: use.name });
    application.warn(problem, application.placeOf(INPUTS.category));
  }
  return application.givenOr(INPUTS.category, found ?? "dwelling", found && message("rating.fromLargestUse"));
}

/** As `categoryOf`, with no note in the basis. */
export function categoryIn(building: Building): Category {
  const given = building.rating.values.get(INPUTS.category) as Category | undefined;
  return given ?? categoryOfProfile(mainUse(building)?.profile) ?? "dwelling";
}

export function renewalOf({ zones, plant }: Building, isRenewed: (name: string) => boolean): Renewal {
  const envelope = zones.flatMap(({ surfaces }) => surfaces).filter(sideOf);
  const renewed = envelope.filter(({ construction }) => isRenewed(construction.name));
  return {
    share: sumOf(renewed, ({ area }) => area) / sumOf(envelope, ({ area }) => area) || 0,
    elements: new Set(renewed.map(({ construction }) => construction.type)),
    hasGenerator: plant.systems.some(
      ({ name, services }) => isRenewed(name) && services.some((service) => service !== "hotWater"),
    ),
  };
}

/** A blank is what the Renewed parts amount to, and without them a new building. */
export function worksOf(application: Application): Works {
  const { building, worksFor } = application;
  if (application.given(INPUTS.works) || !building.rating.values.has(INPUTS.renewed)) {
    return application.givenOr(INPUTS.works, "new", message("rating.checkedAsNew"));
  }
  const renewal = renewalOf(building, renewedBy(application, "retrofit"));
  return application.givenOr(INPUTS.works, worksFor(renewal, building.rating), message("rating.fromRenewed"));
}

export function isNew(works: Works): boolean {
  return works === "new" || works === "extension";
}

/** Tells whether an input lists a construction or a system. Undefined, with a warning, if it names an unknown one. */
export function listedIn(application: Application, input: Words): ((name: string) => boolean) | undefined {
  const { constructions, plant } = application.building;
  const key = (name: string): string => name.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
  const known = new Set([...constructions, ...plant.systems].map(({ name }) => key(name)));
  const names = splitNames(application.given(input) ?? "", "+;,", (name) => known.has(key(name)));
  const unknown = names.find((name) => !known.has(key(name)));
  if (unknown === undefined) return (name) => names.some((own) => key(own) === key(name));
  const code = input === INPUTS.renewed ? "rating.unknownRenewedPart" : "rating.unknownListedPart";
  application.warn(message(code, { name: unknown }), application.placeOf(input));
  return undefined;
}

/** Tells by its name whether the works touch a construction or a system. New works touch all. */
export function renewedBy(application: Application, works: Works): (name: string) => boolean {
  if (isNew(works) || works === "none") return () => works !== "none";
  if (application.given(INPUTS.renewed) !== undefined) return listedIn(application, INPUTS.renewed) ?? (() => true);
  application.assume(message("rating.allRenewed"));
  return () => true;
}

export type Ventilation = (typeof INPUTS.ventilation.choices)[number];

export function ventilationOf(application: Application): Ventilation {
  const { zones, plant } = application.building;
  if (zones.some(({ heatRecovery }) => heatRecovery > 0)) {
    const kind = application.givenOr(INPUTS.ventilation, "balanced", message("rating.fromHeatRecovery"));
    if (kind !== "balanced") {
      application.warn(
        message("rating.recoveryUncounted", { kind: wordLabel(kind) }),
        application.placeOf(INPUTS.ventilation),
      );
    }
    return kind;
  }
  if (application.hasAirUnits)
    return application.givenOr(INPUTS.ventilation, "balanced", message("rating.fromAirUnit"));
  const hasFans = plant.loads?.some(({ service }) => service === "ventilation");
  return application.givenOr(
    INPUTS.ventilation,
    hasFans ? "extract" : "natural",
    hasFans ? message("rating.fromFans") : undefined,
  );
}

export function controlOf(application: Application): (typeof INPUTS.control.choices)[number] {
  const { control, place } = application.building.plant.circuits?.heating ?? {};
  if (typeof control !== "string") return application.givenOr(INPUTS.control, "each room", message("rating.typical"));
  const found = control.startsWith("room") ? "each room" : control.startsWith("zone") ? "reference room" : "none";
  return application.givenOr(INPUTS.control, found, place ? message("rating.fromCircuits") : message("rating.typical"));
}

/** ÖNORM B 8110-1:2007 equates 15 kWh/m² of net floor with 12.75 of gross. Sofic, appendix, 4.1.10.17. */
export const NET_OVER_GROSS = 0.85;

/** m² */
export function grossAreaOf(application: Application): number {
  const net = floorArea(application.building);
  const gross = application.givenOr(
    INPUTS.grossArea,
    net / NET_OVER_GROSS,
    message("rating.fromNetArea", { ratio: NET_OVER_GROSS }),
  );
  if (gross < net * (1 - 1e-9)) application.refuse(INPUTS.grossArea, message("rating.grossBelowNet", { gross, net }));
  return gross;
}

/** m³. With `setsClass`, a missing one is worth a warning. */
export function grossVolumeOf(application: Application, setsClass = false): number {
  const { zones } = application.building;
  if (zones.some((zone) => zone.grossVolume === undefined)) {
    if (setsClass) application.warn(message("rating.netVolumeEasesLimit"));
    else application.assume(message("rating.netVolumeAssumed"));
  }
  return sumOf(zones, (zone) => zone.grossVolume ?? zone.volume);
}
