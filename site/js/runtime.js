// Starts Python, and tells the visitor how that goes.

import { loadArchive, stored, whyGone } from "./assets.js";
import { $, $$, el, html } from "./dom.js";
import { isFramed, reportHeight, scriptAddress } from "./frames.js";
import { keepOffline } from "./offline.js";
import { Opening } from "./opening.js";
import { quickenPainting } from "./painting.js";
import { readPicture } from "./pictures.js";
import { status } from "./status.js";
import { makeSnapshot, newWorker, sendArchive, snapshotStorage } from "./workers.js";

// In the order of need: Python starts while the rest arrives. `view` is the archive of the view on show.
const ARCHIVES = ["runtime", "numpy", "turbheat", "view", "plots", "panel", "scripts"];
const EXTRAS = { rest: "the other views", workbook: "the workbook reader" }; // loaded once they are needed
const ABOUT_THE_CASE = ["steps", "share", "csv", "working", "another"]; // calls that need only the view on show
const QUIET = 1500; // ms without a request, after which the page is idle
const GONE = {
  replaced: "The site has been updated since this page was opened. Reload the page.",
  withdrawn: "This site has been withdrawn: its host no longer has turbheat at this address.",
};
const NO_WORKER =
  "The browser or the host's Content-Security-Policy does not allow a web worker from blob:. Try a new tab.";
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
    quickenPainting();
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
  rendered = new Promise((resolve) => (this.onRendered = resolve));

  constructor(backend, build) {
    Object.assign(this, { backend, build, opening: new Opening(this, backend) });
    backend.prepare = (message) => this.prepare(message);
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
      quickenPainting();
      return JSON.parse(new TextDecoder().decode(files.get("figures.json")));
    });
  }

  // The name of the archive that a request needs. Only Python can tell what an odd link, such as View=…, means.
  archiveFor({ call, link }) {
    const named = [...new URLSearchParams(link)].filter(([name]) => /view/i.test(name));
    const archive = named.length ? named.flat().join("-") : `view-${$("[data-view]").dataset.view}`;
    return call === "show" && archive in this.build.assets ? archive : "rest";
  }

  canAnswer(message) {
    return this.hasRest || ABOUT_THE_CASE.includes(message.call) || this.archiveFor(message) === this.viewArchive;
  }

  // Nothing if Python can answer at once, and otherwise the promise of what it lacks.
  prepare(message) {
    this.lastAsked = performance.now();
    if (!this.canAnswer(message)) return this.load("rest");
  }

  passRequest() {
    const { message, json } = this.opening.entry ?? {};
    if (message && this.canAnswer(message)) this.worker.postMessage({ type: "request", request: json });
  }

  async start(mayRestore = true) {
    const attempt = (this.attempt = {});
    const fail = async ({ message, isRestored, isGone }) => {
      if (this.attempt !== attempt) return;
      this.attempt = null;
      this.worker?.terminate();
      if (isRestored && !this.document) return this.start(false);
      const why = isGone && (await whyGone(this.build));
      if (why === "replaced") return location.reload();
      const text =
        self.origin === "null"
          ? "The page around this frame does not let it load Python. Use “Open in a new tab”, or ask the page's author to add allow-same-origin to the frame's sandbox."
          : (GONE[why] ?? `Python could not start. ${message}`);
      // Once the document is drawn, only a reload can replace it; the address holds the inputs.
      status.fail(text, () => (this.document || isGone ? location.reload() : this.start()));
    };
    html.dataset.state = "loading";
    try {
      Object.assign(this, { viewArchive: null, hasRest: false, worker: newWorker() });
      this.worker.onerror = () => fail({ message: NO_WORKER });
      this.worker.onmessage = ({ data }) => this.receive(data, fail).catch(fail);
      this.worker.postMessage({ type: "start", storage: snapshotStorage(this.build), mayRestore });
      await (this.downloaded = this.downloadPython(attempt));
    } catch (error) {
      fail(error);
    }
  }

  async downloadPython(attempt) {
    const { assets } = this.build;
    const isAllStored = await stored(assets.rest.path);
    if (this.attempt !== attempt) return;
    const view = isAllStored || !this.opening.entry ? "rest" : this.archiveFor(this.opening.entry.message);
    Object.assign(this, { viewArchive: view, hasRest: view === "rest" });
    this.passRequest();
    const asset = (name) => assets[name === "view" ? view : name];
    const progress = status.download("Python", ARCHIVES.filter((name) => !this.underway[name]).map(asset));
    const report = (bytes) => this.attempt === attempt && progress(bytes);
    for (const name of ARCHIVES) {
      if (this.attempt !== attempt) return;
      if (name === "plots") await this.bokeh(report);
      else if (name === "scripts") await this.once(name, () => runScripts(assets[name], report));
      else await sendArchive(this.worker, { type: "files", name }, asset(name), report);
    }
  }

  async receive(message, fail) {
    if (message.type === "early") {
      const picture = readPicture(message.picture);
      this.opening.show(picture, picture.reply.id);
    } else if (message.type === "failed") fail(message);
    else if (message.type === "patch") this.document.apply_json_patch(message.patch, message.buffers);
    else if (message.type === "render") await this.render(message);
  }

  async render({ docs_json, render_items, root_ids, isRestored }) {
    await this.downloaded;
    html.dataset.start = isRestored ? "snapshot" : "plain";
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

  // Resolves once Python can import what one of the extra archives holds.
  load(name, isQuiet = false) {
    return this.once(name, async () => {
      this.opening.turn.claim();
      await this.rendered;
      const asset = this.build.assets[name];
      try {
        const report = isQuiet ? undefined : status.download(EXTRAS[name], [asset]);
        await sendArchive(this.worker, { type: "extra" }, asset, report);
        this.hasRest ||= name === "rest";
      } catch (error) {
        const why = error.isGone && (await whyGone(this.build));
        throw new Error(GONE[why] ?? `${error.message} Reload the page to try again.`, { cause: error });
      } finally {
        if (!isQuiet) status.show("");
      }
    });
  }

  async idle() {
    while (performance.now() - this.lastAsked < QUIET) await new Promise((resume) => setTimeout(resume, 250));
  }

  // What a live page does for later: the other views, use offline, and a snapshot for the next start.
  async keep(embedded) {
    if (!this.hasRest) await this.load("rest", true).catch(() => {}); // whatever needs it will try again
    await keepOffline(this.build, embedded);
    await this.idle();
    if (html.dataset.start === "plain") await makeSnapshot(this.build);
    html.toggleAttribute("data-kept", true);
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
