import { InputError } from "../../base/errors";
import type { Source } from "../../cells/cells";
import { writeTable } from "../../cells/table";
import { message, t } from "../../messages/message";
import { ELEMENT_TYPES, type ElementType } from "../../model/construction";
import { buildingTables, readModel } from "../../tables/building/building";
import { CONSTRUCTIONS, LAYERS } from "../../tables/building/constructions";
import { ELEMENTS, type Element } from "../answers";
import { assemblyRows, restoreAssembly, usualAssembly, type Assembly } from "../assembly";
import { member } from "../questions";
import { refuseTaken, tryOut, type Addition } from "./trial";

export interface NewConstruction {
  readonly name: string;
  readonly type: ElementType;
  readonly assembly: Assembly;
}

export function restoreConstruction(kept: unknown): NewConstruction {
  const type = ELEMENT_TYPES.find((known) => known === member(kept, "type")) ?? "wall";
  const assembly = restoreAssembly(member(kept, "assembly"), usualAssembly(type, "layers"));
  return { name: String(member(kept, "name") ?? t("New wall")), type, assembly };
}

/** The building's constructions that each element of a new zone can be made of. */
export function constructionChoices(sources: readonly Source[]): { element: Element; names: string[] }[] {
  const { constructions } = readModel(buildingTables(sources)).building;
  return ELEMENTS.map((element) => ({
    element,
    names: constructions.filter(({ type }) => type === element).map(({ name }) => name),
  }));
}

export function constructionAddition(sources: readonly Source[], given: NewConstruction): Addition {
  const name = given.name.trim();
  if (name === "") throw new InputError(message("addition.unnamed", { what: "construction" }));
  refuseTaken(name, "construction", readModel(buildingTables(sources)).building.constructions);
  const rows = assemblyRows(name, given.type, given.assembly);
  const [construction, layers] = [writeTable(CONSTRUCTIONS, [rows.construction]), writeTable(LAYERS, rows.layers)];
  tryOut(sources, [construction, layers]);
  return {
    rows: [
      [CONSTRUCTIONS, construction],
      [LAYERS, layers],
    ],
    done: message("addition.constructionAdded", { name }),
  };
}
