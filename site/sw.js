// Keeps one whole build for use offline. Assets are named by their content, so two builds never mix.

const BUILD = {{ build | tojson }};
const CACHE = `turbheat ${registration.scope}`;
const PATIENCE = 4000; // ms, on a connection that neither answers nor fails
const address = (name) => new URL(name, registration.scope).href;
const ASSETS = Object.values(BUILD.assets).map((asset) => address(asset.path));
const NEEDED = ASSETS.filter((url) => !url.includes("/assets/view-")); // which `rest` has too
const PAGES = BUILD.pages.map(address);
const WITHDRAWN = `<!DOCTYPE html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark"><title>Withdrawn · turbheat</title><link rel="icon" href="data:,">
<body style="font: 1.1rem/1.5 system-ui, sans-serif; max-width: 34rem; margin: 15vh auto; padding: 0 1rem">
<h1>This site has been withdrawn</h1>
<p>Its host no longer has turbheat at this address, so the copy that this browser stored has been removed.
Ask whoever gave you the link for a new one.</p>`;

async function fetchUnredirected(url, options) {
  const response = await fetch(url, options);
  // A redirected response may not answer a navigation, and some hosts redirect index.html to its folder.
  return response.redirected ? new Response(response.body, response) : response;
}

async function fetched(url, options) {
  const response = await fetchUnredirected(url, options);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response;
}

async function store() {
  const cache = await caches.open(CACHE);
  for (const url of NEEDED) if (!(await cache.match(url))) await cache.put(url, await fetched(url));
  // The pages come last, so that a stored page always has its assets.
  const [index, ...others] = PAGES;
  const page = await fetched(index, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD.id)) throw new Error("Another build was published meanwhile.");
  await cache.put(index, page);
  // The site works without these, and a host may refuse a type of file.
  await Promise.allSettled(others.map(async (url) => cache.put(url, await fetched(url, { cache: "no-cache" }))));
  await skipWaiting();
}

async function prune() {
  const cache = await caches.open(CACHE);
  for (const { url } of await cache.keys()) if (![...ASSETS, ...PAGES].includes(url)) await cache.delete(url);
  await clients.claim();
}

async function withdraw(status) {
  for (const name of await caches.keys()) if (name.endsWith(` ${registration.scope}`)) await caches.delete(name);
  await registration.unregister();
  return new Response(WITHDRAWN, { status, headers: { "Content-Type": "text/html" } });
}

// The stored page stands in only while the host is out of reach or out of order. Any other answer is the host's word.
async function freshOrStored(url) {
  const stored = await caches.match(url, { cacheName: CACHE });
  const fresh = fetchUnredirected(url, { cache: "no-cache" });
  if (!stored) return fresh;
  const chosen = (response) => {
    if (url === PAGES[0] && [404, 410].includes(response.status)) return withdraw(response.status);
    return response.status >= 500 || [408, 429].includes(response.status) ? stored : response;
  };
  const waited = new Promise((resolve) => setTimeout(resolve, PATIENCE, stored));
  return Promise.race([fresh.then(chosen, () => stored), waited]);
}

addEventListener("install", (event) => event.waitUntil(store()));
addEventListener("activate", (event) => event.waitUntil(prune()));
addEventListener("fetch", (event) => {
  // Every link is the same page. The page reads its assets from the cache itself.
  const url = event.request.url.split(/[?#]/)[0].replace(/\/$/, "/index.html");
  if (PAGES.includes(url)) event.respondWith(freshOrStored(url));
  // Without a stored picture, Python answers.
  else if (url.startsWith(address("pictures/"))) event.respondWith(fetched(url).catch(() => new Response()));
});
