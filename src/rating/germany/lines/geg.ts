/* The GEG as lines of the workbook. */
import { expanded, type Group, type Line } from "../../../chain/chain";
import { sumOver } from "../../../chain/inputs";
import { needLines } from "../../../chain/needs";
import type { Examination, Indicator } from "../../../chain/standard";
import { byRow, type SurfaceTerms } from "../../../chain/surfaces";
import { energyLines } from "../../../chain/systems";
import type { Prescription } from "../../../chain/systems/plant-case";
import { f } from "../../../chain/terms";
import { HEAT_FLOWS } from "../../../equations/catalogue/balance";
import { SURFACE_TRANSMISSION } from "../../../equations/catalogue/envelope";
import { ZONE_VENTILATION } from "../../../equations/catalogue/zone";
import { given } from "../../../equations/entries";
import { MODES } from "../../../model/use";
import { ZONES } from "../../../tables/building/zones";
import { INPUTS } from "../../inputs";
import { serves } from "../../plants";
import {
  DWELLING_INPUTS,
  dwellingOf,
  FAN_AIR,
  INDOOR,
  surfacesOf,
  UNPROVEN_BRIDGES,
  USUAL_SHADE,
  type Performance,
} from "../dwelling";
import { CONDITIONS, DWELLING_GAINS, FINAL_INDEX, HEATED_VOLUME, USABLE_AREA } from "../equations";
import { clause } from "../tables";

function areaLine(examination: Examination): Line {
  const { conditions, envelope } = examination;
  const { inputs, group, terms } = envelope.own.zones;
  const gross = inputs.number(group, "grossVolume", HEATED_VOLUME.gross);
  const each = group.apply(HEATED_VOLUME, { gross, net: terms.volume }).volume;
  const volume = conditions.line("volume", USABLE_AREA.volume, sumOver(group, each), { source: "All zones" });
  const height = examination.input(DWELLING_INPUTS.storeyHeight, USABLE_AREA.height, undefined, [
    [ZONES, "volume", "floorArea"],
  ]);
  return conditions.apply(USABLE_AREA, { volume, height }).area;
}

function surfaceTerms(examination: Examination, group: Group, hasShades: boolean): Partial<SurfaceTerms> {
  const { chain, envelope, balanced } = examination;
  const { inputs, terms, boundary } = envelope.surfaces;
  const own = f`(${terms.zone} > 0) * (${terms.surcharge} + ABS(${terms.listed}) + ABS(${terms.whole}))`;
  const shown = envelope.surfaces.group.line(
    "has bridges",
    given("", "Has bridges", "", { format: "0;;" }),
    f`if(${own} > 0, 1, 0)`,
    { minor: true },
  );
  const allowance = examination.inputOr(
    DWELLING_INPUTS.bridgeAllowance,
    given("ΔU_WB", "Bridge allowance", "W/(m²K)"),
    f`if(${sumOver(envelope.surfaces.group, shown)} > 0, 0, ${UNPROVEN_BRIDGES})`,
    clause("§ 24"),
  );
  const transfers = byRow(
    inputs,
    balanced[0]!.balances.flatMap((balance) => balance.envelope.surfaces),
    ({ surface }) => surface,
  );
  const hasNeighbours = surfacesOf(envelope.own.building).some((surface) => surface.boundary.kind === "fixed");
  const factorIn = (row: number) => inputs.rows[row] && (transfers[row]?.b ?? 0);
  const b = chain.fact("the neighbours", hasNeighbours)
    ? group.fromCore("neighbours", SURFACE_TRANSMISSION.b, clause("§ 29"), factorIn)
    : undefined;
  const line = (key: "surcharge" | "listed" | "whole", instead: ReturnType<typeof f> | 0) =>
    group.line(key, SURFACE_TRANSMISSION[key], f`if(${allowance} > 0, ${instead}, ${terms[key]})`, {
      source: clause("§ 24"),
    });
  const added = f`${allowance} * ${terms.area} * (${b ?? terms.b} > 0)`;
  return {
    ...(b && { b }),
    surcharge: line("surcharge", 0),
    // Toward a computed space the allowance is part of that space's balance.
    listed: line("listed", f`${added} * (${boundary} = "space")`),
    whole: line("whole", f`${added} * (${boundary} <> "space")`),
    sunlit: chain.fact("the calculated shading", hasShades)
      ? terms.sunlit
      : f`min(${terms.sunlit}, ${1 - USUAL_SHADE})`,
  };
}

export function gegLines(examination: Examination): Indicator {
  const { chain, application, floorArea: netArea, envelope, balanced } = examination;
  const real = balanced[0] as Performance;
  const { building } = real;
  const { terms } = envelope.own.zones;
  const { ventilation, recovers, hasShades } = dwellingOf(application);
  examination.ventilation(ventilation);
  const usableArea = areaLine(examination);
  const { airChanges, infiltration, setpoint } = building.zones[0]!;
  const usualGains = expanded(DWELLING_GAINS, "gains", { usableArea, netArea });
  const gains = examination.inputOr(INPUTS.gains, DWELLING_GAINS.gains, usualGains, CONDITIONS);
  const zones = {
    heating: examination.constant("heating", HEAT_FLOWS.setpoint, INDOOR, CONDITIONS),
    cooling: setpoint.cooling,
    freshAir: examination.constant("air", ZONE_VENTILATION.freshAir, airChanges, CONDITIONS),
    infiltration: recovers ? examination.constant("leaks", ZONE_VENTILATION.infiltration, infiltration, CONDITIONS) : 0,
    recovery: recovers ? terms.recovery : 0,
    internalFlow: f`${gains} * ${terms.floorArea}`,
  };
  const balance = examination.caseOf("GEG", real, ({ surfaces }) => ({
    surfaces: surfaceTerms(examination, surfaces, hasShades),
    zones,
  }));

  const { plant } = building;
  const water = examination.input(DWELLING_INPUTS.hotWaterNeed, given("q_W", "Hot water for each m²", "kWh/m²"));
  const prescribed = new Map<object, Prescription>([
    [plant.hotWater![0]!, { figures: { heat: f`${water} * ${usableArea}` } }],
  ]);
  for (const system of plant.systems) prescribed.set(system, { figures: { selfConsumption: 1 } });
  const fans = plant.loads!.find((load) => !application.building.plant.loads?.includes(load));
  if (fans)
    prescribed.set(fans, { figures: { airFlow: f`${FAN_AIR} * ${sumOver(envelope.own.zones.group, terms.volume)}` } });
  const modes = chain.fact("the plant for cooling", serves(plant, "cooling")) ? MODES : (["heating"] as const);
  const delivered = energyLines(chain, {
    ...{ title: balance.title, sheet: balance.sheet, building, balance, core: () => real },
    needs: needLines(chain, balance, modes),
    scheme: { source: CONDITIONS, prescribed, gradesDelivered: true },
  });
  const result = chain.group({ id: "indicator", sheet: "Certification", title: "The indicator" });
  return result.apply(FINAL_INDEX, { delivered, usableArea });
}
