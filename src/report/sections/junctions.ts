import { groupBy } from "../../base/group-by";
import { t } from "../../messages/message";
import { tablesOf } from "../../tables/building/building";
import { BRIDGE_SETTINGS } from "../../tables/building/envelope-defaults";
import { checkJunctions, isAtRisk, junctionVerdict, type ReadyCheck } from "../../tables/building/junction-checks";
import { HALF_WIDTH, html, inPairs, listing, note, type Part } from "../html";
import { JUNCTION_BASIS, junctionPicture, READY_BASIS } from "../junction-figures";
import type { ReportSection } from "../section";

function verdict(check: ReadyCheck): Part {
  const word = isAtRisk(check) ? "fail" : "pass";
  return check.year ? html`<span class="${word}">${word}</span>` : t("not checked");
}

export const junctions: ReportSection = {
  title: "Junctions",
  write({ building: { zones }, sources }) {
    const tables = tablesOf(sources);
    const checks = checkJunctions(tables, zones);
    if (checks.length === 0) return undefined;
    const { dimensions } = tables.settings(BRIDGE_SETTINGS).values;
    // Many rows may be one junction in one air, which is drawn once.
    const alike = groupBy(checks, ({ section, year, isExposed }) => JSON.stringify([section, year?.air, isExposed]));
    const drawn = [...alike.values()].map(([first, ...others]) => ({
      ...first!,
      name:
        others.length > 0 ? t("{name}, and {count} alike", { name: first!.name, count: others.length }) : first!.name,
    }));
    return html`${listing(checks, [
      [t("Bridge"), ({ name }) => name],
      [t("Type"), ({ bridge }) => bridge.ready!.type],
      [{ name: t("Length"), unit: "m", decimals: 1 }, ({ bridge }) => bridge.length],
      [{ name: "L2D", unit: "W/(m·K)", decimals: 3 }, ({ figures }) => figures.coupling],
      [{ name: "ψ", unit: "W/(m·K)", decimals: 3 }, ({ bridge }) => bridge.psi],
      [{ name: "fRsi", decimals: 3 }, ({ figures }) => figures.coldest.fRsi],
      [
        { name: t("Least fRsi"), decimals: 3 },
        ({ year }) => year?.critical !== undefined && year.mould[year.critical]!.leastFactor,
      ],
      [t("Surface mould"), verdict],
    ])}
    ${drawn.filter(isAtRisk).map((check) => html`<p class="notice">${check.name}: ${junctionVerdict(check)}</p>`)}
    ${note(t("ψ is for {dimensions} dimensions. {junctionBasis} {readyBasis}", { dimensions: t(dimensions!), junctionBasis: t(JUNCTION_BASIS), readyBasis: t(READY_BASIS) }))}
    ${inPairs(drawn.map((check) => junctionPicture(check, HALF_WIDTH)))}`;
  },
};
