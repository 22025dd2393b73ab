import { sumOf } from "../../base/numbers";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import { floorArea } from "../../model/building";
import type { ElementType } from "../../model/construction";
import type { Input } from "../../model/rating";
import { yearlyNeed } from "../../physics/monthly/needs";
import { CARRIER_DEFAULTS, FOSSIL_FUELS } from "../../physics/systems/carriers";
import { energyUse } from "../../physics/systems/energy-use";
import type { Application } from "../application";
import { balanced, type Balanced } from "../conditions";
import type { Dossier } from "../dossier";
import { areaOf, elementsOf, envelopeOf, U_UNIT, warnOfUnsharedBridges } from "../elements";
import { categoryOf, grossVolumeOf, INPUTS, isNew, renewedBy, worksOf } from "../inputs";
import { completed, restricted, reweighted } from "../plants";
import { A_TO_G, ARROW_COLOURS } from "../scales";
import type { Scheme } from "../scheme";
import type { ClimateZone } from "./climate-zone";
import { ITALIAN_INPUTS, italianCase } from "./conditions";
import { SOURCE_2009 } from "./equations";
import { heatingIndex } from "./generated";
import { heatingLimit, heatingLimitAt } from "./limit-2009";
import type { Performance } from "./performance";
import { italianWorks } from "./permit";
import { GENERATION, UTILISATION } from "./tables-2015";

export const primaryLimit = {
  label: "Primary energy limit",
  unit: "kWh/m²",
  max: 10_000,
  plausible: [5, 200],
  help: "EPiL of 2010 for each m² of net floor. Blank: EBEP works out that of a dwelling.",
} as const satisfies Input;

/**
 * D.Lgs 311/2006, annex C, for zones A to F from 2006, 2008 and 2010, W/(m²K). The walls are as Ricciardi prints them.
 * The rest is not confirmed from the text, but for zone D from 2010, which is in Cecconi, table 5.3.3.
 */
// prettier-ignore
const U_LIMITS = {
  wall: [[0.85, 0.64, 0.57, 0.5, 0.46, 0.44], [0.72, 0.54, 0.46, 0.4, 0.37, 0.35], [0.62, 0.48, 0.4, 0.36, 0.34, 0.33]],
  roof: [[0.8, 0.6, 0.55, 0.46, 0.43, 0.41], [0.42, 0.42, 0.42, 0.35, 0.32, 0.31], [0.38, 0.38, 0.38, 0.32, 0.3, 0.29]],
  floor: [[0.8, 0.6, 0.55, 0.46, 0.43, 0.41], [0.74, 0.55, 0.49, 0.41, 0.38, 0.36], [0.65, 0.49, 0.42, 0.36, 0.33, 0.32]],
  window: [[5.5, 4, 3.3, 3.1, 2.8, 2.4], [5, 3.6, 3, 2.8, 2.4, 2.2], [4.6, 3, 2.6, 2.4, 2.2, 2]],
};

function historicULimit(type: ElementType, zone: ClimateZone, year: number): number {
  return U_LIMITS[type === "door" ? "window" : type][year >= 2010 ? 2 : year >= 2008 ? 1 : 0]!["ABCDEF".indexOf(zone)]!;
}

const { category, works, renewed, year, ventilation, airChanges } = INPUTS;

export const dm2009 = {
  title: "Italy, DM 26 June 2009",
  edition: message("italy2009.edition"),
  indicatorName: "Primary energy for heating",
  grades: "heatingPrimaryEnergy",
  tabulatedReference: heatingLimitAt,
  scale: {
    name: "IT-2009",
    classes: ["A+", ...A_TO_G],
    bounds: [0.25, 0.5, 0.75, 1, 1.25, 1.75, 2.5],
    onBound: "worse",
    ratio: true,
    source: SOURCE_2009,
    colours: ["#00703C", ...ARROW_COLOURS],
  },
  inputs: { category, works, renewed, year, ventilation, airChanges, ...ITALIAN_INPUTS, primaryLimit },
  worksFor: italianWorks,
  rate(application) {
    const { trace } = application;
    const given = application.given(primaryLimit);
    const use = categoryOf(application);
    if (given === undefined && use !== "dwelling") {
      application.refuse(primaryLimit, message("italy2009.limitNeeded", { use: wordLabel(use) }));
    }
    const standard = italianCase(application, "2008");
    const real = balanced(standard.building, trace?.section("Needs under standard conditions"));
    const own = restricted(standard.building.plant, ["heating", "hotWater"]);
    const boiler = { type: "boiler", carrier: CARRIER_DEFAULTS.gas, generation: GENERATION.gas.heating } as const;
    const whole = completed(application, own, { heating: { ...boiler, utilisation: UTILISATION.water } }, () =>
      message("italy2009.boilerStandsIn"),
    );
    const plant = reweighted(whole, (fuel) => (FOSSIL_FUELS.includes(fuel) ? { primaryFactor: 1 } : undefined));
    const building = { ...standard.building, plant };
    const energy = energyUse(building, real.needs, trace?.section("Energy use"));
    const performance: Performance = { ...real, building, energy };
    const indicator = heatingIndex(
      { primary: energy.byService.heating.primary, area: floorArea(real.building) },
      trace,
    );
    const shapeFactor = areaOf(envelopeOf(real.balances)) / grossVolumeOf(application, given === undefined);
    const reference = given ?? heatingLimit(standard.degreeDays, shapeFactor, trace);
    return {
      indicator,
      reference,
      balanced: [performance],
      detail(dossier) {
        const need = yearlyNeed(real.needs, "heating") / floorArea(real.building);
        dossier.figure("zone", "Climate zone", standard.zone);
        dossier.figure("S/V", "Envelope over gross volume", shapeFactor, "1/m");
        dossier.figure("EP_i,invol", "Heating need", need, "kWh/m²");
        if (indicator > 0) dossier.figure("η_g", "Need over primary energy", need / indicator);
        addChecks(dossier, application, real, standard.zone, [indicator, reference]);
        dossier.state("computed", standard.summary(), message("italy2009.method"));
        if (given === undefined) dossier.state("computed", message("italy2009.limit"));
        dossier.state("assumed", message("italy2009.fossilFactor"));
        dossier.state("supplied", message("italy.climate"), message("italy2009.supplied"));
        dossier.state("left out", message("italy2009.leftOut"));
      },
    };
  },
} satisfies Scheme;

function addChecks(
  dossier: Dossier,
  application: Application,
  real: Balanced,
  zone: ClimateZone,
  [value, limit]: number[],
): void {
  const kind = worksOf(application);
  if (kind === "none") return;
  const from = application.givenOr(year, 2010, message("rating.lastStage"));
  const clause = "D.Lgs 311/2006, annex C";
  if (isNew(kind) || kind === "major renovation") {
    const early = from < 2010 && message("italy2009.earlierLimitUnknown");
    const row = { name: "Primary energy for heating EPi", value, relation: "≤", unit: "kWh/m²", clause } as const;
    dossier.check(early ? { ...row, limit: undefined, note: early } : { ...row, limit });
  }
  warnOfUnsharedBridges(application);
  const isRenewed = renewedBy(application, kind);
  const parts = envelopeOf(real.balances).filter(({ surface }) => isRenewed(surface.construction.name));
  for (const { name, surface, transfers } of elementsOf(parts)) {
    const { type } = surface.construction;
    dossier.check({
      name: phrase("U of {name}", { name }),
      value: sumOf(transfers, ({ conductance }) => conductance) / areaOf(transfers),
      relation: "≤",
      limit: historicULimit(type, zone, from),
      unit: U_UNIT,
      clause,
      note: type === "wall" || (zone === "D" && from >= 2010) ? undefined : message("italy2009.limitUnconfirmed"),
      // A new building is held to EPi, and these limits are for parts that are renewed.
      voluntary: isNew(kind),
    });
  }
}
