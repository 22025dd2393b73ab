/* Faults and sentences. Whatever shows one imports this, and so has the catalogue. */
import "../messages/english";

export { at, describe, InputError, placed, type Warning } from "../base/errors";
export { quote } from "../cells/cells";
export { language, LANGUAGE_KEY, languageOf, languageOfSheets, LANGUAGES, setLanguage } from "../messages/language";
export { allOf, sentences, withCommas } from "../messages/lists";
export { keepNamesOf, message, phrase, shown, t, type Message } from "../messages/message";
