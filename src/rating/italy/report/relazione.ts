/* The report by the sections of the relazione tecnica: D.Lgs 192/2005, article 8. */
import { dayName } from "../../../base/days";
import { sum, sumOf } from "../../../base/numbers";
import { wordLabel } from "../../../messages/labels";
import { t } from "../../../messages/message";
import { THERMAL_SERVICES } from "../../../model/plant";
import { designOf } from "../../../physics/heating/curve";
import { SERVICE_NAMES } from "../../../physics/systems/plant";
import { html, listing, note } from "../../../report/html";
import type { ReportLayout } from "../../../report/section";
import { climate } from "../../../report/sections/climate";
import { constructions } from "../../../report/sections/constructions";
import { junctions } from "../../../report/sections/junctions";
import { moisture } from "../../../report/sections/moisture";
import { basisOfRating, checksOfRating, warningsOfRating } from "../../../report/sections/rating";
import { zones } from "../../../report/sections/zones";
import { areaOf, elementsOf, envelopeOf, plainU, U_UNIT } from "../../elements";
import { INPUTS } from "../../inputs";
import { totalOf } from "../../plants";
import { meanU } from "../checks-2015";
import { ITALIAN_INPUTS } from "../conditions";
import { CHECK_INPUTS } from "../inputs";
import { needIndex } from "../performance";
import {
  amount,
  fields,
  generators,
  italianStudy,
  section,
  shapeFields,
  sizeFields,
  symbol,
  toComplete,
  yearlyUse,
  yesOrNo,
  type ItalianStudy,
} from "./form";

function general({ building, certificate, category, taken }: ItalianStudy) {
  const date = building.rating.values.get(CHECK_INPUTS.permitDate);
  return fields(
    [t("Municipality and province")],
    [t("Address and land registry references")],
    [t("Works"), amount(certificate.works, 0)],
    [t("Public building"), yesOrNo(taken(CHECK_INPUTS.publicBuilding) === "yes")],
    [t("Use, by DPR 412/1993"), category],
    [t("Number of units"), amount(taken(ITALIAN_INPUTS.dwellings), 0)],
    [t("Permit requested"), date && dayName(Number(date))],
    [t("Number of the permit")],
    [t("Client")],
    [t("Designers and site managers")],
  );
}

function technical(study: ItalianStudy) {
  const { real, figure } = study;
  const { setpoint } = real.building.zones[0]!;
  return fields(
    ...sizeFields(study),
    ...shapeFields(study),
    [t("Set point for heating"), amount(setpoint.heating, 0, "°C")],
    [t("Set point for cooling"), amount(setpoint.cooling, 0, "°C")],
    [t("Renewable share of hot water"), amount(figure("QR_W"), 1, "%")],
    [t("Renewable share of heating, cooling and hot water"), amount(figure("QR_H,C,W"), 1, "%")],
    [t("Renewable electric power"), amount(figure("P_el,ren"), 2, "kW")],
    [t("District heating nearby")],
    [t("Class of building automation")],
    [t("Cool roof")],
    [t("Metering of heat, cold and hot water")],
    [t("Charging points")],
  );
}

function plant(study: ItalianStudy) {
  const { circuits = {}, lighting = [] } = study.building.plant;
  const stage = (value: string | number | undefined) => amount(value, 2) ?? toComplete();
  const served = THERMAL_SERVICES.filter((service) => study.services.includes(service));
  return html`${generators(study, t("Make and model"))}
  ${listing(served, [
    [t("Circuit"), (service) => t(SERVICE_NAMES[service])],
    [t("Emitters, or their efficiency"), (service) => service !== "hotWater" && stage(circuits[service]?.emitter)],
    [t("Control, or its efficiency"), (service) => service !== "hotWater" && stage(circuits[service]?.control)],
    [t("Distribution, or its efficiency"), (service) => stage(circuits[service]?.distribution)],
  ])}
  ${fields(
    [t("Ventilation"), amount(study.taken(INPUTS.ventilation), 0)],
    [t("Lighting"), lighting.map(({ name }) => name).join(", ") || undefined],
    [t("Storage and pipe insulation")],
    [t("Water treatment")],
  )}`;
}

function results(study: ItalianStudy) {
  const { real, certificate, services, figure } = study;
  const index = (value: number | string | undefined) => amount(value, 1, "kWh/m²");
  const kWh = (value: number) => amount(value, 0, "kWh");
  return html`<h3>${t("Envelope")}</h3>
    ${listing(elementsOf(envelopeOf(real.balances)), [
      [t("Element"), ({ surface }) => surface.construction.name],
      [t("Toward"), ({ side }) => wordLabel(side)],
      [{ name: t("Area"), unit: "m²", decimals: 1 }, ({ transfers }) => areaOf(transfers)],
      [{ name: "U", unit: U_UNIT, decimals: 3 }, ({ surface }) => plainU(surface)],
      [{ name: t("U with bridges, times b"), unit: U_UNIT, decimals: 3 }, ({ transfers }) => meanU(transfers)],
    ])}
    ${listing(real.building.zones, [
      [t("Zone"), ({ name }) => name],
      [{ name: t("Standard air changes"), unit: "1/h", decimals: 2 }, (zone) => zone.airChanges + zone.infiltration],
      [{ name: t("Heat recovery"), unit: "%", decimals: 0 }, ({ heatRecovery }) => 100 * heatRecovery],
    ])}
    ${checksOfRating(certificate)}
    <h3>${t("Energy in a year")}</h3>
    ${fields(
      [symbol("EP_H,nd"), index(needIndex(real, "heating"))],
      [symbol("EP_C,nd"), index(needIndex(real, "cooling"))],
      [symbol("EP_gl,nren"), index(certificate.indicator)],
      [symbol("EP_gl,tot"), index(figure("EP_gl,tot"))],
      [t("Energy class"), certificate.label],
      [t("Delivered energy"), kWh(real.energy.delivered)],
      [t("Renewable primary energy"), kWh(totalOf(real.energy, services, "renewable"))],
      [t("Electricity made"), kWh(sumOf(real.energy.bySystem, ({ electricity }) => sum(electricity)))],
      [t("Electricity exported in a year"), kWh(real.energy.exported)],
      [t("Feasibility of high-efficiency systems")],
    )}
    ${yearlyUse(study)}`;
}

export const relazione: ReportLayout = {
  title: "Study by the sections of the relazione tecnica",
  write(subject) {
    const study = italianStudy(subject.building);
    const { building, certificate, figure, taken } = study;
    const degreeDays = amount(taken(ITALIAN_INPUTS.degreeDays), 0, "K·d");
    const isLegal = building.rating.values.has(ITALIAN_INPUTS.degreeDays);
    const design = designOf(building);
    const attached = [constructions, moisture, junctions, zones].map(({ title, write }) => {
      const content = write(subject);
      return (
        content &&
        html`<h3>${t(title)}</h3>
          ${content}`
      );
    });
    return [
      study.remark,
      section("1. Informazioni generali", t("General information"), general(study)),
      section(
        "2. Fattori tipologici dell'edificio",
        t("Form of the building"),
        fields([t("Plans, sections and elevations")]),
      ),
      section(
        "3. Parametri climatici della località",
        t("Climate of the site"),
        fields(
          [isLegal ? t("Degree-days") : t("Degree-days, estimated"), degreeDays],
          [t("Climate zone"), figure("zone")],
          [
            design.isEstimate ? t("Winter design temperature, estimated") : t("Winter design temperature"),
            amount(design.outdoor, 0, "°C"),
          ],
          [t("Summer design temperature")],
        ),
        climate.write(subject),
      ),
      section("4. Dati tecnici e costruttivi dell'edificio", t("Technical data of the building"), technical(study)),
      section("5. Dati relativi agli impianti", t("Data of the plant"), plant(study)),
      section("6. Principali risultati dei calcoli", t("Main results"), warningsOfRating(certificate), results(study)),
      section(
        "7. Deroghe",
        t("Waivers"),
        fields(
          [t("Renewables exemption"), amount(taken(CHECK_INPUTS.exemption) ?? "none", 0)],
          [t("Reasons for any waiver")],
        ),
      ),
      section(
        "8. Documentazione allegata",
        t("Attachments"),
        fields([t("Drawings")], [t("Diagrams of the plant")]),
        note(t("The tables below show the model as entered. The results above use the standard conditions.")),
        attached,
        basisOfRating(certificate),
      ),
      section(
        "9. Dichiarazione di rispondenza",
        t("Declaration of compliance"),
        fields([t("The designer's declaration")], [t("Date and signature")]),
        note(
          t(
            "EBEP is not accredited, and this study declares nothing. The designer files the legal report with the municipality.",
          ),
        ),
      ),
    ];
  },
};
