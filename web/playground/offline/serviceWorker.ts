// Keeps one whole build of the site, and serves nothing else in its place.

/** `scripts/bundle.mjs` fills these in. Each file comes with the hash of its contents. */
declare const BUILD: string;
declare const FILES: Record<string, string>;

// The types for a worker cannot be loaded beside those for a page, so these stand in for them.
interface WorkerEvent {
  request: Request;
  source: { postMessage(message: string): void };
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: { scope: string };
  clients: {
    claim(): Promise<void>;
    matchAll(options: object): Promise<{ url: string; frameType: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
/** Other copies of the playground may share this host, and so its caches. */
const FAMILY = `pip ${scope} `;
const CACHE = FAMILY + BUILD;

/** It fails if the server has another build's file by that name. */
const fetchFile = (name: string): Promise<Response> =>
  fetch(name, { integrity: FILES[name], cache: "no-cache" });

async function install(): Promise<void> {
  const files = await Promise.all(
    Object.keys(FILES).map(async (name) => ({ name, response: await fetchFile(name) })),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ name, response }) => cache.put(name, response)));
}

async function activate(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
  await worker.clients.claim();
}

/** Another open tab still needs the files of the build that it began with. */
async function takeOverIfAlone(asker: WorkerEvent["source"]): Promise<void> {
  const clients = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const tabs = clients.filter((it) => it.frameType !== "nested" && fileAt(it.url));
  if (tabs.length > 1) asker.postMessage("crowded");
  else await worker.skipWaiting();
}

function fileAt(url: string): string | undefined {
  const name = url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  return url.startsWith(scope) && Object.hasOwn(FILES, name) ? name : undefined;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(takeOverIfAlone(event.source)));
worker.addEventListener("fetch", (event) => {
  const name = fileAt(event.request.url);
  if (!name || event.request.method !== "GET") return;
  const cached = caches.match(name, { cacheName: CACHE });
  event.respondWith(cached.then((response) => response ?? fetchFile(name)));
});

export {};
