import { sum, sumOf } from "../../base/numbers";
import type { Source } from "../../cells/cells";
import { t } from "../../messages/message";
import type { Climate } from "../../model/climate";
import type { SolarBalance } from "../../physics/systems/solar-balance";
import { assess } from "../../rating/assessment";
import { PLANT_NEED_NOTE } from "../../report/air-figures";
import { energyByMonthChart, generatorsIn, primaryEnergyChart, servicesIn } from "../../report/energy-figures";
import { meanDayChart, SHOWN_MONTHS, solarByMonthChart, solarInWords, solarYear } from "../../report/solar-figures";
import { formatNumber } from "../../report/text";
import { tablesOf, readModel } from "../../tables/building/building";
import type { Blocks } from "./blocks";

function solarBlocks(solar: SolarBalance, climate: Climate): Blocks {
  const hours = solar.hours();
  return [
    { table: t("PV and battery"), header: [t("In a year"), "kWh"], rows: solarYear(solar) },
    { note: solarInWords(solar, climate) },
    { chart: (width) => solarByMonthChart(solar, width) },
    ...SHOWN_MONTHS.map((month) => ({ chart: (width: number) => meanDayChart(hours, month, width) })),
  ];
}

export function energyView(sources: readonly Source[]): Blocks {
  const { building, method } = readModel(tablesOf(sources));
  const { energy, air } = assess(building, method);
  const cost = t("Cost, {currency}", { currency: building.plant.currency });
  const services = servicesIn(energy);
  const unmet = services.filter((use) => sum(use.unmet) > 0);
  const isUsed = energy.delivered + energy.onSite > 0;
  const exports = energy.exported > 0;
  const exportedCo2 = energy.co2 - sumOf(energy.byCarrier, ({ co2 }) => co2);
  const generators = generatorsIn(energy);
  const columns = generators.some(({ electricity }) => electricity > 0) ? 4 : 3;
  const byService = {
    table: t("Energy by service"),
    header: [t("Service"), t("Need, kWh"), t("Bought, kWh"), cost],
    rows: [
      ...services.map((use) => [use.name, sum(use.need), use.delivered, use.cost]),
      ...(exports ? [[t("Export"), "", energy.forExport.delivered, energy.forExport.cost]] : []),
      [t("Total"), sum(services.flatMap(({ need }) => need)), energy.delivered, energy.cost],
    ],
  };
  const byCarrier = {
    table: t("Energy by carrier"),
    header: [t("Carrier"), "kWh", t("CO2, kg"), cost],
    rows: [
      ...energy.byCarrier.map((use) => [use.carrier.name, use.delivered, use.co2, use.cost]),
      ...(exports ? [[t("Exported"), -energy.exported, exportedCo2, -energy.revenue]] : []),
      [t("Total"), energy.delivered - energy.exported, energy.co2, energy.cost - energy.revenue],
    ],
  };
  const byGenerator = {
    table: t("Energy by generator"),
    header: ["kWh", t("Heat and cold"), t("Energy input"), t("Electricity made")].slice(0, columns),
    rows: generators.map((one) => [one.name, one.output, one.input, one.electricity].slice(0, columns)),
  };
  return [
    { warnings: energy.warnings },
    isUsed && { chart: (width) => energyByMonthChart(energy, width) },
    isUsed && { chart: (width) => primaryEnergyChart(energy, width) },
    isUsed && {
      note: t("{percent} % of the primary energy is renewable.", {
        percent: formatNumber(100 * energy.renewableShare, 0),
      }),
    },
    {
      section: t("By service"),
      blocks: [
        byService,
        air && { note: PLANT_NEED_NOTE },
        ...unmet.map((use) => ({
          note: t("{name}: {unmet} kWh of the need is not met by the systems.", {
            name: use.name,
            unmet: formatNumber(sum(use.unmet)),
          }),
        })),
      ],
    },
    { section: t("By carrier"), blocks: [byCarrier] },
    { section: t("By generator"), blocks: [byGenerator] },
    energy.solar && { section: t("PV and battery"), blocks: solarBlocks(energy.solar, building.climate) },
    { note: t("The Systems sheet has the inputs, and Statements the months and the full statements.") },
  ];
}
