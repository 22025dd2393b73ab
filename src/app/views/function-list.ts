/* The two generated files that describe the functions, read as one list. */
import { sum } from "../../base/numbers";
import { t } from "../../messages/message";

interface Declared {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly helpUrl?: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly description?: string;
    readonly optional?: boolean;
    readonly repeating?: boolean;
  }[];
}

interface Illustrated {
  readonly family: string;
  /** The id of the first of the functions that do this job, which may be its own. */
  readonly lead: string;
  readonly examples: readonly { readonly formula: string; readonly result: string }[];
}

/** functions.json */
export interface Metadata {
  readonly functions: readonly Declared[];
}

/** catalogue.json, by id. */
export type Catalogue = Readonly<Record<string, Illustrated>>;

export type Documented = Declared & Illustrated;

export function documented({ functions }: Metadata, catalogue: Catalogue): Documented[] {
  return functions.map((entry) => ({ ...entry, ...catalogue[entry.id]! }));
}

/** `EBEP.UVALUE(layers, [flow])` */
export function signature({ name, parameters }: Declared): string {
  const written = parameters.map(({ name, optional, repeating }) =>
    repeating ? `${name}…` : optional ? `[${name}]` : name,
  );
  return `EBEP.${name}(${written.join(", ")})`;
}

/** The list by job. An entry is a function, and after it any that do the same job. */
export function families(functions: readonly Documented[]): { title: string; entries: Documented[][] }[] {
  return [...new Set(functions.map(({ family }) => family))].map((title) => ({
    title,
    entries: functions
      .filter(({ id, family, lead }) => family === title && id === lead)
      .map(({ id }) => functions.filter(({ lead }) => lead === id)),
  }));
}

/** The functions that have every word of the query: first those with one in their name, then in the order of the list. */
export function search(functions: readonly Documented[], query: string): Documented[] {
  const plain = (text: string): string => text.toLowerCase().replaceAll("-", "");
  const words =
    plain(query)
      .replace(/=?ebep\./g, "")
      .match(/[\p{L}\d]+/gu) ?? [];
  const texts = (entry: Documented): string[] =>
    [
      entry.name,
      `${t(entry.description)} ${t(entry.family)}`,
      entry.parameters.map(({ name, description }) => `${name} ${t(description ?? "")}`).join(" "),
    ].map(plain);
  return functions
    .map((entry) => ({ entry, ranks: words.map((word) => texts(entry).findIndex((text) => text.includes(word))) }))
    .filter(({ ranks }) => !ranks.includes(-1))
    .sort((one, other) => sum(one.ranks) - sum(other.ranks))
    .map(({ entry }) => entry);
}
