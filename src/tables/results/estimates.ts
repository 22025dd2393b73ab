import { sumOf } from "../../base/numbers";
import type { Grid } from "../../cells/cells";
import type { Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import type { Mode } from "../../model/use";
import { beyondVienna, byDegreeDays, reducedNeed, viennaFactor } from "../../physics/monthly/estimates";
import type { HeatLoad } from "../../physics/monthly/heat-load";
import type { ZoneBalance } from "../../physics/monthly/monthly-balance";
import { tabulate } from "./entries";

/** A row a zone, and one for the building. */
export function heatLoadRows(loads: readonly HeatLoad[], outdoor: number): Grid {
  const rows = [...loads.map((load) => ({ name: load.zone.name, own: [load] })), { name: "Total", own: loads }];
  return tabulate(rows, {
    Zone: ({ name }) => name,
    "Transmission [W]": ({ own }) => sumOf(own, (load) => load.transmission),
    "Ventilation [W]": ({ own }) => sumOf(own, (load) => load.ventilation),
    "Neighbours [W]": ({ own }) => sumOf(own, (load) => load.adjacent),
    "Reheat [W]": ({ own }) => sumOf(own, (load) => load.reheat),
    "Heat load [W]": ({ own }) => sumOf(own, (load) => load.total),
    "Per floor area [W/m²]": ({ own }) => sumOf(own, (load) => load.total) / sumOf(own, (load) => load.zone.floorArea),
    "Design outdoor [°C]": () => outdoor,
  });
}

/** A row a zone: its standard needs, beside what the simpler methods make of them. */
export function estimateRows(balances: readonly ZoneBalance[], trace?: Trace): Grid {
  const form = balances.length > 1 ? "multi-zone" : "single-zone";
  return [
    [
      "Zone",
      "Degree-days [K·d]",
      "Heating by degree-days [kWh]",
      "Standard heating [kWh]",
      "Heating with ISO's factor [kWh]",
      "Standard cooling [kWh]",
      "Cooling with ISO's factor [kWh]",
      "Cooling with Vienna's factor [kWh]",
    ],
    ...balances.map((balance) => {
      const { zone, cooling } = balance;
      const section = trace?.section(phrase("Estimates for {name}", { name: zone.name }));
      const standard = (mode: Mode): number => sumOf(balance[mode].months, ({ need }) => need);
      const { degreeDays, need } = byDegreeDays(balance, section);
      const vienna = {
        mode: "cooling",
        form,
        need: standard("cooling") / zone.floorArea,
        timeConstant: cooling.timeConstant,
      } as const;
      return [
        zone.name,
        degreeDays,
        need,
        standard("heating"),
        reducedNeed(balance, "heating", section),
        standard("cooling"),
        reducedNeed(balance, "cooling", section),
        beyondVienna(vienna) ? "beyond its limits" : viennaFactor(vienna, section) * standard("cooling"),
      ];
    }),
  ];
}
