import { choice, optional, orElse, orZero, quantity, share, usually } from "../src/cells/fields";
import { numberOrName } from "../src/cells/number-or-name";
import { designOf } from "../src/physics/heating/curve";
import { degreeDayEnergy, intermittencyFactor, VIENNA_FORMS, viennaFactor } from "../src/physics/monthly/estimates";
import { designHeatLoad } from "../src/physics/monthly/heat-load";
import { zoneBalances } from "../src/physics/monthly/monthly-balance";
import { outdoorField } from "../src/tables/building/climate";
import { estimateRows, heatLoadRows } from "../src/tables/results/estimates";
import { define } from "./runtime/define";
import { modelParameter } from "./runtime/model";
import { each, one } from "./runtime/parameters";

const timeConstant = each(quantity("timeConstant", "h", { above: 0, max: 1e6 }));

/**
 * Energy for heating by the degree-day method, which leaves out the gains, in kWh.
 * @param h Heat transfer by transmission and ventilation, W/K.
 * @param degreeDays Of the season, K·d.
 * @param [efficiency] The plant's, over the season. Default 1, which gives the need.
 * @example =EBEP.QDD(200,1415,0.8) → 8490
 */
export const QDD = define(
  "QDD",
  {
    h: each(quantity("h", "W/K", { above: 0, max: 1e12 })),
    degreeDays: each(quantity("degreeDays", "K·d", { max: 20_000 })),
    efficiency: each(orElse(share("efficiency", { above: 0, max: 10 }), 1)),
  },
  ({ h, degreeDays, efficiency }, { trace }) => degreeDayEnergy(h, degreeDays, efficiency, trace),
);

/**
 * ISO 13790's factor from a month's continuous need to that with intermittent heating or cooling.
 * @param share For heating: of the week's hours at the set point. For cooling: of the week's days.
 * @param gainToLoss Gains over losses in the month.
 * @param timeConstant The zone's, h.
 * @example =EBEP.INTERMITTENCY(0.3,0.4,60) → 0.79
 */
export const INTERMITTENCY = define(
  "INTERMITTENCY",
  {
    share: each(share("share", { above: 0 })),
    gainToLoss: each(quantity("gainToLoss", "", { min: -1e6, max: 1e6 })),
    timeConstant,
  },
  ({ share, gainToLoss, timeConstant }, { trace }) => intermittencyFactor(share, gainToLoss, timeConstant, trace),
);

/**
 * Sofic's safety factor on a monthly need, derived for offices in Vienna. Outside its limits it is an error.
 * @param mode "heating" or "cooling".
 * @param need By the monthly method, kWh/m² a year. For heating it must be 10 or more.
 * @param timeConstant The building's, up to 1000 h.
 * @param [form] "single-zone" (default), "multi-zone", or for cooling "time-constant".
 * @param [peakLoad] W/m², checked against 60 for heating and 80 for cooling.
 * @example =EBEP.SAFETYFACTORVIENNA("cooling",30,110,"time-constant") → 1.2
 */
export const SAFETYFACTORVIENNA = define(
  "SAFETYFACTORVIENNA",
  {
    mode: each(choice("mode", ["heating", "cooling"])),
    need: each(quantity("need", "kWh/m²", { max: 5000 })),
    timeConstant,
    form: each(usually(choice("form", VIENNA_FORMS), "single-zone")),
    peakLoad: each(optional(quantity("peakLoad", "W/m²", { above: 0, max: 1e4 }))),
  },
  (values, { trace }) => viennaFactor(values, trace),
);

/**
 * Each zone's design heat load, in W: steady, with no sun and no gains.
 * @param outdoor The design outdoor temperature, °C, or "site" for that of the settings, or else an estimate from the building's climate.
 * @param reheat A surcharge for restarts, W/m² of floor, or "" for none.
 * @param tables The building's tables, with their headers, in any order.
 * @example =VLOOKUP("Total",EBEP.HEATLOAD(0,10,{tables}),5,FALSE) → 2930
 */
export const HEATLOAD = define(
  "HEATLOAD",
  {
    outdoor: one(numberOrName(outdoorField, ["site"])),
    reheat: one(orZero(quantity("reheat", "W/m²", { max: 200 }))),
    tables: modelParameter,
  },
  ({ outdoor, reheat, tables: { building } }, { trace }) => {
    const design = outdoor === "site" ? designOf(building).outdoor : outdoor;
    return { table: heatLoadRows(designHeatLoad(building, design, reheat, trace), design) };
  },
);

/**
 * Each zone's standard needs, beside those by degree days, by ISO 13790's intermittency factor and by Vienna's factor.
 * @param tables The building's tables, with their headers, in any order.
 * @example =COLUMNS(EBEP.NEEDESTIMATES({tables})) → 8
 */
export const NEEDESTIMATES = define("NEEDESTIMATES", { tables: modelParameter }, ({ tables }, { trace }) => ({
  table: estimateRows(zoneBalances(tables.building), trace),
}));
