/* What the two Italian layouts share: the building under the decree, and the parts of a form. */
import { InputError } from "../../../base/errors";
import { sum, sumOf } from "../../../base/numbers";
import { wordLabel } from "../../../messages/labels";
import { t } from "../../../messages/message";
import { floorArea, type Building } from "../../../model/building";
import type { Input } from "../../../model/rating";
import type { Zone } from "../../../model/zone";
import { SERVICE_NAMES } from "../../../physics/systems/plant";
import { html, listing, note, type Markup, type Part } from "../../../report/html";
import { formatNumber } from "../../../report/text";
import { amountOf } from "../../../tables/results/energy";
import { areaOf, envelopeOf } from "../../elements";
import { categoryIn } from "../../inputs";
import { BUILDING_SERVICES, SERVICE_LETTERS } from "../../plants";
import { certify, examine, underScheme } from "../../rating";
import type { Finding } from "../../scheme";
import { ITALIAN_CATEGORIES } from "../conditions";
import type { Performance } from "../performance";

/** Under IT-2015 if that is the workbook's scheme, and else under IT-2025. A refusal is thrown. */
export function italianStudy(own: Building) {
  const building = underScheme(own, own.rating.scheme === "IT-2015" ? "IT-2015" : "IT-2025");
  const { rating, application, finding } = examine(building);
  if (rating.refusal) throw new InputError(rating.refusal.problem, rating.refusal.place);
  const certificate = certify(building);
  const real = (finding as Finding).balanced![0] as Performance;
  const figure = (key: string) => certificate.figures.find((one) => one.key === key)?.value;
  const category = categoryIn(building);
  return {
    building,
    certificate,
    /** Under standard conditions. */
    real,
    figure,
    /** What the rating took for an input, whether given or assumed. */
    taken: (input: Input) => application.read.get(input)?.value ?? building.rating.values.get(input),
    category: `${ITALIAN_CATEGORIES[category][0]}, ${wordLabel(category)}`,
    services: BUILDING_SERVICES.filter((service) => figure(`EP_${SERVICE_LETTERS[service]},nren`) !== undefined),
    isNearlyZero: certificate.checks.at(-1)?.result === "met",
    /** For under the title. */
    remark: note([
      own === building
        ? t("Under {scheme}, with its standard conditions.", { scheme: building.rating.scheme })
        : t("Under {scheme}, with its standard conditions. The workbook's own scheme is {own}.", {
            scheme: building.rating.scheme,
            own: own.rating.scheme,
          }),
      " ",
      t("The sections follow published descriptions of the form, and not its official text."),
    ]),
  };
}

export type ItalianStudy = ReturnType<typeof italianStudy>;

export const toComplete = (): Markup => html`<span class="blank">${t("to be completed")}</span>`;

export const yesOrNo = (holds: boolean): Part => wordLabel(holds ? "yes" : "no");

/** `EP_gl,nren`, with its subscript. */
export function symbol(text: string): Markup {
  const [letters, subscript] = text.split("_");
  return html`${letters}<sub>${subscript}</sub>`;
}

/** A figure with its unit. Words stay as they are. */
export function amount(value: number | string | undefined, decimals: number, unit = ""): Part {
  return typeof value === "number" ? `${formatNumber(value, decimals)} ${unit}`.trim() : value && wordLabel(value);
}

/** Each entry is a label and its value. One without a value is to be completed. */
export function fields(...entries: readonly (readonly [label: Part, value?: Part])[]): Markup {
  const all = entries.map(
    ([label, value]) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value ?? toComplete()}</dd>
      </div>`,
  );
  return html`<dl class="fields">${all}</dl>`;
}

/** Under the form's own Italian heading, with its meaning where that is another text. */
export function section(heading: string, meaning: string, ...content: readonly Part[]): Markup {
  const gloss = !heading.toLowerCase().endsWith(meaning.toLowerCase()) && html`<small>${meaning}</small>`;
  return html`<section>
    <h2 style="break-inside:avoid"><span lang="it">${heading}</span>${gloss}</h2>
    ${content}
  </section>`;
}

/** Undefined unless every zone has one, since the net volume is no stand-in on a form. */
export function grossVolume(zones: readonly Zone[]): Part {
  const isKnown = zones.every((zone) => zone.grossVolume !== undefined);
  return isKnown
    ? amount(
        sumOf(zones, (zone) => zone.grossVolume!),
        0,
        "m³",
      )
    : undefined;
}

export function sizeFields({ real, services }: ItalianStudy) {
  const { zones } = real.building;
  const cooled = services.includes("cooling") ? zones.filter(({ off }) => !off?.cooling) : [];
  return [
    [t("Heated net floor area"), amount(floorArea({ zones }), 1, "m²")],
    [t("Cooled net floor area"), amount(floorArea({ zones: cooled }), 1, "m²")],
    [t("Heated gross volume"), grossVolume(zones)],
    [t("Cooled gross volume"), grossVolume(cooled)],
  ] as const;
}

export function shapeFields({ real, figure }: ItalianStudy) {
  return [
    [t("Heat loss area S"), amount(areaOf(envelopeOf(real.balances)), 1, "m²")],
    [t("Shape factor S/V"), grossVolume(real.building.zones) && amount(figure("S/V"), 2, "1/m")],
  ] as const;
}

/** What is bought in a year, and what the sun and the wind give for the building's own use. */
export function yearlyUse({ real: { energy } }: ItalianStudy): Markup {
  const onSite = energy.bySystem.flatMap(({ system: { name, type }, selfConsumed, output }) => {
    const used = type === "solar thermal" ? sum(Object.values(output).flat()) : sum(selfConsumed);
    return ["PV", "wind", "solar thermal"].includes(type) ? { name, kind: type, figure: amount(used, 0, "kWh") } : [];
  });
  const bought = energy.byCarrier.map((use) => {
    const [figure, unit] = amountOf(use);
    return { name: use.carrier.name, kind: use.carrier.fuel ?? "electricity", figure: amount(figure, 0, unit) };
  });
  return listing(
    [...bought, ...onSite],
    [
      [t("Source of energy"), ({ name }) => name],
      [t("Kind"), ({ kind }) => wordLabel(kind)],
      [{ name: t("Used in a year"), decimals: 0 }, ({ figure }) => figure],
    ],
  );
}

/** With those that the decree simulates for a missing service. */
export function generators({ building, real }: ItalianStudy, ...blanks: readonly string[]): Markup {
  const isReal = (name: string): boolean => building.plant.systems.some((system) => system.name === name);
  return listing(real.building.plant.systems, [
    [t("System"), ({ name }) => (isReal(name) ? name : t("Simulated, as there is none"))],
    [t("Type"), ({ type }) => wordLabel(type)],
    [t("Service"), ({ services }) => services.map((service) => t(SERVICE_NAMES[service])).join(", ")],
    [t("Carrier"), ({ carrier }) => carrier?.name],
    [
      { name: t("Rated power or area"), decimals: 1 },
      ({ name, capacity, area }) =>
        amount(capacity, 1, "kW") ?? amount(area, 1, "m²") ?? (isReal(name) && toComplete()),
    ],
    ...blanks.map((label) => [label, ({ name }: { name: string }) => isReal(name) && toComplete()] as const),
  ]);
}
