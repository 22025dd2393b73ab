import { dayOf } from "../../base/days";
import { writeSettings } from "../../cells/settings";
import type { RowCells } from "../../cells/table";
import { phrase } from "../../messages/message";
import { BUILDING_SETTINGS } from "../../tables/building/building";
import { climateDraft, placeField } from "../../tables/climate-cells";
import type { Draft } from "../builder";
import type { Opening } from "../opening";

export interface Example extends Draft {
  readonly title: string;
  /** One sentence, for the pane and the command line's help. */
  readonly description: string;
  readonly opening: Opening;
}

/** Excel's serial number for a day, as a season's end. The year is arbitrary. */
export function dayOfYear(day: number, month: number): number {
  return dayOf(2025, month - 1, day);
}

/** The outer face of a wall, a roof or a door of a medium colour. */
export const opaque = { absorptance: 0.6, emissivity: 0.9 };

/** The settings of a building in a built-in place, and that place's climate. */
export function siteTables(place: string, settings: RowCells<typeof BUILDING_SETTINGS>): Draft["tables"] {
  const climate = climateDraft(placeField.read(place));
  return { Settings: writeSettings(BUILDING_SETTINGS, { ...settings, ...climate.settings }), ...climate.tables };
}

type Facade = [azimuth: string, area: number, glazed: number, shading?: string];

/** An outer wall with its windows. */
function facadeOf(zone: string, [wall, windows]: readonly string[], [azimuth, area, glazed, shading]: Facade) {
  return [
    { name: wall, zone, construction: "Wall", area, boundary: "outside", azimuth },
    { name: windows, zone, construction: "Window", area: glazed, host: wall, shading },
  ];
}

/** "South wall" and "South windows", for a building of one zone. */
export const facadesOf =
  (zone: string) =>
  (side: string, ...facade: Facade) =>
    facadeOf(zone, [phrase("{side} wall", { side }), phrase("{side} windows", { side })], facade);

/** "Gym wall S" and "Gym windows S". */
export const zoneFacade = (zone: string, ...facade: Facade) => {
  const values = { zone, azimuth: facade[0] };
  return facadeOf(zone, [phrase("{zone} wall {azimuth}", values), phrase("{zone} windows {azimuth}", values)], facade);
};
