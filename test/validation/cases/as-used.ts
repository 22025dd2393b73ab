import { accuracy } from "../../physics/monthly/accuracy";
import { simulate } from "../../physics/monthly/one-node";
import { needBy } from "../../physics/monthly/one-node-site";
import { between, near, recalculated, within } from "../case";

export const title = "Intermittent operation against a one-node simulation";
export const note =
  "Nothing published checks these methods, so the reference is a time-step simulation written for the test. The six " +
  "houses have four January weeks in Rome, at 20 °C from 8 to 18 h and 13 °C otherwise. as-used.md has the errors by " +
  "the ratio of gains to losses. archi-energy is meant to be the method as published, faults included, so it is " +
  "compared with Cecconi's equations, worked out apart from EBEP.";

const SOURCE = recalculated("One-node simulation");
const THESIS = recalculated("Cecconi, 2.1.2 and 2.3.2, evaluated");
/** W/K, Wh/K, W of sun, and the need by the thesis's equations with seven and with five days a week. */
const HOUSES = [
  [558, 12_300, 1120, { 7: 2969, 5: 2451 }],
  [558, 4000, 1120, { 7: 2608, 5: 2209 }],
  [150, 25_000, 500, { 7: 791, 5: 1156 }],
];

export function cases() {
  const houses = HOUSES.flatMap(([transmission, capacity, sun, published]) =>
    [7, 5].map((daysAWeek) => {
      const schedule = { start: 8, hours: 10, daysAWeek, setpoint: 20, setback: 13 };
      const levels = { air: { occupied: 0, unoccupied: 0 }, gains: { occupied: 450, unoccupied: 450 } };
      const zone = { mode: "heating", ...schedule, ...levels, outdoor: 7.6, range: 7, transmission, capacity, sun };
      const name = `${transmission} W/K, ${capacity} Wh/K, ${daysAWeek} days a week`;
      const simulated = simulate(zone);
      return [
        within(`intermittent: ${name}, kWh`, SOURCE, simulated, needBy("intermittent", zone), 0.1),
        near(`archi-energy: ${name}, kWh`, THESIS, published[daysAWeek], needBy("archi-energy", zone), 0.5),
      ];
    }),
  );
  const share = (mode, ratio, options) => {
    const { count, close } = accuracy(mode, "intermittent", [-Infinity, 0.5]);
    return between(`Share within 10 % of ${count} ${mode} cases with ${ratio}`, SOURCE, [0.9, 1], close, options);
  };
  return [
    ...houses.map(([intermittent]) => intermittent),
    ...houses.map(([, archiEnergy]) => archiEnergy),
    share("heating", "gains under half the losses"),
    share("cooling", "losses under half the gains", {
      knownMiss:
        "The method starts from the standard balance, whose utilisation factor gives more cooling than one node.",
    }),
  ];
}
