import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { holdsSettings } from "../../src/cells/settings";
import { buildingReport } from "../../src/report/report";
import { BUILDING_TABLES, sourcesOf } from "../../src/tables/building/building";
import { EXAMPLES } from "../../src/workbook/examples";
import { buildingWorkbook } from "../../src/workbook/template";

const inRoot = (path) => new URL(`../../${path}`, import.meta.url);
const textOf = (path) => readFileSync(inRoot(path), "utf8");

function policyOf(page) {
  const [, policy] = /Content-Security-Policy"\s+content="([^"]+)"/.exec(textOf(page));
  return Object.fromEntries(policy.split("; ").map((rule) => [rule.split(" ")[0], rule.split(" ").slice(1)]));
}

test.each([
  ["taskpane/playground/index.html", { "connect-src": ["https://power.larc.nasa.gov"] }],
  [
    "taskpane/index.html",
    {
      "script-src": ["https://appsforoffice.microsoft.com", "https://ajax.aspnetcdn.com"],
      "frame-src": ["https://appsforoffice.microsoft.com"],
      "connect-src": ["https://power.larc.nasa.gov"],
    },
  ],
])("the policy of %s names no other host, and allows no inline script", (page, hosts) => {
  const policy = policyOf(page);
  expect(policy).toMatchObject({ "default-src": ["'none'"], "form-action": ["'none'"], "base-uri": ["'none'"] });
  for (const [rule, sources] of Object.entries(policy)) {
    const own = ["'none'", "'self'", ...(rule === "script-src" ? ["'wasm-unsafe-eval'"] : ["data:", "blob:"])];
    const others = sources.filter((source) => !own.includes(source));
    expect(others, rule).toEqual(rule === "style-src" ? ["'unsafe-inline'"] : (hosts[rule] ?? []));
  }
});

test("only the climate look-up uses the network, and only the charts are set as markup", () => {
  const files = ["src", "functions", "taskpane"].flatMap((folder) =>
    readdirSync(inRoot(folder), { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  );
  const using = (pattern) => files.filter((file) => pattern.test(textOf(file)));
  expect(using(/\bfetch\(|XMLHttpRequest|WebSocket|sendBeacon|https?\.(get|request)\(/)).toEqual([
    "src/files/weather/nasa-power.ts",
    // It hands on the page's requests for the playground's own files.
    "taskpane/playground/offline.ts",
  ]);
  expect(using(/innerHTML|outerHTML|insertAdjacentHTML|document\.write\(/i)).toEqual(["taskpane/parts/chart.tsx"]);
});

const HOSTILE = `=1 <x-y z='"> `;

/** The example with markup and a formula's sign before each name that the user is free to choose. */
function withHostileNames({ tables }) {
  const FREE = ["Zones", "Surfaces", "Constructions", "Layers", "Bridges", "Spaces", "Systems", "Scenarios", "Loads"];
  const names = new Set(FREE.flatMap((table) => tables[table]?.slice(1).map(([name]) => name) ?? []).filter(Boolean));
  const hostile = (name) => (names.has(name) ? HOSTILE + name : name);
  return Object.fromEntries(
    Object.entries(tables).map(([table, [header, ...rows]]) => {
      const schema = BUILDING_TABLES.find(({ name }) => name === table);
      const fields = Object.values(schema.columns);
      const change = (row) => (cell, column) => {
        if (holdsSettings(schema))
          return column === 1 && /^(Name|Currency|Climate origin)$/.test(row[0]) ? HOSTILE : cell;
        if (typeof cell !== "string" || fields[column]?.choices || /^(Carrier|Use)$/.test(header[column])) return cell;
        // An address names its row between slashes.
        return cell.replace(/(?<=^|\/)[^/]+?(?=$|\/| \* )/g, (part, at) =>
          at === 0 && cell.includes("/") ? part : hostile(part),
        );
      };
      return [table, [header, ...rows.map((row) => row.map(change(row)))]];
    }),
  );
}

test.each(Object.keys(EXAMPLES))(
  "the names in %s stay text in the report, its charts and the workbook",
  { timeout: 60_000 },
  (name) => {
    const tables = withHostileNames(EXAMPLES[name]);
    const { page } = buildingReport(sourcesOf(tables), new Date(0));
    expect(page).toContain("&lt;x-y z=&#39;&quot;&gt;");
    expect(page).not.toMatch(/<x-y|z='/);
    const cells = buildingWorkbook({ tables }).sheets.flatMap(({ blocks }) =>
      blocks.flatMap(({ cells }) => cells.flat()),
    );
    // In a formula, a name may stand only inside quotes, with its own quote doubled.
    const outsideQuotes = cells.map((cell) => cell?.formula?.replace(/"([^"]|"")*"/g, "") ?? "");
    expect(outsideQuotes.filter((text) => text.includes("x-y"))).toEqual([]);
  },
);
