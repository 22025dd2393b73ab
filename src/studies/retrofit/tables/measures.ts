/* A row of Retrofits, as the changes that it makes to the baseline's tables of the day, its size, and its words. */
import { onceFor } from "../../../base/caches";
import { at, InputError } from "../../../base/errors";
import { sumOf } from "../../../base/numbers";
import { splitNames } from "../../../base/split-names";
import { rowsOf } from "../../../cells/address";
import { quote, type Cell } from "../../../cells/cells";
import { choice } from "../../../cells/fields";
import { Names, type Row, type RowCells, type Schema } from "../../../cells/table";
import type { TableSet } from "../../../cells/table-set";
import { nameKey } from "../../../cells/words";
import { wordLabel } from "../../../messages/labels";
import { word } from "../../../messages/language";
import { allOf } from "../../../messages/lists";
import { message, phrase, type Message } from "../../../messages/message";
import type { Building } from "../../../model/building";
import type { Circuit } from "../../../model/circuit";
import type { Construction } from "../../../model/construction";
import type { System } from "../../../model/plant";
import type { Surface, Zone } from "../../../model/zone";
import { isWindowOrDoor } from "../../../physics/envelope/construction";
import { ASSUMED } from "../../../physics/hourly/overheating";
import { spacesOf } from "../../../physics/monthly/zone";
import { AIR_UNITS } from "../../../tables/air-fields";
import { readModel } from "../../../tables/building/building";
import { CONSTRUCTIONS, LAYERS } from "../../../tables/building/constructions";
import { readShades, SHADES } from "../../../tables/building/shades";
import { SURFACES } from "../../../tables/building/surfaces";
import { carriersIn, CIRCUITS, EFFICIENCIES, LOADS, SYSTEMS } from "../../../tables/building/systems";
import { WINDOWS } from "../../../tables/building/windows";
import { ZONES } from "../../../tables/building/zones";
import { serviceWord } from "../../../tables/systems/fields";
import { RETROFITS, type SCENARIOS } from "./schemas";

export type Measure = Row<typeof RETROFITS.columns>;
export type MeasureKey = keyof typeof RETROFITS.columns;
export type MeasureKind = Measure["values"]["measure"];

export interface Change extends Row<typeof SCENARIOS.columns> {
  /** The measure that makes it. A figure is then in the core's unit, and not in that of its column. */
  readonly measure?: Measure;
}

/** What a measure does to one baseline. */
export interface Plan {
  readonly changes: readonly Change[];
  /** What its Unit price is for, in the building that has it. */
  size(building: Building): number;
  words(size: number): Message;
}

interface Kind {
  readonly needs: readonly MeasureKey[];
  readonly takes: readonly MeasureKey[];
  /** The unit of its size. */
  readonly unit: string;
  plan(measure: Measure, building: Building, tables: TableSet): Plan;
}

/** The measure's column that fills one of another name. */
const FILLED_FROM: Readonly<Record<string, MeasureKey>> = {
  material: "with",
  added: "side",
  shading: "with",
  summer: "transparency",
  heatRecovery: "efficiency",
};

function editsOf(measure: Measure) {
  const change = (action: Change["values"]["action"], input: string, value: Cell = "", key = "of"): Change => ({
    measure,
    values: { name: measure.values.name, action, input, value, cost: 0 },
    others: measure.others,
    place: () => measure.place(key in RETROFITS.columns ? (key as MeasureKey) : (FILLED_FROM[key] ?? "name")),
  });
  const set = <S extends Schema>(schema: S, row: string, cells: RowCells<S["columns"]>): Change[] =>
    Object.entries(cells as Record<string, Cell | undefined>).flatMap(([key, value]) =>
      value === undefined ? [] : change("set", `${schema.name}/${row}/${schema.columns[key]!.label}`, value, key),
    );
  return {
    set,
    add: <S extends Schema>(schema: S, row: string, cells: RowCells<S["columns"]>, before = ""): Change[] => [
      change("add row", `${schema.name}/${row}`, before, "name"),
      ...set(schema, row, cells),
    ],
    /** By number, since several rows may have the name. */
    remove: (schema: Schema, name: string, tables: TableSet): Change[] =>
      tables
        .ofKind(schema)
        .flatMap(rowsOf)
        .flatMap((row, index, all) => {
          const isNamed = (other: { name: string }): boolean => nameKey(other.name) === nameKey(name);
          if (!isNamed(row)) return [];
          return change("remove row", `${schema.name}/${all.filter(isNamed).length > 1 ? index + 1 : name}`);
        }),
  };
}

/** Of the row that a measure adds. A new boiler may well be named like the old one. */
function rowName({ values: { name } }: Measure, schema: Schema, tables: TableSet): string {
  const rows = tables.ofKind(schema).flatMap(rowsOf);
  return rows.some((row) => nameKey(row.name) === nameKey(name)) ? `${name} 2` : name;
}

/** The names in a cell, joined by +. A name may itself hold one. */
export function namesIn(cell: string, known: { has(name: string): boolean }): string[] {
  return splitNames(cell, "+", (name) => known.has(name));
}

/** What Of names among the candidates. A blank is all that are `usual`. */
function chosen<T extends { readonly name: string }>(
  { values, place }: Measure,
  what: string,
  candidates: readonly T[],
  usual = candidates,
): T[] {
  const known = new Names<T>(what);
  for (const one of candidates) if (!known.has(one.name)) known.add(one.name, one, place("of"));
  const found = values.of ? namesIn(values.of, known).map((name) => known.get(name, place("of"))) : usual;
  if (found.length === 0) throw new InputError(message("measure.nothingFits", { what: wordLabel(what) }), place("of"));
  return [...new Set(found)];
}

/** Net, in zones and spaces. Both zones list the partition between them, and it is built once. */
export function areaOfConstruction({ zones }: Building, name: string): number {
  const areaIn = (surfaces: readonly Surface[]): number =>
    sumOf(surfaces, ({ construction, boundary, area }) =>
      construction.name === name && !(boundary.kind === "zone" && boundary.mirrored) ? area : 0,
    );
  return (
    sumOf(zones, ({ surfaces }) => areaIn(surfaces)) +
    sumOf(spacesOf(zones), ({ surfaces }) => Math.max(areaIn(surfaces.winter), areaIn(surfaces.summer)))
  );
}

const areaOfAll = (constructions: readonly Construction[]) => (building: Building) =>
  sumOf(constructions, ({ name }) => areaOfConstruction(building, name));

const listOf = (items: readonly { readonly name: string }[]) => allOf(items.map(({ name }) => name));

export const opaqueIn = ({ constructions }: Building) => constructions.filter(({ type }) => !isWindowOrDoor(type));
export const windowsIn = ({ constructions }: Building) => constructions.filter(({ type }) => type === "window");
export const sunnyIn = ({ zones }: Building): Surface[] =>
  zones
    .flatMap(({ surfaces }) => surfaces)
    .filter(({ construction, boundary }) => construction.glazing && boundary.kind === "outside");
export const heatersIn = ({ plant }: Building): System[] =>
  plant.systems.filter(({ type, services }) => type !== "solar thermal" && services.some((one) => one !== "cooling"));

const insulate: Kind = {
  needs: ["of", "with", "thickness"],
  takes: ["side"],
  unit: "m²",
  plan(measure, building) {
    const { with: material, thickness, side = "outside" } = measure.values;
    const parts = chosen(measure, "construction", opaqueIn(building));
    const { add } = editsOf(measure);
    return {
      changes: parts.flatMap(({ name }) =>
        add(LAYERS, phrase("{name}: added {side}", { name, side }), {
          construction: name,
          material,
          thickness,
          added: side,
        }),
      ),
      size: areaOfAll(parts),
      words: (area) =>
        message("measure.insulate", {
          parts: listOf(parts),
          area: Math.round(area),
          thickness: 1000 * thickness!,
          material: material && word(material),
          side,
        }),
    };
  },
};

const replaceWindows: Kind = {
  needs: ["u", "g"],
  takes: ["of"],
  unit: "m²",
  plan(measure, building, tables) {
    const { u, g } = measure.values;
    const windows = chosen(measure, "window", windowsIn(building));
    const { set, remove } = editsOf(measure);
    return {
      changes: windows.flatMap(({ name, window, glazing }) => [
        ...remove(WINDOWS, name, tables),
        ...set(CONSTRUCTIONS, name, { u, g, frameShare: window && glazing!.frameShare }),
      ]),
      size: areaOfAll(windows),
      words: (area) => message("measure.windows", { area: Math.round(area), u, g }),
    };
  },
};

const addShading: Kind = {
  needs: [],
  takes: ["of", "with", "transparency"],
  unit: "m²",
  plan(measure, building, tables) {
    const { with: listed, transparency = ASSUMED.blind } = measure.values;
    if (listed) at(measure.place("with"), () => tables.cached(readShades).get(listed));
    if (listed && measure.values.transparency) {
      throw new InputError(message("measure.transparencyOfListed"), measure.place("transparency"));
    }
    const windows = chosen(measure, "window", sunnyIn(building));
    const present = new Map(tables.rows(SURFACES).map(({ values }) => [values.name, values.shading]));
    const { add, set } = editsOf(measure);
    // A cell of Shading takes these signs to part its names.
    const shade = listed ?? rowName(measure, SHADES, tables).replace(/[+;,]/g, " ");
    return {
      changes: [
        ...(listed ? [] : add(SHADES, shade, { kind: "blind", winter: 1, summer: transparency })),
        ...windows.flatMap((window) =>
          set(SURFACES, window.name, { shading: [present.get(window.name), shade].filter(Boolean).join(" + ") }),
        ),
      ],
      size: () => sumOf(windows, ({ area }) => area),
      words: (size) => {
        const area = Math.round(size);
        return listed
          ? message("measure.shade", { area, shade })
          : message("measure.blinds", { area, percent: 100 * transparency });
      },
    };
  },
};

/** Wh/m³, for balanced ventilation with heat recovery. DM 26/6/2015, annex 1, appendix A. */
const FAN_ENERGY = 0.5;

const addHeatRecovery: Kind = {
  needs: ["efficiency"],
  takes: ["of"],
  unit: "m²",
  plan(measure, { zones: all, airUnits = [] }, tables) {
    const { efficiency: heatRecovery } = measure.values;
    const named = chosen(measure, "zone", all);
    // An air unit has its own fans, and one exchanger for all its zones.
    const units = airUnits.filter((unit) => named.some(({ name }) => unit.zones.includes(name)));
    const served = all.filter(({ name }) => units.some((unit) => unit.zones.includes(name)));
    const zones = named.filter((zone) => !served.includes(zone));
    const { add, set } = editsOf(measure);
    // A zone that recovers heat already has its fans. The air changes are a mean over all hours.
    const airFlow = sumOf(zones, (zone: Zone) => (zone.heatRecovery > 0 ? 0 : zone.airChanges * zone.volume));
    const fans = { service: "ventilation", airFlow, fanEnergy: FAN_ENERGY, hours: 8760 };
    return {
      changes: [
        ...zones.flatMap((zone) => set(ZONES, zone.name, { heatRecovery })),
        ...units.flatMap((unit) => set(AIR_UNITS, unit.name, { heatRecovery })),
        ...(airFlow > 0 ? add(LOADS, rowName(measure, LOADS, tables), fans) : []),
      ],
      size: () => sumOf([...zones, ...served], ({ floorArea }) => floorArea),
      words: (area) => message("measure.heatRecovery", { area: Math.round(area), percent: 100 * heatRecovery! }),
    };
  },
};

const GENERATORS = {
  "air heat pump": { type: "heat pump", source: "air" },
  "ground heat pump": { type: "heat pump", source: "ground" },
  "water heat pump": { type: "heat pump", source: "water" },
  boiler: { type: "boiler" },
  "district heat": { type: "district" },
} as const satisfies Record<string, Partial<System>>;

export const generatorField = choice("With", Object.keys(GENERATORS) as (keyof typeof GENERATORS)[], {
  synonyms: { "heat pump": "air heat pump", district: "district heat" },
});

const replaceGenerator: Kind = {
  needs: ["with"],
  takes: ["of", "efficiency", "capacity", "flowTemperature", "carrier", "machine", "backUp"],
  unit: "kW",
  plan(measure, building, tables) {
    const { efficiency, capacity, flowTemperature, machine, backUp } = measure.values;
    const name = rowName(measure, SYSTEMS, tables);
    const kind = at(measure.place("with"), () => generatorField.read(measure.values.with));
    const { type } = GENERATORS[kind];
    const heaters = heatersIn(building);
    const old = chosen(
      measure,
      "system",
      heaters,
      heaters.filter(({ services }) => services.includes("heating")),
    );
    const first = heaters.find((system) => old.includes(system))!;
    const services = [...new Set(old.flatMap((system) => system.services))].filter((one) => one !== "cooling");
    const usual = {
      "heat pump": building.plant.electricity,
      boiler: first.type === "boiler" ? first.carrier : undefined,
      district: tables
        .cached(carriersIn)
        .all()
        .find(({ fuel }) => fuel === "district"),
    };
    const carrier = measure.values.carrier ?? usual[type]?.name;
    if (!carrier)
      throw new InputError(message("measure.needs", { measure: wordLabel(kind) }), measure.place("carrier"));

    const { add, set, remove } = editsOf(measure);
    const rankOf = (system: System) =>
      tables.rows(SYSTEMS).find(({ values }) => values.name === system.name)!.values.priority;
    const retire = (system: System): Change[] => {
      // Written again, so that no other measure in a package takes the back-up away.
      if (backUp === "old generator") return set(SYSTEMS, system.name, { priority: rankOf(system) ?? "" });
      if (system.services.includes("cooling"))
        return set(SYSTEMS, system.name, { service: "cooling", flowTemperature: "" });
      return [EFFICIENCIES, SYSTEMS].flatMap((schema) => remove(schema, system.name, tables));
    };
    // The radiators stay as they are, and a blank in Circuits would let them do with a heat pump's milder water.
    const keepRadiators = ({ place, emitter, control, distribution, insulation, flowTemperature: flow }: Circuit) =>
      place?.rowName
        ? set(CIRCUITS, place.rowName, { flowTemperature: flow })
        : add(CIRCUITS, "heating", { emitter, control, distribution, insulation, flowTemperature: flow });
    const circuit = services.includes("heating") ? building.plant.circuits?.heating : undefined;
    const cells = {
      service: services.map(serviceWord).join(", "),
      carrier,
      efficiency,
      capacity,
      flowTemperature,
      machine,
    };
    return {
      changes: [
        ...add(SYSTEMS, name, { ...GENERATORS[kind], ...cells, priority: rankOf(first) }, first.name),
        ...old.flatMap(retire),
        ...(circuit?.flowTemperature ? keepRadiators(circuit) : []),
      ],
      size: ({ plant }) => plant.systems.find((system) => system.name === name)?.capacity ?? 0,
      words: (size) =>
        message("measure.generator", {
          kind: kind.replaceAll(" ", "_"),
          capacity: size || "none",
          flow: flowTemperature ?? "none",
          stays: backUp === "old generator" ? "yes" : "no",
          old: listOf(old),
        }),
    };
  },
};

const addPv: Kind = {
  needs: ["capacity"],
  takes: ["tilt", "azimuth"],
  unit: "kW",
  plan(measure, _, tables) {
    const { capacity, tilt, azimuth } = measure.values;
    return {
      // A 0 would pass for a blank.
      changes: editsOf(measure).add(SYSTEMS, rowName(measure, SYSTEMS, tables), {
        type: "PV",
        capacity,
        tilt,
        azimuth: azimuth === 0 ? 360 : azimuth,
      }),
      size: () => capacity!,
      words: () => message("measure.pv", { capacity }),
    };
  },
};

const addBattery: Kind = {
  needs: ["storage"],
  takes: ["capacity", "efficiency"],
  unit: "kWh",
  plan(measure, _, tables) {
    const { storage, capacity, efficiency } = measure.values;
    const name = rowName(measure, SYSTEMS, tables);
    return {
      changes: editsOf(measure).add(SYSTEMS, name, { type: "battery", storage, capacity, efficiency }),
      size: () => storage!,
      words: () => message("measure.battery", { storage }),
    };
  },
};

export const MEASURES: Readonly<Record<Exclude<MeasureKind, "package">, Kind>> = {
  insulate,
  "replace windows": replaceWindows,
  "add shading": addShading,
  "add heat recovery": addHeatRecovery,
  "replace generator": replaceGenerator,
  "add PV": addPv,
  "add battery": addBattery,
};

const ALWAYS: readonly MeasureKey[] = [
  "name",
  "measure",
  "fixed",
  "maintenance",
  "lifetime",
  "deduction",
  "deductionYears",
];

export function checkMeasure({ values, place }: Measure): void {
  const { measure } = values;
  const { needs, takes } =
    measure === "package"
      ? { needs: ["with"] as MeasureKey[], takes: [] }
      : { ...MEASURES[measure], takes: [...MEASURES[measure].takes, "unitPrice"] };
  const isGiven = (key: MeasureKey): boolean => values[key] !== undefined && (values[key] !== 0 || key === "azimuth");
  const priced: MeasureKey[] =
    measure === "replace generator" && values.unitPrice !== 0 && !values.machine ? ["capacity"] : [];
  const missing = [...needs, ...priced].find((key) => !isGiven(key));
  if (missing) throw new InputError(message("measure.needs", { measure: wordLabel(measure) }), place(missing));
  const idle = (Object.keys(values) as MeasureKey[]).find(
    (key) => isGiven(key) && ![...ALWAYS, ...needs, ...takes].includes(key),
  );
  if (idle) throw new InputError(message("retrofit.needlessValue", { action: wordLabel(measure) }), place(idle));
}

const plansFor = onceFor((baseline: TableSet) =>
  onceFor((measure: Measure): Plan | undefined => {
    const { measure: kind } = measure.values;
    return kind === "package" ? undefined : MEASURES[kind].plan(measure, readModel(baseline).building, baseline);
  }),
);

/** Undefined for a package, which only joins others. */
export const planOf = (measure: Measure, baseline: TableSet): Plan | undefined => plansFor(baseline)(measure);

/** The later of two measures would undo the earlier, and both would be paid for. */
export function refuseRivals(changes: readonly Change[]): void {
  const makers = new Map<string, Measure>();
  for (const { measure, values } of changes) {
    const earlier = measure && makers.get(values.input!);
    if (earlier && earlier !== measure) {
      const [one, other] = [earlier, measure].map((row) => quote(row.values.name));
      throw new InputError(message("measure.rivals", { one, other, input: values.input }), measure.place("name"));
    }
    if (measure) makers.set(values.input!, measure);
  }
}
