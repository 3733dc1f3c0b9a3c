// Runs Python off the page's thread. The page hands over every file; the worker itself never uses the network.

/* global Snapshots, loadPyodide */
const SITE_PACKAGES = "/lib/python3.12/site-packages";
// All that a visit imports, but for the one module of Panel that holds JavaScript objects, which no snapshot can.
const PRELOAD = `
import sys, types
sys.modules["panel.io.pyodide"] = types.SimpleNamespace(serve=None)
import panel, turbheat.dashboard, turbheat.page.picture, turbheat.cases.views
list(turbheat.cases.views.VIEWS.values())
del sys.modules["panel.io.pyodide"]
`;
const arrivals = {};
let pyodide, dashboard, request, makePicture;
let restoredFrom; // the snapshots, if this Python came from one

function arrival(name) {
  if (!arrivals[name]) {
    const entry = (arrivals[name] = {});
    entry.promise = new Promise((resolve) => (entry.resolve = resolve));
  }
  return arrivals[name];
}

function install(files) {
  const folders = new Set();
  for (const [name, bytes] of files) {
    const path = `${SITE_PACKAGES}/${name}`;
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) pyodide.FS.mkdirTree(folder);
    folders.add(folder);
    pyodide.FS.writeFile(path, bytes, { canOwn: true });
  }
}

// Python remembers what each folder held.
function forgetFolders() {
  pyodide.runPython(
    `import sys; [sys.path_importer_cache.pop(path) for path in [*sys.path_importer_cache] if "site-" in path]`,
  );
}

async function installOnArrival(...names) {
  for (const name of names) install(await arrival(name).promise);
}

async function startPyodide(options) {
  const files = await arrival("runtime").promise;
  self.fetch = async (address) => {
    const name = String(address).split("/").pop();
    const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    return new Response(files.get(name), { status: files.has(name) ? 200 : 404, headers: { "Content-Type": type } });
  };
  for (const name of ["pyodide.js", "pyodide.asm.js"]) {
    importScripts(URL.createObjectURL(new Blob([files.get(name)], { type: "text/javascript" })));
  }
  // Pyodide only warns where WebAssembly cannot start, as without memory, and then waits for ever.
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = (...given) =>
    instantiateStreaming(...given).catch((error) => (fail(error), Promise.reject(error)));
  // Pyodide 0.27 crashes Safari on an iPad unless it knows it for one, and an iPad says that it is a Mac.
  if (navigator.platform === "MacIntel" && !/Chrome|Firefox/.test(navigator.userAgent))
    Object.defineProperty(navigator, "platform", { value: "iPad" });
  // NumPy must know that its bytecode has no docstrings.
  const env = { PYTHONOPTIMIZE: "2" };
  pyodide = self.pyodide = await loadPyodide({ indexURL: "https://runtime.invalid/", env, ...options });
  files.clear();
  // Nearly all that the imports allocate stays, so collecting during them only costs time.
  pyodide.runPython("import gc; gc.disable()");
}

function answerEarly() {
  if (makePicture && request) postMessage({ type: "early", picture: makePicture(request) });
}

async function startPlainly() {
  await startPyodide();
  await installOnArrival("numpy", "turbheat", "view");
  forgetFolders();
  const { picture } = pyodide.pyimport("turbheat.page.picture");
  await new Promise((resume) => setTimeout(resume)); // lets in an edit made meanwhile
  makePicture = picture;
  answerEarly();
  await installOnArrival("panel");
  makePicture = null;
}

async function restore(snapshot) {
  await startPyodide(snapshot.options);
  await installOnArrival("numpy");
  snapshot.finish(pyodide);
  await installOnArrival("turbheat", "view", "panel");
}

async function start({ storage, mayRestore }) {
  const snapshots = new Snapshots(storage);
  const snapshot = mayRestore && (await snapshots.read());
  if (snapshot) restoredFrom = snapshots;
  await (snapshot ? restore(snapshot) : startPlainly());
  forgetFolders();
  pyodide.runPython("import panel"); // before Bokeh, whose import it shortens
  dashboard = pyodide.pyimport("turbheat.dashboard.worker");
  const [docs_json, render_items, root_ids] = await dashboard.render();
  pyodide.runPython("gc.freeze(); gc.enable()");
  postMessage({ type: "render", docs_json, render_items, root_ids, isRestored: Boolean(snapshot) });
}

// A second worker's only job. The lock keeps the frames of a page from all doing it.
async function makeSnapshot({ storage }) {
  const snapshots = new Snapshots(storage);
  await navigator.locks.request(storage.cacheName, async () => {
    if (!(await snapshots.isWanted())) return;
    postMessage({ type: "wanted" });
    await startPyodide(Snapshots.MAKING);
    await installOnArrival("numpy", "turbheat", "rest", "panel");
    forgetFolders();
    pyodide.runPython(PRELOAD);
    await snapshots.write(pyodide);
  });
}

const lastLine = (error) => String(error).trim().split("\n").pop();

async function fail(error) {
  if (restoredFrom) await restoredFrom.giveUp().catch(() => {});
  else console.error(error);
  postMessage({ type: "failed", message: lastLine(error), isRestored: Boolean(restoredFrom) });
}

const handlers = {
  start,
  snapshot: (message) => makeSnapshot(message).catch(() => {}).then(() => postMessage({ type: "done" })),
  files: ({ name, files }) => arrival(name).resolve(files),
  extra: ({ files }) => (install(files), forgetFolders()),
  request(message) {
    request = message.request;
    answerEarly(); // on a slow line, edits are answered while Panel downloads
  },
  patch(message) {
    const [patch, buffers] = dashboard.apply(message.patch);
    postMessage({ type: "patch", patch, buffers }, [...buffers.values()]);
  },
};

onmessage = async ({ data }) => {
  try {
    await handlers[data.type](data);
  } catch (error) {
    fail(error);
  }
};
