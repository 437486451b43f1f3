// The service worker. The build puts `buildID` and `files`, each path with its hash, before it.
const prefix = `searchroute ${registration.scope} `;

async function store() {
  const cache = await caches.open(prefix + buildID);
  // The hashes keep a half-published site out of the cache. Some hosts rewrite HTML, so the page has none.
  const request = ([path, integrity]) => new Request(`${path}?v=${buildID}`, { integrity, cache: "no-cache" });
  const keep = async (file) => {
    const response = await fetch(request(file));
    if (!response.ok) throw new Error(`${file[0]}: status ${response.status}`);
    await cache.put(file[0], response);
  };
  await Promise.all(Object.entries(files).map(keep));
}

/** Keeps the build before this one too, for tabs that still run it. */
async function prune() {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + buildID);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await clients.claim();
}

async function answer(request) {
  const url = new URL(request.url);
  // Only `make run` sets this. A request that names its build must still get that build.
  if (self.serverFirst && !url.searchParams.has("v")) {
    const fresh = await fetch(request).catch(() => undefined);
    if (fresh?.ok) return fresh;
  }
  const cacheName = prefix + (request.mode === "navigate" ? buildID : (url.searchParams.get("v") ?? buildID));
  const path = url.origin + url.pathname;
  const file = path === `${registration.scope}index.html` ? registration.scope : path;
  // A script's parts are named by their content, so any build's copy will do.
  return (await caches.match(file, /\/part-\w+\.\w+$/.test(path) ? {} : { cacheName })) ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(store()));
addEventListener("activate", (event) => event.waitUntil(prune()));
addEventListener("message", ({ data, ports }) => {
  if (data === "activate") skipWaiting();
  if (data === "identify") ports[0].postMessage(buildID);
});
addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(registration.scope)) event.respondWith(answer(request));
});
