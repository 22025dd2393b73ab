/* Numbers as the user reads and types them. */
export { brief, marksOf, ownMarks, setMarks, sum, withMarksOf, withOwnMarks, type Marks } from "../base/numbers";
export { headerOf, type Field } from "../cells/fields";
export { capitalised, formatNumber } from "../report/text";
export { ownText } from "../typing/locale";
export { fromText, problemWith, readTyped, type Typed } from "../typing/typed";
