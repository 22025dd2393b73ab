/*
 * The playground's service worker. It keeps one whole release, and answers from it only when the network does not. So a
 * visit online always gets what the host serves now. The build puts `FILES` and `RELEASE` in front of this script.
 */
declare const FILES: readonly string[];
declare const RELEASE: string;

/** TypeScript's own types for a worker cannot stand beside those of a page. */
interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

/** Sites under one host share its caches. */
const OWN = `${location.href} `;
const CACHE = OWN + RELEASE;
const PATHS = new Set(FILES.map((file) => new URL(file, location.href).href));

async function keepRelease(): Promise<void> {
  await (await caches.open(CACHE)).addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await worker.skipWaiting();
}

async function dropOtherReleases(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(OWN) && name !== CACHE) await caches.delete(name);
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener("fetch", (event) => {
  const path = event.request.url.replace(/[?#].*/, "");
  if (!PATHS.has(path)) return;
  const kept = async (): Promise<Response> => (await caches.match(path, { cacheName: CACHE })) ?? Response.error();
  event.respondWith(fetch(event.request).catch(kept));
});

export {};
