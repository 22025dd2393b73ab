/* Serves the built add-in and the playground to this machine alone. */
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { InputError } from "../base/errors";
import { message } from "../messages/message";

export const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

/** A page elsewhere can point its own name at this machine. Its requests then carry that name. */
const OWN_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

/** Found by walking down the folder's own listing, so that no spelling of a path and no link leads out of it. */
function fileAt(folder: string, [name, ...rest]: readonly string[]): string | undefined {
  const entry = readdirSync(folder, { withFileTypes: true }).find((other) => other.name === name);
  if (rest.length === 0) return entry?.isFile() ? join(folder, entry.name) : undefined;
  return entry?.isDirectory() ? fileAt(join(folder, entry.name), rest) : undefined;
}

async function answer(folder: string, request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
  const end = (status: number, headers = {}): void =>
    void response.writeHead(status, { "Content-Type": "text/plain", ...headers }).end(http.STATUS_CODES[status]);
  if (!OWN_HOST.test(request.headers.host ?? "")) return end(403);
  if (request.method !== "GET" && request.method !== "HEAD") return end(405, { Allow: "GET, HEAD" });
  const path = request.url!.replace(/\?.*/s, "");
  if (path === "/") return end(302, { Location: `/playground.html${request.url!.slice(1)}` });
  const file = fileAt(folder, path.split("/").slice(1));
  if (!file) return end(404);
  const content = await readFile(file);
  response.writeHead(200, {
    "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
    "Content-Length": content.length,
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
    // Excel on the web fetches the functions' metadata from its own origin.
    ...(path.startsWith("/functions.") && { "Access-Control-Allow-Origin": "*" }),
  });
  response.end(content);
}

interface Serving {
  /** 0 takes any free one. */
  readonly port: number;
  /** Whether to take any free port when `port` is in use. */
  readonly orAnother?: boolean;
  readonly tls?: { readonly cert: Buffer; readonly key: Buffer };
}

function secureServer(tls: NonNullable<Serving["tls"]>): https.Server {
  try {
    return https.createServer(tls);
  } catch (error) {
    throw new InputError(message("serve.badCertificate", { cause: (error as Error).message }));
  }
}

/** Gives the address that it serves at, without a closing slash. */
export function serveFolder(folder: string, { port, orAnother, tls }: Serving): Promise<string> {
  const server = tls ? secureServer(tls) : http.createServer();
  server.on("request", (request: http.IncomingMessage, response: http.ServerResponse) => {
    // A build may be replacing the files just now.
    answer(folder, request, response).catch(() => response.writeHead(503).end());
  });
  return new Promise((resolve, reject) => {
    server.on("listening", () => {
      resolve(`${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`);
    });
    server.on("error", ({ code, message: cause }: NodeJS.ErrnoException) => {
      if (code === "EADDRINUSE" && orAnother) return void server.listen(0, "127.0.0.1");
      reject(new InputError(message("serve.portClosed", { port, code, cause })));
    });
    server.listen(port, "127.0.0.1");
  });
}
