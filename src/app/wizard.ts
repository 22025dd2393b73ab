/* A new building, from answers or from an example. */
export type { ElementType } from "../model/construction";
export { askedElements, restoreAnswers, type Answers, type Element } from "../wizard/answers";
export { askedOf, isAsked, isBlock } from "../wizard/asked";
export {
  ASSEMBLY_FIELDS,
  isTabulated,
  layerEntry,
  OWN_MATERIAL,
  usualAssembly,
  type Assembly,
  type LayerEntry,
} from "../wizard/assembly";
export type { Box } from "../wizard/box";
export { boxesOf, draftOf } from "../wizard/draft";
export { presetFigures } from "../wizard/envelope";
export { flatReplies, flatTypeOf, furtherType, MOST_FLAT_TYPES, type FlatType } from "../wizard/flats";
export { junctionLengths } from "../wizard/junctions";
export { profileHasFigures, promptOf } from "../wizard/prompts";
export { SIDES, withReply, type Question, type Replies } from "../wizard/questions";
export { ratingForm, withSite } from "../wizard/rating";
export { restoreSite, siteOf, type Site } from "../wizard/site";
export { STEPS } from "../wizard/steps";
export { EXAMPLES } from "../workbook/examples";
export { estimateView, siteView, type EstimateView } from "./views/estimate";
export { crossSectionOf, MATERIAL_CHOICES } from "./views/assembly";
export { footprintOf, netFloorNote } from "./views/shape";
