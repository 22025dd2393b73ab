/* npm run validate [-- --json | --write] [family…] */
import { writeFileSync } from "node:fs";
import { hasSharedData } from "../support/shared-data";
import { FAMILY_NAMES, runFamily } from "./families";
import { deviation, markdown, show, tally, verdict } from "./page";

const options = process.argv.slice(2);
const chosen = FAMILY_NAMES.filter((name) => options.includes(name));
const families = [];
for (const name of chosen.length > 0 ? chosen : FAMILY_NAMES) families.push(await runFamily(name));
const all = families.flatMap(({ cases }) => cases);

if (options.includes("--json")) {
  console.log(JSON.stringify(all, null, 2));
} else if (options.includes("--write")) {
  if (!hasSharedData || chosen.length > 0)
    throw new Error("The page is written from every case, so it needs ../shared/data and no filter.");
  writeFileSync(new URL("../../docs/validation.md", import.meta.url), markdown(families));
  console.log(tally(all));
} else {
  for (const { title, cases } of families) {
    console.log(`\n${title}`);
    for (const one of cases) {
      console.log(
        `  ${one.case} (${one.kind}: ${one.source})\n    expected ${show(one.expected)}, got ${show(one.got)}  ${deviation(one)}  ${verdict(one)}`,
      );
    }
  }
  console.log(`\n${tally(all)}`);
}
process.exitCode = all.some(({ holds, knownMiss }) => !holds && !knownMiss) ? 1 : 0;
