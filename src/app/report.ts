/* The report, and its letterhead. */
export { logoOf } from "../report/logo";
export { buildingReport, LAYOUTS, type Layout, type Letterhead } from "../report/report";
