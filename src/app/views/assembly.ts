/* What the editor of a construction shows. */
import { t } from "../../messages/message";
import type { ElementType } from "../../model/construction";
import { MATERIALS } from "../../physics/envelope/materials";
import { crossSection } from "../../report/charts/cross-section";
import { formatNumber } from "../../report/text";
import { assemblyRows, OWN_MATERIAL, previewOf, type Assembly } from "../../wizard/assembly";

export const MATERIAL_CHOICES = [
  ...MATERIALS.map(({ name, group }) => ({ value: name, text: name, group })),
  OWN_MATERIAL,
];

export function crossSectionOf(name: string, type: ElementType, assembly: Assembly): (width: number) => string {
  const { construction, u } = previewOf(assemblyRows(name, type, assembly));
  const title = t("U = {u} W/(m²K) toward outside air", { u: formatNumber(u, 3) });
  return (width) => crossSection({ title, layers: construction.layers, width });
}
