/* What the lines of one zone's balance share. */
import type { Equation, Quantity } from "../equations/entries";
import { phrase } from "../messages/message";
import type { Building } from "../model/building";
import type { Mode } from "../model/use";
import type { Zone } from "../model/zone";
import type { MonthBalance } from "../physics/monthly/month-balance";
import type { ZoneBalance } from "../physics/monthly/monthly-balance";
import { CLOSURES, USES } from "../tables/building/uses";
import { ZONES } from "../tables/building/zones";
import type { Basis, Chain, ChainSheet, Group } from "./chain";
import type { ClimateLines, ShadingLines } from "./climate";
import { f, type Operand } from "./terms";
import type { Envelope } from "./zones";

/** A building under one set of conditions: its own, a scheme's, or as a reference building. */
export interface Case extends Envelope {
  /** Starts the ids and the titles of its groups. Empty for the building as it is. */
  readonly title: string;
  readonly sheet: ChainSheet;
  readonly building: Building;
  readonly climate: ClimateLines;
  readonly shading: ShadingLines;
  /** The days of each month in a season that has dates, where a formula can tell them. */
  readonly days?: Partial<Record<Mode, Operand>>;
  /** Whether it is balanced by `monthly-52016`, with the air and the gains of its uses. */
  readonly is52016?: boolean;
  /** Where the sun on opaque parts lessens the losses, and is no gain. */
  readonly netSkyLoss?: Readonly<Record<"skyLoss" | "opaqueSun", Quantity> & Record<"net", Equation>>;
}

export const BY_USE: Basis = [[ZONES, "use"], USES, CLOSURES];

export const titled = (title: string, part: string): string =>
  title ? phrase("{title}: {part}", { title, part }) : part;

/** One zone of a case, for heating or for cooling. */
export class ZoneBlock {
  readonly subject: string;
  readonly group: Group;
  /** Its number in the table of zones. */
  readonly row: number;
  /** Whether other rooms or their air bear on it, for which there are no lines. */
  readonly hasNeighbours: boolean;
  readonly hasClosures: boolean;

  constructor(
    readonly chain: Chain,
    readonly own: Case,
    readonly zone: Zone,
    readonly mode: Mode,
  ) {
    const { name, surfaces, intake, use } = zone;
    this.subject = titled(own.title, phrase("{name}, {mode}", { name, mode }));
    this.group = chain.group({ id: this.subject, sheet: own.sheet, title: this.subject });
    this.row = chain.fact(phrase("the zone {name}", { name }), own.zones.inputs.indexOfName(name) + 1);
    const touches = surfaces.some(({ boundary }) => ["space", "fixed", "zone"].includes(boundary.kind));
    this.hasNeighbours = this.fact("neighbours", touches || intake !== undefined);
    this.hasClosures = this.fact("closures", use?.schedule.closures !== undefined);
  }

  fact<T extends Parameters<Chain["fact"]>[1]>(what: string, value: T): T {
    return this.chain.fact(
      phrase("the {what} of {name} ({titled})", {
        what,
        name: this.zone.name,
        titled: titled(this.own.title, this.mode),
      }),
      value,
    );
  }

  /** The zone's own figure from the table of zones, as a line. A figure for all zones stays as it is. */
  ofZone(term: Operand, key: string, quantity: Quantity): Operand {
    if (typeof term !== "object") return term;
    return this.group.line(key, quantity, f`at(${this.own.zones.group.line(key, quantity, term)}, ${this.row})`);
  }

  get balance(): ZoneBalance {
    return this.own.balances().find(({ zone }) => zone.name === this.zone.name)!;
  }

  readonly core = (_: number, month: number): MonthBalance => this.balance[this.mode].months[month]!;
}
