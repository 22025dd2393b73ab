/* Scenarios, and questions of what if. */
export { whatIfWorkbook, type Question } from "../studies/retrofit/sheets/what-if";
export { scenariosView, type ChartedResult } from "./views/scenarios";
export { uncertaintyView } from "./views/uncertainty";
export { figureField, whatIfForm, type Range, type WhatIfForm } from "./views/what-if";
