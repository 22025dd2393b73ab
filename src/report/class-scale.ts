import { t } from "../messages/message";
import type { SideLabel } from "../rating/dossier";
import type { Rating } from "../rating/rating";
import type { Scale } from "../rating/scales";
import { scaleRows } from "../tables/results/scale";
import { classColours } from "./charts/colours";
import { ladderChart } from "./charts/ladder";
import { formatNumber } from "./text";

const NOT_RATED_COLOUR = "#D5DBD9";

/** A colour for each class, best first: in the pane, the report and the Certification sheet alike. */
export function scaleColours(scale: Scale): readonly string[] {
  return scale.colours ?? classColours(scale.classes.length);
}

export function classColour({ scale, label }: Rating): string {
  return scaleColours(scale)[scale.classes.indexOf(label)] ?? NOT_RATED_COLOUR;
}

function ladder(title: string, { scale, name, value, reference, unit, label }: SideLabel, width: number): string {
  const colours = scaleColours(scale);
  return ladderChart({
    title,
    unit: t("{name}, {unit} a year", { name: t(name), unit }),
    rungs: scaleRows(scale, reference).map(([label, , english], position) => ({
      label,
      range: t(english),
      colour: colours[position]!,
    })),
    reached: label,
    figure: formatNumber(value, 1),
    width,
  });
}

/** Empty for a building that is not rated. */
export function classLadder(
  { scale, indicatorName, indicator, reference, label, refusal }: Rating,
  width: number,
): string {
  if (refusal) return "";
  const main = { scale, name: indicatorName, value: indicator!, reference, unit: "kWh/m²", label };
  return ladder(t("Class on the scale {name}", { name: t(scale.name) }), main, width);
}

export function sideLadder(side: SideLabel, width: number): string {
  return ladder(t("Class by {name}", { name: t(side.name) }), side, width);
}

/** The figure that earned the class, and how far the next one is. */
export function verdictOf({ indicatorName, indicator, reference, label, next, refusal }: Rating): string {
  if (indicator === undefined) return "";
  const against =
    reference === undefined ? "" : t(" against a reference of {reference}", { reference: formatNumber(reference, 1) });
  const figure = t("{indicatorName} is {indicator} kWh/m² a year", {
    indicatorName: t(indicatorName),
    indicator: formatNumber(indicator, 1),
  });
  if (refusal) return `${figure}.`;
  const grade = label === "No label" ? t("which earns no label") : t("which is class {label}", { label: t(label) });
  const percent = next && indicator > 0 ? (100 * next.distance) / indicator : 0;
  const share = percent >= 0.5 ? t(", or {percent} %", { percent: formatNumber(percent, 0) }) : "";
  const way = next
    ? t(" Class {label} begins {distance} kWh/m² lower{share}.", {
        label: t(next.label),
        distance: formatNumber(next.distance, 1),
        share,
      })
    : "";
  return `${figure}${against}, ${grade}.${way}`;
}

/** With as many decimals as its size calls for, so that a value near its limit can be told from it. */
export function checkFigure(value: number | undefined): string {
  if (value === undefined) return "";
  const size = Math.abs(value);
  return formatNumber(value, Number.isInteger(value) || size >= 1000 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3);
}
