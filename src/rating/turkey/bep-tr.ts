import { placed } from "../../base/errors";
import type { Trace } from "../../equations/trace";
import { message, phrase } from "../../messages/message";
import { floorArea, type Building } from "../../model/building";
import { HOURLY_METHODS } from "../../physics/hourly/methods";
import { yearlyNeed } from "../../physics/monthly/needs";
import { energyUse } from "../../physics/systems/energy-use";
import { SERVICE_NAMES } from "../../physics/systems/plant";
import { balanced } from "../conditions";
import { elementsOf, envelopeOf, plainU, U_UNIT } from "../elements";
import { categoryOf, INPUTS, renewedBy, worksOf } from "../inputs";
import { BUILDING_SERVICES, primaryIndex, SERVICE_LETTERS, totalOf } from "../plants";
import { A_TO_G, ARROW_COLOURS, type Scale } from "../scales";
import type { Scheme } from "../scheme";
import { TURKISH_INPUTS, turkishBuildings } from "./reference";

// The printed bands are whole percentages (80-99, 100-119) with no rule for rounding, so 99.6 % stays in C.
const scale = {
  name: "TR-BEP",
  classes: A_TO_G,
  bounds: [0.4, 0.8, 1, 1.2, 1.4, 1.75],
  onBound: "worse",
  ratio: true,
  source: "BEP-TR, reference building method, table 1",
  colours: ARROW_COLOURS,
} satisfies Scale;

function performanceOf(building: Building, trace?: Trace) {
  const needs = HOURLY_METHODS["hourly-5r1c"](building, trace?.section("Needs"));
  return { needs, energy: energyUse(building, needs, trace?.section("Energy use")) };
}

const { category, works, renewed, airChanges, gains } = INPUTS;

export const bepTr = {
  title: "Turkey, BEP-TR",
  edition: message("turkey.edition"),
  indicatorName: "Primary energy",
  grades: "primaryEnergy",
  isHourly: true,
  scale,
  inputs: { category, works, renewed, airChanges, gains, ...TURKISH_INPUTS },
  rate(application) {
    const { trace } = application;
    const use = categoryOf(application);
    if (use === "factory") application.refuse(category, message("turkey.factoryUnrated"));
    const buildings = turkishBuildings(application, use === "dwelling");
    const real = performanceOf(buildings.real, trace?.section("The building under standard conditions"));
    const standard = performanceOf(buildings.reference, trace?.section("The reference building"));
    const area = floorArea(buildings.real);
    const source = "BEP-TR, reference building method, eq. 01";
    const indicator = primaryIndex(
      application,
      ["EP_a", "Primary energy"],
      real.energy,
      BUILDING_SERVICES,
      area,
      source,
    );
    const reference = primaryIndex(
      application,
      ["EP_r", "The same of the reference building"],
      standard.energy,
      BUILDING_SERVICES,
      area,
      source,
    );
    return {
      indicator,
      reference,
      detail(dossier) {
        for (const mode of ["heating", "cooling"] as const) {
          const symbol = `Q_${SERVICE_LETTERS[mode]},nd`;
          dossier.figure(symbol, phrase("Need for {mode}", { mode }), yearlyNeed(real.needs, mode) / area, "kWh/m²");
          dossier.figure(
            `${symbol},r`,
            phrase("Need for {mode} of the reference building", { mode }),
            yearlyNeed(standard.needs, mode) / area,
            "kWh/m²",
          );
        }
        for (const service of BUILDING_SERVICES) {
          const value = real.energy.byService[service].primary / area;
          dossier.figure(
            `EP_${SERVICE_LETTERS[service]}`,
            phrase("{service}, primary energy", { service: SERVICE_NAMES[service] }),
            value,
            "kWh/m²",
          );
        }
        const [value, limit] = [real, standard].map(
          ({ energy }) => totalOf(energy, BUILDING_SERVICES, "co2") / area,
        ) as [number, number];
        dossier.figure("SEG_a", "CO2 emissions", value, "kg/m²");
        dossier.figure("SEG_r", "CO2 emissions of the reference building", limit, "kg/m²");
        if (limit > 0)
          dossier.label("co2Class", { scale, name: "CO2 emissions", value, reference: limit, unit: "kg/m²" });

        const isRenewed = renewedBy(application, worksOf(application));
        const limits = new Map(
          buildings.reference.zones.flatMap(({ surfaces }) =>
            surfaces.map((own) => [own.name, own.construction.givenU]),
          ),
        );
        const parts = envelopeOf(balanced(buildings.real).balances).filter(({ surface }) =>
          isRenewed(surface.construction.name),
        );
        for (const { name, surface } of elementsOf(parts)) {
          const row = {
            name: phrase("U of {name}", { name }),
            value: plainU(surface),
            limit: limits.get(surface.name),
            unit: U_UNIT,
          };
          dossier.check({ ...row, relation: "≤", clause: "TS 825, as supplied", voluntary: true });
        }
        dossier.state("computed", message("turkey.method"), message("turkey.reference"));
        dossier.state(
          "assumed",
          message("turkey.setpoints"),
          message("turkey.referenceKeeps"),
          ...real.needs.warnings.map(placed),
        );
        dossier.state("supplied", message("turkey.suppliedClimate"), message("turkey.suppliedUses"));
        dossier.state("left out", message("turkey.leftOut"));
      },
    };
  },
} satisfies Scheme;
