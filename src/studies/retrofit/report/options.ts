/* The baseline and its scenarios, calculated once for all the sections of a report and for the pane. */
import type { Cell, Source } from "../../../cells/cells";
import { valueIn, type Entry } from "../../../tables/results/entries";
import { comparedEntries, type Compared } from "../tables/comparison";
import { onceInLanguage } from "../../../messages/message";
import { Study, type Version } from "../tables/study";

export interface Option {
  readonly name: string;
  readonly version: Version;
  figure(key: Compared): Cell;
  unitOf(key: Compared): string;
}

function optionOf(version: Version, entries: readonly Entry[]): Option {
  return {
    name: String(valueIn(entries, "scenario")),
    version,
    figure: (key) => valueIn(entries, key),
    unitOf: (key) => entries.find(([own]) => own === key)?.[2] ?? "",
  };
}

/** Undefined while there is no scenario. */
export const optionsIn = onceInLanguage((sources: readonly Source[]) => {
  const study = Study.of(sources);
  if (study.scenarios.length === 0) return undefined;
  const all = [undefined, ...study.scenarios]
    .map((scenario) => study.version(scenario))
    .map((version) => optionOf(version, comparedEntries(study, version)));
  const options = all.slice(1);
  return { study, all, now: all[0]!, options, hasBills: options.some(({ figure }) => figure("npvAsBilled") !== "") };
});

export type Options = NonNullable<ReturnType<typeof optionsIn>>;
