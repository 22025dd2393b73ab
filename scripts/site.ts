/* npm run site -- ADDRESS FOLDER: the playground, the add-in, the manual and the plain workbooks, for any static host. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { EXAMPLES } from "../src/workbook/examples";
import { ebep } from "./ebep";
import { writeManual, writePage } from "./manual";

/** The others have parts that a plain workbook has no formulas for, or differ from these only in what it leaves out. */
const PLAIN = ["starter", "1e", "office", "sports-centre"];

const [address, folder] = process.argv.slice(2);
if (!address || !folder) {
  console.error("Give the site's https:// address and a new folder: npm run site -- ADDRESS FOLDER");
  process.exit(2);
}

ebep("manifest", "--url", address, "--folder", folder);
writeManual(folder);
mkdirSync(join(folder, "workbooks"));
for (const name of PLAIN) ebep("new", join(folder, "workbooks", `${name}.xlsx`), "--example", name, "--plain");
writePage(
  folder,
  "downloads.md",
  `# Downloads

## The add-in

Save the [manifest](manifest.xml), and [add it to Excel](docs/installation.md). Excel then loads EBEP from this site.

## Plain workbooks

These calculate in Excel 2016 and LibreOffice, with no add-in.

${PLAIN.map((name) => `- [${EXAMPLES[name]!.title}](workbooks/${name}.xlsx)`).join("\n")}
`,
);
