/* The rules of Surfaces and Bridges in a plain workbook. */
import { f, type Operand } from "../../chain/terms";
import { message, phrase } from "../../messages/message";
import { BRIDGES } from "../../tables/building/bridges";
import { CONSTRUCTIONS, LAYERS } from "../../tables/building/constructions";
import { GROUNDS } from "../../tables/building/grounds";
import { SURFACES } from "../../tables/building/surfaces";
import { ZONES } from "../../tables/building/zones";
import { isAmong } from "./accepted";
import { rowIn } from "./lists";
import type { TableGuards } from "./table-guards";
import { isOnce, isSame, narrow, type Guarded } from "./guarded";

/** For what rests on a surface being a wall, a roof or a floor. */
function holdConstruction({ chain, pins }: Guarded, surface: number): void {
  pins.hold(CONSTRUCTIONS, Number(chain.byId.get("Surfaces/construction")!.core!(surface, 0)) - 1, "name", "type");
}

export function surfaceRules(guarded: Guarded): void {
  const { chain, pins, building, tables } = guarded;
  const [table, zones, constructions] = [SURFACES, ZONES, CONSTRUCTIONS].map((schema) => tables.get(schema)!) as [
    TableGuards,
    TableGuards,
    TableGuards,
  ];
  const { number } = table;
  const [host, zone, type, boundary] = [
    table.line("host"),
    table.line("zone"),
    table.line("type"),
    table.line("boundary"),
  ];
  const ofHost = (line: Operand) => f`at(${line}, ${host})`;
  const named = table.work("Its zone's row", rowIn(zones, table.typed("zone")));
  table.blank("host", { formula: number });
  table.blank("zone", { formula: building.zones.length === 1 ? 1 : ofHost(named) });
  table.blank("boundary");
  table.blank("tilt");
  table.blank("azimuth");
  // A space whose b is given is in a table that is pinned. The ground follows the floor, unless it has lines.
  const grounds = chain.tables.rows(GROUNDS).map(({ values }) => values);
  const onGround = table.rowsWhere(({ name }) => grounds.some(({ surface }) => isSame(surface, name)));
  const hasLines = table.line("ground") !== 0;
  table.blank("b", { basis: onGround.length > 0 && !hasLines ? [CONSTRUCTIONS, LAYERS] : [] });
  for (const row of onGround)
    pins.hold(SURFACES, row, "name", "host", "boundary", "b", "construction", ...(hasLines ? [] : ["area"]));
  for (const row of onGround) {
    holdConstruction(guarded, row);
    narrow(chain, `ground ${pins.cellOf(SURFACES, row, "name")}/row`);
  }
  const beyond = table.rowsWhere((values) => values.beyond);
  for (const row of beyond) pins.hold(SURFACES, row, "name", "zone", "host", "boundary", "b");
  for (const row of table.rowsWhere(({ gate }) => gate === "yes")) pins.hold(SURFACES, row);

  table.rule("name", isOnce(table), message("guard.nameTwice"));
  const isOwn = f`${host} = ${number}`;
  const isHost = f`(${ofHost(table.typed("host"))} = "") * (${boundary} <> "ground")`;
  table.rule("host", f`(${table.typed("host")} = "") + ${isHost}`, message("guard.host"));
  table.rule("zone", f`(${zone} > 0) * (${zone} = ${ofHost(zone)})`, message("guard.zone"));
  const usual = { boundary, tilt: table.line("slope"), b: table.line("b"), azimuth: ofHost(table.typed("azimuth")) };
  for (const [key, hosts] of Object.entries(usual))
    table.rule(
      key,
      f`(${isOwn}) + (${table.typed(key)} = "") + (${table.typed(key)} = ${hosts})`,
      message("guard.asHost"),
    );
  const [b, isOutside] = [f`${table.line("b")} + ${table.line("ground")}`, f`${boundary} = "outside"`];
  const needsB = f`(${boundary} = "ground") + (${boundary} = "unheated")`;
  table.rule("b", f`if(${needsB}, ${b} > 0, (${b} = 0) + (${b} = 1) * (${isOutside}))`, message("guard.b"));
  const isLit = f`(${isOwn}) * (${isOutside})`;
  table.rule("tilt", f`${isLit} * (${type} = "window") * (${table.typed("tilt")} = "") = 0`, message("guard.noTilt"));
  table.rule(
    "azimuth",
    f`${isLit} * MOD(${usual.tilt}, 180) * (${table.typed("azimuth")} = "") = 0`,
    message("guard.noDirection"),
  );

  table.free("shading");
  const shaded = building.zones.flatMap(({ surfaces }) => surfaces.filter(({ shades }) => shades));
  const shadings = (test: (blind: boolean) => boolean): string[] =>
    table
      .rowsWhere(({ name }) =>
        shaded.some((own) => own.name === name && test(own.shades!.some(({ kind }) => kind === "blind"))),
      )
      .map((row) => String(pins.cellOf(SURFACES, row, "shading")));
  const shading = table.typed("shading");
  const isKnown = (test: (blind: boolean) => boolean) =>
    table.work("Known shading", isAmong(shading, [...new Set(shadings(test))]));
  const fits = f`${isKnown((blind) => !blind)} + ${isKnown((blind) => blind)} * (${type} = "window")`;
  table.rule("shading", f`(${shading} = "") + (${isOutside}) * (${fits})`, message("guard.shading"));
  table.rule("azimuth", f`ISNUMBER(${table.line("exposure")})`, message("guard.plane"));

  const hard = chain.byId.get("Surfaces/outerFace")!;
  const isIntricate = f`at(${constructions.line("intricateU")}, ${table.line("construction")}) > 0`;
  if (hard.formula.kind === "symbol")
    hard.basis = [
      [SURFACES, "construction", "host", "boundary"],
      [CONSTRUCTIONS, "name", "type", "u"],
    ];
  else table.rule("construction", f`(${isOutside}) + 1 - (${isIntricate})`, message("guard.intricateInside"));
  zones.rule("name", f`sum((${zone} = ${zones.number})) > 0`, message("guard.noSurface"));
}

export function bridgeRules(guarded: Guarded): void {
  const { chain, pins, tables } = guarded;
  const [table, surfaces] = [tables.get(BRIDGES)!, tables.get(SURFACES)!];
  table.free("other", "junction");
  const [named, typed] = [table.line("surface"), (key: string) => table.typed(key)];
  const of = (key: string) =>
    table.work(phrase("{key} of its surface", { key }), f`at(${surfaces.line(key)}, ${named})`);
  const carrier = narrow(chain, "Bridges/carrier")!;
  narrow(chain, "Bridges/whole");
  const coreOf = (id: string, row: number) => chain.byId.get(id)?.core!(row, 0);
  const isOutside = (surface: number): boolean => coreOf("Surfaces/boundary", surface) === "outside";
  const surfaceOf = (row: number): number => Number(coreOf("Bridges/surface", row)) - 1;
  const joining = table.rowsWhere(
    ({ other, junction, type }, row) =>
      other ?? junction ?? type ?? coreOf("Bridges/carrier", row) !== surfaceOf(row) + 1,
  );
  const kept = table.rowsWhere(
    (_, row) => !isOutside(surfaceOf(row)) && (joining.includes(row) || coreOf("Bridges/whole", row)),
  );
  for (const row of kept) {
    const colder = Number(carrier.core!(row, 0)) - 1;
    pins.hold(BRIDGES, row, "name", "surface", "other", "junction");
    for (const surface of [surfaceOf(row), colder]) holdConstruction(guarded, surface);
    // Nothing is colder than the outside air. Any other part of a junction may be overtaken.
    const isSettled = isOutside(colder) || (colder === surfaceOf(row) && !joining.includes(row));
    const keys = ["name", "zone", "construction", "host", "boundary"];
    if (!isSettled) pins.hold(SURFACES, "*", ...keys, "b");
    for (const surface of [surfaceOf(row), colder]) pins.hold(SURFACES, surface, ...keys);
  }
  const fixed =
    kept.length > 0
      ? table.fixed("Colder surface, by EBEP", (row) => (kept.includes(row) ? carrier.core!(row, 0) : 0))
      : 0;
  table.fallBack(carrier, f`if(${fixed} > 0, ${fixed}, ${of("host")})`);
  const isAlone = f`(${typed("other")} & ${typed("junction")} & ${typed("type")} = "") * (${of("type")} <> "window") * (${of("type")} <> "door")`;
  const hasOwnB =
    surfaces.line("ground") === 0 ? f`at(${surfaces.typed("b")}, ${named}) <> ""` : f`${of("ground")} = 0`;
  const isFree = table.work("On one surface", f`${isAlone} * ((${of("boundary")} <> "ground") + (${hasOwnB}))`);
  table.rule("surface", f`${fixed} + (${of("boundary")} = "outside") + ${isFree}`, message("guard.colderSurface"));
  table.rule(
    "type",
    f`(${typed("type")} = "") + (${typed("psi")} & ${typed("chi")} = "")`,
    message("guard.besideType"),
  );
  table.rule("length", f`(${table.line("psi")} = 0) + ${table.line("length")}`, message("bridge.noLength"));
  table.rule("count", f`(${table.line("chi")} = 0) + ${table.line("count")}`, message("bridge.noCount"));
}
