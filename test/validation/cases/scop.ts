import { readFileSync } from "node:fs";
import { call, entries } from "../../support/formulas";
import { hasSharedData, sharedData } from "../../support/shared-data";
import { compared, near, printed, within } from "../case";

export const title = "Seasonal COP to EN 14825";
export const note =
  "The figures that makers declare in the Heat Pump KEYMARK register of April 2023, as the project hplib keeps it " +
  "(Tjaden, Hoops and others, CC BY 4.0). They are twelve consistent records: some declarations miss their own points.";

const HEADER = ["Point", "Outdoor [°C]", "Output [kW]", "COP", "Cdh"];

function keymark() {
  if (!hasSharedData) return [];
  return JSON.parse(readFileSync(sharedData("keymark/records.json"), "utf8")).map((record) => {
    const row = (name, { theta, P, COP, Cdh }) => [name, theta, P, COP, Cdh ?? ""];
    const { points, bivalent, limit, climate, application } = record;
    const table = [
      HEADER,
      ...points.map((point) => row(`At ${point.theta}`, point)),
      row("bivalent", bivalent),
      row("limit", limit),
    ];
    const idle = [record.P_off, record.P_to, record.P_ck, record.reversible];
    const { scop } = entries(call("SCOP", table, record.P_design, climate, ...idle));
    return within(
      `${record.model}, ${climate}, ${application} °C`,
      compared("Heat Pump KEYMARK"),
      record.declared.SCOP,
      scop,
      0.01,
    );
  });
}

export function cases() {
  // prettier-ignore
  const annexH = [HEADER, ["A", -7, 9.55, 3.26, 0.9], ["B", 2, 11.17, 4, 0.9], ["C", 7, 12.66, 4.91, 0.9], ["D", 12, 14.3, 5.5, 0.9], ["bivalent", -6, 9.7, 3.3, 0.9], ["limit", -10, 7.8, 2.6, 0.9]];
  const source = printed("EN 14825:2018, annex H, as the project keymark-heat-pumps quotes it");
  return [
    near("SCOP_on of a fixed-speed machine", source, 3.61, entries(call("SCOP", annexH, 11.46)).scopOn, 0.015),
    ...keymark(),
  ];
}
