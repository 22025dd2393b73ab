/* The report by the sections of the APE: the guidelines of 26 June 2015, appendix B. It carries no code and no signature. */
import { t } from "../../../messages/message";
import { SERVICE_NAMES } from "../../../physics/systems/plant";
import { classLadder } from "../../../report/class-scale";
import { figure, HALF_WIDTH, html, listing, note } from "../../../report/html";
import type { ReportLayout } from "../../../report/section";
import { basisOfRating, warningsOfRating } from "../../../report/sections/rating";
import { formatNumber } from "../../../report/text";
import { VERSION } from "../../../version";
import { BUILDING_SERVICES, SERVICE_LETTERS } from "../../plants";
import { grade } from "../../scales";
import { ITALIAN_INPUTS } from "../conditions";
import { seasonalEfficiency } from "../performance";
import {
  amount,
  fields,
  generators,
  italianStudy,
  section,
  shapeFields,
  sizeFields,
  symbol,
  yearlyUse,
  yesOrNo,
  type ItalianStudy,
} from "./form";
import { recommendations } from "./recommendations";

const index = (value: number | string | undefined) => amount(value, 1, "kWh/m²");

function performance({ certificate, figure: figureOf, isNearlyZero }: ItalianStudy) {
  const { label, indicator, reference, scale } = certificate;
  const asNew = figureOf("EP_gl,nren,new") as number | undefined;
  return html`<div class="beside">
    ${figure(classLadder(certificate, HALF_WIDTH))}
    ${fields(
      [t("Energy class"), html`<b class="large">${label}</b>`],
      [symbol("EP_gl,nren"), index(indicator)],
      [t("Reference for the class"), index(reference)],
      [t("Nearly zero-energy building"), yesOrNo(isNearlyZero)],
      [t("Quality of the envelope in winter"), amount(figureOf("winterQuality"), 0)],
      [t("Quality of the envelope in summer"), amount(figureOf("summerQuality"), 0)],
      [
        t("A like building, if new"),
        asNew === undefined ? undefined : html`${grade(scale, asNew, reference)}, ${index(asNew)}`,
      ],
      [t("A like building, if existing")],
    )}
  </div>`;
}

function byService({ real, services, figure: figureOf }: ItalianStudy) {
  const column = (kind: string) =>
    [
      { name: `EP_${kind}`, unit: "kWh/m²", decimals: 1 },
      (service: (typeof services)[number]) => figureOf(`EP_${SERVICE_LETTERS[service]},${kind}`),
    ] as const;
  return listing(services, [
    [t("Service"), (service) => t(SERVICE_NAMES[service])],
    [
      { name: t("Seasonal efficiency"), decimals: 2 },
      (service) => service !== "ventilation" && service !== "lighting" && seasonalEfficiency(real, service),
    ],
    column("ren"),
    column("nren"),
  ]);
}

export const ape: ReportLayout = {
  title: "Study by the sections of the APE",
  write({ building, sources }) {
    const study = italianStudy(building);
    const { certificate, figure: figureOf, taken, services, real } = study;
    const { latitude, longitude } = building.climate;
    const hasPlace = latitude !== undefined && longitude !== undefined;
    return [
      study.remark,
      section(
        "Dati generali",
        t("General data"),
        fields(
          [t("Use, by DPR 412/1993"), study.category],
          [t("Number of units"), amount(taken(ITALIAN_INPUTS.dwellings), 0)],
          [t("Whole building, unit or group")],
          [t("Reason for the certificate")],
        ),
      ),
      section(
        "Dati identificativi",
        t("Identification"),
        fields(
          [t("Region and municipality")],
          [t("Address, floor and unit")],
          [t("Land registry references")],
          [t("Year built")],
          [t("Climate zone"), figureOf("zone")],
          [
            t("Coordinates of the climate"),
            hasPlace ? `${formatNumber(latitude, 2)}° N; ${formatNumber(longitude, 2)}° E` : undefined,
          ],
          ...sizeFields(study),
          [t("Photograph")],
        ),
      ),
      section(
        "Servizi energetici presenti",
        t("Energy services"),
        fields(
          ...BUILDING_SERVICES.map(
            (service) => [t(SERVICE_NAMES[service]), yesOrNo(services.includes(service))] as const,
          ),
          [t("Lifts and escalators")],
        ),
      ),
      section(
        "Prestazione energetica globale e del fabbricato",
        t("Overall energy performance, and that of the fabric"),
        performance(study),
        note(certificate.scheme.edition),
        warningsOfRating(certificate),
      ),
      section(
        "Prestazioni energetiche degli impianti e consumi stimati",
        t("Energy performance of the plant, and estimated use"),
        yearlyUse(study),
        fields(
          [symbol("EP_gl,nren"), index(certificate.indicator)],
          [symbol("EP_gl,ren"), index(figureOf("EP_gl,ren"))],
          [t("CO2, with the factors under Carriers"), amount(figureOf("co2PerArea"), 1, "kg/m²")],
        ),
      ),
      section("Raccomandazioni", t("Recommendations"), recommendations(study, sources)),
      section(
        "Altri dati energetici generali",
        t("Other general energy data"),
        fields([t("Electricity exported in a year"), amount(real.energy.exported, 0, "kWh")]),
      ),
      section(
        "Altri dati di dettaglio del fabbricato",
        t("Further details of the fabric"),
        fields(
          sizeFields(study)[2],
          ...shapeFields(study),
          [symbol("EP_H,nd"), index(figureOf("EP_H,nd"))],
          [t("Summer solar area over floor area"), amount(figureOf("A_sol,est/A_f"), 4)],
          [symbol("Y_IE"), typeof figureOf("Y_IE") === "number" ? amount(figureOf("Y_IE"), 3, "W/(m²K)") : undefined],
        ),
      ),
      section(
        "Dati di dettaglio degli impianti",
        t("Details of the plant"),
        generators(study, t("Year installed"), t("Register code")),
        byService(study),
      ),
      section(
        "Informazioni sul miglioramento della prestazione energetica",
        t("Information on improvements"),
        fields([t("Incentives and energy audits")]),
      ),
      section(
        "Soggetto certificatore",
        t("Assessor"),
        fields(
          [t("Name")],
          [t("Address and contact")],
          [t("Title and professional register")],
          [t("Statement of independence")],
        ),
      ),
      section(
        "Sopralluoghi e software utilizzato",
        t("Site visits and software"),
        fields([t("Site visit made")], [t("Software"), `EBEP ${VERSION}`]),
        note(
          t(
            "EBEP is not accredited. A legal APE needs accredited software, a qualified signer and a code from the regional register.",
          ),
        ),
      ),
      section("Note", t("Notes"), basisOfRating(certificate)),
    ];
  },
};
