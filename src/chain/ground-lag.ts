/* The lines for what the ground's lag adds to a zone's losses in each month, to ISO 13370. */
import { GROUND_FLOW, INDOOR_ESTIMATE, VIRTUAL_GROUND } from "../equations/catalogue/ground";
import { phrase } from "../messages/message";
import { contactOf, isLate } from "../physics/envelope/ground-periodic";
import { f, total, type Operand, type Term } from "./terms";
import type { ZoneBlock } from "./zone-block";

export function groundLag(block: ZoneBlock, outdoor: Operand): Term | 0 {
  const { group, zone, own } = block;
  const surfaces = own.building.rules.steadyGround ? [] : zone.surfaces.filter(contactOf);
  if (!block.fact("surfaces in Grounds", surfaces.map(({ name }) => name).join() || undefined)) return 0;
  const setpoint = (mode: "heating" | "cooling") => block.ofZone(own.zones.terms[mode], mode, INDOOR_ESTIMATE[mode]);
  const meanOf = (line: Operand): Term => f`year(${own.climate.daysInMonth} * ${line}) / 365`;
  const { indoor } = group.apply(INDOOR_ESTIMATE, {
    outdoor,
    heating: setpoint("heating"),
    cooling: setpoint("cooling"),
  });
  const { source } = VIRTUAL_GROUND.virtual;
  const year = {
    indoor,
    meanOutdoor: group.line("meanOutdoor", VIRTUAL_GROUND.meanOutdoor, meanOf(outdoor), { source }),
    meanIndoor: group.line("meanIndoor", VIRTUAL_GROUND.meanIndoor, meanOf(indoor), { source }),
  };
  const flows = surfaces.map((surface, index) => {
    const flowIn = (_: number, month: number) => [...block.balance.envelope.lags.values()][index]![month];
    const lines = own.surfaces.grounds.get(surface);
    const about = surfaces.length > 1 ? surface.name : undefined;
    if (!lines) {
      const quantity = {
        ...GROUND_FLOW.flow,
        meaning: phrase("{meaning}, {name}", { meaning: GROUND_FLOW.flow.meaning, name: surface.name }),
      };
      return group.fromCore(`flow ${surface.name}`, quantity, "the ground's lag", flowIn, { monthly: true });
    }
    const earlier = isLate(contactOf(surface)!) ? f`before(${outdoor})` : outdoor;
    const { virtual } = group.apply(VIRTUAL_GROUND, { ...lines, ...year, earlier }, { about });
    const core = (row: number, month: number) => ({ flow: flowIn(row, month) });
    return group.apply(GROUND_FLOW, { ...lines, outdoor, virtual }, { about, core }).flow;
  });
  return total(flows);
}
