/* How much of each service's calculated use the bills bear out. */
import { groupBy } from "../../../base/group-by";
import { sum, sumOf } from "../../../base/numbers";
import type { Trace } from "../../../equations/trace";
import { t } from "../../../messages/message";
import type { Carrier } from "../../../model/carrier";
import { SERVICES, type Service } from "../../../model/plant";
import { MODES, type Mode } from "../../../model/use";
import type { EnergyUse } from "../../../physics/systems/energy-results";
import { SERVICE_NAMES } from "../../../physics/systems/plant";
import type { Audit } from "../../audit/calculation/audit";
import { isDetermined, termUse } from "../../audit/calculation/signature";

/** A carrier's year by its meters, kWh, in the standard weather where that can be told. */
export interface BilledYear {
  readonly carrier: Carrier;
  readonly total: number;
  /** The parts that follow the weather, where every meter's signature can be trusted with them. */
  readonly parts: Readonly<Partial<Record<Mode, number>>>;
}

/** Of the carriers whose meters all go round the calendar. */
export function billedYears(audits: readonly Audit[]): BilledYear[] {
  return [...groupBy(audits, ({ meter }) => meter.carrier).entries()].flatMap(([carrier, own]) => {
    const years = own.map(({ standardYear, months }) => standardYear?.months ?? months);
    const total = years.includes(undefined) ? 0 : sumOf(years, (months) => sum(months!));
    const isSplit = own.every(
      ({ signature, standardYear, verdict }) =>
        signature && standardYear && isDetermined(signature) && verdict !== "poor fit",
    );
    const partOf = (mode: Mode) => sumOf(own, (one) => termUse(one.signature!, mode, one.standardYear!.spells));
    const parts = isSplit ? MODES.map((mode) => [mode, partOf(mode)] as const).filter(([, part]) => part > 0) : [];
    return total > 0 ? { carrier, total, parts: Object.fromEntries(parts) } : [];
  });
}

/** Bills beyond this are for something that the model does not describe. */
export const MOST_BILL_FACTOR = 2;

export interface BillFactor {
  readonly service: Service;
  readonly carrier: string;
  /** kWh a year: of the service alone if `isOwnPart`, and else of all that the carrier has left. */
  readonly billed: number;
  readonly modelled: number;
  readonly isOwnPart: boolean;
  readonly factor: number;
}

/**
 * A service goes by the carrier that it takes most of, and keeps its factor under another fuel. Electricity beyond the
 * model's is mostly for things that the model lacks and no measure saves, so it scales nothing up.
 */
export function billFactors(years: readonly BilledYear[], { byService }: EnergyUse, trace?: Trace): BillFactor[] {
  // What the site makes for itself passes no meter, and counts on both sides.
  const unmetered = (service: Service, { fuel }: Carrier): number =>
    fuel === "electricity" ? Math.max(0, sum(byService[service].use) - byService[service].delivered) : 0;
  const useOf = (service: Service, own: Carrier): number =>
    unmetered(service, own) +
    sumOf(byService[service].carriers, ([carrier, energy]) => (carrier.name === own.name ? energy : 0));
  const isMain = (service: Service, carrier: Carrier): boolean =>
    useOf(service, carrier) > 1e-6 && useOf(service, carrier) >= Math.max(...byService[service].carriers.values());
  return SERVICES.flatMap((service) => {
    const year = years.find(({ carrier }) => isMain(service, carrier));
    if (!year) return [];
    const { carrier, total, parts } = year;
    const yearOf = (metered: number, sharing: readonly Service[]) => ({
      billed: metered + sumOf(sharing, (one) => unmetered(one, carrier)),
      modelled: sumOf(sharing, (one) => useOf(one, carrier)),
    });
    const split = MODES.filter((mode) => parts[mode] !== undefined && isMain(mode, carrier));
    const others = SERVICES.filter((one) => !split.some((own) => own === one));
    const rest = yearOf(total - sumOf(split, (one) => parts[one]!), others);
    // Where a building is shut in summer, its signature takes the hot water for heating.
    const isSplit = rest.billed >= rest.modelled / MOST_BILL_FACTOR;
    const mode = isSplit ? split.find((one) => one === service) : undefined;
    const { billed, modelled } = mode ? yearOf(parts[mode]!, [mode]) : isSplit ? rest : yearOf(total, SERVICES);
    const most = !mode && carrier.fuel === "electricity" ? 1 : MOST_BILL_FACTOR;
    const factor = Math.min(most, billed / modelled);
    trace?.step({
      symbol: "k",
      meaning: t("{service}, by the bills for {carrier}", {
        service: t(SERVICE_NAMES[service]),
        carrier: carrier.name,
      }),
      equation: "min(k_max, E_bills / E_model)",
      inputs: { k_max: most, E_bills: billed, E_model: modelled },
      value: factor,
      unit: "",
      source: "EBEP's rule",
    });
    return { service, carrier: carrier.name, billed, modelled, isOwnPart: mode !== undefined, factor };
  });
}
