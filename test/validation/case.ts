/*
 * A case. Each file in cases/ exports a `title`, an optional `note`, and `cases()`, which gives a list made with `near`,
 * `within`, `between` and `equal`. `npm run validate` prints them, the test suite asserts them, and docs/validation.md is
 * generated from them.
 *
 * Each case's source says what kind of evidence it is: write `printed("Author, example 2")`, never the bare text.
 *
 * The tolerance that a case is given is what the test suite holds it to. A published case is met only within its source's
 * own, which may be narrower: `options.own` gives that, as a distance or a range, where it does not follow from the digits.
 * `options.knownMiss` explains a case that misses even the given tolerance, and is expected to go on missing it.
 * `options.restricted` keeps the expected figure out of the docs, where its owner does not allow a copy.
 */

const sourceOf =
  (kind, isRounded = false) =>
  (source) => ({ kind, source, isRounded });

/** A result that others published with its inputs. Its own tolerance is half a unit of its last digit. */
export const printed = sourceOf("published", true);
/** The same, where the source states the tolerance or the range. */
export const stated = sourceOf("published");
/** Another model's result or a measurement, with a tolerance that we chose. */
export const compared = sourceOf("compared");
/** A closed form, or a calculation of our own apart from EBEP. A corrected misprint is one too. */
export const recalculated = sourceOf("recalculated");
/** A figure that EBEP holds in a table or a formula, and gives back. */
export const lookedUp = sourceOf("looked up");
/** Some of the inputs were solved from the answer. */
export const fitted = sourceOf("fitted");
/** Another case has this figure already, by another way through EBEP. It is not counted. */
export const repeated = sourceOf("repeated");

const percent = (share) => `± ${Number((100 * share).toPrecision(3))} %`;
const halfUnit = (figure) => 0.5 / 10 ** (String(figure).split(".")[1]?.length ?? 0);
const isInside = (got, [lowest, highest]) => got >= lowest && got <= highest;

/** `ok` is the verdict that is published, and `holds` the one that the test suite asserts. */
function caseOf(name, { kind, source }, figures, { own: _, ...options }) {
  if (!kind)
    throw new Error(`The case "${name}" does not say what kind of evidence it is. See test/validation/case.ts.`);
  return { case: name, kind, source, ...figures, ...options };
}

function around(name, source, expected, got, [distance, text], options) {
  const own = Math.min(distance, options.own ?? (source.isRounded ? halfUnit(expected) : distance));
  const off = Math.abs(got - expected);
  const figures = { expected, got, tolerance: text, ok: off <= own * (1 + 1e-9), holds: off <= distance };
  return caseOf(name, source, own < distance ? { ...figures, tolerance: `± ${own}`, wider: text } : figures, options);
}

/** Within an absolute tolerance. */
export function near(name, source, expected, got, tolerance, options = {}) {
  return around(name, source, expected, got, [tolerance, `± ${tolerance}`], options);
}

/** Within a share of the expected value. */
export function within(name, source, expected, got, share, options = {}) {
  return around(name, source, expected, got, [share * Math.abs(expected), percent(share)], options);
}

export function between(name, source, range, got, options = {}) {
  const { own: expected = range } = options;
  const figures = { expected, got, tolerance: "range", ok: isInside(got, expected), holds: isInside(got, range) };
  return caseOf(name, source, { ...figures, wider: options.own && "a wider range" }, options);
}

export function equal(name, source, expected, got, options = {}) {
  const ok = got === expected;
  return caseOf(name, source, { expected, got, tolerance: "exact", ok, holds: ok }, options);
}
