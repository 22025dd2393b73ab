/* Writes the workbook of case 1E and recalculates it, with the built command line. */
import { mkdirSync } from "node:fs";
import { ebep } from "./ebep";

const WORKBOOK = "out/demo-1e.xlsx";

mkdirSync("out", { recursive: true });
ebep("new", WORKBOOK, "--example", "1e", "--force");
ebep("calc", WORKBOOK);
