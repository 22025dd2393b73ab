/* The lines for all that acts on a zone in a month, as steady means. */
import { isNumber } from "../equations/bind";
import { HEAT_FLOWS } from "../equations/catalogue/balance";
import { SKY_OFF_GAINS } from "../equations/catalogue/monthly-52016";
import { GLAZED_SUN, OPAQUE_SUN, SUMMER_RECOVERY, ZONE_SKY_LOSS, ZONE_VENTILATION } from "../equations/catalogue/zone";
import type { Quantity } from "../equations/entries";
import { skyOffGains } from "../equations/generated/monthly-52016";
import { phrase } from "../messages/message";
import type { Conditions } from "../physics/monthly/conditions";
import { usedIn } from "../physics/monthly/use";
import { adjacentFlow, surfaceFlows } from "../physics/monthly/zone-envelope";
import { ZONES } from "../tables/building/zones";
import type { Basis, Chain, Group, Line } from "./chain";
import { fixedFlow } from "./fixed-neighbours";
import { groundLag } from "./ground-lag";
import { f, termOf, type Operand } from "./terms";
import { BY_USE, titled, type Case, type ZoneBlock } from "./zone-block";
import type { EnvelopeSums } from "./zones";

/** What a zone's surfaces collect and lose in each plane. The zones of a case share the table. */
export function apertureTable(chain: Chain, { title, sheet, climate }: Case): Group {
  const id = titled(title, "apertures");
  const group = chain.group({ id, sheet, title: titled(title, "The surfaces by plane"), rows: climate.exposures });
  group.name = group.repeat(climate.irradiation.group.name!, "name");
  return group;
}

/** With neighbours, what the core has beyond the `part` that the zone's own surfaces give. */
function withNeighbours(
  block: ZoneBlock,
  key: keyof Conditions,
  quantity: Quantity,
  term: Operand,
  part = (_: number) => 0,
): Operand {
  if (!block.hasNeighbours) return term;
  const change = {
    ...quantity,
    symbol: `Δ${quantity.symbol}`,
    meaning: phrase("{meaning}: what the neighbours change", { meaning: quantity.meaning }),
  };
  const core = (_: number, month: number) => block.core(0, month).conditions[key] - part(month);
  const why = "adjacent spaces and zones";
  const isNone = isNumber(termOf(term), 0);
  const line = block.group.fromCore(`${key} by neighbours`, isNone ? quantity : change, why, core, {
    monthly: true,
  });
  return isNone ? line : block.group.line(`${key} in all`, quantity, f`${term} + ${line}`);
}

/** Whether a zone's air or gains are its use's means in each month, and not the figure in the table of zones. */
function followsUse(block: ZoneBlock, key: "airChanges" | "internalGains"): boolean {
  const { zone, own, hasClosures } = block;
  const fromZone = key === "airChanges" ? !own.building.airUnits && zone.use?.airFromZone : zone.use?.gainsFromZone;
  const hasOwn = zone.use !== undefined && !(fromZone && fromZone.occupied && fromZone.unoccupied);
  const what = key === "airChanges" ? "source of the air changes" : "source of the internal gains";
  return block.fact(what, own.is52016 ? hasOwn : hasClosures && zone.meansFromUse?.[key]) ?? false;
}

function monthlyMean(
  block: ZoneBlock,
  key: "airChanges" | "internalGains",
  quantity: Quantity,
  term: Operand,
): Operand {
  const { zone, group, hasClosures } = block;
  if (!followsUse(block, key)) return block.ofZone(term, key, quantity);
  const basis: Basis = [...BY_USE, [ZONES, "floorArea", "volume", key]];
  const core = (_: number, month: number) => usedIn(zone, month)[key];
  return group.fromCore(key, quantity, "the use's hours in each month", core, { monthly: hasClosures, basis });
}

function ventilationLine(block: ZoneBlock, sums: EnvelopeSums, outdoor: Line, setpoint: Line): Operand {
  const { group, zone, mode } = block;
  const { terms } = block.own.zones;
  const quantity = HEAT_FLOWS.ventilationCoefficient;
  if (block.fact("air intake", zone.intake !== undefined)) {
    const core = (_: number, month: number) => block.core(0, month).conditions.ventilation;
    return group.fromCore("ventilationCoefficient", quantity, "air through an adjacent space", core, { monthly: true });
  }
  const isBypassed = mode === "cooling" && terms.recovery !== 0;
  if (!isBypassed && !followsUse(block, "airChanges"))
    return block.ofZone(sums.ventilation, "ventilationCoefficient", quantity);
  const efficiency = block.ofZone(terms.recovery, "heatRecovery", SUMMER_RECOVERY.efficiency);
  return group.apply(ZONE_VENTILATION, {
    volume: block.ofZone(terms.volume, "volume", ZONE_VENTILATION.volume),
    freshAir: monthlyMean(block, "airChanges", ZONE_VENTILATION.freshAir, terms.freshAir),
    recovery: isBypassed
      ? group.apply(SUMMER_RECOVERY, { efficiency, arriving: outdoor, setpoint }).recovery
      : efficiency,
    intakeShare: 0,
    intakeFactor: 1,
    infiltration: block.ofZone(terms.infiltration, "infiltration", ZONE_VENTILATION.infiltration),
  }).conductance;
}

function sunAndSky(block: ZoneBlock, { surfaces }: EnvelopeSums, apertures: Group) {
  const { group, zone, mode, row } = block;
  const { building, climate, shading, netSkyLoss, is52016 } = block.own;
  const byPlane = (line: Line): Line => {
    const term = f`sum((${surfaces.zone} = ${row}) * (${surfaces.exposure} = ${apertures.number!}) * ${line})`;
    const meaning =
      building.zones.length > 1
        ? phrase("{meaning}, {name}", { meaning: line.meaning, name: zone.name })
        : line.meaning;
    return apertures.line(`${line.symbol} ${zone.name}`, { ...line, meaning, format: "0.00;;" }, term);
  };
  const sun = (line: Line) => ({ ...climate, apertures: byPlane(line), shading: shading[mode] });
  const flows = (month: number) => surfaceFlows(block.balance.envelope, month);
  const sky = { surfaces: byPlane(surfaces.skyLoss), skyView: shading.sky };
  const { skyFlow } = group.apply(ZONE_SKY_LOSS, sky, { core: (_, month) => ({ skyFlow: flows(month).skyLoss }) });
  const glazed = (_: number, month: number) => ({ flow: block.core(0, month).conditions.solarGlazed });
  const { flow: glazedFlow } = group.apply(GLAZED_SUN, sun(surfaces.glazed), { core: glazed });
  const opaque = (_: number, month: number) => ({ flow: flows(month).solarOpaque });
  const { flow: opaqueFlow } = group.apply(OPAQUE_SUN, sun(surfaces.opaque), { core: opaque });
  if (is52016) {
    const { netFlow } = group.apply(SKY_OFF_GAINS, { opaqueFlow, skyFlow });
    const direct = (month: number) =>
      skyOffGains({ opaqueFlow: flows(month).solarOpaque, skyFlow: flows(month).skyLoss });
    return { skyFlow: 0, glazedFlow, opaqueFlow: withNeighbours(block, "solarOpaque", netFlow, netFlow, direct) };
  }
  const net = netSkyLoss ? group.apply(netSkyLoss, { skyLoss: skyFlow, opaqueSun: opaqueFlow }).net : skyFlow;
  const direct = (month: number): number => flows(month).skyLoss - (netSkyLoss ? flows(month).solarOpaque : 0);
  return {
    skyFlow: withNeighbours(block, "skyLoss", HEAT_FLOWS.skyFlow, net, direct),
    glazedFlow,
    opaqueFlow: netSkyLoss ? 0 : opaqueFlow,
  };
}

export type Flows = ReturnType<typeof conditionLines>;

/** What HEAT_FLOWS is given, but for the days and night cooling. */
export function conditionLines(block: ZoneBlock, sums: EnvelopeSums, apertures: Group) {
  const { group, own, mode } = block;
  const { terms } = own.zones;
  const outdoor = group.repeat(own.climate.outdoor, "outdoor");
  const setpoint = group.line(mode, HEAT_FLOWS.setpoint, block.ofZone(terms[mode], mode, HEAT_FLOWS.setpoint));
  const { transmissionCoefficient: quantity, internalFlow } = HEAT_FLOWS;
  const transmission = block.ofZone(sums.transmission, "transmissionCoefficient", quantity);
  const direct = (month: number) =>
    adjacentFlow(block.balance.envelope, own.building.climate.temperature[month]!, month);
  const adjacent = () => f`${groundLag(block, outdoor)} + ${fixedFlow(block, sums, outdoor)}`;
  const ownPart = () => block.balance.envelope.transmissionCoefficient;
  return {
    outdoor,
    setpoint,
    transmissionCoefficient: withNeighbours(block, "transmission", quantity, transmission, ownPart),
    ventilationCoefficient: ventilationLine(block, sums, outdoor, setpoint),
    ...sunAndSky(block, sums, apertures),
    adjacentFlow: withNeighbours(block, "adjacent", HEAT_FLOWS.adjacentFlow, adjacent(), direct),
    internalFlow: group.line(
      "internalFlow",
      internalFlow,
      monthlyMean(block, "internalGains", internalFlow, terms.internalFlow),
    ),
    spaceFlow: withNeighbours(block, "spaceGains", HEAT_FLOWS.spaceFlow, 0),
    hoursADay: 24,
    carriedGains: 0,
  };
}
