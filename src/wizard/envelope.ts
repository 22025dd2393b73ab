import { word } from "../messages/language";
import { capitalised } from "../report/text";
import { askedElements, type Answers, type Element } from "./answers";
import { assemblyRows, type AssemblyRows } from "./assembly";
import { presetOf, reply, type Replies } from "./questions";

/** The preset's U and g for an element, where it lies. */
export function presetFigures(replies: Replies, element: Element): { u: number; g: number } {
  const { era } = presetOf(replies);
  const toAttic = element === "roof" && reply(replies, "above").startsWith("attic");
  const toCellar = element === "floor" && reply(replies, "below") === "unheated cellar";
  const special = toAttic ? era.atticCeiling : toCellar ? era.cellarCeiling : undefined;
  return { u: special ?? era[element], g: era.g };
}

/** The elements that were asked for, and left at the preset's figures. */
export function typicalElements({ replies, assemblies }: Answers): Element[] {
  return askedElements(replies).filter((element) => assemblies[element].from === "preset");
}

export function elementRows({ replies, assemblies }: Answers, element: Element): AssemblyRows {
  const assembly = assemblies[element];
  const isTypical = assembly.from === "preset" || !askedElements(replies).includes(element);
  const figures = isTypical && { from: "preset" as const, ...presetFigures(replies, element) };
  return assemblyRows(constructionName(element), element, { ...assembly, ...figures });
}

export const constructionName = (element: Element): string => capitalised(word(element));
