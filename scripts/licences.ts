/* The licences of the libraries in a bundle, which have to travel with it. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const LICENCES_FILE = "LICENCES.txt";

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)\b(?!.*\.js$)/i;
const PERMITTED = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0)$/;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

const ISC = `Permission to use, copy, modify, and/or distribute this software for any purpose with or without fee is hereby granted,
provided that the above copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES WITH REGARD TO THIS SOFTWARE INCLUDING ALL
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR ANY SPECIAL, DIRECT,
INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF
THIS SOFTWARE.`;

const GAZETTEER = `The places and their climates

Derived from WMO Member Nations (2023), WMO Climatological Standard Normals for 1991-2020 (NCEI Accession 0253808),
NOAA National Centers for Environmental Information, https://doi.org/10.25921/800j-vn07, and, for Germany's
sun, from EUMETSAT CM SAF data compiled by Institut Wohnen und Umwelt (CC BY 4.0). Municipalities: DPR 412/1993, ISTAT
(CC BY 4.0), Wikidata and GeoNames (CC BY 4.0). Changed and in part estimated by EBEP.
https://creativecommons.org/licenses/by/4.0/`;

const textOf = (path: string | URL): string => readFileSync(path, "utf8").trim();

interface Library {
  readonly title: string;
  readonly terms: string;
}

function libraryIn(folder: string): Library {
  const { name, version, license: named, author } = JSON.parse(textOf(join(folder, "package.json")));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .sort()
    .map((file) => textOf(join(folder, file)));
  // One of Univer's packages has the text, and does not name it.
  const license = named ?? (/^Apache License\s+Version 2\.0/.test(texts[0] ?? "") ? "Apache-2.0" : "no known licence");
  if (!PERMITTED.test(license)) throw new Error(`${name} is under ${license}. Check that it may be bundled.`);
  const declared = [
    `Copyright ${author?.name ?? author ?? `the authors of ${name}`}. The package names its licence without the text.`,
    license === "ISC" ? ISC : `The terms are those of ${license}, as given elsewhere in this file.`,
  ];
  return { title: `${name} ${version} (${license})`, terms: (texts.length > 0 ? texts : declared).join("\n\n") };
}

/** EBEP's licence, and that of each package which one of the bundled files belongs to. */
export function licencesOf(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const titlesByTerms = new Map<string, Set<string>>();
  for (const { title, terms } of [...folders].sort().map(libraryIn)) {
    titlesByTerms.set(terms, (titlesByTerms.get(terms) ?? new Set<string>()).add(title));
  }
  const own = `EBEP, and the libraries that are bundled in this folder\n\n${textOf(new URL("../LICENSE", import.meta.url))}`;
  const others = [...titlesByTerms].map(([terms, titles]) => `${[...titles].join("\n")}\n\n${terms}`);
  const data = files.some((file) => file.endsWith("gazetteer.json")) ? [GAZETTEER] : [];
  return `${[own, ...data, ...others].join(RULE)}\n`;
}
