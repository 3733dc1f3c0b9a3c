// Use without a network. The service worker stores the whole build, and the footer says whether that worked.

import { forgetOtherBuilds, stored } from "./assets.js";
import { $, el } from "./dom.js";

// Resolves once the newest service worker has taken over, or has failed.
async function installed(registration) {
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  while (worker && !["activated", "redundant"].includes(worker.state))
    await new Promise((resume) => worker.addEventListener("statechange", resume, { once: true }));
}

async function isWhole({ id, assets }) {
  for (const [name, { path }] of Object.entries(assets))
    if (!name.startsWith("view-") && !(await stored(path))) return false;
  return Boolean((await (await stored("index.html"))?.text())?.includes(id));
}

async function store(build) {
  const registration = await navigator.serviceWorker.register("sw.js");
  if (!(await isWhole(build))) await registration.update().catch(() => {}); // the browser may not have looked yet
  await installed(registration);
  return Boolean(registration.active) && (await isWhole(build));
}

// A frame stores only what it used, and drops older builds itself unless a service worker sees to that.
async function tidy(build) {
  if (!navigator.serviceWorker.controller) await forgetOtherBuilds(build);
}

export async function keepOffline(build, embedded) {
  if (embedded) return tidy(build).catch(() => {}); // the storage may be refused
  document.head.append(el("link", { rel: "manifest", href: "manifest.json" }));
  const isStored = await store(build).catch(() => false);
  const text = isStored ? "Stored for use offline." : "Not stored for use offline, so it needs the network.";
  $("footer").append(" ", el("span", { id: "offline" }, text));
}
