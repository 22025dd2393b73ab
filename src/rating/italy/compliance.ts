/* Which requirements hold for which works, under the decrees of 2015 and 2025. */
import { message } from "../../messages/message";
import { floorArea } from "../../model/building";
import type { Works } from "../../model/rating";
import { judge, type Dossier, type Requirement } from "../dossier";
import { areaOf, envelopeOf, U_UNIT, warnOfUnsharedBridges, type Part } from "../elements";
import { grossVolumeOf, listedIn, renewedBy, worksOf } from "../inputs";
import { totalOf } from "../plants";
import {
  efficiencyChecks,
  elementChecks,
  generatorChecks,
  indexChecks,
  meanTransfer,
  meanTransferCheck,
  solarAreaCheck,
} from "./checks-2015";
import {
  automationChecks,
  bridgedMeanChecks,
  glazedTransferCheck,
  newTransferCheck,
  partyChecks,
  ratedCheck,
  sectionCheck,
} from "./checks-2025";
import { moistureChecks, summerMassChecks } from "./fabric-checks";
import { CHECK_INPUTS, INPUTS_2025 } from "./inputs";
import { needIndex, performanceOf, type Performance } from "./performance";
import { permitOf } from "./permit";
import { complianceReference } from "./reference";
import { addRenewableFigures, renewableChecks, type RenewableCase } from "./renewables";
import { meanPeriodicTransmittance, ROME_IRRADIANCE, summerQuality, summerSolarArea, winterQuality } from "./summer";
import { meanTransferLimit } from "./tables-2015";

type Rated = Pick<RenewableCase, "application" | "subject" | "real" | "isEfficient">;

export function addCompliance(dossier: Dossier, rated: Rated): void {
  const { trace } = dossier;
  const { application, subject, real } = rated;
  const { building, zone, edition } = subject;
  const works = worksOf(application);
  const permit = permitOf(application, edition);
  const stage = edition === "2025" ? "2025" : "2021";
  const latest = performanceOf(
    complianceReference(subject, stage),
    trace?.section("The reference building for the checks"),
  );
  const reference =
    permit.reference === stage
      ? latest
      : performanceOf(complianceReference(subject, permit.reference), trace?.section("That of the permit's date"));
  const own = { ...rated, permit, reference };

  const envelope = envelopeOf(real.balances);
  const shapeFactor = areaOf(envelope) / grossVolumeOf(application);
  const transfer = meanTransfer(envelope, trace);
  const rome = application.givenOr(CHECK_INPUTS.romeIrradiance, ROME_IRRADIANCE[edition], message("italy.unconfirmed"));
  const solarArea = summerSolarArea(building, rome, trace);
  const periodic = meanPeriodicTransmittance(building, trace);
  const [need, limit] = [needIndex(real, "heating"), needIndex(latest, "heating")];
  const asNew = totalOf(latest.energy, subject.services, "primary") / floorArea(building);
  dossier.figure("EP_H,nd", "Heating need", need, "kWh/m²");
  dossier.figure("EP_H,nd,rif", "Heating need of the reference building", limit, "kWh/m²");
  dossier.figure("winterQuality", "Quality of the envelope in winter", winterQuality(need, limit));
  dossier.figure("A_sol,est/A_f", "Summer solar area over floor area", solarArea);
  dossier.figure("Y_IE", "Mean periodic transmittance, which needs layers", periodic ?? "not known", U_UNIT);
  dossier.figure("summerQuality", "Quality of the envelope in summer", summerQuality(solarArea, periodic));
  dossier.figure("S/V", "Envelope over gross volume", shapeFactor, "1/m");
  dossier.figure("EP_gl,nren,new", "Non-renewable primary energy of a like building if new", asNew, "kWh/m²");
  addRenewableFigures(dossier, own);

  const isAmended = permit.limits === "2025";
  const transferCheck = (kind: Works): Requirement => {
    if (!isAmended)
      return meanTransferCheck(transfer, meanTransferLimit(zone, kind === "extension" ? undefined : shapeFactor));
    if (kind === "major renovation") return glazedTransferCheck(application, subject, transfer, envelope);
    const check = newTransferCheck(subject, transfer, shapeFactor);
    if (kind !== "extension") return check;
    return {
      ...check,
      limit: application.givenOr(INPUTS_2025.extensionLimit, check.limit!, message("italy.unconfirmed")),
    };
  };
  const whole = (kind: Works, against: Performance): Requirement[] => [
    transferCheck(kind),
    solarAreaCheck(subject, solarArea),
    ...indexChecks(subject, real, against),
    ...efficiencyChecks(application.building.plant.systems, real, against),
  ];
  if (works !== "none") {
    const isRenewed = works === "renovation" || works === "retrofit" ? renewedBy(application, works) : undefined;
    const parts = envelope.filter(({ surface }) => isRenewed?.(surface.construction.name) ?? true);
    dossier.check(
      ...(isRenewed ? renewalChecks(own, works, parts, isRenewed, dossier) : whole(works, reference)),
      ...renewableChecks(own, works, false, trace),
      ...(isAmended && works === "new" ? partyChecks(application, subject) : []),
      ...(isRenewed ? [] : summerMassChecks(application, subject, parts)),
      ...moistureChecks(application, parts, trace?.section("Moisture")),
      ...(isAmended ? automationChecks(subject) : []),
    );
    const { dimensions = "external" } = building.rating;
    if (isAmended && dimensions !== "external") application.warn(message("italy2025.insideDimensions"));
  }

  const asked = [...whole("new", latest), ...renewableChecks(own, "new", true)];
  dossier.check({
    name: "Nearly zero-energy building: requirements missed",
    value: asked.filter((one) => !one.voluntary && judge(one).result !== "pass").length,
    relation: "≤",
    limit: 0,
    unit: "",
    clause: "DM 26/6/2015; Negro, 1.11.6",
    note: message("italy2015.nearlyZeroEnergy"),
    voluntary: true,
  });
}

/** A second-level renovation or a retrofit. */
function renewalChecks(
  { application, subject, permit, real, reference }: RenewableCase,
  works: Works,
  parts: readonly Part[],
  isRenewed: (name: string) => boolean,
  { trace }: Dossier,
): Requirement[] {
  warnOfUnsharedBridges(application);
  const isAmended = permit.limits === "2025";
  const systems = application.building.plant.systems.filter(({ name }) => isRenewed(name));
  const overall = (): Requirement[] =>
    isAmended
      ? bridgedMeanChecks(application, subject, parts)
      : [meanTransferCheck(meanTransfer(parts, trace), meanTransferLimit(subject.zone))];
  return [
    ...(works === "renovation" && parts.length > 0 ? overall() : []),
    ...elementChecks(subject, parts, permit.limits, {
      isInside: works === "retrofit" ? listedIn(application, CHECK_INPUTS.insulatedInside) : undefined,
      amend: isAmended ? (check, own) => sectionCheck(application, check, own) : undefined,
    }),
    ...efficiencyChecks(systems, real, reference),
    ...systems.flatMap((system) =>
      generatorChecks(system, isAmended ? (check, service) => ratedCheck(application, check, service) : undefined),
    ),
  ];
}
