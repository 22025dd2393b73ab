/* The lines of a zone's monthly balance, for the building as it is or as a scheme takes it. */
import { daysInSeason } from "../base/calendar";
import { SETTINGS } from "../cells/settings";
import {
  COOLING_MARGIN,
  COOLING_NEED,
  GAIN_UTILISATION,
  HEAT_FLOWS,
  HEAT_TRANSFER,
  HEATING_MARGIN,
  HEATING_NEED,
  INERTIA_EXPONENT,
  LOSS_UTILISATION,
  SEASON_DAYS,
  TIME_CONSTANT,
} from "../equations/catalogue/balance";
import { INERTIA_PARAMETERS } from "../physics/monthly/utilisation";
import { expanded, type Basis, type Group, type Line } from "./chain";
import { conditionLines, type Flows } from "./conditions";
import { limitedNeedLine, setbackLine } from "./monthly-52016";
import { nightLine } from "./night-cooling";
import { f, type Operand } from "./terms";
import type { ZoneBlock } from "./zone-block";
import type { EnvelopeSums } from "./zones";

export interface BalanceLines extends Readonly<Record<"days" | "losses" | "gains" | "need", Line>> {
  readonly group: Group;
}

function daysLine(block: ZoneBlock, flows: Flows, night: Operand, inertia: Line): Line {
  const { group, own, zone, mode, core } = block;
  const season = own.building.rules.season[mode];
  const quantity = HEAT_FLOWS.days;
  if (block.fact("set point", zone.off?.[mode])) {
    return group.fixed("days", quantity, () => 0, { monthly: true, source: "The set point is off" });
  }
  if (own.days?.[mode] !== undefined) return group.line("days", quantity, own.days[mode]);
  const inSeason = (_: number, month: number) => (season.byNeed ? core(0, month).days : daysInSeason(season)[month]);
  if (block.fact("length of the season", own.is52016 && season.byNeed))
    return group.line("days", quantity, own.climate.daysInMonth);
  if (!block.fact("dates of the season", season.byNeed)) {
    const basis: Basis = [[SETTINGS, `${mode}From`, `${mode}To`]];
    return group.fromCore("days", quantity, "the season's dates", inSeason, { monthly: true, basis });
  }
  if (block.fact("partitions", block.hasNeighbours && own.building.zones.length > 1)) {
    return group.fromCore("days", quantity, "the season of coupled zones", inSeason, { monthly: true });
  }
  const inADay = (key: "losses" | "gains") => {
    const term = expanded(HEAT_FLOWS, key, { ...flows, days: 1, carriedLosses: night });
    return group.line(`daily ${key}`, HEATING_MARGIN[key], term, { source: HEAT_FLOWS[key].source });
  };
  const daily = { losses: inADay("losses"), gains: inADay("gains") };
  const { margin } =
    mode === "heating" ? group.apply(HEATING_MARGIN, daily) : group.apply(COOLING_MARGIN, { ...daily, inertia });
  const around = { ...own.climate, margin, before: f`before(${margin})`, after: f`after(${margin})` };
  return group.apply(SEASON_DAYS, around, { core }).days;
}

export function balanceLines(block: ZoneBlock, sums: EnvelopeSums, apertures: Group): BalanceLines {
  const { group, own, mode, core } = block;
  const flows = conditionLines(block, sums, apertures);
  const { outdoor, setpoint } = flows;
  const mass = block.ofZone(own.zones.terms.capacity, "capacity", TIME_CONSTANT.capacity);
  const capacity = group.line("capacity", TIME_CONSTANT.capacity, mass);
  const { coefficient } = group.apply(HEAT_TRANSFER, flows);
  const { timeConstant } = group.apply(TIME_CONSTANT, { capacity, coefficient }, { core });
  const {
    base,
    timeConstant: reference,
    glazing,
  } = INERTIA_PARAMETERS[block.fact("parameters of utilisation", own.building.rules.parameters)][mode];
  const glazedShare = glazing && block.ofZone(sums.glazedShare, "glazedShare", INERTIA_EXPONENT.glazedShare);
  const exponent = { timeConstant, shortfall: 0, base, reference, glazing, glazedShare };
  const { inertia } = group.apply(INERTIA_EXPONENT, exponent, { core });
  const night =
    mode === "cooling" ? nightLine(block, { outdoor, capacity, coefficient, coolingSetpoint: setpoint }) : 0;
  const days = daysLine(block, flows, night, inertia);
  const indoor = own.is52016 ? setbackLine(block, flows, coefficient, timeConstant) : setpoint;

  const { losses, gains } = group.apply(
    HEAT_FLOWS,
    { ...flows, setpoint: indoor, days, carriedLosses: f`${days} * ${night}` },
    { core },
  );
  const { utilisation } = group.apply(
    mode === "heating" ? GAIN_UTILISATION : LOSS_UTILISATION,
    { losses, gains, inertia },
    { core },
  );
  if (own.is52016) return { group, days, losses, gains, need: limitedNeedLine(block, { losses, gains, utilisation }) };
  const { need } = group.apply(
    mode === "heating" ? HEATING_NEED : COOLING_NEED,
    { losses, gains, utilisation },
    { core },
  );
  if (need.formula.kind === "call") {
    need.call =
      mode === "heating"
        ? f`EBEP.QHND(${coefficient}, ${outdoor}, ${gains}, ${capacity}, ${setpoint}, ${days}, 0, "", ${losses}, ${utilisation})`
        : f`EBEP.QCND(${coefficient}, ${outdoor}, ${gains}, ${capacity}, ${setpoint}, ${days}, 0, "", 0, ${losses}, ${utilisation})`;
  }
  return { group, days, losses, gains, need };
}
