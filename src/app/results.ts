/* One building's results, a view for each tool. */
export type { HourlyMethod } from "../physics/hourly/year";
export { targetField } from "../tables/results/heat-pump";
export { hourlyWorkbook } from "../workbook/sheets/hourly";
export { airHandlingView } from "./views/air-handling";
export { certificateView } from "./views/certificate";
export { energyView } from "./views/energy";
export { HEAT_PUMP_PARTS, heatPumpView } from "./views/heat-pump";
export { HOURLY_METHODS, hourlyView, OVERHEATING_CHOICES, type YearView } from "./views/hourly";
export { HUMIDITY_LOADS, moistureView, type WaterView } from "./views/moisture";
export { resultsView } from "./views/results";
