/* The lines from what the services take to what is delivered of each carrier, and its weight. */
import { partsOf } from "../../equations/equation";
import { PROPORTIONAL_SHARE } from "../../equations/catalogue/electricity";
import { ENERGY_COST, EXPORT_FACTOR, WEIGHTED_BALANCE } from "../../equations/catalogue/weighting";
import { given, type Equation } from "../../equations/entries";
import { phrase } from "../../messages/message";
import type { Carrier } from "../../model/carrier";
import { powerShare } from "../../physics/systems/energy-use";
import { gridOf } from "../../physics/systems/plant";
import { CARRIERS, SYSTEM_SETTINGS } from "../../tables/building/systems";
import { expanded, type CoreValue, type Line } from "../chain";
import { setting } from "../inputs";
import { f, type Operand, type Term } from "../terms";
import { flowsOf } from "./efficiencies";
import { Figures } from "./figures";
import { inYear, resultLine, sumLine } from "./formulas";
import type { Run } from "./generators";
import type { Working } from "./plant-case";
import { BALANCE, electricalEfficiency, siteElectricity, type Export } from "./site-electricity";
import type { Intake } from "./uses";

/** What crosses the site's boundary. */
interface Flows {
  readonly delivered: ReadonlyMap<Carrier, Line>;
  readonly exports: readonly Export[];
}

const DELIVERED = given("E_del", "Delivered", "kWh");

export function flowLines(working: Working, runs: readonly Run[], intakes: readonly Intake[]): Flows {
  const { building, scheme, core } = working.own;
  const { year: group, site } = working.groups;
  const grid = gridOf(building.plant);
  const only = scheme?.only;
  working.fact("the grid", grid.name);
  const carrierOf = ({ carrier = grid }: Intake): Carrier => (carrier.name === grid.name ? grid : carrier);
  const amountsOf = (carrier: Carrier): Line[] =>
    intakes.filter((one) => carrierOf(one) === carrier && (!only || one.service === only)).map(({ amount }) => amount);
  const producers = runs.filter(({ system: { type } }) => type === "PV" || type === "wind" || type === "CHP");

  let [bought, exports]: [Operand[], readonly Export[]] = [amountsOf(grid), []];
  if (producers.length > 0) {
    const electric = intakes.filter((one) => carrierOf(one) === grid).map(({ amount }) => amount);
    const all = sumLine(site, "use", given("E_use", "Electricity that the building uses", "kWh"), electric, BALANCE);
    const made = siteElectricity(working, producers, all);
    if (only) {
      const own = sumLine(
        site,
        "own",
        given("E_use,own", phrase("Of that, for {only}", { only }), "kWh"),
        bought,
        BALANCE,
      );
      bought = [expanded(PROPORTIONAL_SHARE, "part", { shared: made.bought, own, all })];
    } else [bought, exports] = [[made.bought], made.exports];
  }

  const delivered = new Map<Carrier, Line>();
  for (const carrier of new Set([...intakes.map(carrierOf), grid])) {
    const quantity = { ...DELIVERED, meaning: phrase("{name}, delivered", { name: carrier.name }) };
    const parts = carrier === grid ? bought : amountsOf(carrier);
    if (only && producers.some(({ system }) => system.carrier === carrier)) {
      const own = () => core().energy.byService[only].carriers.get(carrier) ?? 0;
      delivered.set(
        carrier,
        group.fromCore(carrier.name, quantity, phrase("the fuel of CHP that counts for {only}", { only }), own),
      );
    } else if (parts.length > 0) {
      const inMonth: CoreValue = (_, month) =>
        core().energy.byCarrier.find((use) => use.carrier === carrier)?.months[month] ?? 0;
      const line = sumLine(group, carrier.name, quantity, parts, {
        source: "All services",
        ...(!only && { core: inMonth }),
      });
      delivered.set(carrier, line);
    }
  }
  return { delivered, exports };
}

type Factor = "primaryFactor" | "co2Factor";

const figureOf = (working: Working, carrier: Carrier, key: Factor | "price"): Operand =>
  new Figures(working, CARRIERS, carrier, phrase("the carrier {name}", { name: carrier.name }), carrier.name).number(
    working.groups.year,
    key,
    key === "price" ? ENERGY_COST.price : WEIGHTED_BALANCE[key],
  ) ?? 0;

function exportFactor(run: Run, key: Factor): Operand {
  const { working } = run;
  const { year: group, site } = working.groups;
  const { carrier, name } = run.system;
  const fuelForEach = (): Term => {
    const quantity = given("a_el", phrase("Share of its fuel that goes to electricity, {name}", { name }));
    const core = () => powerShare(flowsOf(run));
    const share = working.shared(run.system, "share", () =>
      site.fromCore(`share ${name}`, quantity, "allocation by separate production", core),
    );
    return f`${share} / ${electricalEfficiency(run)}`;
  };
  // No scheme credits an export.
  const credit = working.own.scheme
    ? 0
    : working.shared(group, "credit", () => setting(group, SYSTEM_SETTINGS, "exportCredit", EXPORT_FACTOR.credit));
  const terms = {
    credit,
    amount: carrier ? fuelForEach() : 0,
    madeFrom: carrier ? figureOf(working, carrier, key) : 0,
    displaced: figureOf(working, gridOf(working.own.building.plant), key),
  };
  if (!credit && !carrier) return 0;
  const { meaning, symbol, unit, format } = WEIGHTED_BALANCE[key];
  const as = { meaning: phrase("{meaning} of the export", { meaning }), symbol: `${symbol},exp`, unit, format };
  return resultLine(group, EXPORT_FACTOR, "factor", terms, { as, about: carrier && name });
}

/** What a block's `sum(…)` adds for one item. */
const termOfSum = (whole: Term): Term => partsOf(whole)[0] ?? whole;

function totalLine(
  working: Working,
  key: string,
  quantity: Omit<Equation, "is">,
  terms: readonly Operand[],
  core: () => number,
): Line {
  const line = sumLine(working.groups.year, key, quantity, terms, { source: quantity.source, core });
  line.result = true;
  return line;
}

const NO_FACTORS = { primaryFactor: 0, renewableFactor: 0, co2Factor: 0, greenhouseFactor: 0, ecoPointFactor: 0 };

/** The year's non-renewable primary energy or CO2. */
export function weightedLine(working: Working, { delivered, exports }: Flows, key: "primary" | "co2"): Line {
  const { core, scheme } = working.own;
  const factor = `${key}Factor` as const;
  const weighted = (energy: Operand, own: Operand): Term =>
    termOfSum(expanded(WEIGHTED_BALANCE, key, { ...NO_FACTORS, energy, [factor]: own }));
  const terms = [
    ...[...delivered].map(([carrier, line]) => weighted(inYear(line), figureOf(working, carrier, factor))),
    ...exports.map(({ run, amount }) => weighted(f`-${inYear(amount)}`, exportFactor(run, factor))),
  ];
  const { only } = scheme ?? {};
  return totalLine(
    working,
    key,
    WEIGHTED_BALANCE[key],
    terms,
    () => (only ? core().energy.byService[only] : core().energy)[key],
  );
}

export function deliveredLine(working: Working, { delivered }: Flows): Line {
  const quantity = { ...DELIVERED, symbol: "ΣE_del", meaning: "Delivered energy", source: "All carriers" };
  return totalLine(
    working,
    "delivered",
    quantity,
    [...delivered.values()].map(inYear),
    () => working.own.core().energy.delivered,
  );
}

export function costLine(working: Working, { delivered }: Flows): Line {
  const terms = [...delivered].map(([carrier, line]) =>
    termOfSum(expanded(ENERGY_COST, "cost", { energy: inYear(line), price: figureOf(working, carrier, "price") })),
  );
  return totalLine(working, "cost", ENERGY_COST.cost, terms, () => working.own.core().energy.cost);
}
