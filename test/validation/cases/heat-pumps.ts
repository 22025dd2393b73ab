import { value } from "../../support/formulas";
import { compared, lookedUp, within } from "../case";

export const title = "Heat pumps and chillers away from their rated point";
export const note =
  "EBEP knows one rated figure of a machine, so single machines differ from it. Staffell's regression is one of the " +
  "two curves that EBEP uses, so its rows check the wiring only.";

/** EnergyPlus 7.1's curve for a direct expansion coil, as the Modelica Buildings library has it, at 19.4 °C wet bulb. */
function coilEer(outdoor) {
  const [a, b, c, d, e, f] = [0.297145, 0.0430933, -0.000748766, 0.00597727, 0.000482112, -0.000956448];
  return 3 / (a + b * 19.4 + c * 19.4 ** 2 + d * outdoor + e * outdoor ** 2 + f * 19.4 * outdoor);
}

/** The plane that hplib fits to the mean fixed-speed air-to-water machine of the KEYMARK register. */
const fitted = (air, flow) => 5.696 + 0.0953 * air - 0.0603 * flow;

const WARM_AIR = { knownMiss: "The plane goes on rising beyond the test points, which end at 12 °C. EBEP is lower." };

export function cases() {
  const staffell = lookedUp("Staffell et al. (2012), scaled to 4.5 at A7/W35");
  return [
    within(
      "COP at A7/W55, rated 4.81",
      compared("Heat Pump KEYMARK, Bosch CS5800iAW"),
      2.89,
      value("COP", 4.81, 7, 55),
      0.1,
    ),
    ...[
      [-7, 35],
      [2, 35],
      [2, 45],
      [12, 45],
      [20, 55],
    ].map(([air, flow]) =>
      within(
        `COP at A${air}/W${flow}, rated 4.25`,
        compared("hplib, mean on-off machine"),
        fitted(air, flow),
        value("COP", fitted(7, 35), air, flow),
        0.1,
        air > 12 ? WARM_AIR : {},
      ),
    ),
    within("COP at A26.3/W50", staffell, 4.94, value("COP", 4.5, 26.3, 50), 0.002),
    within("COP at A35/W50", staffell, 5.9, value("COP", 4.5, 35, 50), 0.002),
    ...[20, 25, 30, 40].map((air) =>
      within(
        `EER at ${air} °C, rated 3.0`,
        compared("EnergyPlus, DX coil"),
        coilEer(air),
        value("COP", 3, air, 27, "air to air", "cooling"),
        0.1,
      ),
    ),
  ];
}
