/* The lines of emission, control and distribution. */
import { once } from "../../base/caches";
import {
  BLIND_CONTROL,
  EMITTER_BAND,
  EMITTER_LOAD,
  MEAN_LOAD,
  PIPE_EFFICIENCY,
  RADIATOR_EMISSION,
  RETURN_WATER,
  WATER_EXCESS,
} from "../../equations/catalogue/circuits";
import { WATER_LOAD } from "../../equations/catalogue/hot-water";
import { given, type Quantity } from "../../equations/entries";
import { phrase } from "../../messages/message";
import type { Circuit, ControlKind, EmitterKind, Pipework } from "../../model/circuit";
import type { ThermalService } from "../../model/plant";
import type { Mode } from "../../model/use";
import type { Zone } from "../../model/zone";
import { zoneBalances } from "../../physics/monthly/monthly-balance";
import { monthlyNeed } from "../../physics/monthly/needs";
import { RADIATOR_WATER } from "../../physics/systems/boiler";
import {
  controlEfficiency,
  controlFigure,
  coolingFigure,
  distributionEfficiency,
  emissionEfficiency,
  pipeworkFigure,
} from "../../physics/systems/circuit";
import {
  CONTROLS,
  EMITTERS,
  HEIGHTS,
  LOW_ROOM,
  PIPE_CORRECTION,
  type Control,
  type Emitter,
} from "../../physics/systems/circuit-tables";
import { emittedLoad } from "../../physics/systems/demand";
import { ownFlow } from "../../physics/systems/efficiency";
import { CIRCUITS, SYSTEMS } from "../../tables/building/systems";
import { serviceWord } from "../../tables/systems/fields";
import { FLOOR_FLOW } from "../../tables/systems/typical-circuits";
import { expanded, type Basis, type Group, type Line } from "../chain";
import { needLines, type NeedLines } from "../needs";
import { f, type Operand } from "../terms";
import { Figures } from "./figures";
import { between, inYear, named, resultLine, sumLine } from "./formulas";
import type { Working } from "./plant-case";

type Key = keyof typeof CIRCUITS.columns;

/** One service's circuit. A service that has none loses nothing. */
export class CircuitLines {
  readonly circuit: Circuit;
  private readonly row: Figures<typeof CIRCUITS.columns>;
  private readonly group: Group;

  constructor(
    private readonly working: Working,
    private readonly service: ThermalService,
  ) {
    this.circuit = working.own.building.plant.circuits?.[service] ?? {};
    this.row = new Figures(
      working,
      CIRCUITS,
      this.circuit,
      phrase("the circuit for {service}", { service: serviceWord(service) }),
    );
    this.group = working.groups[service];
  }

  /** °C, where the circuit has one. */
  flow(): Operand | undefined {
    return this.number("flowTemperature", { ...RETURN_WATER.flow, meaning: "Flow temperature of the circuit" });
  }

  typedReturn(): Operand | undefined {
    return this.number("returnTemperature", WATER_EXCESS.back);
  }

  /** For a boiler's table or the pipes'. */
  water(): Record<"flow" | "back", Operand> {
    const flow = this.flow() ?? RADIATOR_WATER.flow;
    return { flow, back: this.typedReturn() ?? this.group.apply(RETURN_WATER, { flow }).back };
  }

  number(key: Key, quantity: Quantity): Operand | undefined {
    return this.row.number(this.group, key, quantity, this.basisOf(key));
  }

  distribution(): Operand {
    const { group, circuit } = this;
    if (!this.isListed("distribution")) return this.number("distribution", WATER_LOAD.distribution) ?? 1;
    const figure = () => pipeworkFigure(circuit.distribution as Pipework, circuit);
    const tabulated = this.tabulated(
      "distribution",
      PIPE_EFFICIENCY.tabulated,
      "UNI/TS 11300-2, tables 21 to 23",
      figure,
    );
    const { excess } = group.apply(WATER_EXCESS, this.water());
    const curve = between(PIPE_CORRECTION.excess, PIPE_CORRECTION.factor, excess);
    const factor = group.line("factor", PIPE_EFFICIENCY.factor, curve, { source: WATER_EXCESS.excess.source });
    const core = () => ({ distribution: distributionEfficiency(circuit) });
    return group.apply(PIPE_EFFICIENCY, { tabulated, factor }, { core }).distribution;
  }

  /** What the emitters of all zones take for `need`. */
  emitted(mode: Mode, need: Line): Operand {
    const { working, group, circuit } = this;
    const isBanded = mode === "heating" && this.isListed("emitter");
    const isBlind =
      mode === "heating" && this.isListed("control") && (CONTROLS[circuit.control as ControlKind] as Control).blind;
    if (working.fact("the rooms' thermostats", isBlind) || isBanded) {
      const zones = working.zonesOf(mode);
      if (!zones) return f`${need} / ${this.roomsFromCore()}`;
      if (isBanded) this.requireEmitters();
      const heated = [...zones].filter(([zone]) => !zone.off?.heating);
      const parts = heated.map(([zone, lines]) => {
        const about = zones.size > 1 ? zone.name : undefined;
        const own = about
          ? group.repeat(lines.need, `need ${about}`, {
              ...lines.need,
              meaning: phrase("Heating need, {about}", { about }),
            })
          : need;
        const emission = isBanded ? this.bandedEmission(zone, own, about) : this.emission(mode);
        const control = isBlind ? this.blindControl(zone, about) : this.control(mode);
        return resultLine(group, EMITTER_LOAD, "emitted", { need: own, emission, control }, { about });
      });
      return sumLine(group, "emitted", EMITTER_LOAD.emitted, parts, { source: "All zones" });
    }
    return expanded(EMITTER_LOAD, "emitted", { need, emission: this.emission(mode), control: this.control(mode) });
  }

  private isListed(key: "emitter" | "control" | "distribution"): boolean {
    const subject = phrase("the list for {label} in {service}", {
      label: CIRCUITS.columns[key].label,
      service: serviceWord(this.service),
    });
    return this.working.fact(subject, typeof this.circuit[key] === "string");
  }

  /** The numbers that a blank follows. A generator without a Type is known by its efficiency. */
  private basisOf(key: Key): Basis {
    const { working, service, row } = this;
    const { systems } = working.own.building.plant;
    const basis: Basis[number][] = [];
    if (row.isTyped(key)) return basis;
    if (working.chain.tables.rows(SYSTEMS).some(({ values }) => !values.type)) basis.push([SYSTEMS, "efficiency"]);
    if (key !== "flowTemperature") return basis;
    if (row.isTyped("returnTemperature")) basis.push([CIRCUITS, "returnTemperature"]);
    if (systems.some((one) => one.services.includes(service) && ownFlow(one, service)))
      basis.push([SYSTEMS, "flowTemperature"]);
    return basis;
  }

  /** The emitters that are typical go by the flow. */
  private requireEmitters(): void {
    const { working, circuit, row } = this;
    const flow = working.fact("the blank Emission for heating", !row.isTyped("emitter")) && this.flow();
    if (!flow) return;
    const isMild = working.fact("the flow for heating", circuit.flowTemperature! <= FLOOR_FLOW);
    const holds = isMild ? f`${flow} <= ${FLOOR_FLOW}` : f`${flow} > ${FLOOR_FLOW}`;
    working.chain.require(
      "emitters",
      holds,
      "The flow temperature changes the emitters that a blank Emission stands for.",
    );
  }

  private tabulated(key: Key, quantity: Quantity, why: string, core: () => number): Line {
    return this.row.tabulated(this.group, key, quantity, why, core, this.basisOf(key));
  }

  private emission(mode: Mode): Operand {
    const name = this.circuit.emitter as EmitterKind;
    return mode === "cooling" && this.isListed("emitter")
      ? this.tabulated("emitter", EMITTER_LOAD.emission, "UNI/TS 11300-3, table 6", () =>
          coolingFigure(name, EMITTERS[name]),
        )
      : (this.number("emitter", EMITTER_LOAD.emission) ?? 1);
  }

  private control(mode: Mode, quantity = EMITTER_LOAD.control): Operand {
    const name = this.circuit.control as ControlKind;
    if (!this.isListed("control")) return this.number("control", quantity) ?? 1;
    return mode === "cooling"
      ? this.tabulated("control", quantity, "UNI/TS 11300-3, table 7", () => coolingFigure(name, CONTROLS[name]))
      : this.tabulated("control", quantity, "UNI/TS 11300-2, table 20", () => controlFigure(name, this.circuit));
  }

  private roomsFromCore(): Line {
    const { working } = this;
    const quantity = given("η_e,rg", "Emission and control efficiency", "", { format: "0.000" });
    const emitted = once(() => emittedLoad(working.own.building, working.plantNeeds(), "heating"));
    const core = (_: number, month: number) =>
      monthlyNeed(working.plantNeeds(), "heating")[month]! / emitted()[month]! || 1;
    return this.group.fromCore("rooms", quantity, "the tables, zone by zone", core, { monthly: true });
  }

  private needsOf({ name }: Zone) {
    return this.working.plantNeeds().zones.find(({ zone }) => zone.name === name)!;
  }

  private bandedEmission(zone: Zone, need: Line, about: string | undefined): Line {
    const { working, group, circuit } = this;
    const { building, balance } = working.own;
    const name = working.fact("the emitters for heating", circuit.emitter as EmitterKind);
    const { low, high, wallCorrection: wall }: Emitter = EMITTERS[name];
    const core = () => emissionEfficiency(circuit, "heating", this.needsOf(zone), building);
    const of = (key: string, quantity: Quantity) => named(key, quantity, about);

    const net = working.ofZone(zone, "volume");
    const height = f`${net} / ${working.ofZone(zone, "floorArea")}`;
    const isLow = working.fact(
      phrase("the height of {name}", { name: zone.name }),
      zone.volume / zone.floorArea <= LOW_ROOM,
    );
    const holds = isLow ? f`${height} <= ${LOW_ROOM}` : f`${height} > ${LOW_ROOM}`;
    working.chain.require(
      `height ${zone.name}`,
      holds,
      phrase("The height of {name} takes its emitters to another table.", { name: zone.name }),
    );
    const byHeight = (figures: readonly number[]) =>
      between(
        HEIGHTS,
        figures,
        group.line(...of("height", given("h", "Room height", "m")), height, { source: "Volume over floor area" }),
      );
    const bands: readonly Operand[] | undefined = isLow ? low : high?.map(byHeight);
    // The core refuses it, and says why.
    if (!bands) return group.fromCore(...of("emission", EMITTER_LOAD.emission), "the tables", core);

    const { inputs } = balance!.zones;
    const at = inputs.indexOfName(zone.name);
    const [id, quantity] = of("grossVolume", MEAN_LOAD.volume);
    const gross = () => inputs.number(group, "grossVolume", quantity, { at, id, value: () => zone.grossVolume });
    const hasGross = working.fact(
      phrase("the gross volume of {name}", { name: zone.name }),
      zone.grossVolume !== undefined,
    );
    const volume = hasGross ? working.shared(inputs, `gross ${at}`, gross) : net;
    const days = group.line(...of("days", MEAN_LOAD.days), f`year((${need} > 0) * ${working.seasonDays("heating")})`, {
      source: MEAN_LOAD.load.source,
    });
    const load = resultLine(group, MEAN_LOAD, "load", { need: inYear(need), days, volume }, { about });
    const [light, medium, heavy] = (["light", "medium", "heavy"] as const).map((key, band) =>
      isLow
        ? bands[band]!
        : group.line(...of(key, EMITTER_BAND[key]), bands[band]!, { source: "UNI/TS 11300-2, table 18" }),
    ) as [Operand, Operand, Operand];
    const figures = { load, light, medium, heavy };
    if (wall === undefined)
      return resultLine(group, EMITTER_BAND, "tabulated", figures, { about, core, as: EMITTER_LOAD.emission });
    const tabulated = resultLine(group, EMITTER_BAND, "tabulated", figures, { about });
    const flow = this.flow() ?? RADIATOR_WATER.flow;
    return resultLine(group, RADIATOR_EMISSION, "emission", { tabulated, wall, flow }, { about, core });
  }

  /** It goes by the balance of the zone alone, with the sun on opaque parts as a gain. */
  private blindControl(zone: Zone, about: string | undefined): Line {
    const { working, group, circuit } = this;
    const { building } = working.own;
    const inMonth = once(() => controlEfficiency(circuit, "heating", this.needsOf(zone), building));
    const core = (_: number, month: number) => inMonth()(month);
    const touches = zone.surfaces.some(({ boundary }) => ["zone", "space"].includes(boundary.kind));
    if (working.fact(phrase("the partitions of {name}", { name: zone.name }), touches && building.zones.length > 1)) {
      const quantity = {
        ...EMITTER_LOAD.control,
        meaning: phrase("{meaning}, {name}", { meaning: EMITTER_LOAD.control.meaning, name: zone.name }),
      };
      const why = "table 20, by the zone's balance alone";
      return group.fromCore(`control ${zone.name}`, quantity, why, core, { monthly: true });
    }
    const { losses, need } = working.shared(this, "usual", () => usualBalance(working)).zones.get(zone)!;
    const figures = { tabulated: this.control("heating", BLIND_CONTROL.tabulated), losses, need };
    return group.apply(BLIND_CONTROL, figures, { about, core: (row, month) => ({ control: core(row, month) }) })
      .control;
  }
}

/** The heating balance in which the sun on opaque parts is a gain. */
function usualBalance({ chain, own: { balance, needs, building, title } }: Working): NeedLines {
  if (!balance!.netSkyLoss) return needs.heating!;
  const balances = once(() => zoneBalances(building));
  const usual = {
    ...balance!,
    title: phrase("{title}, for the control's table", { title }),
    netSkyLoss: undefined,
    balances,
  };
  const { heating } = needLines(chain, usual, ["heating"]);
  heating.total.result = false;
  return heating;
}
