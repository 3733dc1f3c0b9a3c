// Runs Python off the page's thread. The page hands over every file; the worker itself never uses the network.

const SITE_PACKAGES = "/lib/python3.12/site-packages";
const arrivals = {};
const EXTRAS = { workbook: "openpyxl" }; // what each is imported as
let pyodide, dashboard, request, makePicture;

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
  pyodide.runPython(
    `import sys; [sys.path_importer_cache.pop(path) for path in [*sys.path_importer_cache] if "site-" in path]`,
  );
}

async function startPyodide(files) {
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
  pyodide = self.pyodide = await loadPyodide({ indexURL: "https://runtime.invalid/", env: { PYTHONOPTIMIZE: "2" } });
  files.clear();
}

function answerEarly() {
  if (makePicture) postMessage({ type: "early", picture: makePicture(request) });
}

async function start() {
  await startPyodide(await arrival("runtime").promise);
  // Nearly all that the imports allocate stays, so collecting during them only costs time.
  pyodide.runPython("import gc; gc.disable()");
  install(await arrival("numpy").promise);
  install(await arrival("turbheat").promise);
  const { picture } = pyodide.pyimport("turbheat.page.picture");
  await new Promise((resume) => setTimeout(resume)); // lets in an edit made meanwhile
  makePicture = picture;
  answerEarly();

  install(await arrival("panel").promise);
  makePicture = null;
  pyodide.runPython("import panel"); // before Bokeh, whose import it shortens
  dashboard = pyodide.pyimport("turbheat.dashboard.worker");
  const [docs_json, render_items, root_ids] = await dashboard.render();
  pyodide.runPython("gc.freeze(); gc.enable()");
  postMessage({ type: "render", docs_json, render_items, root_ids });
}

async function loadExtra({ name, files }) {
  try {
    install(files);
    pyodide.pyimport(EXTRAS[name]).destroy();
    postMessage({ type: "loaded", name });
  } catch (error) {
    postMessage({ type: "loaded", name, failure: lastLine(error) });
  }
}

const lastLine = (error) => String(error).trim().split("\n").pop();
const fail = (error) => postMessage({ type: "failed", detail: lastLine(error) });

onmessage = ({ data }) => {
  try {
    if (data.type === "request") {
      request = data.request;
      answerEarly(); // on a slow line, edits are answered while Panel downloads
    } else if (data.type === "patch") {
      const [patch, buffers] = dashboard.apply(data.patch);
      postMessage({ type: "patch", patch, buffers }, [...buffers.values()]);
    } else if (data.type === "extra") loadExtra(data);
    else arrival(data.name).resolve(data.files);
  } catch (error) {
    console.error(error);
    fail(error);
  }
};
start().catch((error) => (console.error(error), fail(error)));
