/* Importing this module makes messages readable, in English. */
import { setupI18n } from "@lingui/core";
import { compileMessage } from "@lingui/message-utils/compileMessage";
import { recent } from "../base/caches";
import { brief } from "../base/numbers";
import { ENGLISH } from "./en";
import { Message, useCatalogue, type Value, type Values } from "./message";

const compiled = recent<ReturnType<typeof compileMessage>>(Infinity);

// No apostrophe quotes a brace, as it would in ICU: "dell'{name}".
const i18n = setupI18n({ locale: "en", messages: { en: {} } }).setMessagesCompiler((text) =>
  compiled(text, () => compileMessage(text.replaceAll("'", "''"))),
);

/** Lingui reads \u0041 in a finished sentence as an escape, so a user's backslash passes through it as this. */
const BACKSLASH = "\uf8ff";

function written(value: Value): string {
  if (typeof value === "number") return brief(value);
  if (typeof value === "string") return value.replaceAll("\\", BACKSLASH);
  if (value instanceof Message) return sentence(value);
  return value?.map(written).filter(Boolean).join(" ") ?? "";
}

function filledIn(text: string, values: Values): string {
  const texts = Object.entries(values).map(([name, value]) => [name, written(value)]);
  return i18n._(text, Object.fromEntries(texts));
}

const sentence = ({ code, values }: Message): string => filledIn(ENGLISH[code]!, values).trim();

useCatalogue({
  message: (message) => sentence(message).replaceAll(BACKSLASH, "\\"),
  text: (english, values) => (values ? filledIn(english, values).replaceAll(BACKSLASH, "\\") : english),
});
