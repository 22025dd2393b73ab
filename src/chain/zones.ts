/* From the surfaces to each zone's sums, for the building as it is or as a scheme takes it. */
import { GLAZED_APERTURE, OPAQUE_APERTURE, SKY_RADIATION, SURFACE_TRANSMISSION } from "../equations/catalogue/envelope";
import { GLAZED_SHARE, HEAT_FLOWS, TIME_CONSTANT } from "../equations/catalogue/balance";
import { ZONE_TRANSMISSION, ZONE_VENTILATION } from "../equations/catalogue/zone";
import { given, type Quantity } from "../equations/entries";
import { phrase } from "../messages/message";
import type { Building } from "../model/building";
import type { Zone } from "../model/zone";
import { OUTSIDE_RESISTANCE } from "../physics/envelope/surface-resistance";
import type { ZoneBalance } from "../physics/monthly/monthly-balance";
import { CLOSURES, USES } from "../tables/building/uses";
import { ZONES } from "../tables/building/zones";
import { expanded, lineOf, type Group, type Line } from "./chain";
import type { Inputs } from "./inputs";
import { byRow, type SurfaceLines } from "./surfaces";
import { f, termOf, type Operand } from "./terms";

/** Each is a line of the table of zones, a formula over its lines, or a figure for them all. */
export type ZoneTerms = Readonly<
  Record<"floorArea" | "volume" | "capacity" | "heating" | "cooling", Operand> &
    Record<"freshAir" | "recovery" | "infiltration" | "internalFlow", Operand>
>;

export function zoneTerms(
  inputs: Inputs<typeof ZONES.columns>,
  group: Group,
  { zones, airUnits }: Building,
): ZoneTerms {
  const zoneIn = (row: number): Zone => zones.find(({ name }) => inputs.indexOfName(name) === row)!;
  const byUse = [[ZONES, "use"], USES, CLOSURES] as const;
  const floorArea = inputs.number(group, "floorArea", given("A_f", "Floor area", "m²"));
  const setpoint = (mode: "heating" | "cooling") =>
    inputs.number(
      group,
      `${mode}Setpoint`,
      given(mode === "heating" ? "θ_H" : "θ_C", phrase("Set point for {mode}", { mode }), "°C"),
      {
        value: (_, row) => zoneIn(row).setpoint[mode],
        basis: [],
      },
    );
  const areal = inputs.number(group, "capacity", given("κ", "Heat capacity", "kJ/(m²K)"), {
    value: (_, row) => zoneIn(row).capacity / zoneIn(row).floorArea,
  });
  const gains = inputs.number(group, "internalGains", given("q_int", "Internal gains", "W/m²"), {
    value: (_, row) => zoneIn(row).internalGains / zoneIn(row).floorArea,
    basis: byUse,
  });
  const air = (key: "airChanges" | "heatRecovery", quantity: Quantity): Operand =>
    group.chain.fact("the air units", airUnits !== undefined)
      ? group.fromCore(key, quantity, "the air units", (row) => inputs.rows[row] && zoneIn(row)[key])
      : inputs.number(group, key, quantity, { value: (_, row) => zoneIn(row)[key], basis: byUse });
  return {
    floorArea,
    volume: inputs.number(group, "volume", ZONE_VENTILATION.volume),
    capacity: group.line("wholeCapacity", TIME_CONSTANT.capacity, f`${areal} * ${floorArea}`, {
      source: "ISO 13790:2008, 12.3.1",
    }),
    heating: setpoint("heating"),
    cooling: setpoint("cooling"),
    freshAir: air("airChanges", ZONE_VENTILATION.freshAir),
    recovery: air("heatRecovery", ZONE_VENTILATION.recovery),
    infiltration: inputs.number(group, "infiltration", ZONE_VENTILATION.infiltration, {
      basis: [[ZONES, "heatRecovery", "airChanges"]],
    }),
    internalFlow: group.line("internalFlow", HEAT_FLOWS.internalFlow, f`${gains} * ${floorArea}`, {
      source: "Cecconi, eq. 2.9-2",
    }),
  };
}

/** The tables in which a case works out its surfaces and zones, and what goes into them. */
export interface Envelope {
  readonly surfaces: Pick<SurfaceLines, "group" | "inputs" | "terms" | "grounds">;
  readonly zones: { readonly group: Group; readonly inputs: Inputs<typeof ZONES.columns>; readonly terms: ZoneTerms };
  /** The building as it is, if this is the same one under a scheme's conditions. */
  readonly real?: Envelope;
  /** The core's, for the same case. */
  balances(): readonly ZoneBalance[];
}

export interface EnvelopeSums extends Readonly<Record<"transmission" | "ventilation" | "glazedShare", Line>> {
  /** Lines of the surfaces' table. */
  readonly surfaces: Readonly<Record<"zone" | "exposure" | "coefficient" | "skyLoss" | "glazed" | "opaque", Line>>;
}

const CHANGED = "From the sheet Zones, with the scheme's changes";

/** A scheme's H_tr as the building's own and what the scheme changes, so that all that is typed on Zones reaches the class. */
function changedTransmission(real: Envelope, group: Group, coefficient: Line, isIn: Operand): Operand | undefined {
  const own = envelopeSums(real);
  if (own.surfaces.coefficient.identity === coefficient.identity) return undefined;
  const here = (key: "area" | "u" | "b" | "surcharge" | "listed" | "whole"): Operand => {
    const line = lineOf(termOf(real.surfaces.terms[key]));
    return line ? group.repeat(line, `own ${key}`) : real.surfaces.terms[key];
  };
  const [area, u, b, surcharge, listed, whole] = [
    here("area"),
    here("u"),
    here("b"),
    here("surcharge"),
    here("listed"),
    here("whole"),
  ];
  const before = expanded(SURFACE_TRANSMISSION, "coefficient", { area, u, b, surcharge, surchargeU: u, listed, whole });
  const quantity = given("ΔH_k", "Change by the scheme", "W/K", { format: "0.0" });
  const change = group.line("change", quantity, f`${coefficient} - ${before}`, { source: "Less the surface's own" });
  return f`${own.transmission} + sum((${isIn}) * ${change})`;
}

export function envelopeSums({ surfaces, zones, balances, real }: Envelope): EnvelopeSums {
  const { group, terms } = surfaces;
  const { area, u, b, g } = terms;
  let transfers: ReturnType<typeof transfersOf> | undefined;
  const transfersOf = () =>
    byRow(
      surfaces.inputs,
      balances().flatMap(({ envelope }) => envelope.surfaces),
      (one) => one.surface,
    );
  const core = (row: number) => (transfers ??= transfersOf())[row];
  const { coefficient } = group.apply(SURFACE_TRANSMISSION, { ...terms, surchargeU: u }, { core });
  const outside = OUTSIDE_RESISTANCE;
  const { glazedAperture: glazed } = group.apply(GLAZED_APERTURE, terms);
  const { opaqueAperture: quantity } = OPAQUE_APERTURE;
  const onOpaque = expanded(OPAQUE_APERTURE, "opaqueAperture", { ...terms, outside });
  const opaque = group.line("opaqueAperture", quantity, f`(${g} = 0) * ${onOpaque}`, { source: quantity.source });
  const { skyLoss } = group.apply(SKY_RADIATION, { ...terms, outside }, { core });
  const windows = group.line(
    "windows",
    { ...GLAZED_SHARE.windows, type: undefined },
    f`(${g} > 0) * (${b} > 0) * ${area}`,
  );
  const [zone, exposure] = [group.repeat(terms.zone, "zone"), group.repeat(terms.exposure, "exposure")];

  const isIn = f`${zone} = ${zones.group.number!}`;
  const balanceIn = (row: number) => balances().find(({ zone }) => zones.inputs.indexOfName(zone.name) === row);
  const coreSum = (row: number) => balanceIn(row)?.envelope.transmissionCoefficient;
  const changed = real && changedTransmission(real, group, coefficient, isIn);
  const transmission = changed
    ? zones.group.line("transmission", ZONE_TRANSMISSION.transmission, changed, { source: CHANGED, core: coreSum })
    : zones.group.apply(
        ZONE_TRANSMISSION,
        { surfaces: f`(${isIn}) * ${coefficient}` },
        { core: (row) => ({ transmission: coreSum(row) }) },
      ).transmission;
  const { conductance } = zones.group.apply(ZONE_VENTILATION, { ...zones.terms, intakeShare: 0, intakeFactor: 1 });
  const { glazedShare } = zones.group.apply(
    GLAZED_SHARE,
    { windows: f`(${isIn}) * ${windows}`, floorArea: zones.terms.floorArea },
    { core: (row) => balanceIn(row)?.envelope },
  );
  return {
    transmission,
    ventilation: conductance,
    glazedShare,
    surfaces: { zone, exposure, coefficient, skyLoss, glazed, opaque },
  };
}
