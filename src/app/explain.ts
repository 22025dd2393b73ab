/* Formulas worked out from the cells' values, with their steps. This brings Univer along, so load it only when needed. */
export { evaluate, type MadeCall } from "../engine/evaluator";
export { callsIn, soleCall } from "../engine/call-text";
export { branchShown, fetchedFrom, lookUp, precedentsOf } from "../engine/precedents";
export { resultOn } from "../engine/view-formula";
export { caseTitle } from "../../functions/runtime/define";
export { layOut } from "../../functions/runtime/results";
export { equationText, parseEquation, signOf, symbolsOf, withNumbers, type Expression } from "../equations/equation";
export { placedSteps, stepsBeneath, type Placed } from "../equations/links";
export { isSection, type Section } from "../equations/trace";
export { type Step } from "../model/step";
export { traceRows } from "../tables/results/trace";
export { explainLine, type ExplainedLine } from "./explain/line";
export { type Term } from "./explain/working";
