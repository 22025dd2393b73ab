import { sumOf } from "../../base/numbers";
import { t } from "../../messages/message";
import type { Boundary, Surface } from "../../model/zone";
import type { ZoneBalance } from "../../physics/monthly/monthly-balance";
import { html, listing, note, type Markup } from "../html";
import type { ReportSection } from "../section";
import { formatNumber } from "../text";

export const zones: ReportSection = {
  title: "Zones and surfaces",
  write: ({ building, balances }) =>
    html`${listing(building.zones, [
      [t("Zone"), (zone) => zone.name],
      [t("Use"), (zone) => zone.use?.name ?? "continuous"],
      [{ name: t("Floor area"), unit: "m²", decimals: 1 }, (zone) => zone.floorArea],
      [{ name: t("Volume"), unit: "m³", decimals: 0 }, (zone) => zone.volume],
      [
        { name: t("Heated to"), unit: "°C", decimals: 1 },
        (zone) => (zone.off?.heating ? "off" : zone.setpoint.heating),
      ],
      [
        { name: t("Cooled to"), unit: "°C", decimals: 1 },
        (zone) => (zone.off?.cooling ? "off" : zone.setpoint.cooling),
      ],
      [{ name: t("Fresh air"), unit: "1/h", decimals: 2 }, (zone) => zone.airChanges],
      [{ name: t("Leakage"), unit: "1/h", decimals: 2 }, (zone) => zone.infiltration],
      [{ name: t("Recovery"), unit: "%", decimals: 0 }, (zone) => 100 * zone.heatRecovery],
      [{ name: t("Gains"), unit: "W/m²", decimals: 1 }, (zone) => zone.internalGains / zone.floorArea],
    ])}
    ${balances.map(surfaceTable)}
    ${note(t("Areas are net of windows and doors. b is the share of the temperature difference that lies across the surface. H includes thermal bridges."))}`,
};

function beyond(boundary: Boundary): string {
  if (boundary.kind === "space") return boundary.space.name;
  if (boundary.kind === "fixed")
    return t("room at {temperature} °C", { temperature: formatNumber(boundary.temperature) });
  return boundary.kind === "zone" ? boundary.zone : boundary.kind;
}

function facing({ plane: { tilt, azimuth }, boundary }: Surface): string {
  if (boundary.kind !== "outside") return "";
  if (tilt % 180 === 0) return tilt === 0 ? "up" : "down";
  const direction = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"][azimuth / 45] ?? `${formatNumber(azimuth)}°`;
  return tilt === 90 ? direction : t("{direction}, tilt {tilt}°", { direction, tilt: formatNumber(tilt) });
}

function surfaceTable({ zone, envelope: { surfaces } }: ZoneBalance): Markup {
  const area = sumOf(surfaces, ({ surface }) => surface.area);
  return html`<h3>${t("Surfaces of {name}", { name: zone.name })}</h3>
    ${listing(
      surfaces,
      [
        [t("Surface"), ({ surface }) => surface.name],
        [t("Construction"), ({ surface }) => surface.construction.name],
        [t("Beyond"), ({ surface }) => beyond(surface.boundary)],
        [t("Faces"), ({ surface }) => facing(surface)],
        [{ name: t("Area"), unit: "m²", decimals: 1 }, ({ surface }) => surface.area],
        [{ name: "U", unit: "W/(m²K)", decimals: 3 }, ({ u }) => u],
        [{ name: "b", decimals: 2 }, ({ b }) => b],
        [{ name: "H", unit: "W/K", decimals: 1 }, ({ coefficient }) => coefficient],
      ],
      [t("All"), "", "", "", area, "", "", sumOf(surfaces, ({ coefficient }) => coefficient)],
    )}`;
}
