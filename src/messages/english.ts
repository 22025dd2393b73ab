/* Importing this module makes messages readable. The English catalogue is also the key to the other languages. */
import { setupI18n } from "@lingui/core";
import { compileMessage } from "@lingui/message-utils/compileMessage";
import { recent } from "../base/caches";
import { ENGLISH } from "./en";
import { language, translated, word } from "./language";
import { useCatalogue, wordOrText, written, type Message, type Values } from "./message";

const compiled = recent<ReturnType<typeof compileMessage>>(Infinity);

// No apostrophe quotes a brace, as it would in ICU: "dell'{name}".
const i18n = setupI18n({ locale: "en", messages: { en: {} } }).setMessagesCompiler((text) =>
  compiled(text, () => compileMessage(text.replaceAll("'", "''"))),
);

/** Lingui reads \u0041 in a finished sentence as an escape, so a user's backslash passes through it as this. */
const BACKSLASH = "\uf8ff";

/** The arguments that hold a header, a setting or a choice by its id, and never a user's own text. */
const WORDS = new Set(["label", "table", "column", "setting", "type", "kind", "service", "method", "action"]);

function text(icu: string, values: Values): string {
  const { code } = language();
  if (i18n.locale !== code) i18n.loadAndActivate({ locale: code, messages: {} });
  const texts = Object.entries(values).map(([name, value]) => {
    const isWord = typeof value === "string" && WORDS.has(name) && !icu.includes(`{${name}, select`);
    return [name, written(isWord ? word(value) : value).replaceAll("\\", BACKSLASH)];
  });
  return i18n._(icu, Object.fromEntries(texts)).replaceAll(BACKSLASH, "\\");
}

function sentence({ code, values }: Message): string {
  if (code === "label") return wordOrText(String(values.english));
  const english = ENGLISH[code]!;
  return text(translated(english) ?? english, values).trim();
}

useCatalogue({ sentence, text });
