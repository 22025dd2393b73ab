/* The cases in words: the tally, and docs/validation.md. */
import { brief } from "../../src/base/numbers";

/** In the order of their weight. Repeated cases are not counted. */
const KINDS = {
  published: ["Published results", "Others published the inputs and the result. The tolerance is the source's own."],
  compared: ["Comparisons", "Another model's result, or a measurement. We chose the tolerance."],
  recalculated: ["Our own calculations", "A closed form, or the same equations worked out again. They check the code."],
  "looked up": ["Look-ups", "EBEP gives back a figure that it holds. They check that it was typed rightly."],
  fitted: ["Fitted cases", "Some inputs were solved from the answer. They show consistency, and no more."],
};

export const show = (value) =>
  Array.isArray(value) ? value.map(show).join(" to ") : typeof value === "number" ? brief(value, 6) : value;

export function deviation({ expected, got }) {
  if (typeof got !== "number") return "";
  const nearest = Array.isArray(expected) ? Math.min(Math.max(got, expected[0]), expected[1]) : expected;
  if (Array.isArray(expected) && nearest === got) return "inside";
  if (nearest === 0) return brief(got, 2);
  return `${got < nearest ? "" : "+"}${((100 * (got - nearest)) / Math.abs(nearest)).toFixed(2)} %`;
}

export function verdict({ ok, holds, wider, knownMiss }) {
  return ok ? "met" : holds ? `miss, but within ${wider}` : knownMiss ? `miss: ${knownMiss}` : "MISS";
}

const ofKind = (cases, kind) => cases.filter((one) => one.kind === kind);
const met = (cases) => cases.filter(({ ok }) => ok).length;
const score = (cases) => (cases.length > 0 ? `${met(cases)} of ${cases.length}` : "");

export function tally(cases) {
  const published = ofKind(cases, "published");
  const others = cases.filter(({ kind }) => kind !== "published" && kind !== "repeated");
  return (
    `${score(published)} independent published results are met within their source's own tolerance, and ` +
    `${published.length - met(published)} are missed. ${others.length - met(others)} of the ${others.length} weaker checks are missed too.`
  );
}

const row = (cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
const table = (header, rows) => [row(header), row(header.map(() => "---")), ...rows.map(row), ""];

function summary(families) {
  const all = families.flatMap(({ cases }) => cases);
  const casesOf = (name) => families.find((family) => family.name === name).cases;
  const bestest = casesOf("bestest");
  const ofMethod = (method) => score(bestest.filter((one) => one.case.startsWith(`${method},`)));
  const rest = ofKind(all, "published").filter((one) => !bestest.includes(one) && !one.ok);
  const shading = casesOf("shading");
  return [
    `**${tally(all)}** Each figure counts once, so one worked example gives several.`,
    "",
    `- **Whole buildings have the least evidence.** In BESTEST, ${ofMethod("hourly-52016")} figures of \`hourly-52016\` are inside the`,
    `  reference programs' range, ${ofMethod("hourly-2c")} of \`hourly-2c\` and ${ofMethod("hourly-5r1c")} of \`hourly-5r1c\`.`,
    "  The monthly balance reproduces TABULA's seasonal one. Its only real house has inputs that were solved from the answer.",
    `- **Most published results are for single elements,** such as a wall, a window or a slab. ${rest.length} published results outside`,
    `  BESTEST are missed, and ${rest.filter(({ holds }) => holds).length} of those are within the wider tolerance that their row gives.`,
    `- **Shading differs from the standards' tables** by more than 0.1 in ${shading.length - met(shading)} of ${shading.length} comparisons.`,
    "- **No rating has been compared with accredited software,** and none of these cases is a measured building.",
    "",
    ...table(
      ["Kind of evidence", "What it is", "Met"],
      Object.entries(KINDS).map(([kind, words]) => [...words, score(ofKind(all, kind))]),
    ),
    "A worked example's own tolerance is half a unit of its last printed digit. That is strict, since authors round on the",
    "way. The test suite holds such a near miss to the wider tolerance in its row.",
    "",
    ...table(
      ["Subject", ...Object.values(KINDS).map(([name]) => name)],
      families
        .filter(({ cases }) => cases.some(({ kind }) => kind in KINDS))
        .map(({ title, cases }) => [title, ...Object.keys(KINDS).map((kind) => score(ofKind(cases, kind)))]),
    ),
    "`npm run validate` prints the cases, and `npm run validate -- --write` generates this page. It exits with 1 on a miss",
    "that this page does not list. With `--json`, each case has its `kind`, and every miss has `ok: false`.",
    "",
  ];
}

function section({ title, note, cases }) {
  const rows = cases.map((one) => {
    const [expected, off] = one.restricted ? ["not reproduced here", ""] : [show(one.expected), deviation(one)];
    return [one.case, one.kind, one.source, expected, show(one.got), off, one.tolerance, verdict(one)];
  });
  const header = ["Case", "Evidence", "Source", "Expected", "Got", "Deviation", "Tolerance", "Verdict"];
  return [`## ${title}`, "", ...(note ? [note, ""] : []), ...table(header, rows)];
}

export function markdown(families) {
  return ["# Validation", "", ...summary(families), ...families.flatMap(section)].join("\n");
}
