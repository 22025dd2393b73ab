import { quantity, type Field, type Range } from "../cells/fields";

export const USUAL_SETPOINT = { heating: 20, cooling: 26 };

export function setpointField(label: string, plausible?: Range): Field<number> {
  return quantity(label, "°C", { above: 0, max: 50, format: "0.0", plausible });
}
