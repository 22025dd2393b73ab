import { Command, InvalidArgumentError } from "commander";
import { message, phrase, t } from "../../messages/message";
import { builtAddIn, readInput } from "../files";
import { print, refuseUsage } from "../output";
import { serveFolder } from "../server";

const USUAL_PORT = 3000;

function portNumber(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError(String(message("usage.port")));
  return Number(text);
}

const readPem = (path: string): Buffer => readInput(path, 1e6, (bytes) => Buffer.from(bytes));

export const serve: Command = new Command("serve")
  .description("serve the playground and the add-in's files, to this machine only")
  .option(
    "--port <number>",
    phrase("0 takes any free one (default: {usualPort}, if it is free)", { usualPort: USUAL_PORT }),
    portNumber,
  )
  .option("--cert <file>", "serve over HTTPS, as Excel requires, with this PEM certificate")
  .option("--key <file>", "the certificate's private key")
  .action(async ({ port, cert, key }: { port?: number; cert?: string; key?: string }) => {
    if ((cert === undefined) !== (key === undefined)) refuseUsage(serve, message("usage.certificateAndKey"));
    const folder = builtAddIn();
    const tls = cert && key ? { cert: readPem(cert), key: readPem(key) } : undefined;
    // The manifest names the usual port, so Excel would not find another.
    const origin = await serveFolder(folder, { port: port ?? USUAL_PORT, orAnother: port === undefined && !tls, tls });
    print(t("The EBEP playground is at {origin}/playground.html", { origin }), t("Ctrl+C stops it."));
  });
