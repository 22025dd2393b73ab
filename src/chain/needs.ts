/* A whole building's needs as lines: its zones' balances, and their sum. */
import { sumOf } from "../base/numbers";
import { COOLING_NEED, HEATING_NEED } from "../equations/catalogue/balance";
import { phrase } from "../messages/message";
import type { Mode } from "../model/use";
import type { Zone } from "../model/zone";
import type { Chain, Line } from "./chain";
import { apertureTable } from "./conditions";
import { balanceLines, type BalanceLines } from "./months";
import { total } from "./terms";
import { titled, ZoneBlock, type Case } from "./zone-block";
import { envelopeSums, type EnvelopeSums } from "./zones";

/** With more, the first has its lines and the others come from the core. */
export const MOST_ZONES = 10;

export const NEED = { heating: HEATING_NEED.need, cooling: COOLING_NEED.need };

export interface NeedLines {
  /** kWh in each month. */
  readonly total: Line;
  /** Of the zones that have lines. */
  readonly zones: ReadonlyMap<Zone, BalanceLines>;
}

export function needLines<M extends Mode>(
  chain: Chain,
  own: Case,
  modes: readonly M[],
): Record<M, NeedLines> & { readonly sums: EnvelopeSums } {
  const { zones } = own.building;
  const sums = envelopeSums(own);
  const apertures = apertureTable(chain, own);
  const shown = chain.fact("the number of zones", zones.length > MOST_ZONES) ? zones.slice(0, 1) : zones;
  const balances = shown.map((zone) =>
    modes.map((mode) => balanceLines(new ZoneBlock(chain, own, zone, mode), sums, apertures)),
  );
  const title = titled(own.title, "All zones");
  const group = zones.length > 1 ? chain.group({ id: title, sheet: own.sheet, title }) : undefined;
  const byMode = modes.map((mode, index): [M, NeedLines] => {
    const lines = new Map(shown.map((zone, position) => [zone, balances[position]![index]!]));
    const quantity = (of: string) => ({
      ...NEED[mode],
      meaning: phrase("{meaning}, {about}", { meaning: NEED[mode].meaning, about: of }),
    });
    const needIn = (from: number) => (_: number, month: number) =>
      sumOf(own.balances().slice(from), (balance) => balance[mode].months[month]!.need);
    const parts = [...lines].map(
      ([{ name }, { need }]) => group?.repeat(need, `${mode} ${name}`, quantity(name)) ?? need,
    );
    if (shown !== zones) {
      parts.push(
        group!.fromCore(`${mode} of the others`, quantity("other zones"), "their balances", needIn(1), {
          monthly: true,
        }),
      );
    }
    const options = { source: "ISO 13790:2008, 14.1", core: needIn(0) };
    const sum = group?.line(mode, NEED[mode], total(parts), options) ?? parts[0]!;
    sum.result = true;
    return [mode, { total: sum, zones: lines }];
  });
  return { ...(Object.fromEntries(byMode) as Record<M, NeedLines>), sums };
}
