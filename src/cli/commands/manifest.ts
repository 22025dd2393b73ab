import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { message, t } from "../../messages/message";
import { escapeMarkup } from "../../report/text";
import { builtAddIn, copyFolder, forceOption, outputFile } from "../files";
import { print } from "../output";

/** The address that the add-in is built for. */
const LOCAL = "https://localhost:3000";

/** The folder's address, without a closing slash. */
function hostedAt(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") throw new InvalidArgumentError(String(message("usage.httpsOnly")));
  if (url.search || url.hash || url.username || url.password) {
    throw new InvalidArgumentError(String(message("usage.folderAddress")));
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

const readdressed = (path: string, url: string): string => readFileSync(path, "utf8").replaceAll(LOCAL, () => url);

interface Options {
  readonly url: string;
  readonly out?: string;
  readonly folder?: string;
  readonly force?: true;
}

export const manifest = new Command("manifest")
  .description("print the add-in's manifest for the address at which it is hosted, or write all that the host needs")
  .requiredOption("--url <url>", "the https:// address of the add-in's folder", hostedAt)
  .option("-o, --out <file>", "write the manifest to a file")
  .addOption(forceOption())
  .addOption(
    new Option("--folder <folder>", "write a new folder with the add-in and its manifest, to upload").conflicts([
      "out",
      "force",
    ]),
  )
  .action(({ url, out, folder, force }: Options) => {
    const built = builtAddIn();
    const template = join(built, "manifest.xml");
    const xml = readdressed(template, escapeMarkup(url));
    if (folder !== undefined) {
      copyFolder(built, folder, (copy) => {
        writeFileSync(join(copy, "manifest.xml"), xml);
        // Excel takes only absolute addresses for the functions' help.
        for (const name of readdirSync(built).filter((own) => /^functions\..*json$/.test(own)))
          writeFileSync(join(copy, name), readdressed(join(built, name), url));
      });
      print(t("Wrote {folder}. Upload its contents to {url}/, and give Excel its manifest.xml.", { folder, url }));
    } else if (out !== undefined) {
      outputFile(out, force, [template])(xml);
      print(t("Wrote {out}", { out }));
    } else process.stdout.write(xml);
  });
