/* The lines of the generators, each of which takes what those before it have left. */
import { sumOf } from "../../base/numbers";
import {
  AMBIENT_HEAT,
  AUXILIARY_ENERGY,
  BACKUP_ENERGY,
  GENERATOR_INPUT,
  IN_TURN,
  LOAD_LEFT,
  RECOVERED_HEAT,
} from "../../equations/catalogue/generators";
import { GREATEST_OUTPUT } from "../../equations/catalogue/bins";
import { given } from "../../equations/entries";
import { phrase } from "../../messages/message";
import { THERMAL_SERVICES, type ThermalService } from "../../model/plant";
import { hasDuty } from "../../physics/heating/duty";
import { BACKUP_EER, backupEfficiency, compresses } from "../../physics/systems/backup";
import { recoveredFor, SERVING_ORDER } from "../../physics/systems/dispatch";
import { SYSTEMS } from "../../tables/building/systems";
import { expanded, type CoreValue, type Line } from "../chain";
import { f, type Operand } from "../terms";
import { Bins } from "./bins";
import { DUTY, efficiencyLine, flowsOf, requireHotEnough, typedEfficiency, type Generator } from "./efficiencies";
import { Figures } from "./figures";
import { resultLine } from "./formulas";
import type { ByService } from "./loads";
import type { Working } from "./plant-case";
import type { Intake } from "./uses";

export interface Run extends Generator {
  /** Its carrier, or the heat that it takes from the sun or from another, kWh in each month. */
  readonly inputs: ByService;
}

/** The core's figures for a generator and one of its services, without what it recovers. */
function coreOf(generator: Generator, service: ThermalService) {
  const { working, system } = generator;
  const flows = () => flowsOf(generator);
  const isRecovering = system.services.some((from) => recoveredFor(system, from) === service);
  const recovered = (month: number): number => (isRecovering ? flows().recovered[month]! : 0);
  const output = (_: number, month: number): number => flows().output[service][month]! - recovered(month);
  const input = (_: number, month: number): number => flows().input[service][month]!;
  const share = (_: number, month: number): number => {
    const { byService, bySystem } = working.own.core().energy;
    const earlier = sumOf(bySystem.slice(0, bySystem.indexOf(flows())), (other) => other.output[service][month]!);
    const left = byService[service].load[month]! - earlier - recovered(month);
    return left > 0 ? Math.min(1, output(0, month) / left) : 0;
  };
  const ratio: CoreValue = (_, month) => (input(0, month) > 1e-3 ? output(0, month) / input(0, month) : undefined);
  return { output, input, share, ratio };
}

/** One generator's turn. It takes its part off `left`, from which a load that is met in full goes. */
function operate(generator: Generator, left: ByService, bins: Bins): ByService {
  const { working, system, row } = generator;
  const { name: about, type, drivenBy } = system;
  const served = SERVING_ORDER.filter((service) => system.services.includes(service) && left[service]);
  const inputs: ByService = {};
  if (served.length === 0) return inputs;
  const capacity = row.number(working.groups[served[0]!], "capacity", GREATEST_OUTPUT.capacity);
  const limit =
    type === "solar thermal"
      ? "the collectors' yield and the f-chart"
      : drivenBy && phrase("the heat that {drivenBy} spares", { drivenBy });
  const duty = served.some((service) => hasDuty(system, service, working.own.building)) && DUTY;
  working.fact(phrase("the data sheet or the limits of {about}", { about }), duty);
  const isBinned = !limit && !duty && bins.covers(served);
  const meet = capacity && isBinned ? bins.runningTime(system, capacity) : undefined;
  const take = (service: ThermalService, output: Line, how: string): void => {
    const as = { meaning: phrase("{meaning} after {how}", { meaning: LOAD_LEFT.left.meaning, how }) };
    left[service] = resultLine(working.groups[service], LOAD_LEFT, "left", { load: left[service]!, output }, { as });
  };

  for (const service of served) {
    const [group, load, core] = [working.groups[service], left[service]!, coreOf(generator, service)];
    if (service === "heating" && !duty) requireHotEnough(generator);
    const met = meet?.(service, load, core.output);
    let output = met?.output ?? load;
    if (!met && (limit || capacity || duty)) {
      const part = given("f_met", phrase("Share of the load that it meets, {about}", { about }));
      const share = group.fromCore(
        `share ${about}`,
        part,
        limit || duty || "its capacity, hour by hour or bin by bin",
        core.share,
        { monthly: true },
      );
      const quantity = { ...GENERATOR_INPUT.output, meaning: phrase("Output, {about}", { about }) };
      output = group.line(`output ${about}`, quantity, f`${share} * ${load}`, { source: IN_TURN, core: core.output });
      if (capacity || duty) bins.lose(service);
    }
    const air = isBinned ? () => bins.meanAir(system, service, met?.inBins) : undefined;
    const efficiency = type === "solar thermal" ? 1 : efficiencyLine(generator, service, air, core.ratio);
    const as = { meaning: system.carrier?.name ?? "Driving heat" };
    const input = resultLine(group, GENERATOR_INPUT, "input", { output, efficiency }, { about, as, core: core.input });
    inputs[service] = input;
    if (output === load) left[service] = undefined;
    else take(service, output, about);

    const to = recoveredFor(system, service);
    const share = row.number(group, "heatRecovery", RECOVERED_HEAT.share);
    if (!to || !left[to]) continue;
    const exchanged = expanded(AMBIENT_HEAT, "exchanged", { mode: service, output, input });
    const terms = { left: left[to], share: share!, exchanged };
    take(
      to,
      resultLine(working.groups[to], RECOVERED_HEAT, "recovered", terms, { about }),
      phrase("the recovery of {about}", { about }),
    );
  }
  return inputs;
}

/** What a generator takes of its carrier, and of electricity for its pumps and fans. */
function intakesOf({ working, system, row, inputs }: Run): Intake[] {
  const { name: about, carrier, auxiliary = 0 } = system;
  const hasPumps = working.fact(phrase("the pumps of {about}", { about }), auxiliary > 0);
  return THERMAL_SERVICES.flatMap((service) => {
    const [group, input] = [working.groups[service], inputs[service]];
    if (!input) return [];
    const intakes: Intake[] = carrier ? [{ service, carrier, amount: input }] : [];
    if (!hasPumps) return intakes;
    const share = row.number(group, "auxiliary", AUXILIARY_ENERGY.share)!;
    return [
      ...intakes,
      { service, amount: resultLine(group, AUXILIARY_ENERGY, "auxiliary", { share, input }, { about }) },
    ];
  });
}

function backupLine(working: Working, service: ThermalService, left: Line, runs: readonly Run[]): Line {
  const group = working.groups[service];
  const eers = runs.flatMap(
    (run) => (service === "cooling" && compresses(run.system) && typedEfficiency(run, group, service)) || [],
  );
  const { source } = BACKUP_ENERGY.backup;
  const efficiency = eers.reduce<Operand>(
    (least, eer) => group.line("backupEer", BACKUP_ENERGY.efficiency, f`min(${least}, ${eer})`, { source }),
    service === "cooling" ? BACKUP_EER : group.line("backupEfficiency", BACKUP_ENERGY.efficiency, 1, { source }),
  );
  return resultLine(group, BACKUP_ENERGY, "backup", { left, efficiency });
}

export function generatorLines(working: Working, loads: Readonly<ByService>): { runs: Run[]; intakes: Intake[] } {
  const { plant } = working.own.building;
  const [left, bins] = [{ ...loads }, new Bins(working)];
  working.fact(
    "the systems and their order",
    plant.systems.map(({ name }) => name),
  );
  const runs = plant.systems.map((system): Run => {
    const { name, type, services, carrier, source = "", drivenBy = "" } = system;
    working.fact(phrase("the system {name}", { name }), [type, ...services, carrier?.name ?? "", source, drivenBy]);
    const generator = { working, system, row: new Figures(working, SYSTEMS, system, name, name) };
    const inputs = operate(generator, left, bins);
    if (plant.systems.some((other) => other.drivenBy === name)) {
      const quantity = { ...GENERATOR_INPUT.input, meaning: phrase("Input for driving chillers, {name}", { name }) };
      const { input } = coreOf(generator, "cooling");
      inputs.cooling = working.groups.cooling.fromCore(`input ${name}`, quantity, "the heat that it spares", input, {
        monthly: true,
      });
    }
    return { ...generator, inputs };
  });
  const intakes = runs.flatMap(intakesOf);
  for (const service of THERMAL_SERVICES) {
    const unmet = left[service];
    if (unmet && backupEfficiency(plant, service))
      intakes.push({ service, amount: backupLine(working, service, unmet, runs) });
  }
  return { runs, intakes };
}
