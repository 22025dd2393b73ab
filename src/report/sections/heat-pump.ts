import { t } from "../../messages/message";
import { isHeatingPump, readiness, verdictMessage } from "../../physics/heating/readiness";
import { pumpSeason } from "../../physics/heating/season";
import { bivalentChart, curveChart, readinessFigures, readinessNotes } from "../heat-pump-figures";
import { figure, HALF_WIDTH, html, listing, note, table } from "../html";
import type { ReportSection } from "../section";

export const heatPump: ReportSection = {
  title: "Ready for a heat pump?",
  write({ building, energy }) {
    if (!building.design?.rooms && !building.plant.systems.some(isHeatingPump)) return undefined;
    const found = readiness(building);
    const watts = (name: string) => ({ name, unit: "W", decimals: 0 });
    const rooms = listing(found.rooms, [
      [t("Room"), ({ room }) => room.name],
      [watts(t("Heat load")), ({ load }) => load],
      [{ name: t("Per floor area"), unit: "W/m²", decimals: 0 }, ({ load, room }) => load / room.floorArea],
      [t("Emitters"), ({ room }) => (room.emitters.length > 0 ? t("listed") : t("assumed"))],
      [{ name: t("Lowest flow"), unit: "°C", decimals: 1 }, ({ water, load }) => load > 0 && water.flow],
      [watts(t("Output at the target")), ({ output }) => output],
      [watts(t("Installed, at 75/65 °C")), ({ installed }) => installed],
      [watts(t("Needed, at 75/65 °C")), ({ needed }) => needed],
    ]);
    const charts = [bivalentChart, ...(found.limitingRoom ? [curveChart] : [])].map((chart) =>
      chart(found, HALF_WIDTH),
    );
    const figures = readinessFigures(found, pumpSeason(energy), building.plant.currency);
    return html`<p>${verdictMessage(found)}</p>
      ${figure(...charts)} ${table([t("Figure"), { name: t("Value"), decimals: 0 }], figures)}
      ${found.limitingRoom && rooms} ${note(readinessNotes(building, found).join(" "))}`;
  },
};
