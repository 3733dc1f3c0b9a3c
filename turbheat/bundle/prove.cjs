// node prove.cjs FOLDER: starts the site's worker on the packed archives as the page does, loads the extra archives,
// and has the dashboard answer each request. FOLDER holds the two scripts, the archives and requests.json.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const zlib = require("node:zlib");

const node = process;
const read = (name) => fs.readFileSync(path.join(node.argv[2], name));
const requests = JSON.parse(read("requests.json"));
const awaited = {};
const send = (data) => globalThis.onmessage({ data });
const next = (type) => new Promise((resolve) => (awaited[type] = resolve));

function stop(reason) {
  fs.writeSync(2, `\n${reason}\n`);
  node.exit(1);
}

// Enough of a web worker for Pyodide and Panel, which take another path where they find Node's `process`.
function actAsWorker() {
  Object.assign(globalThis, {
    process: undefined,
    self: globalThis,
    location: new URL("https://site.invalid/"),
    WorkerGlobalScope: Object,
    XMLHttpRequest: class {},
    Blob: class {
      constructor([bytes]) {
        this.source = Buffer.from(bytes).toString();
      }
    },
    importScripts: (blob) => vm.runInThisContext(blob.source),
    postMessage(message) {
      if (message.type === "failed") stop(message.message);
      awaited[message.type]?.(message);
    },
  });
  URL.createObjectURL = (blob) => blob;
}

function check(reply, request) {
  if (reply.errors.length) stop(`${request} is answered with: ${reply.errors[0].message}`);
}

async function ask(bridge, request) {
  const value = { type: "map", entries: [["json", request]] };
  const answered = next("patch");
  send({ type: "patch", patch: { events: [{ kind: "ModelChanged", model: bridge, attr: "request", new: value }] } });
  const { events } = (await answered).patch;
  check(JSON.parse(events.find(({ attr }) => attr === "reply").new.entries[0][1]), request);
}

async function prove() {
  const { untar } = await import(`data:text/javascript;base64,${read("assets.js").toString("base64")}`);
  const files = (name) => untar(new Uint8Array(zlib.gunzipSync(read(name))).buffer);
  actAsWorker();
  vm.runInThisContext(read("worker.js").toString());
  const [early, rendered] = [next("early"), next("render")];
  send({ type: "start", storage: {}, mayRestore: false });
  send({ type: "request", request: requests[0] });
  for (const name of ["runtime", "numpy", "turbheat", "view", "panel"]) send({ type: "files", name, files: files(name) });
  check(JSON.parse((await early).picture).reply, requests[0]);
  const [document] = Object.values(JSON.parse((await rendered).docs_json));
  for (const name of ["rest", "workbook"]) send({ type: "extra", files: files(name) });
  for (const request of requests) await ask({ id: document.roots[0].attributes.data.id }, request);
  globalThis.pyodide.pyimport("openpyxl");
  fs.writeSync(1, "started\n");
  node.exit(0);
}

prove().catch((error) => stop(error.stack));
