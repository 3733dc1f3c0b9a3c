// A copy of Python's memory after the imports, kept in Cache Storage, from which a later start goes on.
//
// It is made by a worker of its own that is sent no request, so it holds nothing that a visitor entered. All of the
// worker's private calls to Pyodide and Emscripten are here. Without a good snapshot, Python starts plainly.

/* exported Snapshots */
const ENTRY = "https://runtime.invalid/snapshot"; // there is one, so a new one replaces the old
const ROOM = 200e6; // bytes of free quota, so that it never crowds out what use offline needs
// Where Emscripten's record of a shared library has the place and size of its data, and its place in the table.
const [DATA, DATA_SIZE, TABLE] = [12, 16, 20];

async function sha256(bytes) {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).join();
}

// The snapshot has the heap alone. NumPy's libraries are code, which must be loaded again at the old addresses.
function describeLibraries({ LDSO, HEAPU32, wasmTable }) {
  const libraries = Object.entries(LDSO.loadedLibsByHandle)
    .filter(([, { name }]) => name.endsWith(".so"))
    .map(([handle, { name }]) => ({ name, handle: Number(handle) }));
  const place = ({ handle }) => HEAPU32[(handle + TABLE) / 4];
  return { libraries: libraries.sort((a, b) => place(a) - place(b)), tableLength: wasmTable.length };
}

function loadLibraries({ _module: module, FS }, { libraries, tableLength }) {
  for (const { name, handle } of libraries) {
    const [start, size] = [DATA, DATA_SIZE].map((offset) => module.HEAPU32[(handle + offset) / 4]);
    const data = module.HEAP8.slice(start, start + size); // which loading sets back to its first state
    module.loadDynamicLibrary(name, { global: false, nodelete: true, fs: FS }, {}, handle);
    module.HEAP8.set(data, start);
  }
  if (module.wasmTable.length !== tableLength) throw new Error("The functions are not where the snapshot had them.");
}

class Snapshots {
  static MAKING = { _makeSnapshot: true }; // options of loadPyodide

  // Pyodide notes in its memory what the browser can do, so a snapshot is for one build in one browser.
  constructor({ cacheName, build }) {
    Object.assign(this, { cacheName, owner: `${build} ${navigator.userAgent}` });
  }

  async seal(layout, bytes) {
    return sha256(new TextEncoder().encode(`${this.owner} ${layout} ${await sha256(bytes)}`));
  }

  async put(bytes, headers) {
    const response = new Response(bytes, { headers: { owner: encodeURI(this.owner), ...headers } });
    await (await caches.open(this.cacheName)).put(ENTRY, response);
  }

  async delete() {
    await (await caches.open(this.cacheName)).delete(ENTRY);
  }

  // What is stored for this build. That of another is deleted.
  async stored() {
    const response = await caches.match(ENTRY, { cacheName: this.cacheName });
    if (response?.headers.get("owner") === encodeURI(this.owner)) return response;
    if (response) await this.delete();
  }

  // The options for loadPyodide, and what to call once the files are installed. Nothing, unless it is whole.
  async read() {
    try {
      const response = await this.stored();
      if (!response || response.headers.has("failed")) return;
      const layout = response.headers.get("layout");
      const bytes = await response.arrayBuffer().catch(() => new ArrayBuffer(0));
      if (response.headers.get("seal") === (await this.seal(layout, bytes)))
        return { options: { _loadSnapshot: bytes }, finish: (pyodide) => loadLibraries(pyodide, JSON.parse(layout)) };
      await this.delete();
    } catch {
      // The storage is refused.
    }
  }

  // A whole snapshot that fails would fail again, so none is made for this build any more.
  async giveUp() {
    await this.put("", { failed: "" }).catch(() => this.delete());
  }

  async isWanted() {
    const { quota, usage } = (await navigator.storage?.estimate?.()) ?? { quota: Infinity, usage: 0 };
    return quota - usage > ROOM && !(await this.stored());
  }

  async write(pyodide) {
    const [layout, bytes] = [JSON.stringify(describeLibraries(pyodide._module)), pyodide.makeMemorySnapshot()];
    await this.put(bytes, { layout, seal: await this.seal(layout, bytes) });
  }
}
