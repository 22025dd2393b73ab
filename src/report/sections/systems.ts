import { sum } from "../../base/numbers";
import { t } from "../../messages/message";
import type { Weighted } from "../../physics/systems/energy-results";
import { amountOf } from "../../tables/results/energy";
import { PLANT_NEED_NOTE } from "../air-figures";
import { energyByMonthChart, generatorsIn, primaryEnergyChart, servicesIn } from "../energy-figures";
import { figure, HALF_WIDTH, html, listing, note, table, type Column } from "../html";
import type { ReportSection } from "../section";
import { formatNumber } from "../text";

const whole = (name: string, unit = "kWh"): Column => ({ name, unit, decimals: 0 });
const sold = (amount: number, unit: string): string => `${formatNumber(amount, 0)} ${unit}`;
const weights = ({ delivered, primary, renewable, co2, cost }: Weighted) => [delivered, primary, renewable, co2, cost];

export const systems: ReportSection = {
  title: "Systems and energy",
  write({ building, air, energy }) {
    const { byCarrier, exported, revenue, unmet } = energy;
    if (energy.bySystem.length === 0 && byCarrier.length === 0) return undefined;
    const money = building.plant.currency ?? "";
    const services = servicesIn(energy);
    const byService = table(
      [
        ...[
          t("Service"),
          whole(t("Need")),
          whole(t("Not met")),
          whole(t("Delivered")),
          whole(t("Non-renewable primary")),
        ],
        ...[whole(t("Renewable primary")), whole("CO2", "kg"), whole(t("Cost"), money)],
      ],
      [
        ...services.map((use) => [use.name, sum(use.need), sum(use.unmet), ...weights(use)]),
        ...(exported > 0 ? [[t("Export"), "", "", ...weights(energy.forExport)]] : []),
      ],
      [t("Total"), sum(services.flatMap(({ need }) => need)), unmet, ...weights(energy)],
    );
    const generators = listing(generatorsIn(energy), [
      [t("System"), ({ name }) => name],
      [t("Type"), ({ type }) => type],
      [whole(t("Heat and cold")), ({ output }) => output || ""],
      [whole(t("Energy input")), ({ input }) => input || ""],
      [
        { name: t("Seasonal efficiency"), decimals: 2 },
        ({ type, output, input }) => input > 0 && type !== "solar thermal" && output / input,
      ],
      [whole(t("Electricity made")), ({ electricity }) => electricity || ""],
    ]);
    const carriers = listing(byCarrier, [
      [t("Carrier"), ({ carrier }) => carrier.name],
      [whole(t("Delivered"), ""), (use) => sold(...amountOf(use))],
      [{ name: t("Non-renewable factor"), decimals: 2 }, ({ carrier }) => carrier.primaryFactor],
      [{ name: "CO2", unit: "kg/kWh", decimals: 3 }, ({ carrier }) => carrier.co2Factor],
      [{ name: t("Price"), unit: `${money}/kWh`, decimals: 3 }, ({ carrier }) => carrier.price || ""],
    ]);
    const remarks = [
      t("{percent} % of the primary energy is renewable.", { percent: formatNumber(100 * energy.renewableShare, 0) }),
      exported > 0 &&
        t("{exported} kWh are exported, for {revenue} {money}.", {
          exported: formatNumber(exported, 0),
          revenue: formatNumber(revenue, 0),
          money,
        }),
      unmet > 0 && t("Need that is not met uses no energy in these figures."),
      air && t(PLANT_NEED_NOTE),
    ];
    const origins = byCarrier.flatMap(({ carrier: { name, origin, year } }) =>
      origin ? note(`${name}${year ? `, ${year}` : ""}. ${t(origin)}`) : [],
    );
    const charts =
      energy.delivered + energy.onSite > 0 &&
      figure(energyByMonthChart(energy, HALF_WIDTH), primaryEnergyChart(energy, HALF_WIDTH));
    return html`${byService} ${note(remarks.filter(Boolean).join(" "))} ${charts} ${generators} ${carriers} ${origins}`;
  },
};
