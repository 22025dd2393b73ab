import type { Source } from "../../cells/cells";
import { t } from "../../messages/message";
import { airHandling } from "../../physics/air/air-handling";
import { METHODS } from "../../physics/methods";
import { AIR_NOTE, airByMonthChart, needsToPlant, unitFigures } from "../../report/air-figures";
import { tablesOf, readModel } from "../../tables/building/building";
import type { Blocks } from "./blocks";

const NO_UNIT =
  "This building has no air handling unit. Add a row on the sheet Air handling: a name is enough to begin with.";

export function airHandlingView(sources: readonly Source[]): Blocks {
  const { building, method } = readModel(tablesOf(sources));
  const air = building.airUnits && airHandling(building, method, METHODS[method](building));
  if (!air) return [{ note: NO_UNIT }];
  return [
    { warnings: air.warnings },
    { chart: (width) => airByMonthChart(air.units, width) },
    ...air.units.map((year) => ({
      section: year.unit.name,
      blocks: [{ table: t("The year of {name}", { name: year.unit.name }), rows: unitFigures(year) }],
    })),
    {
      section: t("From needs to systems"),
      blocks: [
        {
          table: t("From needs to systems"),
          header: [t("kWh a year"), t("Heating"), t("Cooling")],
          rows: needsToPlant(air),
        },
        { note: AIR_NOTE },
      ],
    },
  ];
}
