// Opens the phone page when the hub is out of reach. The page itself fills the cache, with its own files only.

/** A phone at the edge of coverage has a network that answers nothing. */
const PATIENCE_MS = 3000;

const kept = (url) => caches.match(url, { ignoreVary: true });

async function page(request) {
  const fresh = fetch(request);
  const old = await kept("/field");
  if (!old) return fresh;
  const late = new Promise((over) => setTimeout(over, PATIENCE_MS, old));
  const good = fresh.then((answer) => (answer.ok ? answer : old));
  return Promise.race([good.catch(() => old), late]);
}

async function asset(request) {
  return (await kept(request.url)) ?? fetch(request);
}

self.addEventListener("install", () => self.skipWaiting());

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.mode === "navigate") event.respondWith(page(request));
  else if (new URL(request.url).pathname.startsWith("/assets/"))
    event.respondWith(asset(request));
});
