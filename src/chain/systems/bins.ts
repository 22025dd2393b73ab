/* The lines of a month in bins of outdoor temperature, for a generator that has a capacity or works against the air. */
import {
  BIN_AIR,
  BIN_HOURS,
  BIN_LOAD,
  BIN_OUTPUT,
  BIN_WEIGHT,
  ERBS,
  GREATEST_OUTPUT,
  LOAD_START,
  TEMPERATURE_SPREAD,
} from "../../equations/catalogue/bins";
import {
  GENERATOR_INPUT,
  IN_TURN,
  OUTPUT_IN_AIR,
  RELATIVE_COP,
  TEMPERATURE_LIFT,
} from "../../equations/catalogue/generators";
import { given } from "../../equations/entries";
import { phrase, t } from "../../messages/message";
import type { System, ThermalService } from "../../model/plant";
import type { Mode } from "../../model/use";
import { hourlySpread, TEMPERATURE_BINS } from "../../physics/climate/temperature-spread";
import { RATED_LIFT, usesOutdoorAir } from "../../physics/systems/heat-pump";
import { meanSetpoint } from "../../physics/systems/load-spread";
import { serviceWord } from "../../tables/systems/fields";
import { expanded, type CoreValue, type Line } from "../chain";
import { f, type Operand } from "../terms";
import { inYear, resultLine, sumLine } from "./formulas";
import { yearMeanLine, type Working } from "./plant-case";

/** The table has no spare rows. */
const BARE = { unguarded: true };

/** The bins and their air. All cases write into one table, so that what they have in common stands there once. */
function binTable({ chain, months, own }: Working) {
  const { outdoor, daysInMonth } = months;
  const deviation = f`sqrt(year((${outdoor} - ${yearMeanLine(months)})^2) / 12)`;
  const seasons = outdoor.group.line("seasons", TEMPERATURE_SPREAD.seasons, deviation, { source: ERBS });
  const core: CoreValue = (_, month) => hourlySpread(own.building.climate.temperature)[month];
  const spread = resultLine(outdoor.group, TEMPERATURE_SPREAD, "spread", { outdoor, seasons, daysInMonth }, { core });
  const rows = { id: "Bins", label: "Bin", count: TEMPERATURE_BINS.length, spare: 0 };
  const group = chain.group({ id: "bins", sheet: "Systems", title: "Bins of outdoor temperature", rows });
  const nameOf = (deviations: number): string =>
    deviations === 0
      ? t("The month's mean")
      : deviations < 0
        ? t("{deviations} σ colder", { deviations: -deviations })
        : t("{deviations} σ warmer", { deviations });
  group.name = group.fixed("name", given("", rows.label, "", { type: "word" }), (bin) =>
    nameOf(TEMPERATURE_BINS[bin]!.deviations),
  );
  const deviations = group.fixed("deviations", BIN_AIR.deviations, (bin) => TEMPERATURE_BINS[bin]!.deviations, {
    source: ERBS,
  });
  const share = group.fixed("share", BIN_HOURS.share, (bin) => TEMPERATURE_BINS[bin]!.share, { source: ERBS });
  const air = resultLine(group, BIN_AIR, "air", { outdoor, deviations, spread }, BARE);
  return { group, spread, deviations, share, air };
}

/** When in the month each service's load falls, as the generators leave it. */
export class Bins {
  /** In proportion to what is left in each bin. Hot water has none while it is even. */
  private readonly weights: Partial<Record<ThermalService, Line>> = {};
  private readonly lost = new Set<ThermalService>();

  constructor(private readonly working: Working) {}

  private get table(): ReturnType<typeof binTable> {
    return this.working.shared(this.working.months.outdoor, "bins", () => binTable(this.working));
  }

  /** Whether the lines know how these services' loads fall. Under an hourly method they do not. */
  covers(services: readonly ThermalService[]): boolean {
    return this.working.own.needs.heating!.zones.size > 0 && !services.some((service) => this.lost.has(service));
  }

  /** After a generator whose output in each bin only the core knows. */
  lose(service: ThermalService): void {
    this.lost.add(service);
  }

  /** The outdoor air, weighted by a machine's output. One without a limit gives what is left in each bin. */
  meanAir({ name }: System, service: ThermalService, output = this.weightsOf(service)): Line {
    const { groups, months } = this.working;
    if (!output) return months.outdoor;
    const mean = f`if(sum(${output}) > 0, sum(${output} * ${this.table.air}) / sum(${output}), ${months.outdoor})`;
    const quantity = { ...TEMPERATURE_LIFT.source, meaning: phrase("Outdoor air while it works, {name}", { name }) };
    return groups[service].line(`air ${name}`, quantity, mean, { source: "The bins, weighted by its output" });
  }

  /** A generator's time, which its services share. Each call meets what it can of one service's load. */
  runningTime(system: System, capacity: Operand) {
    const { working } = this;
    const { group, share } = this.table;
    let busy: Operand = 0;
    return (service: ThermalService, load: Line, core: CoreValue): Record<"output" | "inBins", Line> => {
      const own = working.groups[service];
      const about = this.about(service, system.name);
      const weight = this.weightsOf(service);
      const whole = weight
        ? own.line(`weight ${system.name}`, BIN_LOAD.whole, f`sum(${weight})`, { source: "The bins" })
        : 1;
      const wanted = resultLine(
        group,
        BIN_LOAD,
        "wanted",
        { load, weight: weight ?? share, whole },
        { ...BARE, about },
      );
      const most = this.greatestOutput(system, service === "cooling" ? "cooling" : "heating", capacity);
      const terms = { wanted, most, season: this.season(service), busy };
      const inBins = resultLine(group, BIN_OUTPUT, "output", terms, { ...BARE, about });
      busy = f`${busy} + ${inBins} / ${most}`;
      const left = given("Q_left,b", phrase("Load that is left in each bin, {about}", { about }), "kWh");
      this.weights[service] = group.line(`left ${about}`, left, f`${wanted} - ${inBins}`, { ...BARE, source: IN_TURN });
      const quantity = { ...GENERATOR_INPUT.output, meaning: phrase("Output, {name}", { name: system.name }) };
      return {
        inBins,
        output: own.line(`output ${system.name}`, quantity, f`sum(${inBins})`, { source: "The bins", core }),
      };
    };
  }

  private about(service: ThermalService, ...more: string[]): string {
    return [serviceWord(service), ...more, this.working.own.title].filter(Boolean).join(", ");
  }

  private greatestOutput({ name, source }: System, mode: Mode, capacity: Operand): Line {
    const { group, share, air } = this.table;
    const options = { ...BARE, about: phrase("{mode}, {name}", { mode, name }) };
    let inAir: Operand = 1;
    if (usesOutdoorAir(source)) {
      const rated = RATED_LIFT[source][mode];
      const flow = rated.ratedFlow;
      const as = { meaning: "Lift to the rated flow in each bin" };
      const lift = resultLine(group, TEMPERATURE_LIFT, "lift", { mode, source: air, flow }, { ...options, as });
      const factor = expanded(RELATIVE_COP, "factor", { ...rated, flow, lift });
      inAir = resultLine(group, OUTPUT_IN_AIR, "share", { factor }, options);
    }
    const hours = expanded(BIN_HOURS, "hours", { daysInMonth: this.working.months.daysInMonth, share });
    return resultLine(group, GREATEST_OUTPUT, "most", { capacity, inAir, hours }, options);
  }

  /** A load in a month outside its season, such as a coil's, takes all its days. */
  private season(service: ThermalService): Operand {
    const { working } = this;
    const { daysInMonth } = working.months;
    const days = service === "hotWater" ? daysInMonth : working.seasonDays(service);
    if (days === daysInMonth) return 1;
    return working.groups[service].line(
      "inSeason",
      BIN_OUTPUT.season,
      f`if(${days} > 0, ${days} / ${daysInMonth}, 1)`,
      { source: BIN_OUTPUT.output.source },
    );
  }

  private weightsOf(service: ThermalService): Line | undefined {
    if (service === "hotWater" || this.weights[service]) return this.weights[service];
    const { groups, months } = this.working;
    const { group, spread, deviations, share } = this.table;
    const terms = { mode: service, setpoint: this.setpoint(service), outdoor: months.outdoor, spread };
    const start = resultLine(groups[service], LOAD_START, "start", terms);
    const options = { ...BARE, about: this.about(service) };
    return (this.weights[service] = resultLine(
      group,
      BIN_WEIGHT,
      "weight",
      { mode: service, start, deviations, share },
      options,
    ));
  }

  /** With each zone counted by its need. */
  private setpoint(mode: Mode): Operand {
    const { working } = this;
    const [first, second] = working.own.building.zones;
    if (!second) return working.ofZone(first!, mode);
    const [group, zones] = [working.groups[mode], working.zonesOf(mode)];
    const quantity = { ...LOAD_START.setpoint, meaning: "Set point, with each zone counted by its need" };
    if (!zones)
      return group.fromCore("setpoint", quantity, "all zones", () => meanSetpoint(working.plantNeeds().zones, mode));
    const parts = [...zones].map(([zone, { need }]) => f`${working.ofZone(zone, mode)} * ${inYear(need)}`);
    const weighted = sumLine(group, "weighted", given("Σθ·Q", "Set points times needs", "°C·kWh"), parts, {
      source: "All zones",
    });
    const need = inYear(working.own.needs[mode]!.total);
    return group.line(
      "setpoint",
      quantity,
      f`if(${need} > 0, ${weighted} / ${need}, ${working.ofZone(first!, mode)})`,
      { source: "All zones" },
    );
  }
}
