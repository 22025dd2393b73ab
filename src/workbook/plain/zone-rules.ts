/* The rules of Zones in a plain workbook. */
import { forRow } from "../../cells/fields";
import { f } from "../../chain/terms";
import { message, phrase } from "../../messages/message";
import { INPUTS } from "../../rating/inputs";
import { USES } from "../../tables/building/uses";
import { ZONES } from "../../tables/building/zones";
import { isSame, type Guarded } from "./guarded";

export function zoneRules({ chain, pins, building, tables }: Guarded): void {
  const table = tables.get(ZONES)!;
  table.free("grossVolume");
  // A blank one has the net volume in its place, which a line may have relied on.
  for (const row of table.rowsWhere(({ grossVolume }) => !grossVolume)) pins.hold(ZONES, row, "grossVolume");
  const { value: leakage } = forRow(ZONES.columns.infiltration.typical, {})!;
  const [recovery, air] = [table.line("heatRecovery"), table.typed("airChanges")];
  table.blank("infiltration", { formula: f`if((${recovery} > 0) + (${air} = "") + (${air} = 0), ${leakage}, 0)` });
  const [heating, cooling] = [table.line("heatingSetpoint"), table.line("coolingSetpoint")];
  table.rule("coolingSetpoint", f`${cooling} >= ${heating}`, message("guard.setpoints"));
  for (const key of ["airChanges", "internalGains"] as const) {
    const byUse = table.rowsWhere((values) => values.use && !values[key]);
    // A use has its air for each m² of floor.
    for (const row of byUse) pins.hold(ZONES, row, key, ...(key === "airChanges" ? ["floorArea", "volume"] : []));
    table.rule(
      key,
      f`(${table.typed("use")} = "") + ${table.line(key)} + ${table.flag(phrase("{key} by use", { key }), byUse)}`,
      message("guard.zeroBesideUse"),
    );
  }
  for (const row of table.rowsWhere((values) => values.heatingSetpoint === "off" || values.coolingSetpoint === "off"))
    pins.hold(ZONES, row, "heatingSetpoint", "coolingSetpoint");
  const useOf = (row: number) =>
    chain.tables.rows(USES).find(({ values }) => isSame(values.name, pins.cellOf(ZONES, row, "use")));
  for (const mode of ["heating", "cooling"] as const) {
    const setbackIn = (row: number) =>
      building.zones[row]?.off?.[mode] ? undefined : useOf(row)?.values[`${mode}Setback`];
    if (!building.zones.some((_, row) => typeof setbackIn(row) === "number")) continue;
    const setback = table.fixed(phrase("Set-back for {mode}", { mode }), setbackIn);
    const holds = mode === "heating" ? f`${setback} <= ${heating}` : f`${setback} >= ${cooling}`;
    table.rule(`${mode}Setpoint`, f`if(ISNUMBER(${setback}), ${holds}, 1)`, message("guard.setback"));
  }
  // A category that is left blank follows the largest zone's use.
  const { zones, rating } = building;
  if (rating.values.has(INPUTS.category) || new Set(zones.map(({ use }) => use?.profile)).size === 1) return;
  const largest = zones.reduce((one, other) => (other.floorArea > one.floorArea ? other : one));
  const index = zones.indexOf(largest) + 1;
  const [area, most] = [table.line("floorArea"), f`at(${table.line("floorArea")}, ${index})`];
  table.rule(
    "floorArea",
    f`if(${table.number} < ${index}, ${area} < ${most}, ${area} <= ${most})`,
    message("guard.largestZone"),
  );
}
