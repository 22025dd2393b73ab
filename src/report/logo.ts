/* The author's logo, as an address that holds the picture itself, so that the report needs no other file. */
import { InputError } from "../base/errors";
import { LIMITS } from "../base/limits";
import { message } from "../messages/message";

const KINDS = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, "svg+xml": /^(\xef\xbb\xbf)?\s*(<\?xml|<!|<svg)[^]*<\/svg>/ };

/** An SVG picture runs no script and fetches nothing where it is shown as an image. */
export function logoOf(bytes: Uint8Array, file?: string): string {
  const place = file === undefined ? undefined : { table: file };
  if (bytes.length > LIMITS.logoBytes)
    throw new InputError(message("import.tooLarge", { megabytes: LIMITS.logoBytes / 1e6 }), place);
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const [kind] = Object.entries(KINDS).find(([, start]) => start.test(text)) ?? [];
  if (!kind) throw new InputError(message("report.notAPicture"), place);
  return `data:image/${kind};base64,${btoa(text)}`;
}
