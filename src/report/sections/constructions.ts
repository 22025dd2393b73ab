import { t } from "../../messages/message";
import type { Construction } from "../../model/construction";
import { constructionU, isLayered } from "../../physics/envelope/construction";
import { crossSection } from "../charts/cross-section";
import { HALF_WIDTH, html, inPairs, listing, note } from "../html";
import type { ReportSection } from "../section";

function originOfU(construction: Construction): string {
  if (construction.window) return t("its parts");
  if (isLayered(construction)) return t("its layers");
  const added = construction.layers.filter(({ givenU }) => !givenU).map(({ name }) => name);
  return added.length > 0 ? t("the input, with {added}", { added: added.join(", ") }) : t("the input");
}

export const constructions: ReportSection = {
  title: "Constructions",
  write({ building: { constructions } }) {
    const drawings = constructions
      .filter(isLayered)
      .map(({ name, layers }) => crossSection({ title: name, layers, width: HALF_WIDTH }));
    return html`${listing(constructions, [
      [t("Construction"), ({ name }) => name],
      [t("Type"), ({ type }) => type],
      [t("U-value from"), originOfU],
      [{ name: "U", unit: "W/(m²K)", decimals: 3 }, (construction) => constructionU(construction, "outside air")],
      [{ name: "g", decimals: 2 }, ({ glazing }) => glazing?.g],
      [{ name: t("Frame"), unit: "%", decimals: 0 }, ({ glazing }) => glazing && 100 * glazing.frameShare],
    ])}
    ${drawings.length > 0 && note(t("Here layers count as facing outside air. A surface toward the ground or a room has another U-value."))}
    ${inPairs(drawings)}`;
  },
};
