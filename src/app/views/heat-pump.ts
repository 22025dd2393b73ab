import type { Source } from "../../cells/cells";
import { t } from "../../messages/message";
import { readiness, verdictMessage, type SizedRoom } from "../../physics/heating/readiness";
import { pumpSeason } from "../../physics/heating/season";
import { needsAndEnergy } from "../../rating/assessment";
import { bivalentChart, curveChart, readinessFigures, readinessNotes } from "../../report/heat-pump-figures";
import { formatNumber } from "../../report/text";
import { tablesOf, readModel } from "../../tables/building/building";
import { emitterDoubts } from "../../tables/building/heating-doubts";
import { ROOM_EMITTERS, ROOM_SURFACES, ROOMS } from "../../tables/building/rooms";
import { CIRCUITS } from "../../tables/systems/circuits";
import { DATA_SHEETS, MACHINES } from "../../tables/systems/machines";
import type { Blocks } from "./blocks";

/** What the tool offers to add, in the order of the work: tables and sheets by name, settings and columns by key. */
export const HEAT_PUMP_PARTS = [
  ...[ROOM_EMITTERS, ROOMS, ROOM_SURFACES, MACHINES, DATA_SHEETS, CIRCUITS].map(({ name }) => name),
  ...["designOutdoor", "source", "machine", "flowTemperature", "Heat pump", "Room loads"],
];

function roomRow({ room, load, water, isShort, installed, needed }: SizedRoom) {
  const note = room.emitters.length > 0 ? undefined : t("Emitters assumed");
  const more = isShort ? formatNumber(Math.max(0, needed - installed), 0) : 0;
  return [{ text: room.name, note }, formatNumber(load, 0), load > 0 ? formatNumber(water.flow, 1) : "", more];
}

/** `flow` is the target, °C. */
export function heatPumpView(sources: readonly Source[], flow?: number): Blocks {
  const { building, method } = readModel(tablesOf(sources));
  const found = readiness(building, flow);
  const season = found.pumps.length > 0 ? pumpSeason(needsAndEnergy(building, method).energy) : undefined;
  const header = [t("Room"), t("Load, W"), t("Flow, °C"), t("To add, W")];
  const rooms = [...found.rooms].sort((one, other) => other.water.flow - one.water.flow);
  const target = formatNumber(found.target.flow, 0);
  return [
    { intent: found.verdict.startsWith("ready") ? "success" : "warning", text: verdictMessage(found) },
    { warnings: emitterDoubts(building, found) },
    found.pumps.length > 0 && { chart: (width) => bivalentChart(found, width) },
    { table: t("Readiness for a heat pump"), rows: readinessFigures(found, season, building.plant.currency) },
    found.limitingRoom && {
      section: t("Room by room"),
      blocks: [
        { table: t("Room by room"), header, rows: rooms.map(roomRow) },
        {
          note: t(
            "To add: the further radiator output, as a catalogue gives it at 75/65 °C, for a flow of {target} °C.",
            { target },
          ),
        },
        { chart: (width) => curveChart(found, width) },
      ],
    },
    ...readinessNotes(building, found).map((note) => ({ note })),
  ];
}
