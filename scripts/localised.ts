/* What Office itself shows in the user's language: the ribbon's texts and the functions' help. */
import type { Metadata } from "../src/app/views/function-list";
import { escapeMarkup } from "../src/report/text";
import { languageFiles, type LanguageFile } from "./language-files";

export const translated = ({ texts = {} }: LanguageFile, english: string): string => texts[english] || english;

export const metadataName = (code: string): string => `functions.${code}.json`;

/** Only the descriptions change, so a formula reads the same in every language. */
export function localisedMetadata(metadata: Metadata, file: LanguageFile): Metadata {
  const described = <T extends { readonly description?: string }>(entry: T): T => ({
    ...entry,
    description: entry.description && translated(file, entry.description),
  });
  const functions = metadata.functions.map((own) => ({ ...described(own), parameters: own.parameters.map(described) }));
  return { ...metadata, functions };
}

/** The manifest with an override of each text, and of the metadata's address, for each of Office's locales. */
export function localisedManifest(xml: string): string {
  const files = languageFiles();
  return xml.replace(
    /<(Description|bt:String|bt:Url)( [^>]*?DefaultValue="([^"]*)")\/>/g,
    (whole, tag, given, value) => {
      const overrides = files.flatMap(({ code, file }) => {
        const own = translated(file, value).replace(/functions\.json$/, metadataName(code));
        const override = tag === "Description" ? "Override" : "bt:Override";
        return own === value
          ? []
          : file.locales.map((at) => `<${override} Locale="${at}" Value="${escapeMarkup(own)}"/>`);
      });
      return overrides.length > 0 ? `<${tag}${given}>${overrides.join("")}</${tag}>` : whole;
    },
  );
}

export { languageFiles };
