// Starts Python, and tells the visitor how that goes.

import { loadArchive } from "./assets.js";
import { $, $$, el, html } from "./dom.js";
import { isFramed, reportHeight, scriptAddress } from "./frames.js";
import { keepOffline } from "./offline.js";
import { Opening } from "./opening.js";
import { readPicture } from "./pictures.js";
import { status } from "./status.js";

// In the order of need: Python starts while the rest arrives.
const ARCHIVES = ["runtime", "numpy", "turbheat", "plots", "panel", "scripts"];
const POLICY =
  "The host's Content-Security-Policy does not let Python start. Its script-src must allow 'self' 'unsafe-inline' 'unsafe-eval' blob:.";

// Under `panel serve`, Bokeh's own session keeps the document in step.
class ServerRuntime {
  constructor(backend) {
    this.start(backend);
  }
  async start(backend) {
    status.show("Connecting to the server…", { progress: 1 });
    while (!globalThis.Bokeh?.documents?.[0]?.is_idle) await new Promise((resume) => setTimeout(resume, 30));
    Bokeh.documents[0].on_event("connection_lost", () => status.fail("The server has gone.", () => location.reload()));
    backend.connect(Bokeh.documents[0]);
  }
  async load() {}
  keep() {}
}

function obstacle() {
  if (location.protocol === "file:") {
    return "Browsers do not let a page opened as a file start Python. Put this folder on a web server, or run “python -m http.server” in it and open the address that it prints.";
  }
  if (!globalThis.DecompressionStream) return $("#not-started").textContent;
  if (!globalThis.WebAssembly)
    return "WebAssembly is turned off in this browser, as in Lockdown Mode, and Python needs it. Allow it for this site.";
  try {
    new Function(""); // as Pyodide and Bokeh will
  } catch {
    return POLICY;
  }
}

async function runScripts(asset, report) {
  const { files } = await loadArchive(asset, report);
  for (const [name, bytes] of files) {
    if (!name.endsWith(".js")) continue;
    const src = scriptAddress(`${asset.path} ${name}`, bytes);
    await new Promise((onload, refuse) => {
      const onerror = () => refuse(new Error(POLICY));
      document.head.append(Object.assign(el("script", { src }), { onload, onerror }));
    });
  }
  return files;
}

class WorkerRuntime {
  underway = {}; // by name, the archives that are loaded once and for all
  loaded = {}; // by name, what takes the worker's word on an extra archive
  rendered = new Promise((resolve) => (this.onRendered = resolve));

  constructor(backend, build) {
    Object.assign(this, { backend, build, opening: new Opening(this, backend) });
    const reason = obstacle();
    if (reason) status.fail(reason);
    else backend.onWaiting = (entry) => (this.opening.waitFor(entry), this.passRequest());
  }

  // A failure is forgotten, so that it can be tried again.
  once(name, work) {
    return (this.underway[name] ??= work().catch((error) => {
      delete this.underway[name];
      throw error;
    }));
  }

  // Runs BokehJS, and gives the dashboard's empty figures.
  bokeh(report) {
    return this.once("plots", async () => {
      const files = await runScripts(this.build.assets.plots, report);
      return JSON.parse(new TextDecoder().decode(files.get("figures.json")));
    });
  }

  passRequest() {
    this.worker?.postMessage({ type: "request", request: this.opening.entry.json });
  }

  async start() {
    const attempt = (this.attempt = {});
    const fail = (detail) => {
      if (this.attempt !== attempt) return;
      this.attempt = null;
      this.worker?.terminate();
      const text =
        self.origin === "null"
          ? "The page around this frame does not let it load Python. Use “Open in a new tab”, or ask the page's author to add allow-same-origin to the frame's sandbox."
          : `Python could not start. ${detail}`;
      // Once the document is drawn, only a reload can replace it; the address holds the inputs.
      status.fail(text, () => (this.document || detail.includes("404") ? location.reload() : this.start()));
    };
    html.dataset.state = "loading";
    try {
      this.worker = new Worker(URL.createObjectURL(new Blob([$("#worker").textContent], { type: "text/javascript" })));
      this.worker.onerror = () =>
        fail("The browser or the host's Content-Security-Policy does not allow a web worker from blob:. Try a new tab.");
      this.worker.onmessage = ({ data }) => this.receive(data, fail).catch((error) => fail(error.message));
      this.passRequest();
      await (this.downloaded = this.download(ARCHIVES, "Python"));
    } catch (error) {
      fail(error.message);
    }
  }

  async download(names, what) {
    const { attempt, build } = this;
    const toCome = names.filter((name) => name in build.extras || !this.underway[name]);
    const total = toCome.reduce((sum, name) => sum + build.assets[name].size, 0);
    const size = total < 1e6 ? `${(total / 1e3).toFixed(0)} kB` : `${(total / 1e6).toFixed(0)} MB`;
    let done = 0;
    const report = (bytes) => {
      done += bytes;
      const text = done < total ? `Downloading ${what}, ${size}, once…` : `Starting ${what} in this tab…`;
      if (this.attempt === attempt) status.show(text, { progress: done / total });
    };
    report(0);
    for (const name of names) {
      if (name === "plots") await this.bokeh(report);
      else if (name === "scripts") await this.once(name, () => runScripts(build.assets[name], report));
      else {
        const { buffer, files } = await loadArchive(build.assets[name], report);
        if (this.attempt !== attempt) return;
        this.worker.postMessage({ type: name in build.extras ? "extra" : "files", name, files }, [buffer]);
      }
    }
  }

  async receive(message, fail) {
    if (message.type === "early") {
      const picture = readPicture(message.picture);
      this.opening.show(picture, picture.reply.id);
    } else if (message.type === "failed") fail(message.detail);
    else if (message.type === "loaded") this.loaded[message.name](message.failure);
    else if (message.type === "patch") this.document.apply_json_patch(message.patch, message.buffers);
    else if (message.type === "render") await this.render(message);
  }

  async render({ docs_json, render_items, root_ids }) {
    await this.downloaded;
    const items = JSON.parse(render_items);
    const holders = [$("body > div > [data-root-id]"), ...$$(".canvas > [data-root-id]")];
    items[0].roots = Object.fromEntries(JSON.parse(root_ids).map((id, index) => [id, holders[index].id]));
    const [views] = await Bokeh.embed.embed_items(JSON.parse(docs_json), items);
    this.document = views.roots[0].model.document;
    // Python has no use for the rest, such as the plots' sizes and ranges.
    this.document.on_change((event) => {
      if (event.attr === "request")
        this.worker.postMessage({ type: "patch", patch: this.document.create_json_patch([event]) });
    }, false);
    this.onRendered();
    this.backend.connect(this.document);
  }

  // Resolves once Python can import what an extra archive holds, such as "workbook".
  load(name) {
    return this.once(name, async () => {
      this.opening.turn.claim();
      await this.rendered;
      const installed = new Promise((resolve) => (this.loaded[name] = resolve));
      try {
        await this.download([name], this.build.extras[name]);
        const failure = await installed;
        if (failure) throw new Error(`It could not start: ${failure}`);
      } finally {
        status.show("");
      }
    });
  }

  keep(embedded) {
    return keepOffline(this.build, embedded);
  }
}

// Python starts when the backend has a request for it.
export function makeRuntime(backend) {
  if (isFramed) reportHeight();
  const build = $("#build");
  const runtime = build ? new WorkerRuntime(backend, JSON.parse(build.textContent)) : new ServerRuntime(backend);
  $("#not-started").remove();
  return runtime;
}
