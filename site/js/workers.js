// The workers that run Python: the page's own, and the one that makes a snapshot of its memory (site/snapshot.js).

import { cacheName, loadArchive } from "./assets.js";
import { $ } from "./dom.js";

const PATIENCE = 120000; // ms that a snapshot may take
const held = []; // in a private window, WebKit empties a cache that no page has open

export function newWorker() {
  return new Worker(URL.createObjectURL(new Blob([$("#worker").textContent], { type: "text/javascript" })));
}

export async function sendArchive(worker, message, asset, onBytes) {
  const { buffer, files } = await loadArchive(asset, onBytes);
  worker.postMessage({ ...message, files }, [buffer]);
}

export function snapshotStorage({ id }) {
  return { cacheName: cacheName("turbheat snapshot"), build: id };
}

// Resolves whether or not that worked, since the page does not need it.
export async function makeSnapshot(build) {
  const storage = snapshotStorage(build);
  try {
    held.push(await caches.open(storage.cacheName));
  } catch {
    return; // the storage is refused
  }
  const worker = newWorker();
  const feed = async () => {
    for (const name of ["runtime", "numpy", "turbheat", "rest", "panel"])
      await sendArchive(worker, { type: "files", name }, build.assets[name]);
  };
  await new Promise((end) => {
    worker.onerror = end;
    worker.onmessage = ({ data }) => (data.type === "wanted" ? feed().catch(end) : end());
    worker.postMessage({ type: "snapshot", storage });
    setTimeout(end, PATIENCE);
  });
  worker.terminate();
}
