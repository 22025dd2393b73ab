import type { Surface } from "../model/zone";
import { STEEP } from "./elements";

export function isRoofLight({ construction, plane }: Surface): boolean {
  return construction.type === "window" && plane.tilt < STEEP;
}
