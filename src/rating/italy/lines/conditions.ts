/* The standard conditions of UNI/TS 11300-1 as lines of the workbook. */
import { daysInSeason } from "../../../base/calendar";
import type { Basis, Group, Line } from "../../../chain/chain";
import type { Case } from "../../../chain/zone-block";
import { BY_CATEGORY, type Examination } from "../../../chain/standard";
import { f } from "../../../chain/terms";
import type { ZoneTerms } from "../../../chain/zones";
import { HEAT_FLOWS } from "../../../equations/catalogue/balance";
import { given } from "../../../equations/entries";
import { phrase } from "../../../messages/message";
import type { Edition } from "../../../model/hot-water";
import type { Mode } from "../../../model/use";
import { CLEARLY } from "../../../physics/monthly/seasons";
import { CLIMATE } from "../../../tables/building/climate";
import { CERTIFICATE } from "../../../tables/building/rating";
import { HOT_WATER } from "../../../tables/building/systems";
import { INPUTS } from "../../inputs";
import { DWELLING_AIR, ITALIAN_CATEGORIES, ITALIAN_INPUTS, italianCase, type ItalianCase } from "../conditions";
import {
  CONDITIONS,
  DWELLING_FAN_AIR,
  DWELLING_GAINS_2008,
  DWELLING_GAINS_2014,
  DWELLING_SIZE,
  GAINS_BY_AREA,
  NET_SKY_LOSS,
  STANDARD_AIR,
} from "../equations";

/** What the climate zone follows. */
export function zoneBasis({ application }: Examination): Basis {
  const isGiven = application.given(ITALIAN_INPUTS.degreeDays) !== undefined;
  return [[CERTIFICATE, "degreeDays", "italianZone"], ...(isGiven ? [] : [[CLIMATE, "temperature"] as const])];
}

export interface ItalianLines {
  readonly facts: ItalianCase;
  readonly standard: Case;
  /** Absent outside housing. */
  readonly dwellings?: Line;
}

export function italianLines(examination: Examination, edition: Edition): ItalianLines {
  const { chain, conditions, application, floorArea, envelope, balanced } = examination;
  const facts = italianCase(application, edition);
  const { zones, rules } = facts.building;
  const [code, tabulated] = ITALIAN_CATEGORIES[chain.fact("the category", facts.category)];
  const source = `${CONDITIONS}, category ${code}`;
  const setpoint = (mode: Mode) =>
    examination.constant(
      mode,
      given(mode === "heating" ? "θ_H" : "θ_C", phrase("Set point for {mode}", { mode }), "°C"),
      zones[0]!.setpoint[mode],
      source,
    );
  const [heating, cooling] = [setpoint("heating"), setpoint("cooling")];
  const daysOf = (mode: Mode) =>
    conditions.fromCore(
      `days ${mode}`,
      { ...HEAT_FLOWS.days, meaning: phrase("Days in the {mode} season", { mode }) },
      `the dates of the climate zone, DPR 412/1993`,
      (_, month) => daysInSeason(rules.season[mode])[month],
      { monthly: true, basis: [...zoneBasis(examination), ...BY_CATEGORY] },
    );
  const days = { heating: daysOf("heating"), cooling: daysOf("cooling") };
  if (chain.plain) {
    const { outdoor, daysInMonth } = envelope.own.climate;
    const meanOver = (counted: Line) => f`year(${counted} * ${outdoor}) / year(${counted})`;
    const holds = f`${meanOver(days.heating)} - ${meanOver(daysInMonth)} <= ${CLEARLY}`;
    chain.require("heating season", holds, "The climate is warm in Italy's heating season.");
  }

  const dwellings = tabulated
    ? undefined
    : examination.input(ITALIAN_INPUTS.dwellings, DWELLING_SIZE.dwellings, undefined, [
        [HOT_WATER, "activity", "count"],
      ]);
  const gainsOf = (count: Line): Line => {
    const { area } = conditions.apply(DWELLING_SIZE, { floorArea, dwellings: count });
    const { gains } = conditions.apply(edition === "2008" ? DWELLING_GAINS_2008 : DWELLING_GAINS_2014, { area });
    return conditions.apply(GAINS_BY_AREA, { gains, area }).density;
  };
  const gains = dwellings
    ? gainsOf(dwellings)
    : examination.constant("gains", GAINS_BY_AREA.density, tabulated!, source);
  const own = examination.caseOf("Standard", balanced[0]!, (tables) => ({
    zones: {
      heating,
      cooling,
      internalFlow: f`${gains} * ${envelope.own.zones.terms.floorArea}`,
      ...airTerms(examination, tables.zones, facts),
    },
  }));
  return { facts, dwellings, standard: { ...own, days, netSkyLoss: edition === "2014" ? NET_SKY_LOSS : undefined } };
}

function airTerms(examination: Examination, group: Group, { dwellings, ventilation }: ItalianCase): Partial<ZoneTerms> {
  const { terms } = examination.envelope.own.zones;
  const kind = examination.ventilation(ventilation);
  const recovery = kind === "balanced" ? terms.recovery : 0;
  const own = () => examination.usual(group, "airChanges");
  if (dwellings > 0) {
    const least = examination.constant("air", DWELLING_FAN_AIR.least, DWELLING_AIR, CONDITIONS);
    const freshAir = kind === "natural" ? least : group.apply(DWELLING_FAN_AIR, { least, own: own() }).freshAir;
    return { freshAir, recovery, infiltration: 0 };
  }
  const standard = examination.input(INPUTS.airChanges, STANDARD_AIR.standard, 0);
  return { ...group.apply(STANDARD_AIR, { standard, own: own(), leakage: terms.infiltration }), recovery };
}
