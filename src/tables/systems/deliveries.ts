import { at, InputError } from "../../base/errors";
import type { Source } from "../../cells/cells";
import { choice, optional, quantity, text, usually } from "../../cells/fields";
import type { Row, Schema } from "../../cells/table";
import { TableSet } from "../../cells/table-set";
import { convert } from "../../cells/units";
import { keyOf } from "../../cells/words";
import { message } from "../../messages/message";
import type { Carrier } from "../../model/carrier";
import { ON_SITE } from "../../physics/systems/carriers";
import { exportFactors, type Flow } from "../../physics/systems/weighting";
import { unpacked } from "../packed-model";
import { CARRIERS, carriersOrDefaults, gridAmong } from "./carriers";

/** Energy across the site's boundary in a year, as measured or as worked out elsewhere. */
export const DELIVERIES = {
  name: "Deliveries",
  columns: {
    name: text("Delivery"),
    kind: usually(
      choice("Type", ["delivered", "on site", "exported", "other use"], { aliases: ["Kind"] }),
      "delivered",
    ),
    carrier: optional(text("Carrier")),
    amount: quantity("Amount", "", { max: 1e12 }),
    unit: optional(text("Unit")),
  },
} satisfies Schema;

type CalorificBasis = "net" | "gross";

function inKilowattHours({ values, place }: Row<typeof DELIVERIES.columns>, basis: CalorificBasis, carrier?: Carrier) {
  const { amount, unit = "kWh" } = values;
  if (carrier?.unit !== undefined && keyOf(unit) === keyOf(carrier.unit)) {
    const value = basis === "net" ? carrier.netCalorificValue : carrier.grossCalorificValue;
    if (value === undefined)
      throw new InputError(message("carrier.noCalorificValue", { name: carrier.name, basis }), place("unit"));
    return amount * value;
  }
  return at(place("unit"), () => convert(amount, unit, "kWh"));
}

/** The rows of a Deliveries table as flows. Without a Carriers table beside it, EBEP's default carriers apply. */
export function readDeliveries(sources: readonly Source[], exportCredit: number, basis: CalorificBasis): Flow[] {
  const tables = new TableSet(unpacked(sources), [DELIVERIES, CARRIERS]);
  const rows = tables.requiredRows(DELIVERIES);
  const carriers = carriersOrDefaults(tables.rows(CARRIERS));
  // The result has no room for a warning, and a column that is passed over could turn an export into a delivery.
  const [doubt] = tables.warnings;
  if (doubt) throw new InputError(doubt.problem, doubt.place);
  return rows.map((row): Flow => {
    const { name, kind, carrier: named } = row.values;
    const place = row.place("carrier");
    if (kind === "on site") return { name, energy: inKilowattHours(row, basis), factors: ON_SITE };
    const carrier = named === undefined ? kind !== "delivered" && gridAmong(carriers) : carriers.get(named, place);
    if (!carrier) throw new InputError(message("delivery.noCarrier"), place);
    const energy = inKilowattHours(row, basis, carrier);
    if (kind === "delivered") return { name, energy, factors: carrier };
    // What cars and the like take of the site's electricity always displaces the grid's: SIA 380:2022, 4.5.3.6.
    return { name, energy: -energy, factors: exportFactors(ON_SITE, carrier, kind === "exported" ? exportCredit : 1) };
  });
}
