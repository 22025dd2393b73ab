/* The lines that the monthly method of ISO 52016-1 adds to a zone's balance. */
import {
  BREAK_LEVEL,
  CALCULATION_TEMPERATURE,
  LIMITED_COOLING,
  LIMITED_HEATING,
  SETBACK_LEVELS,
  WEEKEND_REDUCTION,
} from "../equations/catalogue/monthly-52016";
import { phrase } from "../messages/message";
import { breaksOf, restsFromCooling } from "../physics/monthly/monthly-52016";
import type { Line } from "./chain";
import type { Flows } from "./conditions";
import { openShareLine } from "./night-cooling";
import { f, total, type Operand } from "./terms";
import { BY_USE, type ZoneBlock } from "./zone-block";

const WHY = "the use's hours and set-back";

/** The indoor temperature of the heating balance. */
export function setbackLine(block: ZoneBlock, flows: Flows, coefficient: Line, timeConstant: Line): Line {
  const { group, zone, mode, chain } = block;
  const breaks = mode === "heating" && zone.use ? breaksOf(zone.use.schedule) : [];
  if (!block.fact("breaks", breaks.map(({ name }) => name).join() || undefined)) return flows.setpoint;
  const held = zone.use!.setback.heating;
  const setback = block.fact("heating in the breaks", held !== undefined)
    ? group.fromCore("setback", SETBACK_LEVELS.setback, WHY, () => held, { basis: BY_USE })
    : flows.outdoor;
  const levels = group.apply(SETBACK_LEVELS, { ...flows, setback, coefficient, netFlow: flows.opaqueFlow });
  const drops = breaks.map(({ name, in: inMonth }) => {
    const figure = (key: "hours" | "share"): Line => {
      const quantity = {
        ...BREAK_LEVEL[key],
        meaning: phrase("{meaning}, {name}", { meaning: BREAK_LEVEL[key].meaning, name }),
      };
      const options = { monthly: block.hasClosures, basis: BY_USE };
      return group.fromCore(`${key} ${name}`, quantity, WHY, (_, month) => inMonth(month)[key], options);
    };
    const given = { ...levels, timeConstant, hours: figure("hours"), share: figure("share") };
    return group.apply(BREAK_LEVEL, given, { about: name }).drop;
  });
  if (held !== undefined && held >= zone.setpoint.heating) {
    // A blank set-back is held down to such a set point, and would rise with it.
    const holds = f`${flows.setpoint} <= ${setback}`;
    chain.require(
      `set-back ${zone.name}`,
      holds,
      phrase("The set point of {name} has risen above its set-back.", { name: zone.name }),
    );
  }
  const core = (row: number, month: number) => ({ temperature: block.core(row, month).setpoint });
  return group.apply(CALCULATION_TEMPERATURE, { ...flows, drop: total(drops) }, { core }).temperature;
}

export function limitedNeedLine(block: ZoneBlock, terms: Record<"losses" | "gains" | "utilisation", Operand>): Line {
  const { group, zone, mode, core } = block;
  if (mode === "heating") return group.apply(LIMITED_HEATING, terms, { core }).need;
  const reduction = block.fact("rest in the breaks", restsFromCooling(zone))
    ? group.apply(WEEKEND_REDUCTION, { openShare: openShareLine(block) }).reduction
    : 1;
  return group.apply(LIMITED_COOLING, { ...terms, reduction }, { core }).need;
}
