import { MONTH_NAMES } from "../../base/calendar";
import { t } from "../../messages/message";
import type { Zone } from "../../model/zone";
import { isWindowOrDoor } from "../../physics/envelope/construction";
import { failsGlaser, verdictOn, wettestMonth } from "../../physics/envelope/moisture";
import { tablesOf } from "../../tables/building/building";
import {
  airCondition,
  condensationVerdict,
  monthsAtRisk,
  mouldVerdict,
  NO_HUMIDITY,
  readMoisture,
  type MoistureCheck,
} from "../../tables/building/moisture";
import { glaserChart } from "../charts/glaser";
import { HALF_WIDTH, html, inPairs, listing, note, type Markup, type Part } from "../html";
import type { ReportSection } from "../section";

export const moisture: ReportSection = {
  title: "Moisture",
  write({ building: { zones }, sources }) {
    const checks = readMoisture(tablesOf(sources), { zones })?.filter(({ isExposed }) => isExposed);
    if (!checks)
      return html`<p class="notice">
        ${t("Mould and condensation were not checked. {noHumidity}", { noHumidity: NO_HUMIDITY })}
      </p>`;
    const sheltered = unchecked(zones, checks);
    return html`${checks.length > 0 && verdicts(checks)} ${checks.map(remarks)}
    ${sheltered.length > 0 && note(t("Not checked, since the method is for what faces outside air: {sheltered}.", { sheltered: sheltered.join(", ") }))}
    ${note(t("To ISO 13788, from monthly means. It leaves out windows, doors, junctions that are not calculated, rain, sun, air leaks and water that moves as a liquid."))}
    ${inPairs(checks.flatMap(diagram))}`;
  },
};

function unchecked(zones: readonly Zone[], checks: readonly MoistureCheck[]): string[] {
  const names = new Set<string>();
  for (const { construction, boundary } of zones.flatMap(({ surfaces }) => surfaces)) {
    const isEnvelope = !["adiabatic", "internal", "zone"].includes(boundary.kind);
    if (isEnvelope && !isWindowOrDoor(construction.type)) names.add(construction.name);
  }
  for (const { construction } of checks) names.delete(construction.name);
  return [...names];
}

function verdicts(checks: readonly MoistureCheck[]): Markup {
  const judged = (fails: boolean, why: string): Markup =>
    html`<span class="${fails ? "fail" : "pass"}">${fails ? "fail" : "pass"}</span>${why && `: ${why}`}`;
  const inside = (check: MoistureCheck): Part =>
    check.water ? judged(failsGlaser(check), check.water.peak > 0 ? t(verdictOn(check.water)) : "") : t("not checked");
  return listing(checks, [
    [t("Construction"), ({ construction }) => construction.name],
    [t("Indoor air"), ({ air }) => airCondition(air)],
    [t("Surface mould"), (check) => judged(monthsAtRisk(check).length > 0, monthsAtRisk(check).join(", "))],
    [{ name: "fRsi", decimals: 3 }, ({ mould }) => mould[0]!.factor],
    [
      { name: t("Least fRsi"), decimals: 3 },
      ({ mould, critical }) => critical !== undefined && mould[critical]!.leastFactor,
    ],
    [t("Condensation inside"), inside],
    [{ name: t("Most water"), unit: "g/m²", decimals: 0 }, ({ water }) => water?.peak],
  ]);
}

/** Nothing is said of a construction that stays dry. */
function remarks(check: MoistureCheck): Part {
  const isMouldy = monthsAtRisk(check).length > 0;
  const sentences = [isMouldy && mouldVerdict(check), check.water?.peak !== 0 && condensationVerdict(check)].filter(
    Boolean,
  );
  const text = `${check.construction.name}: ${sentences.join(" ")}`;
  return sentences.length > 0 && (isMouldy || failsGlaser(check) ? html`<p class="notice">${text}</p>` : note(text));
}

function diagram({ construction, stack, water }: MoistureCheck): string[] {
  if (!water) return [];
  const month = wettestMonth(water);
  return [
    glaserChart({
      title: `${construction.name}: ${t("Glaser diagram, {month}", { month: t(MONTH_NAMES[month]!) })}`,
      width: HALF_WIDTH,
      planes: water.planes,
      states: water.months[month]!.states,
      names: stack!.layers.map(({ name }) => name),
      axis: "thickness",
    }),
  ];
}
