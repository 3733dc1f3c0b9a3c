// Keeps the address, the inputs and the results in agreement.
//
// On <html>: data-busy while the newest request is unanswered; data-pending while the results on screen belong to
// other inputs than the boxes show; data-stale while an input is bad and the last good results stand.

import { Address } from "./address.js";
import { Backend } from "./backend.js";
import { Carrier } from "./carrier.js";
import { $, $$, banners, fromTemplate, html, pageAddress, rich, typeset } from "./dom.js";
import { Form } from "./form.js";
import { Lessons } from "./lessons.js";
import { OwnTables } from "./own.js";
import { Plots } from "./plots.js";
import { listRecords } from "./records.js";
import { announce, showResults } from "./results.js";
import { makeRuntime } from "./runtime.js";
import { Share, save } from "./share.js";
import { sketches } from "./sketches.js";
import { asPng, asSvg, drawingSlide, plotSlide } from "./slide.js";
import { status } from "./status.js";

class App {
  address = new Address();
  backend = new Backend();
  carrier = new Carrier();
  lessons = new Lessons();
  share = new Share(this.backend);
  plots = new Plots(this.backend, {
    redraw: () => this.refresh(undefined, { axes: "keep" }),
    csv: (plot) => this.saveCsv(plot),
    image: (plot, card) => this.saveImage(plot, card, "png"),
    svg: (plot, card) => this.saveImage(plot, card, "svg"),
    hall: ({ name }) => this.setHall(name),
  });
  form = new Form({
    onTyping: () => {
      this.latest = null;
      this.flag({ pending: true, busy: true });
    },
    onEdit: (name, { dragging = false } = {}) => {
      this.setDragging(dragging);
      this.refresh(name, { axes: dragging ? "hold" : "" });
    },
    onRelease: () => (this.setDragging(false), this.relax()),
    lastReply: () => this.reply,
    isLive: () => html.dataset.state === "live",
  });

  constructor() {
    this.runtime = makeRuntime(this.backend);
    this.own = new OwnTables({ backend: this.backend, runtime: this.runtime, redraw: () => this.refresh() });
    addEventListener("popstate", () => location.search !== this.address.written && this.open(location.search));
    document.addEventListener("click", (event) => this.click(event));
    document.addEventListener("keydown", ({ key }) => {
      if (key === "Escape" && this.hall && !this.embedded && !$("dialog[open]")) this.setHall(null);
    });
    typeset($("#glossary"));
    this.open(location.search);
  }

  flag(flags) {
    for (const [name, on] of Object.entries(flags)) html.toggleAttribute(`data-${name}`, on);
  }

  click(event) {
    const link = event.target.closest("a[href^='?']:not([target])");
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      this.followLink(link);
    } else if (event.target.id === "pin") {
      const pinned = this.form.control("pin_re").value || this.form.control("pin_pr").value;
      const found = (name) => this.reply.values[name] ?? this.reply.results.find((each) => each.name === name).value;
      for (const name of ["re", "pr"]) this.form.set(`pin_${name}`, pinned || !this.reply ? null : found(name), 12);
      this.refresh("pin_re");
    } else if (event.target.id === "defaults") {
      this.carrier = new Carrier();
      this.plots.forget();
      this.go(`?view=${this.view}`);
    } else if (event.target.id === "choose-fluid") {
      this.form.control("fluid").focus();
      this.form.control("fluid").showPicker?.();
    } else if (event.target.id === "leave-hall") this.setHall(null);
    else if (event.target.id === "share") this.share.open(this.form.active, this.reply);
    else if (event.target.id === "print") print();
  }

  followLink(link) {
    const { view } = link.dataset;
    const query = link.getAttribute("href");
    const lesson = link.closest(".lesson");
    if (lesson) {
      const plot = lesson.dataset.plotOf;
      if (plot && !this.plots.cardOf(plot)) this.plots.opened = [...this.plots.opened, plot];
      this.lessons.anchor(link);
      this.go(query, { axes: html.dataset.state === "live" ? "keep" : "" });
    } else if (!view) this.go(query, { carry: this.form.isUs ? { units: "us" } : {} });
    else if (view !== this.view) this.go(this.carrier.links[view] ?? query, { carry: this.carrier.case, byTab: true });
  }

  go(query, how) {
    this.address.visit(query);
    this.open(query, how);
  }

  // One figure, enlarged for a lecture hall, or with null the whole page again.
  async setHall(name) {
    const [parameters, left] = [new URLSearchParams(this.reply?.link ?? this.link), this.hall];
    if (name) parameters.set("hall", name);
    else parameters.delete("hall");
    if (left && !this.plots.opened.includes(left)) this.plots.opened = [...this.plots.opened, left];
    this.address.visit(`?${parameters}`);
    await this.open(`?${parameters}`);
    const card = this.plots.cardOf(left);
    (name ? $("#leave-hall") : card && $("[data-tool=hall]", card))?.focus();
  }

  setDragging(dragging) {
    this.dragging = dragging;
    this.plots.holdHeights(dragging);
  }

  // Axes that were held through a drag make room once it is over, if they must.
  relax() {
    if (!this.dragging && this.answered === this.latest && this.reply?.strained && !("stale" in html.dataset))
      this.refresh(undefined, { axes: "keep" });
  }

  open(query, { carry, byTab, axes } = {}) {
    this.address.arrive(query);
    this.setDragging(false);
    const parameters = new URLSearchParams(query.slice(0, 10000));
    const isChosen = !byTab && [...parameters.keys()].some((name) => name !== "view");
    Object.assign(this, { link: query, reply: null, visit: { carry, isChosen } });
    this.embedded = parameters.get("embed") === "1";
    html.classList.toggle("embed", this.embedded);
    html.classList.toggle("welcome", !query);
    this.showHall(parameters.get("hall"));
    this.enter(parameters.get("view"), parameters);
    $("#new-tab").href = query.replace(/&(embed|inputs|plots|lock)=[^&]*/g, "").slice(0, 10000);
    this.plots.resetZooms();
    this.flag({ pending: true, stale: false });
    return this.refresh(undefined, { axes });
  }

  showHall(name) {
    this.hall = name;
    html.classList.toggle("hall", Boolean(name));
  }

  enter(name, parameters) {
    const tabs = $$("[data-view]");
    const tab = tabs.find(({ dataset }) => dataset.view === name) ?? tabs[0];
    const changed = this.view !== tab.dataset.view;
    if (!this.embedded) listRecords(tab.dataset.methods); // a frame shows none
    if (changed) {
      this.view = tab.dataset.view;
      for (const each of tabs) each.setAttribute("aria-current", each === tab && "page");
      document.title = `${tab.textContent} · turbheat`;
      $("#question").replaceChildren(...rich(tab.dataset.question));
      this.own.enter(this.view, "own" in tab.dataset);
      tab.parentElement.scrollLeft = tab.offsetLeft - tab.parentElement.offsetWidth / 2 + tab.offsetWidth / 2;
      $("#presets").replaceChildren(fromTemplate(`presets-${this.view}`));
      this.lessons.enter(this.view);
      this.plots.forget();
      this.plots.show();
      showResults({});
    }
    this.form.open(this.view, parameters, changed);
  }

  async refresh(edited, { axes = "" } = {}) {
    if (edited) this.address.noteEdit(edited);
    if (edited && !this.reply) this.visit.typedEarly = true;
    if (edited && html.dataset.state === "live") this.visit.edited = true; // which dismisses the link's notices
    if (edited === "units" || edited === "axis") this.plots.resetZooms();
    const request = (this.latest = {
      call: "show",
      link: this.link,
      form: this.form.edits(),
      units: this.form.unitsOnShow(),
      dragged: Object.fromEntries(this.form.dragged),
      carry: (!this.form.filled && this.visit.carry) || {},
      axes,
      ...this.plots.wishes,
    });
    const { visit } = this;
    this.flag({ busy: true });
    if (edited) this.plots.deferUnseen();
    else this.plots.resume(...this.plots.deferred);
    const early = { isWanted: () => request === this.latest, show: (reply) => this.show(reply, request, true) };
    const reply = await this.backend.call(request, early);
    if (!reply || visit !== this.visit) return;
    this.show(reply, request);
    if (request !== this.latest) return;
    this.answered = request;
    this.relax();
    if (request !== this.latest) return;
    await sketches.handOver(this.backend.slots);
    await this.plots.painted();
    if (html.dataset.state === "loading") this.goLive();
    if (request === this.latest) this.flag({ busy: false });
  }

  goLive() {
    html.dataset.state = "live";
    status.show("");
    this.refresh().then(() => this.runtime.keep(this.embedded)); // for the plots below the first two
  }

  show(reply, request, early = false) {
    const isLatest = request === this.latest;
    if (!this.form.filled && reply.view) {
      if (reply.view !== this.view) this.enter(reply.view, new URLSearchParams());
      this.form.fill(reply);
      this.showHall(reply.options.hall?.[0]);
    }
    this.form.follow(reply, request, isLatest);
    const good = !reply.errors.length;
    if (good || !this.reply) {
      showResults(reply);
      this.plots.show(reply);
      this.lessons.place((name) => this.plots.cardOf(name));
    }
    if (good) {
      this.carrier.note(reply, this.visit);
      this.reply = reply;
      this.address.follow(reply.link);
      this.own.follow(reply.ownLink);
      $("#new-tab").href = reply.ownLink + (this.hall ? `&hall=${this.hall}` : "");
      $("#printed-link").textContent = pageAddress() + reply.ownLink;
    }
    if (!isLatest) return;
    banners($("#notices"), this.visit.edited ? [] : (reply.notices ?? []), "warning");
    const unplaced = this.form.explain(reply.errors, reply.values ?? {});
    const standing = this.reply ? "The results are for the last good inputs." : "";
    const fault = unplaced[0]?.message ?? "Change the input that is marked in red.";
    banners($("#faults"), good ? [] : [`${fault} ${standing}`.trim()], "error");
    this.flag({ pending: false, stale: !good });
    $("#share").disabled = $("#print").disabled = early || !good;
    announce(reply);
  }

  async saveCsv({ name }) {
    const { text } = await this.backend.call({ call: "csv", plot: name, base: pageAddress() });
    // The mark tells a spreadsheet that the text is UTF-8.
    if (text) save(`turbheat-${this.view}-${name}.csv`, new Blob(["\ufeff", text], { type: "text/csv" }), text);
  }

  async saveImage(plot, card, format) {
    const { caption, sources } = this.reply;
    const about = { ...plot, caption, sources: plot.sources?.length ? plot.sources : sources };
    const slide =
      plot.name === "drawing"
        ? drawingSlide($("svg", card), about)
        : await plotSlide(this.plots.view(plot.slot), $(".canvas", card), about);
    save(`turbheat-${this.view}-${plot.name}.${format}`, format === "svg" ? asSvg(slide) : await asPng(slide));
  }
}

new App();
