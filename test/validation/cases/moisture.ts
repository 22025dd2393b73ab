import { SHORT_MONTH_NAMES } from "../../../src/base/calendar";
import { saturationPressure } from "../../../src/physics/envelope/vapour";
import { grid, records, solid } from "../../support/envelope";
import { call, entries, value } from "../../support/formulas";
import { equal, near, printed, within } from "../case";

export const title = "Mould and condensation";
export const note =
  "The flat roof (T11) lists a vapour barrier, but its printed results were computed without it, as here. " +
  "Ricciardi reads the dew point of T8 from a chart, and does not state the surface resistances of T10; " +
  "those of T8 are taken.";

const SOURCE = printed("ISO 13788, as Ricciardi");
const FACES = [1 / 8, 1 / 23];
const GRAMS_A_DAY = 8.64e7;
const line = (rows, key) => rows.find(([first]) => first === key).slice(1);

/** The examples give a permeability, in 1e-12 kg/(m·s·Pa); that of still air is 200. */
const porous = (thickness, conductivity, permeability) => solid(thickness, conductivity, { Mu: 200 / permeability });

function surfaces() {
  const dewPoint = entries(call("MOISTAIR", 20, 0.7)).dewPoint;
  const wall = grid(solid(0.1, 1), solid(0.06, 0.8));
  const thickness = value("THICKNESS", wall, 0.04, (8 * (20 - dewPoint)) / 28, "", ...FACES);
  const month = entries(call("MOULD", 1, 4, 0.88));
  return [
    ...[2337, 2486, 2642, 2808, 2982, 3166].map((expected, step) =>
      near(
        `T19 saturation at ${20 + step} °C, Pa`,
        printed("CTE DA DB-HE/2"),
        expected,
        saturationPressure(20 + step),
        0.5,
      ),
    ),
    near("T8 dew point, °C", SOURCE, 14, dewPoint, 0.5),
    near("T8 insulation against dew, m", SOURCE, 0.01, thickness, 0.0015),
    near("T9 vapour pressure indoors, Pa", SOURCE, 1427.3, month.indoorPressure, 2),
    near("T9 lowest surface temperature, °C", SOURCE, 15.7, month.leastSurface, 0.05),
    near("T9 lowest fRsi", SOURCE, 0.732, month.leastFactor, 0.001),
    near("T9 highest U", SOURCE, 1.07, month.highestU, 0.005),
  ];
}

function leastFactors() {
  const outdoor = [2.8, 2.8, 4.5, 6.7, 9.8, 12.6, 14, 13.7, 11.5, 9, 5, 3.5];
  const humidity = [0.92, 0.88, 0.85, 0.8, 0.78, 0.8, 0.82, 0.84, 0.87, 0.89, 0.91, 0.92];
  const got = line(call("MOULD", 1, [outdoor], [humidity]), "leastFactor");
  return [0.766, 0.748, 0.706, 0.638, 0.55, 0.513, 0.538, 0.602, 0.659, 0.688, 0.738, 0.759].map((expected, month) =>
    near(`T12 lowest fRsi, ${SHORT_MONTH_NAMES[month]}`, SOURCE, expected, got[month], month === 0 ? 0.002 : 0.01),
  );
}

function oneMonth() {
  const wall = grid(porous(0.01, 1, 18), porous(0.08, 0.035, 150), porous(0.13, 0.2, 30));
  const planes = records(call("LAYERPROFILE", wall, 0, 0.8, 0.5, 20, "", ...FACES));
  const [wet, outer] = planes.slice(-2);
  const condensed = 30 * planes.reduce((total, { Condensation }) => total + Condensation, 0);
  const share = (pressure) => pressure / saturationPressure(20);
  const [, far] = records(call("LAYERPROFILE", grid(porous(0.1, 1, 4)), 20, share(702), share(1638)));
  return [
    near("T10 wall, U", SOURCE, 0.32, value("UVALUE", wall, "", ...FACES), 0.005),
    near("T10 behind the insulation, °C", SOURCE, 4.5, wet.Temperature, 0.1),
    within("T10 behind the insulation, Pa", SOURCE, 840, wet["Vapour pressure"], 0.01),
    within("T10 vapour in, µg/(m²s)", SOURCE, 303, (1e9 * wet["Vapour flux"]) / GRAMS_A_DAY, 0.01),
    within("T10 vapour out, µg/(m²s)", SOURCE, 81, (1e9 * outer["Vapour flux"]) / GRAMS_A_DAY, 0.01),
    within("T10 water in 30 days, g/m²", SOURCE, 575, condensed, 0.01),
    within("T16 diffusion, µg/(m²s)", SOURCE, 37.4, (1e9 * far["Vapour flux"]) / GRAMS_A_DAY, 0.005),
  ];
}

function flatRoof() {
  const roof = grid({ Resistance: 0.075, Sd: 0.12 }, { Resistance: 3, Sd: 15 }, { Resistance: 0.05, Sd: 5000 });
  const outdoor = [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1];
  const humidity = [0.85, 0.84, 0.78, 0.72, 0.68, 0.69, 0.73, 0.75, 0.79, 0.83, 0.88, 0.88];
  const indoors = [0.57, 0.58, 0.54, 0.51, 0.51, 0.5, 0.56, 0.52, 0.56, 0.57, 0.57, 0.59];
  const rows = call("GLASER", roof, [outdoor], [humidity], [indoors], 20, "", 0.13);
  const expected = [26.21, 23.04, 14.99, 0.68, -15.04, -30.97, -31.64, -34.94, 0, 2.88, 14.9, 24.7];
  const got = line(rows, "condensation");
  return [
    ...expected.map((grams, month) =>
      near(`T11 flat roof, ${SHORT_MONTH_NAMES[month]}, g/m²`, SOURCE, grams, got[month], 0.15),
    ),
    near("T11 flat roof, most water, g/m²", SOURCE, 107.4, line(rows, "peak")[12], 0.15),
    equal("T11 flat roof, over the year", SOURCE, "dries out", line(rows, "verdict")[12]),
  ];
}

export function cases() {
  return [...surfaces(), ...leastFactors(), ...oneMonth(), ...flatRoof()];
}
