/* The list of the functions, and their examples. */
export { default as catalogue } from "../../functions/generated/catalogue.json";
export { default as metadata } from "../../functions/generated/functions.json";
export { exampleSheets } from "./views/example-sheets";
export { documented, families, search, signature, type Documented, type Metadata } from "./views/function-list";
