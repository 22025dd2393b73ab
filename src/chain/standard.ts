/* What the schemes' lines have in common: their inputs, and a case under standard conditions. */
import { HEAT_FLOWS } from "../equations/catalogue/balance";
import { SKY_RADIATION, SURFACE_TRANSMISSION } from "../equations/catalogue/envelope";
import { ZONE_VENTILATION } from "../equations/catalogue/zone";
import { given, type Quantity } from "../equations/entries";
import { phrase } from "../messages/message";
import type { Input } from "../model/rating";
import type { Zone } from "../model/zone";
import { constructionU } from "../physics/envelope/construction";
import { BEYOND } from "../physics/monthly/transmission";
import type { Application } from "../rating/application";
import type { Balanced } from "../rating/conditions";
import { INPUTS, NET_OVER_GROSS, type Ventilation } from "../rating/inputs";
import { CERTIFICATE, CERTIFICATE_SETTINGS, INPUT_KEYS, RATING_INPUTS } from "../tables/building/rating";
import { CLOSURES, USES } from "../tables/building/uses";
import { WINDOWS } from "../tables/building/windows";
import { ZONES } from "../tables/building/zones";
import type { BuildingLines } from "./building-lines";
import type { Basis, Chain, Group, Line, Rows } from "./chain";
import { setting, sumOver } from "./inputs";
import { titled, type Case } from "./zone-block";
import { byRow, type SurfaceTerms } from "./surfaces";
import { f, type Operand } from "./terms";
import type { ZoneTerms } from "./zones";

/** What a scheme's lines end in. */
export interface Indicator {
  readonly indicator: Line;
  readonly reference?: Line;
}

/** The tables of one case, to which a scheme adds its own columns. */
export interface CaseTables {
  readonly surfaces: Group;
  readonly zones: Group;
}

interface Changes {
  readonly surfaces?: Partial<SurfaceTerms>;
  readonly zones: Partial<ZoneTerms>;
}

/** A category that is left blank follows the largest zone's use. */
export const BY_CATEGORY: Basis = [
  [CERTIFICATE, "category"],
  [ZONES, "use"],
  [USES, "profile"],
];

/** A building's lines, put before a scheme. */
export class Examination {
  readonly conditions: Group;
  readonly envelope: NonNullable<BuildingLines["envelope"]>;
  /** Net, m². */
  readonly floorArea: Line;

  constructor(
    readonly chain: Chain,
    readonly lines: BuildingLines,
    /** As the core's rating left it. */
    readonly application: Application,
    /** The core's: the building under standard conditions, and then its reference building. */
    readonly balanced: readonly Balanced[],
  ) {
    this.envelope = lines.envelope!;
    this.conditions = chain.group({ id: "conditions", sheet: "Certification", title: "The scheme's conditions" });
    const { group, terms } = this.envelope.own.zones;
    const area = sumOver(group, terms.floorArea);
    this.floorArea = this.conditions.line("floorArea", given("A_f", "Net floor area", "m²"), area, {
      source: "All zones",
    });
  }

  /** A figure of the table Certificate, or what the scheme takes for a blank. */
  input(
    input: Input,
    quantity: Quantity,
    blank = this.application.read.get(input)?.value ?? 0,
    basis: Basis = [],
  ): Line {
    const key = INPUT_KEYS.find((own) => RATING_INPUTS[own] === input)!;
    const core = () => this.application.building.rating.values.get(input) ?? blank;
    return setting(this.conditions, CERTIFICATE_SETTINGS, key, quantity, { schema: CERTIFICATE, core, basis });
  }

  /** A figure of the table Certificate, or else a formula. */
  inputOr(input: Input, quantity: Quantity, otherwise: Operand, source: string): Line {
    const own = {
      ...quantity,
      symbol: "",
      meaning: phrase("{label}, if given", { label: input.label }),
      format: "#,##0.0#;;",
    };
    const typed = this.input(input, own, 0);
    return this.conditions.line(`${input.label} used`, quantity, f`if(${typed} > 0, ${typed}, ${otherwise})`, {
      source,
    });
  }

  /** A word of the table Certificate, which shapes the lines. */
  choice(input: Input): string | undefined {
    const word = this.application.building.rating.values.get(input) as string | undefined;
    return this.chain.fact(phrase("{label} in Certificate", { label: input.label }), word);
  }

  /** The kind of ventilation shapes the lines. Where it is blank, it follows whether any heat is recovered. */
  ventilation(kind: Ventilation): Ventilation {
    const { building, zones } = this.envelope.own;
    this.chain.fact("the kind of ventilation", kind);
    if (this.choice(INPUTS.ventilation) === undefined && zones.terms.recovery !== 0) {
      const recoveries = sumOver(zones.group, zones.terms.recovery);
      const holds = building.zones.some(({ heatRecovery }) => heatRecovery > 0)
        ? f`${recoveries} > 0`
        : f`${recoveries} = 0`;
      this.chain.require("ventilation", holds, "The heat recovery changes the kind of ventilation.");
    }
    return kind;
  }

  /** One of the scheme's own figures. */
  constant(key: string, quantity: Quantity, value: number, source: string): Line {
    return this.conditions.line(
      key,
      quantity,
      this.chain.fact(phrase("the scheme's {meaning}", { meaning: quantity.meaning.toLowerCase() }), value),
      { source },
    );
  }

  grossArea(quantity: Quantity): Line {
    const source = phrase("Blank: the net area over {netOverGross}", { netOverGross: NET_OVER_GROSS });
    return this.inputOr(INPUTS.grossArea, quantity, f`${this.floorArea} / ${NET_OVER_GROSS}`, source);
  }

  /** The zones' own fresh air or gains. Those that come from a use are taken over the usual week. */
  usual(group: Group, key: "airChanges" | "internalGains", valueOf = (zone: Zone) => zone[key]): Operand {
    const { inputs, terms } = this.envelope.own.zones;
    const { zones } = this.application.building;
    const [own, quantity] =
      key === "airChanges"
        ? [terms.freshAir, ZONE_VENTILATION.freshAir]
        : [terms.internalFlow, HEAT_FLOWS.internalFlow];
    if (
      !this.chain.fact(
        phrase("the {meaning} that zones take from their uses", { meaning: quantity.meaning.toLowerCase() }),
        zones.some(({ meansFromUse }) => meansFromUse?.[key]),
      )
    )
      return own;
    const core = (row: number) => zones.filter(({ name }) => inputs.indexOfName(name) === row).map(valueOf)[0];
    const basis: Basis = [...BY_CATEGORY, [ZONES, key, "floorArea", "volume"], USES, CLOSURES];
    return group.fromCore(`usual ${key}`, quantity, "the use, over the usual week", core, { basis });
  }

  /** The building with a scheme's changes. Its shades, shutters and climate are those of `balanced`. */
  caseOf(
    title: string,
    { building, balances }: Balanced,
    change: (tables: CaseTables) => Changes,
    from = this.envelope.own,
  ): Case {
    const { chain, envelope } = this;
    const { own } = envelope;
    const table = (part: string, { spec, name }: Group): Group => {
      const id = titled(title, part);
      const group = chain.group({ id, sheet: "Certification", title: id, rows: spec.rows as Rows });
      group.name = group.repeat(name!, "name");
      return group;
    };
    const [surfaces, zones] = [table("surfaces", own.surfaces.group), table("zones", own.zones.group)];
    const { airToSky } = building.rules;
    const changes = change({ surfaces, zones });
    const climate = building.climate === own.building.climate ? own.climate : own.climate.under(building, title);
    const all = (one: typeof building) =>
      byRow(
        own.surfaces.inputs,
        one.zones.flatMap((zone) => zone.surfaces),
        (surface) => surface,
      );
    const [before, after] = [all(own.building), all(building)];
    const hasOwnShades =
      climate === own.climate && after.every((surface, row) => surface?.shades?.length === before[row]?.shades?.length);
    const terms = {
      ...from.surfaces.terms,
      ...(from === own && {
        airToSky: this.constant("airToSky", SKY_RADIATION.airToSky, airToSky, "ISO 13790:2008, 11.4.6"),
        u: this.withShutters(surfaces, before, after),
        b: this.withSpaces(surfaces, balances),
      }),
      ...changes.surfaces,
    };
    return {
      ...from,
      ...{ title, sheet: "Certification", building, climate, balances: () => balances },
      real: from === own ? own : undefined,
      shading: chain.fact(phrase("the shades ({title})", { title }), hasOwnShades)
        ? own.shading
        : climate.shadingOf(building, title),
      surfaces: { ...own.surfaces, group: surfaces, terms },
      zones: { ...own.zones, group: zones, terms: { ...from.zones.terms, ...changes.zones } },
    };
  }

  /** A computed space's b follows the air that passes through it, which a scheme leaves out. */
  private withSpaces(group: Group, balances: Balanced["balances"]): Operand {
    const { inputs, terms, boundary } = this.envelope.surfaces;
    const transfers = byRow(
      inputs,
      balances.flatMap(({ envelope }) => envelope.surfaces),
      ({ surface }) => surface,
    );
    if (
      !this.chain.fact(
        "the computed spaces",
        transfers.some((own) => own?.surface.boundary.kind === "space"),
      )
    )
      return terms.b;
    const core = (row: number) => inputs.rows[row] && (transfers[row]?.b ?? 0);
    const b = group.fromCore("space", given("b_u", "The space's b"), "adjacent spaces", core);
    return group.line("factor", SURFACE_TRANSMISSION.b, f`if(${boundary} = "space", ${b}, ${terms.b})`);
  }

  /** A scheme has its own rule for how long shutters are closed. */
  private withShutters(
    group: Group,
    ...[before, after]: ReturnType<typeof byRow<Zone["surfaces"][number]>>[]
  ): Operand {
    const { u } = this.envelope.own.surfaces.terms;
    if (
      !this.chain.fact(
        "the shutters",
        before!.some((surface) => surface?.construction.window?.shutter),
      )
    )
      return u;
    const uOf = (surface: Zone["surfaces"][number]) =>
      constructionU(surface.construction, BEYOND[surface.boundary.kind]);
    const change = (row: number) =>
      after![row] && (after![row].construction.window ? uOf(after![row]) - uOf(before![row]!) : 0);
    const quantity = given("ΔU", "By the scheme's shutters", "W/(m²K)", { format: "0.000;-0.000;" });
    const byShutters = group.fromCore("shutters", quantity, "the scheme's shutters", (row) => change(row) ?? 0, {
      basis: [WINDOWS],
    });
    return group.line("U", SURFACE_TRANSMISSION.u, f`${u} + ${byShutters}`);
  }
}
