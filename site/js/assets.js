// The site's archives: gzipped tar files, named by their content and kept in Cache Storage where that is allowed.

export function untar(buffer) {
  const files = new Map();
  const decoder = new TextDecoder();
  const text = (start, length) => decoder.decode(new Uint8Array(buffer, start, length)).split("\0")[0];
  for (let at = 0; text(at, 100);) {
    const size = parseInt(text(at + 124, 12), 8);
    files.set([text(at + 345, 155), text(at, 100)].filter(Boolean).join("/"), new Uint8Array(buffer, at + 512, size));
    at += 512 + Math.ceil(size / 512) * 512;
  }
  return files;
}

export const cacheName = (kind = "turbheat") => `${kind} ${new URL(".", location.href)}`;

async function openCache() {
  try {
    return await caches.open(cacheName());
  } catch {
    return null; // storage is denied, or the page is not on HTTPS
  }
}

// The response that is stored for a path, if any.
export async function stored(path) {
  return (await openCache())?.match(path).catch(() => null);
}

export async function forgetOtherBuilds({ assets }) {
  const cache = await openCache();
  const current = (url) => Object.values(assets).some(({ path }) => url.endsWith(path));
  for (const { url } of await cache.keys()) if (url.endsWith(".bin") && !current(url)) await cache.delete(url);
}

const GONE = [404, 410];
const STALLED = 30000; // ms without a byte

export async function loadArchive({ path }, onBytes = () => {}) {
  const cache = await openCache();
  const kept = await stored(path);
  const stop = new AbortController();
  let timer, refusal;
  const alive = () => (clearTimeout(timer), (timer = setTimeout(() => stop.abort(), STALLED)));
  try {
    alive();
    const response = kept ?? (await fetch(path, { signal: stop.signal }));
    if (!response.ok) refusal = response.status;
    if (refusal) throw new Error();
    const chunks = [];
    const counter = new TransformStream({
      transform(chunk, controller) {
        alive();
        chunks.push(chunk);
        onBytes(chunk.length);
        controller.enqueue(chunk);
      },
    });
    // Gzip's checksum stops a damaged file here, before it can be stored.
    const buffer = await new Response(
      response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip")),
    ).arrayBuffer();
    // The start neither waits for this nor needs it. offline.js checks what was stored.
    if (!kept) cache?.put(path, new Response(new Blob(chunks))).catch(() => {});
    return { buffer, files: untar(buffer) };
  } catch {
    if (kept) await cache.delete(path);
    const reason = refusal ? `the server answered ${refusal}` : "the connection failed, or the file is damaged";
    throw Object.assign(new Error(`${path} could not be downloaded: ${reason}.`), { isGone: GONE.includes(refusal) });
  } finally {
    clearTimeout(timer);
  }
}

// Why an archive is gone: "replaced" if the host has another build, as when a cache kept this page for too long;
// "withdrawn" if it has none; or nothing.
export async function whyGone({ id }) {
  try {
    const response = await fetch(location.pathname, { cache: "no-cache" });
    if (GONE.includes(response.status)) return "withdrawn";
    if (response.ok && !(await response.text()).includes(id)) return "replaced";
  } catch {
    // The connection has failed since.
  }
}
