import { daysInSeason, monthly } from "../../base/calendar";
import { at, InputError } from "../../base/errors";
import { brief, interpolate, significant, sum } from "../../base/numbers";
import {
  blindControl,
  emitterBand,
  emitterLoad,
  meanLoad,
  pipeEfficiency,
  radiatorEmission,
  returnWater,
  waterExcess,
} from "../../equations/generated/circuits";
import type { Trace } from "../../equations/trace";
import { wordLabel } from "../../messages/labels";
import { withCommas } from "../../messages/lists";
import { message, phrase } from "../../messages/message";
import type { Building } from "../../model/building";
import type { Monthly } from "../../model/calendar";
import type { Circuit, ControlKind, EmitterKind, Pipework } from "../../model/circuit";
import type { Water } from "../../model/heating";
import type { Mode } from "../../model/use";
import { monthlyBalance } from "../monthly/monthly-balance";
import type { ZoneNeeds } from "../monthly/needs";
import { RADIATOR_WATER } from "./boiler";
import {
  CONTROLS,
  EMITTERS,
  HEIGHTS,
  LOW_ROOM,
  PIPE_CORRECTION,
  PIPEWORK,
  type Control,
  type Emitter,
} from "./circuit-tables";
import { inMonth } from "./months";

const TYPED = "Circuits table";

export function waterTemperatures(circuit?: Circuit, ownFlow?: number): Water {
  const flow = ownFlow ?? circuit?.flowTemperature ?? RADIATOR_WATER.flow;
  const given = ownFlow === undefined ? circuit?.returnTemperature : undefined;
  return { flow, return: given ?? returnWater({ flow }) };
}

function lookedUp(symbol: string, meaning: string, rule: string, value: number, source: string, trace?: Trace): number {
  trace?.step({ symbol, meaning, rule, value, unit: "", source });
  return value;
}

/** At 80/60 °C. */
export function pipeworkFigure(pipework: Pipework, { insulation = "A", storeys = 1, place }: Circuit): number {
  const rows: readonly Partial<Record<string, number>>[] = PIPEWORK[pipework];
  const row = rows[Math.min(storeys, rows.length) - 1]!;
  const tabulated = row[insulation];
  if (tabulated !== undefined) return tabulated;
  const known = withCommas(Object.keys(row));
  throw new InputError(
    message("circuit.insulationUntabulated", { distribution: wordLabel(pipework), known, insulation }),
    place,
  );
}

export function distributionEfficiency(circuit: Circuit, trace?: Trace): number {
  const { distribution = 1 } = circuit;
  if (typeof distribution === "number")
    return lookedUp("η_d", "Distribution efficiency", "As given", distribution, TYPED, trace);
  const tabulated = pipeworkFigure(distribution, circuit);
  lookedUp(
    "η_d,table",
    "Distribution efficiency at 80/60 °C",
    distribution,
    tabulated,
    "UNI/TS 11300-2, tables 21 to 23",
    trace,
  );
  const { flow, return: back } = waterTemperatures(circuit);
  const factor = interpolate(PIPE_CORRECTION.excess, PIPE_CORRECTION.factor, waterExcess({ flow, back }, trace));
  lookedUp(
    "C",
    "Share of that loss at this water",
    "Between the table's rows",
    factor,
    "UNI/TS 11300-2, table 24",
    trace,
  );
  return pipeEfficiency({ tabulated, factor }, trace);
}

export function coolingFigure(name: string, { cooling }: Emitter | Control): number {
  if (cooling === undefined) throw new InputError(message("circuit.coolingUntabulated", { name: wordLabel(name) }));
  return cooling;
}

function emitterFigure(name: EmitterKind, { zone, heating }: ZoneNeeds, { rules }: Building, trace?: Trace): number {
  const { low, high }: Emitter = EMITTERS[name];
  const height = zone.volume / zone.floorArea;
  const bands = height <= LOW_ROOM ? low : high?.map((figures) => interpolate(HEIGHTS, figures, height));
  if (!bands) {
    throw new InputError(
      message("circuit.heightUntabulated", { zone: zone.name, height: significant(height), emitter: wordLabel(name) }),
    );
  }
  const section = trace?.section(
    phrase("Emission ({name}) in rooms {height} m high", { name, height: brief(height, 3) }),
  );
  const days = sum(daysInSeason(rules.season.heating).filter((_, month) => heating[month]! > 0));
  const load = meanLoad({ need: sum(heating), days, volume: zone.grossVolume ?? zone.volume }, section);
  return emitterBand({ load, light: bands[0]!, medium: bands[1]!, heavy: bands[2]! }, section);
}

export function emissionEfficiency(
  circuit: Circuit,
  mode: Mode,
  needs: ZoneNeeds,
  building: Building,
  trace?: Trace,
): number {
  const { emitter: name = 1 } = circuit;
  const meaning = "Emission efficiency";
  if (typeof name === "number") return lookedUp("η_e", meaning, "As given", name, TYPED, trace);
  const emitter: Emitter = EMITTERS[name];
  if (mode === "cooling") {
    return lookedUp("η_e", meaning, name, coolingFigure(name, emitter), "UNI/TS 11300-3, table 6", trace);
  }
  const tabulated = emitterFigure(name, needs, building, trace);
  const { wallCorrection: wall } = emitter;
  return wall === undefined
    ? tabulated
    : radiatorEmission({ tabulated, wall, flow: waterTemperatures(circuit).flow }, trace);
}

/** For heating. */
export function controlFigure(name: ControlKind, { emitter }: Circuit): number {
  const { heating }: Control = CONTROLS[name];
  if (!heating) throw new InputError(message("circuit.heatingUntabulated", { name: wordLabel(name) }));
  return heating[typeof emitter === "string" ? ((EMITTERS[emitter] as Emitter).inertia ?? 0) : 0]!;
}

export function controlEfficiency(
  circuit: Circuit,
  mode: Mode,
  { zone }: ZoneNeeds,
  building: Building,
  trace?: Trace,
): (month: number, trace?: Trace) => number {
  const { control: name = 1 } = circuit;
  const allYear = (rule: string, value: number, source: string) => {
    lookedUp("η_rg", "Control efficiency", rule, value, source, trace);
    return () => value;
  };
  if (typeof name === "number") return allYear("As given", name, TYPED);
  const row: Control = CONTROLS[name];
  if (mode === "cooling") return allYear(name, coolingFigure(name, row), "UNI/TS 11300-3, table 7");
  const tabulated = controlFigure(name, circuit);
  if (!row.blind) return allYear(name, tabulated, "UNI/TS 11300-2, table 20");
  const { months } = monthlyBalance(zone, building.climate, building.rules).heating;
  return (month, section) => {
    const { losses, need } = months[month]!;
    return blindControl({ tabulated, losses, need }, section).control;
  };
}

/** What a zone's emitters take for its need, kWh in each month. */
export function emittedIn(needs: ZoneNeeds, circuit: Circuit, mode: Mode, building: Building, trace?: Trace): Monthly {
  return at(circuit.place ?? { table: "Circuits" }, () => {
    const emission = emissionEfficiency(circuit, mode, needs, building, trace);
    const controlIn = controlEfficiency(circuit, mode, needs, building, trace);
    return monthly((month) => {
      const need = needs[mode][month]!;
      if (need === 0) return 0;
      const section = inMonth(trace, "Emitters", month);
      return emitterLoad({ need, emission, control: controlIn(month, section) }, section);
    });
  });
}
