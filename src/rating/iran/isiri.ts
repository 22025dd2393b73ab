import { InputError } from "../../base/errors";
import { significant } from "../../base/numbers";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import { floorArea } from "../../model/building";
import { yearlyNeed } from "../../physics/monthly/needs";
import { energyUse } from "../../physics/systems/energy-use";
import { SERVICE_NAMES } from "../../physics/systems/plant";
import type { Application } from "../application";
import type { Dossier } from "../dossier";
import { categoryOf, INPUTS } from "../inputs";
import { SERVICE_LETTERS } from "../plants";
import { A_TO_G, ARROW_COLOURS } from "../scales";
import type { Finding, Scheme } from "../scheme";
import { asBilled, billedIndex } from "./bills";
import { officeNeeds, standardOffice } from "./needs";
import { OFFICE_SERVICES, officePlant } from "./plant";
import { IDEAL_INDEX, IRANIAN_INPUTS } from "./tables";
import { iranianZoneOf } from "./zone";

type Route = Pick<Finding, "indicator" | "indicatorName"> & { detail(dossier: Dossier): void };

function byBills(application: Application): Route {
  const { building, trace } = application;
  const { yearlyUse } = building.rating;
  if (yearlyUse instanceof Error) throw yearlyUse;
  if (yearlyUse.length === 0) throw new InputError(message("iran.noBills"), { table: "Bills" });
  if (!yearlyUse.some(({ fuel }) => fuel === "electricity")) {
    application.warn(message("iran.noElectricityBills"), { table: "Bills" });
  }
  return {
    indicator: billedIndex(yearlyUse, floorArea(building), trace),
    indicatorName: "Primary energy from bills",
    detail(dossier) {
      dossier.state("computed", message("iran.methodByBills"));
      for (const use of yearlyUse) {
        const { carrier, amount, unit } = asBilled(use);
        dossier.state(
          "supplied",
          message("iran.bills", { carrier: wordLabel(carrier), amount, unit, years: significant(use.years) }),
        );
      }
    },
  };
}

function byCalculation(application: Application, zone: number): Route {
  const building = { ...standardOffice(application, zone), plant: officePlant(application) };
  const needs = officeNeeds(application, building);
  const energy = energyUse(building, needs, application.trace?.section("Energy use"));
  const area = floorArea(building);
  return {
    indicator: application.perArea("E_act", "Primary energy", energy.primary, "ISIRI 14254, annex T"),
    detail(dossier) {
      const { setpoint, airChanges } = building.zones[0]!;
      dossier.figure("Q_H,nd", "Heating need", yearlyNeed(needs, "heating") / area, "kWh/m²");
      dossier.figure("Q_C,nd", "Cooling need, latent included", yearlyNeed(needs, "cooling") / area, "kWh/m²");
      for (const service of OFFICE_SERVICES) {
        const { primary } = energy.byService[service];
        dossier.figure(
          `E_${SERVICE_LETTERS[service]}`,
          phrase("{service}, primary energy", { service: SERVICE_NAMES[service] }),
          primary / area,
          "kWh/m²",
        );
      }
      if (energy.exported > 0) dossier.figure("E_exp", "Credit for exports", energy.forExport.primary / area, "kWh/m²");
      dossier.state(
        "computed",
        message("iran.method", { heating: setpoint.heating, cooling: setpoint.cooling, airChanges }),
        message("iran.intermittency"),
      );
      dossier.state(
        "assumed",
        message("iran.setpoints"),
        message("iran.monthWithoutLosses"),
        message("iran.latentMisprint"),
        message("iran.auxiliaries"),
      );
      dossier.state("supplied", message("iran.suppliedEnvelope"), message("iran.suppliedLoads"));
      dossier.state("left out", message("iran.leftOut"));
    },
  };
}

const { category, ventilation, control, gains } = INPUTS;

function isiri(owner: keyof typeof IDEAL_INDEX, bounds: readonly number[]) {
  const office = owner === "public" ? "government office" : "private office";
  return {
    title: phrase("Iran, ISIRI 14254, {office}", { office }),
    edition: message("iran.edition", { owner }),
    indicatorName: "Primary energy",
    grades: "primaryEnergy",
    scale: {
      name: `IR-14254-${owner}`,
      classes: [...A_TO_G, "No label"],
      bounds,
      onBound: "worse",
      ratio: true,
      source: "ISIRI 14254, table 4",
      // The standard gives the arrows as X0X0, 70X0, 30X0, 00X0, 03X0, 07X0 and 0XX0 in CMYK, as the European label does.
      colours: [...ARROW_COLOURS, "#8A9099"],
    },
    inputs: { category, ventilation, control, gains, ...IRANIAN_INPUTS },
    rate(application) {
      const use = categoryOf(application);
      if (use !== "office") {
        application.refuse(category, message("iran.notAnOffice", { use, category: wordLabel(use) }));
      }
      const { iranianZone, route } = IRANIAN_INPUTS;
      const zone = iranianZoneOf(application);
      const reference =
        IDEAL_INDEX[owner][zone - 1] ??
        application.refuse(iranianZone, message("iran.unknownZone", { zone, help: iranianZone.help }));
      const step = {
        symbol: "E_ideal",
        meaning: "Index of the ideal building",
        unit: "kWh/m²",
        source: "ISIRI 14254, table 3",
      };
      application.trace?.step({
        ...step,
        rule: phrase("A {office} in zone {zone}", { office, zone }),
        value: reference,
      });
      const fromBills = application.givenOr(route, "calculation") === "bills";
      const found = fromBills ? byBills(application) : byCalculation(application, zone);
      return {
        ...found,
        reference,
        detail(dossier) {
          found.detail(dossier);
          const value = found.indicator / reference;
          const clause = "ISIRI 14254, table 4";
          dossier.check({
            name: "Energy ratio R, for any label",
            value,
            relation: "<",
            limit: bounds.at(-1),
            unit: "",
            clause,
          });
        },
      };
    },
  } satisfies Scheme;
}

export const isiriPublic = isiri("public", [1, 2, 3, 4, 5, 6, 7]);
export const isiriPrivate = isiri("private", [1, 2.2, 3.2, 4, 4.6, 5.2, 5.5]);
