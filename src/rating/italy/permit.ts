/* Which rules hold for a request for a building permit. Its date and its works decide. */
import { dayOf, partsOf, type Day } from "../../base/days";
import { message } from "../../messages/message";
import type { WorksRule } from "../../model/rating";
import type { Application } from "../application";
import { INPUTS } from "../inputs";
import { CHECK_INPUTS } from "./inputs";
import type { Stage } from "./tables-2015";

/** The first day of each. That of D.Lgs 5/2026 is 180 days after it came into force. */
const FROM = { renewables2021: dayOf(2022, 5, 13), decree2025: dayOf(2026, 5, 3), renewables2026: dayOf(2026, 7, 3) };

export type Edition = "2015" | "2025";

export interface Permit {
  readonly isPublic: boolean;
  /** Of the reference building, and of the limits on renewed parts. Both are "2025" or neither is. */
  readonly reference: Stage;
  readonly limits: Stage;
  /** D.Lgs 28/2011, D.Lgs 199/2021 as first passed, or as D.Lgs 5/2026 amended it. */
  readonly renewables: "2011" | "2021" | "2026";
}

function dateOf(application: Application, edition: Edition, year: number | undefined): Day {
  const { permitDate, renewableQuota } = CHECK_INPUTS;
  if (edition === "2025") return application.givenOr(permitDate, FROM.renewables2026, message("italy.orLater"));
  // Only D.Lgs 28/2011 had a quota under 60 %.
  const isEarly = (application.given(renewableQuota) ?? 60) < 60;
  const last = (isEarly ? FROM.renewables2021 : FROM.decree2025) - 1;
  const date = application.givenOr(permitDate, Math.min(last, dayOf(year ?? 9999, 11, 31)), message("italy.lastDay"));
  if (date >= FROM.decree2025) application.warn(message("italy2015.replaced"), application.placeOf(permitDate));
  return date;
}

export function permitOf(application: Application, edition: Edition): Permit {
  const given = edition === "2015" ? application.given(INPUTS.year) : undefined;
  const date = dateOf(application, edition, given);
  const isPublic = application.givenOr(CHECK_INPUTS.publicBuilding, "no") === "yes";
  const renewables = date >= FROM.renewables2026 ? "2026" : date >= FROM.renewables2021 ? "2021" : "2011";
  if (edition === "2025") {
    if (date >= FROM.decree2025) return { isPublic, renewables, reference: "2025", limits: "2025" };
    application.assume(message("italy2025.earlierPermit"));
  }
  const stageFrom = (first: number): Stage => ((given ?? partsOf(date).year) < first ? "2015" : "2021");
  return { isPublic, renewables, reference: stageFrom(isPublic ? 2019 : 2021), limits: stageFrom(2021) };
}

/** A new generator alone is no renovation of the plant. The model does not show the pipes, so it counts as one until the user denies it. */
export const italianWorks: WorksRule = ({ share, hasGenerator }, { values }) => {
  const renovatesPlant = hasGenerator && values.get(CHECK_INPUTS.plantRenovated) !== "no";
  return share > 0.5 && renovatesPlant ? "major renovation" : share > 0.25 ? "renovation" : "retrofit";
};
