// Keeps the page's own files, for its service worker to open it with when the hub is out of reach.
import workletUrl from "../../voice/capture.worklet.js?url";

const PAGE = "/field";
const PREFIX = "cordon-field ";

let watcher: PerformanceObserver | null = null;
let keeping: Promise<unknown> = Promise.resolve();

/** Resolves to false where the browser refuses, as it does on a certificate that was clicked through. */
export function keepThePage(): Promise<boolean> {
  const kept = keep().then(
    () => true,
    () => false,
  );
  keeping = kept;
  return kept;
}

export async function forgetThePage(): Promise<void> {
  await keeping;
  watcher?.disconnect();
  const worker = await navigator.serviceWorker?.getRegistration(PAGE);
  await Promise.all([worker?.unregister(), deleteCaches(null)]);
}

async function keep(): Promise<void> {
  await navigator.serviceWorker.register("/field.worker.js", { scope: PAGE });
  // The script's name has a digest in it, so each release has a cache of its own.
  const script = document.querySelector("script")?.getAttribute("src") ?? "";
  const cache = await caches.open(PREFIX + script);
  const add = async (url: string) => {
    if (!(await cache.match(url))) await cache.add(url);
  };
  const addAssets = (loaded: PerformanceEntry[]) =>
    loaded
      .filter(({ name }) => name.startsWith(`${location.origin}/assets/`))
      .map(({ name }) => add(name));

  // The map and the Opus fallback are kept if and when they are used.
  watcher?.disconnect();
  watcher = new PerformanceObserver(
    (news) => void Promise.allSettled(addAssets(news.getEntries())),
  );
  watcher.observe({ type: "resource" });
  await Promise.all([
    add(workletUrl),
    ...addAssets(performance.getEntriesByType("resource")),
  ]);
  // Last, and only if the hub still has this release: the page must never be there without its files.
  const page = await fetch(PAGE);
  if (!(await page.clone().text()).includes(script)) return;
  await cache.put(PAGE, page);
  await deleteCaches(PREFIX + script);
}

async function deleteCaches(spared: string | null): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== spared) await caches.delete(name);
}
