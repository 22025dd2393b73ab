/* The scenarios that improve the rated figure, as the APE's recommended measures. */
import { describe, unlessRefused } from "../../../base/errors";
import type { Source } from "../../../cells/cells";
import { t } from "../../../messages/message";
import type { Building } from "../../../model/building";
import type { System } from "../../../model/plant";
import { html, listing, note, type Markup } from "../../../report/html";
import { waysToNextClass } from "../../../studies/retrofit/tables/next-class";
import { Study } from "../../../studies/retrofit/tables/study";
import { isOpening, plainU } from "../../elements";
import { schemeNameOf } from "../../schemes";
import { fields, toComplete, type ItalianStudy } from "./form";

const isRenewable = ({ type }: System): boolean => ["PV", "wind", "solar thermal"].includes(type);

/** What each of the national register's codes covers. REN5 is all other plant. */
function partsOf({ zones, plant }: Building): Record<string, string> {
  const surfaces = zones.flatMap((zone) => zone.surfaces);
  const envelope = (isGlazed: boolean) =>
    surfaces
      .filter((one) => isOpening(one) === isGlazed)
      .map((one) => [plainU(one), one.construction.glazing, isGlazed && one.shades]);
  const giving = (service: System["services"][number]) => [
    plant.systems.filter((one) => !isRenewable(one) && one.services.includes(service)),
    plant.circuits?.[service],
  ];
  const parts = {
    REN1: envelope(false),
    REN2: envelope(true),
    REN3: giving("heating"),
    REN4: giving("cooling"),
    REN5: [giving("hotWater"), plant.lighting, plant.loads, zones.map(({ heatRecovery }) => heatRecovery)],
    REN6: plant.systems.filter(isRenewable),
  };
  const withoutPlaces = (key: string, value: unknown): unknown => (/place$/i.test(key) ? undefined : value);
  return Object.fromEntries(Object.entries(parts).map(([code, part]) => [code, JSON.stringify(part, withoutPlaces)]));
}

function measures({ building, certificate }: ItalianStudy, sources: readonly Source[]): Markup {
  const study = Study.of(sources);
  const before = partsOf(study.baseline.assessment.building);
  const codesOf = (name: string): string | undefined => {
    const scenario = study.scenarios.find((one) => one.name === name);
    const after = scenario && partsOf(study.version(scenario).assessment.building);
    return (
      after &&
      Object.keys(after)
        .filter((code) => after[code] !== before[code])
        .join(", ")
    );
  };
  const ways = waysToNextClass(study, schemeNameOf(building)).filter(
    ({ rating }) => !rating.refusal && rating.indicator! < certificate.indicator! - 1e-6,
  );
  if (ways.length === 0)
    return html`${fields([t("Recommended measures")])}${note(t("Scenarios that improve the rated figure are listed here."))}`;
  return html`${listing(ways, [
    [t("Measure"), ({ name }) => name],
    [t("Code"), ({ name }) => codesOf(name) || toComplete()],
    [t("Major renovation"), toComplete],
    [{ name: t("Simple payback"), unit: t("years"), decimals: 1 }, ({ payback }) => payback ?? t("never")],
    [t("Class"), ({ rating }) => rating.label],
    [{ name: "EP_gl,nren", unit: "kWh/m²", decimals: 1 }, ({ rating }) => rating.indicator],
  ])}
  ${note(t("REN1 is the opaque envelope, REN2 the glazed, REN3 heating, REN4 cooling, REN5 other plant, and REN6 renewables. For several measures together, make a scenario that includes them."))}`;
}

/** A fault in the scenarios leaves the rest of the form standing. */
export function recommendations(study: ItalianStudy, sources: readonly Source[]): Markup {
  return unlessRefused(
    () => measures(study, sources),
    (error) => html`<p class="notice">${describe(error)}</p>`,
  );
}
