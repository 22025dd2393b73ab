/* The lines for the heat that night air draws out of a zone in a day. */
import { onceFor } from "../base/caches";
import { AIR_TRANSFER, NIGHT_AIR, NIGHT_COOLING, ZONE_VENTILATION } from "../equations/catalogue/zone";
import { given, type Quantity } from "../equations/entries";
import { phrase } from "../messages/message";
import { nightSpells, openShare, type NightSpell } from "../physics/monthly/night-cooling";
import { CLIMATE } from "../tables/building/climate";
import { ZONES } from "../tables/building/zones";
import { expanded, type Basis, type Line } from "./chain";
import { f, total, type Operand } from "./terms";
import { BY_USE, type ZoneBlock } from "./zone-block";

const BASIS: Basis = [...BY_USE, [CLIMATE, "dailyRange"]];

const WHY = "the use's night cooling";

const ADDED_AIR = given("n_n", "Air changes added at night", "1/h");

/** What night cooling adds to the usual air, which is the zone's own unless its use gives some. */
function addedAir(block: ZoneBlock, spell: NightSpell, index: number): Line {
  const { group, zone, own } = block;
  const [key, core] = [`night airChanges ${index}`, () => spell.airChanges];
  const isZones = own.title === "" && !own.building.airUnits && zone.use!.airFromZone?.[spell.state];
  if (!block.fact(phrase("air while {state}", { state: spell.state }), isZones)) {
    const basis: Basis = [...BY_USE, [ZONES, "airChanges", "floorArea", "volume"]];
    return group.fromCore(key, ADDED_AIR, WHY, core, { basis });
  }
  const quantity = given("n_night", "Air changes at night", "1/h");
  const atNight =
    group.lines.find(({ symbol }) => symbol === quantity.symbol) ??
    group.fromCore("night air", quantity, WHY, () => zone.use!.nightCooling, { basis: BY_USE });
  const usual = block.ofZone(own.zones.terms.freshAir, "airChanges", ZONE_VENTILATION.freshAir);
  return group.line(key, ADDED_AIR, f`max(0, ${atNight} - ${usual})`, { core, source: NIGHT_AIR.drawn.source });
}

export const openShareLine = onceFor(({ group, zone, hasClosures }: ZoneBlock): Line => {
  const core = (_: number, month: number) => openShare({ zone, month });
  const options = { monthly: hasClosures, basis: BY_USE };
  return group.fromCore("openShare", NIGHT_COOLING.openShare, "the use's open days", core, options);
});

export function nightLine(
  block: ZoneBlock,
  { outdoor, ...day }: Record<"outdoor" | "capacity" | "coefficient" | "coolingSetpoint", Line>,
): Operand {
  const { group, zone, own } = block;
  const { terms } = own.zones;
  const spellsIn = (month: number) => nightSpells({ zone, month, climate: own.building.climate }, "all");
  const count = block.fact("night cooling", spellsIn(0).length || undefined);
  if (!count) return 0;
  const volume = block.ofZone(terms.volume, "volume", AIR_TRANSFER.volume);
  const floorArea = block.ofZone(terms.floorArea, "floorArea", NIGHT_AIR.floorArea);
  const drawn = spellsIn(0).map((first, spell) => {
    const figure = (key: "hours" | "swing", quantity: Quantity): Line => {
      const core = (_: number, month: number) => spellsIn(month)[spell]![key];
      const options = { monthly: key === "swing", basis: BASIS };
      return group.fromCore(`night ${key} ${spell}`, quantity, WHY, core, options);
    };
    const airChanges = addedAir(block, first, spell);
    const byAir = expanded(AIR_TRANSFER, "conductance", { volume, airChanges });
    const added = group.line(`added ${spell}`, NIGHT_AIR.added, byAir, { source: AIR_TRANSFER.conductance.source });
    const swing = figure("swing", given("Δθ_n", "Night less daily mean outdoors", "K"));
    const air = {
      ...day,
      floorArea,
      added,
      hours: figure("hours", NIGHT_AIR.hours),
      outdoor: f`${outdoor} + ${swing}`,
    };
    const about = count > 1 ? phrase("while {state}", { state: first.state }) : undefined;
    return group.apply(NIGHT_AIR, air, { about }).drawn;
  });
  return group.apply(NIGHT_COOLING, {
    ...day,
    heatingSetpoint: block.ofZone(terms.heating, "heating", NIGHT_COOLING.heatingSetpoint),
    drawn: total(drawn),
    openShare: openShareLine(block),
  }).daily;
}
