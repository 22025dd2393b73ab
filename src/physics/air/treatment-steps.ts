import { stepWriter, type Trace } from "../../equations/trace";
import { phrase } from "../../messages/message";
import { afterPipes } from "./ground-pipes";
import { AIR_DENSITY, DRY_AIR_HEAT, LATENT_HEAT, MASS_PER_FLOW, specificHeat, VAPOUR_HEAT } from "./moist-air";
import type { Air, Treatment } from "./treatment";

const STANDARD = "EN 15241";
const THESIS = "Gratzl-Michlmair (2011)";

const HUMIDIFYING = {
  none: "",
  steam: "Steam, at constant temperature",
  evaporative: "Water evaporates at constant enthalpy, up to the lowest moisture",
  "dew point": "Water evaporates at constant enthalpy, toward saturation by the humidifier's efficiency",
};

/** The steps of the hour that `state` has just run. A stage that leaves the air as it is has none. */
export function traceTreatment(state: Treatment, trace: Trace): void {
  const { unit, mass, outdoorMass, outdoor, extract, afterGround, afterDefroster, afterRecovery } = state;
  const { mixed, afterCoil, humidified, reheated, afterFan, supply } = state;
  const known: Record<string, number> = { ρ: AIR_DENSITY, f_leak: unit.ductLeakage, q_max: state.designFlow };
  const step = (symbol: string, meaning: string, equation: string, value: number, units: string, source: string) => {
    stepWriter(trace, source, known)(symbol, meaning, equation, value, units);
    known[symbol] = value;
  };
  const rule = (symbol: string, meaning: string, how: string, value: number, units: string, source: string): void => {
    trace.step({ symbol, meaning, rule: how, value, unit: units, source });
    known[symbol] = value;
  };
  const heatOf = (at: string, meaning: string, air: Air): void => {
    const equation = `${DRY_AIR_HEAT} * θ_${at} + x_${at} * (${LATENT_HEAT} + ${VAPOUR_HEAT} * θ_${at})`;
    Object.assign(known, { [`θ_${at}`]: air.temperature, [`x_${at}`]: air.moisture });
    step(`h_${at}`, phrase("Enthalpy {meaning}", { meaning }), equation, air.enthalpy, "J/kg", `${THESIS}, eq. 7.53`);
  };
  const point = (at: string, meaning: string, air: Air, how: string, source: string): void => {
    rule(`θ_${at}`, phrase("Temperature {meaning}", { meaning }), how, air.temperature, "°C", source);
    rule(`x_${at}`, phrase("Moisture {meaning}", { meaning }), how, air.moisture, "kg/kg", source);
    heatOf(at, meaning, air);
  };
  let [last, before] = ["e", outdoor];
  const changes = (air: Air): boolean =>
    Math.abs(air.temperature - before.temperature) > 1e-9 || air.moisture !== before.moisture;
  /** Ends a stage with the heat that it gives to the air. */
  const power = (at: string, meaning: string, air: Air, flow: "m" | "m_e"): void => {
    const value = known[flow]! * (air.enthalpy - before.enthalpy);
    step(`Φ_${at}`, meaning, `${flow} * (h_${at} - h_${last})`, value, "W", `${THESIS}, eq. 7.63 to 7.65`);
    [last, before] = [at, air];
  };

  point("e", "outdoors", outdoor, "In this hour", "The weather year");
  point(
    "ex",
    "of the extract air",
    extract,
    "The rooms' air, with its moisture of the hour before",
    `${STANDARD}, 7.2`,
  );
  rule(
    "q",
    "Supply to the rooms",
    "Their fresh air, and what the volume control adds",
    state.flow,
    "m³/h",
    `${THESIS}, 7.3.2`,
  );
  step("m", "Dry air through the unit", "ρ * q / (3600 * (1 - f_leak))", mass, "kg/s", "SWKI 95-3, A2.1");
  rule(
    "m_e",
    "Outdoor air in it",
    phrase('With the mixing "{mixing}"', { mixing: unit.mixing }),
    outdoorMass,
    "kg/s",
    `${STANDARD}, 6.3.6`,
  );

  if (unit.ground) afterPipes(unit.ground, outdoorMass / MASS_PER_FLOW, outdoor.temperature, state.soil, trace);
  if (changes(afterGround)) {
    point(
      "gr",
      "after the ground",
      afterGround,
      "From the pipes, as far as the bypass lets it",
      `${THESIS}, table 7.12`,
    );
    power("gr", "Heat from the ground", afterGround, "m_e");
  }
  Object.assign(known, { η: unit.heatRecovery, θ_min: unit.frostLimit });
  if (changes(afterDefroster)) {
    const equation = "θ_ex - max(0, θ_ex - θ_min) / η";
    step(
      "θ_fr",
      "Temperature after the frost preheater",
      equation,
      afterDefroster.temperature,
      "°C",
      `${STANDARD}, 6.3.5.3`,
    );
    heatOf("fr", "after the frost preheater", afterDefroster);
    power("fr", "Frost protection", afterDefroster, "m_e");
  }
  if (changes(afterRecovery)) {
    const how = "What the bypass and the frost protection leave";
    rule("s", "Share of the exchanger's effect", how, state.recovering, "", `${STANDARD}, 6.3.5.3 and 6.3.5.4`);
    const equation = `θ_${last} + s * η * (1 - f_leak * m / m_e) * (θ_ex - θ_${last})`;
    step("θ_hr", "Temperature after the exchanger", equation, afterRecovery.temperature, "°C", `${STANDARD}, 6.3.5.1`);
    const likewise = "Likewise with the moisture recovery, and at most saturated";
    rule("x_hr", "Moisture after the exchanger", likewise, afterRecovery.moisture, "kg/kg", `${THESIS}, eq. 7.61`);
    heatOf("hr", "after the exchanger", afterRecovery);
    power("hr", "Heat recovered", afterRecovery, "m_e");
  }
  if (changes(mixed)) {
    const source = `${STANDARD}, 6.3.6`;
    step("h_mx", "Enthalpy after mixing", `h_ex + m_e / m * (h_${last} - h_ex)`, mixed.enthalpy, "J/kg", source);
    rule("x_mx", "Moisture after mixing", "In the same shares, less any fog", mixed.moisture, "kg/kg", source);
    const equation = `(h_mx - ${LATENT_HEAT} * x_mx) / (${DRY_AIR_HEAT} + ${VAPOUR_HEAT} * x_mx)`;
    step("θ_mx", "Temperature after mixing", equation, mixed.temperature, "°C", `${THESIS}, eq. 7.54`);
    [last, before] = ["mx", mixed];
  }
  if (changes(afterCoil)) {
    const [at, coil] = afterCoil.enthalpy > before.enthalpy ? ["H", "heater"] : ["C", "cooler"];
    const how = "What gives the supply its set state, past the humidifier, the fan and the duct";
    point(
      at,
      phrase("after the {coil}", { coil }),
      afterCoil,
      how,
      phrase("{standard}, 6.3.7 to 6.3.10", { standard: STANDARD }),
    );
    power(at, phrase("Heat from the {coil}", { coil }), afterCoil, "m");
  }
  if (changes(humidified)) {
    point("hu", "after the humidifier", humidified, HUMIDIFYING[unit.humidifier], `${THESIS}, tables 7.15 to 7.17`);
    if (unit.humidifier === "steam") power("hu", "Steam", humidified, "m");
    else [last, before] = ["hu", humidified];
  }
  if (changes(reheated)) {
    point("re", "after the reheater", reheated, "Back to the heater's set point", `${THESIS}, tables 7.14 and 7.16`);
    power("re", "Heat from the reheater", reheated, "m");
  }

  Object.assign(known, { SFP_s: unit.supplyFan, SFP_x: unit.extractFan, f_p: unit.constantPressure, f: 1 });
  Object.assign(known, { R: unit.fanHeat, H_d: unit.ductLoss, c: specificHeat(supply.moisture) });
  if (unit.control === "variable") {
    const [ratio, clause] = state.meanFlows ? ["0.8 * q / q_max + 0.2", "6.12"] : ["q / q_max", "7.45"];
    step(
      "f",
      "Share of the design pressure",
      `f_p + (1 - f_p) * (${ratio})^2`,
      state.throttle,
      "",
      `${THESIS}, eq. ${clause}`,
    );
  }
  step("P_s", "Supply fan", "SFP_s * f * m / ρ", state.supplyFan, "W", `${THESIS}, eq. 6.1`);
  step("P_x", "Extract fan", "SFP_x * f * q / 3600", state.extractFan, "W", `${THESIS}, eq. 6.1`);
  step(
    "θ_fan",
    "Temperature after the fan",
    `θ_${last} + R * P_s / (m * c)`,
    afterFan.temperature,
    "°C",
    `${STANDARD}, 6.3.4`,
  );
  step(
    "θ_sup",
    "Supply air",
    "θ_e + (θ_fan - θ_e) / exp(H_d / (m * c))",
    supply.temperature,
    "°C",
    `${STANDARD}, 6.3.2.2`,
  );
}
