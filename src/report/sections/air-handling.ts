import { t } from "../../messages/message";
import { AIR_NOTE, airByMonthChart, needsToPlant, unitFigures } from "../air-figures";
import { figure, html, note, PAGE_WIDTH, table } from "../html";
import type { ReportSection } from "../section";

export const airHandling: ReportSection = {
  title: "Air handling",
  write({ air }) {
    if (!air) return undefined;
    const units = air.units.map((year) =>
      table(
        [
          t("{name}, for {zones}", { name: year.unit.name, zones: year.unit.zones.join(", ") }),
          { name: t("In a year"), decimals: 0 },
        ],
        unitFigures(year),
      ),
    );
    const modes = [t("Heating"), t("Cooling")].map((name) => ({ name, unit: "kWh", decimals: 0 }));
    const rows = needsToPlant(air);
    return html`${figure(airByMonthChart(air.units, PAGE_WIDTH))} ${units}
    ${table([t("Zones with a unit"), ...modes], rows.slice(0, -1), rows.at(-1))} ${note(AIR_NOTE)}`;
  },
};
