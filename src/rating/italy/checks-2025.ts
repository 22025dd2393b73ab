/* The requirements that DM 28 October 2025 changes or adds. */
import { significant, sumOf } from "../../base/numbers";
import { message, t } from "../../messages/message";
import type { Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import type { Application } from "../application";
import { judge, type Requirement } from "../dossier";
import { areaOf, isOpening, plainU, U_UNIT, type Part } from "../elements";
import { meanTransferCheck, meanU } from "./checks-2015";
import { INPUTS_2025 } from "./inputs";
import type { Subject } from "./reference";
import { meanTransferLimit, PARTY_U, RETROFIT_U, tabulatedU } from "./tables-2015";
import { glazedTransferLimit } from "./tables-2025";

/** H'T of a new building, or of an extension, for which the table as transcribed has no row of its own. */
export function newTransferCheck({ zone }: Subject, value: number | undefined, shapeFactor: number): Requirement {
  return {
    ...meanTransferCheck(value, meanTransferLimit(zone, shapeFactor)),
    clause: "DM 28/10/2025, appendix A, table 10",
  };
}

/** H'T of a first-level renovation. */
export function glazedTransferCheck(
  application: Application,
  { zone }: Subject,
  value: number | undefined,
  envelope: readonly Part[],
): Requirement {
  const own = areaOf(envelope.filter(({ surface }) => surface.construction.glazing)) / areaOf(envelope) || 0;
  const share = application.givenOr(INPUTS_2025.glazedShare, 100 * own, message("italy2025.afterWorks"));
  const note = message("italy2025.lowerRow", { share: significant(share) });
  return {
    ...meanTransferCheck(value, glazedTransferLimit(zone, share)),
    clause: "DM 28/10/2025, appendix A, table 11",
    note,
  };
}

/** A renewed element's check, from that with its bridges. Whether they count is the user's to say. */
export function sectionCheck(application: Application, bridged: Requirement, parts: readonly Part[]): Requirement {
  const whole = { ...bridged, clause: "DM 28/10/2025, appendix B, tables 1 to 4" };
  const plain = {
    ...whole,
    value: sumOf(parts, ({ surface, b }) => b * surface.area * plainU(surface)) / areaOf(parts),
  };
  const given = application.given(INPUTS_2025.limitsHoldBridges);
  if (given) return given === "yes" ? whole : plain;
  if (judge(plain).result === judge(whole).result) return whole;
  const figures = { plain: significant(plain.value), bridged: significant(whole.value!) };
  return { ...whole, value: undefined, note: message("italy2025.bridgesDecide", figures) };
}

/** A heat pump's or a chiller's check, with the user's limit in place of that of 2015. One that had none is not rated. */
export function ratedCheck(application: Application, check: Requirement, mode: Mode): Requirement {
  const limit = application.given(mode === "heating" ? INPUTS_2025.leastCop : INPUTS_2025.leastEer);
  const note = !limit ? message("italy2025.ecodesign") : check.limit ? undefined : check.note;
  return { ...check, limit: check.limit && limit, clause: "DM 28/10/2025, appendix B", note };
}

/** A second-level renovation: the renewed opaque parts with their bridges, against the limits with tabulated ones. */
export function bridgedMeanChecks(
  application: Application,
  { zone }: Subject,
  renewed: readonly Part[],
): Requirement[] {
  const parts = renewed.filter(({ surface }) => !isOpening(surface));
  if (parts.length === 0) return [];
  const bridges = application.given(INPUTS_2025.tabulatedBridges);
  const plain = sumOf(
    parts,
    ({ surface }) => surface.area * tabulatedU(RETROFIT_U, surface.construction.type, zone, "2025"),
  );
  return [
    {
      name: "Mean U of the renewed parts, with bridges",
      value: meanU(parts),
      relation: "≤",
      limit: bridges && (plain + bridges) / areaOf(parts),
      unit: U_UNIT,
      clause: "DM 28/10/2025, appendix B",
      note: message(bridges ? "italy2025.formulaUnconfirmed" : "italy2025.tabulatedNeeded"),
    },
  ];
}

/** Each construction toward a neighbour, or between two zones of flats. */
export function partyChecks({ building }: Application, { zone, category }: Subject): Requirement[] {
  if (zone === "A" || zone === "B" || category === "factory") return [];
  const shared = ({ surfaces, flats }: Zone) =>
    surfaces.filter(({ boundary: { kind } }) => kind === "fixed" || kind === "adiabatic" || (kind === "zone" && flats));
  const opaque = building.zones.flatMap(shared).filter((surface) => !isOpening(surface));
  return [...new Map(opaque.map((surface) => [surface.construction.name, plainU(surface)]))].map(([name, value]) => ({
    name: t("U of {name} toward neighbours", { name }),
    value,
    relation: "≤",
    limit: PARTY_U,
    unit: U_UNIT,
    clause: "DM 28/10/2025, annex 1",
  }));
}

/** kW */
const AUTOMATED_FROM = 290;

/** The model knows no class of automation, so this is a reminder. */
export function automationChecks({ building, category }: Subject): Requirement[] {
  const isLarge = (["heating", "cooling"] as const).some((service) => {
    const own = building.plant.systems.filter(({ services }) => services.includes(service));
    return sumOf(own, ({ capacity = 0 }) => capacity) > AUTOMATED_FROM;
  });
  if (category === "dwelling" || !isLarge) return [];
  const unknown = { value: undefined, limit: undefined, relation: "≥", unit: "" } as const;
  const note = message("italy2025.automation", { power: AUTOMATED_FROM });
  return [{ ...unknown, name: "Class of building automation", clause: "DM 28/10/2025, annex 1", note }];
}
