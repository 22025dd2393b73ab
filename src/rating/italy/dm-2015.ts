/* DM 26 June 2015, as first passed and as DM 28 October 2025 amends it. */
import { message, phrase } from "../../messages/message";
import { floorArea } from "../../model/building";
import { SERVICE_NAMES } from "../../physics/systems/plant";
import type { Application } from "../application";
import type { Dossier } from "../dossier";
import { INPUTS } from "../inputs";
import { SERVICE_LETTERS, totalOf } from "../plants";
import { A_TO_G, type Scale } from "../scales";
import type { Finding, Scheme } from "../scheme";
import { addCompliance } from "./compliance";
import { ITALIAN_INPUTS, italianCase } from "./conditions";
import { SOURCE_2015 } from "./equations";
import { globalIndex, referenceIndex } from "./generated";
import { CHECK_INPUTS, INPUTS_2025, PSI_INPUTS } from "./inputs";
import { performanceOf, totalPrimary, type Performance } from "./performance";
import { italianWorks, type Edition } from "./permit";
import { classReference, noteReferenceBridges, subjectOf, type Subject } from "./reference";

/** The guidelines of 2015, which the amendment leaves alone. */
const SCALE = {
  classes: ["A4", "A3", "A2", "A1", ...A_TO_G.slice(1)],
  bounds: [0.4, 0.6, 0.8, 1, 1.2, 1.5, 2, 2.6, 3.5],
  onBound: "better",
  ratio: true,
  source: SOURCE_2015,
  colours: [
    "#00703C",
    "#008D42",
    "#2FA84A",
    "#6DBE45",
    "#B5D334",
    "#FFF200",
    "#FDC010",
    "#F7941D",
    "#F15A24",
    "#E31B23",
  ],
} satisfies Omit<Scale, "name">;

const { category, works, renewed, year, ventilation, airChanges } = INPUTS;

export const dm2015 = {
  title: "Italy, DM 26 June 2015",
  edition: message("italy2015.edition"),
  indicatorName: "Non-renewable primary energy",
  grades: "primaryEnergy",
  scale: { name: "IT-2015", ...SCALE },
  inputs: { category, works, renewed, year, ventilation, airChanges, ...ITALIAN_INPUTS, ...CHECK_INPUTS },
  worksFor: italianWorks,
  rate: (application) => rate(application, "2015"),
} satisfies Scheme;

export const dm2025 = {
  ...dm2015,
  title: "Italy, DM 28 October 2025",
  edition: message("italy2025.edition"),
  scale: { name: "IT-2025", ...SCALE },
  inputs: {
    category,
    works,
    renewed,
    ventilation,
    airChanges,
    ...ITALIAN_INPUTS,
    ...CHECK_INPUTS,
    ...PSI_INPUTS,
    ...INPUTS_2025,
  },
  rate: (application) => rate(application, "2025"),
} satisfies Scheme;

function rate(application: Application, edition: Edition): Finding {
  const { trace } = application;
  const subject = subjectOf(application, italianCase(application, "2014"), edition);
  const real = performanceOf(subject.building, trace?.section("The building under standard conditions"));
  const section = trace?.section("The reference building for the class");
  const standard = performanceOf(classReference(subject, section?.section("Its envelope")), section);
  const area = floorArea(subject.building);
  const primaryOf = ({ energy }: Performance): number => totalOf(energy, subject.services, "primary");
  return {
    indicator: globalIndex({ primary: primaryOf(real), area }, trace),
    reference: referenceIndex({ primary: primaryOf(standard), area }, trace),
    balanced: [real, standard],
    detail(dossier, label) {
      const isEfficient = SCALE.classes.slice(0, SCALE.classes.indexOf("C")).includes(label);
      if (edition === "2025") noteReferenceBridges(application);
      addIndices(dossier, subject, real);
      addCompliance(dossier, { application, subject, real, isEfficient });
      addBasis(dossier, subject);
    },
  };
}

function addIndices(dossier: Dossier, { building, services, zone }: Subject, real: Performance): void {
  const area = floorArea(building);
  const index = (key: string, meaning: string, total: number): void =>
    dossier.figure(key, meaning, total / area, "kWh/m²");
  dossier.figure("zone", "Climate zone", zone);
  for (const service of services) {
    const [symbol, name] = [`EP_${SERVICE_LETTERS[service]}`, SERVICE_NAMES[service]];
    index(
      `${symbol},nren`,
      phrase("{service}, non-renewable", { service: name }),
      real.energy.byService[service].primary,
    );
    index(`${symbol},ren`, phrase("{service}, renewable", { service: name }), real.energy.byService[service].renewable);
  }
  index("EP_gl,ren", "All services, renewable", totalOf(real.energy, services, "renewable"));
  index("EP_gl,tot", "All services, renewable and not", totalPrimary(real, services));
  dossier.figure(
    "co2PerArea",
    "Emissions, with the factors under Carriers",
    totalOf(real.energy, services, "co2") / area,
    "kg/m²",
  );
}

function addBasis(dossier: Dossier, subject: Subject): void {
  dossier.state(
    "computed",
    subject.summary(),
    message("italy2015.method"),
    message("italy2015.classReference"),
    message("italy2015.complianceReference"),
  );
  dossier.state(
    "assumed",
    message("italy2015.shutters"),
    message("italy2015.coolingSeason"),
    message("italy2015.referenceWindows"),
    message("italy2015.referenceKeepsRenewables"),
  );
  dossier.state("supplied", message("italy.climate"), message("italy2015.suppliedEnvelope"));
  if (subject.dwellings === 0) dossier.state("supplied", message("italy2015.suppliedUses"));
  dossier.state("left out", message("italy2015.leftOut"));
  if (subject.edition === "2015") return;
  dossier.state(
    "assumed",
    message("italy2025.referenceBridges"),
    message("italy2025.asBefore"),
    message("italy2025.outsideDimensions"),
  );
  dossier.state("left out", message("italy2025.leftOut"));
}
