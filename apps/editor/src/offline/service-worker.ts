// Keeps the editor's own files, so that a part's page can be reloaded without the server. It never touches the API.

interface WorkerEvent extends Event {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

/** The build puts the list of its files here. Their names hold hashes, so they name this release too. */
declare const BUILT_FILES: readonly string[];
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;

const FILES = BUILT_FILES;
const PLUGINS = "/plugins.js";
const PREFIX = "knotwork.editor ";
const CACHE = PREFIX + FILES.join();

const on = (type: string, listen: (event: WorkerEvent) => void): void =>
  addEventListener(type, (event) => listen(event as WorkerEvent));
const kept = (path: string): Promise<Response | undefined> =>
  caches.match(path, { cacheName: CACHE, ignoreVary: true });

async function install(): Promise<void> {
  await (await caches.open(CACHE)).addAll(["/", PLUGINS, ...FILES]);
  await skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await clients.claim();
}

/** A proxy answers for a server that is down, with 502 and the like. */
async function freshOrKept(request: Request, path: string): Promise<Response> {
  const response = await fetch(request).catch(() => Response.error());
  // The operator can change the plugins within a release.
  if (response.ok && path === PLUGINS) await (await caches.open(CACHE)).put(path, response.clone()).catch(() => {});
  return response.type === "error" || response.status > 501 ? ((await kept(path)) ?? response) : response;
}

on("install", (event) => event.waitUntil(install()));
on("activate", (event) => event.waitUntil(activate()));
on("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.mode === "navigate" && pathname.startsWith("/p/")) event.respondWith(freshOrKept(request, "/"));
  else if (pathname === PLUGINS) event.respondWith(freshOrKept(request, PLUGINS));
  else if (FILES.includes(pathname)) event.respondWith(kept(pathname).then((response) => response ?? fetch(request)));
});
