// Keeps the address, the inputs and the results in agreement.
//
// On <html>: data-busy while the newest request is unanswered; data-pending while the results on screen belong to
// other inputs than the boxes show; data-stale while an input is bad and the last good results stand.

import { Address } from "./address.js";
import { Backend } from "./backend.js";
import { showDock } from "./dock.js";
import { $, $$, banners, fromTemplate, html, inNotation, rich } from "./dom.js";
import { Exercise } from "./exercise.js";
import { copyWorking, saveCsv, saveImage } from "./exports.js";
import { Form } from "./form.js";
import { Lessons } from "./lessons.js";
import { Navigation } from "./navigation.js";
import { holdNotes } from "./notes.js";
import { FRAMING, changedLink, without } from "./options.js";
import { OwnTables } from "./own.js";
import { Pins } from "./pins.js";
import { Plots } from "./plots.js";
import { listRecords } from "./records.js";
import { announce, foldedParts, showResults } from "./results.js";
import { makeRuntime } from "./runtime.js";
import { Share } from "./share.js";
import { offerSheet } from "./sheet.js";
import { sketches } from "./sketches.js";
import { status } from "./status.js";
import { showWorking } from "./working.js";

const IDLE = 600; // ms

// On a phone the tabs scroll sideways.
function showTab() {
  const [row, tab] = [$("header nav"), $("[data-view][aria-current=page]")];
  row.scrollLeft = tab.offsetLeft - row.offsetWidth / 2 + tab.offsetWidth / 2;
}

function unfold(fold) {
  fold.open = true;
  fold.scrollIntoView({ block: "start" });
  $("summary", fold).focus({ preventScroll: true });
}

class App {
  address = new Address();
  backend = new Backend();
  navigation = new Navigation(this);
  lessons = new Lessons();
  share = new Share(this.backend);
  pins = new Pins((changes) => this.navigation.setOptions(changes));
  exercise = new Exercise({
    ask: () => this.refresh(),
    another: () => this.anotherExercise(),
    leave: () => this.navigation.setOptions({ exercise: null }),
  });
  plots = new Plots(this.backend, {
    redraw: () => this.refresh(undefined, { axes: "keep" }),
    csv: (plot) => saveCsv(this, plot),
    image: (plot, card) => saveImage(this, plot, card, "png"),
    svg: (plot, card) => saveImage(this, plot, card, "svg"),
    hall: ({ name }) => this.navigation.setHall(name),
  });
  form = new Form({
    onTyping: () => {
      this.latest = null;
      this.flag({ pending: true, busy: true });
    },
    onEdit: (name, { dragging = false } = {}) => {
      if (name === "units" && this.reply?.hasUsualNumbers && !this.form.hasOwnNumbers)
        return this.navigation.restartIn(this.form.control("units").value);
      this.setDragging(dragging);
      const answered = this.refresh(name, { axes: dragging ? "hold" : "" });
      // Beside the form, a new sweep's plot comes into sight.
      if (name === "sweep" && getComputedStyle(this.form.root).position === "sticky")
        answered.then(() => this.plots.cardOf("sweep")?.scrollIntoView({ block: "center" }));
    },
    onRelease: () => (this.setDragging(false), this.relax()),
    lastReply: () => this.reply,
    isLive: () => html.dataset.state === "live",
  });

  constructor() {
    this.runtime = makeRuntime(this.backend);
    this.own = new OwnTables({ backend: this.backend, runtime: this.runtime, redraw: () => this.refresh(), plots: this.plots });
    addEventListener("popstate", () => location.search !== this.address.written && this.open(location.search));
    document.addEventListener("click", (event) => this.click(event));
    document.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") $("#examples").open = false;
      if (key === "Escape" && this.hall && !this.embedded && !$("dialog[open]")) this.navigation.setHall(null);
    });
    $("#details").addEventListener("toggle", () => this.relax());
    $("#working").addEventListener("toggle", () => this.fillWorking());
    offerSheet(() => this.reply);
    this.open(location.search);
    new ResizeObserver(showTab).observe($("header nav"));
  }

  flag(flags) {
    for (const [name, on] of Object.entries(flags)) html.toggleAttribute(`data-${name}`, on);
  }

  click(event) {
    const { target } = event;
    const link = target.closest("a[href^='?']:not([target])");
    if (!target.closest("#examples > summary")) $("#examples").open = false;
    if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      this.navigation.follow(link);
      if (link.closest("header, #presets") && !event.detail) this.form.focus(); // by the keyboard
      return;
    }
    const button = target.closest("button, .skip");
    const actions = {
      "to-inputs": () => (event.preventDefault(), this.form.focus()),
      "to-working": () => unfold($("#working")),
      "to-records": () => unfold($("#records")),
      "to-sweep": () => this.form.reveal("sweep"),
      defaults: () => this.navigation.backToDefaults(),
      "choose-fluid": () => (this.form.control("fluid").focus(), this.form.control("fluid").showPicker?.()),
      "leave-hall": () => this.navigation.setHall(null),
      share: () => this.share.open(this.form.active, this.reply),
      cite: () => this.share.open(this.form.active, this.reply, "citation"),
      model: () => this.form.choose("model", button.value),
      notation: () => this.navigation.setOptions({ notation: button.value || null }),
      "copy-working": () => copyWorking(this, button),
    };
    actions[button?.id || button?.parentElement.id]?.();
  }

  async anotherExercise() {
    this.flag({ busy: true });
    const { link, errors } = await this.backend.call({ call: "another", seed: Math.floor(2 ** 30 * Math.random()) });
    if (link) return this.navigation.visit(link).then(() => $("[data-answer]")?.focus());
    banners($("#notices"), [errors[0].message], "error");
    this.flag({ busy: false });
  }

  setDragging(dragging) {
    this.dragging = dragging;
    this.plots.holdHeights(dragging);
    holdNotes(dragging);
  }

  // Once a drag is over, axes that were held make room if they must. What was skipped, or is newly unfolded, is computed.
  relax() {
    const hasWaited = this.latest?.skip.includes("tables") || this.latest?.unseen.length;
    const isPartial = this.reply?.strained || hasWaited || ($("#details").open && !this.latest?.slowTables);
    if (!this.dragging && this.answered === this.latest && isPartial && !("stale" in html.dataset))
      this.refresh(undefined, { axes: "keep" });
    clearTimeout(this.idleTimer);
    if (!this.dragging) this.idleTimer = setTimeout(() => this.fillWorking(), IDLE);
  }

  // A working that was skipped comes when it is unfolded, or when the edits pause, so that it can be printed.
  async fillWorking() {
    const { reply } = this;
    if (reply?.steps !== null) return;
    const { steps } = await this.backend.call({ call: "steps" });
    if (steps && reply === this.reply) showWorking((reply.steps = steps));
  }

  // `plot` is one to unfold.
  open(query, { carry, byTab, axes, plot } = {}) {
    this.address.arrive(query);
    this.setDragging(false);
    const parameters = new URLSearchParams(query.slice(0, 10000));
    const isChosen = !byTab && [...parameters.keys()].some((name) => name !== "view");
    Object.assign(this, { link: query, reply: null, visit: { carry, isChosen } });
    this.embedded = parameters.get("embed") === "1";
    html.classList.toggle("embed", this.embedded);
    this.showHall(parameters.get("hall"));
    this.exercise.open(Boolean(parameters.get("exercise")));
    this.enter(parameters.get("view"), parameters);
    if (plot && !this.plots.opened.includes(plot)) this.plots.opened = [...this.plots.opened, plot];
    $("#new-tab").href = changedLink(query.slice(0, 10000), without(FRAMING));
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
    const notation = parameters.get("notation") === "h" ? "h" : "";
    const [isNewView, isNewNotation] = [this.view !== tab.dataset.view, html.dataset.notation !== notation];
    if (isNewNotation) {
      html.dataset.notation = notation;
      for (const button of $$("#notation button")) button.setAttribute("aria-pressed", button.value === notation);
      $("#glossary dl").replaceChildren(fromTemplate("glossary-entries"));
    }
    if (!this.embedded) listRecords(tab.dataset.methods); // a frame shows none
    if (isNewView) {
      this.view = tab.dataset.view;
      for (const each of tabs) each.setAttribute("aria-current", each === tab && "page");
      document.title = `${tab.textContent} · turbheat`;
      this.own.enter(this.view, "own" in tab.dataset);
      showTab();
      this.plots.forget();
      this.plots.show();
      this.pins.show({});
      showResults({});
    }
    if (isNewView || isNewNotation) {
      $("#question").replaceChildren(...rich(inNotation(tab.dataset.question)));
      $("#presets").replaceChildren(fromTemplate(`presets-${this.view}`));
      this.lessons.enter(this.view);
    }
    this.form.open(this.view, parameters, isNewView || isNewNotation);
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
      attempt: this.exercise.attempt,
      skip: edited && html.dataset.state === "live" ? foldedParts(this.dragging) : [],
      slowTables: $("#details").open && !this.dragging,
      unseen: this.dragging ? this.plots.unseen : [],
      axes,
      ...this.plots.wishes,
    });
    const { visit } = this;
    this.flag({ busy: true });
    if (edited && !this.dragging) this.plots.deferUnseen(); // a drag sends them no data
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
      if (reply.view !== this.view) this.enter(reply.view, new URLSearchParams({ notation: html.dataset.notation }));
      this.form.fill(reply);
      this.showHall(reply.options.hall?.[0]);
    }
    this.form.follow(reply, request, isLatest);
    const good = !reply.errors.length;
    if (good || !this.reply) {
      this.exercise.show(reply);
      showResults(reply);
      this.pins.show(reply);
      this.plots.show(reply);
      this.lessons.place((name) => this.plots.cardOf(name));
    }
    if (good) {
      this.navigation.carrier.note(reply, this.visit);
      this.reply = reply;
      this.address.follow(reply.link, this.dragging);
      this.own.follow(reply.ownLink);
      if (this.embedded) $("#new-tab").href = changedLink(reply.link, without(FRAMING));
    }
    if (!isLatest) return;
    banners($("#notices"), this.visit.edited ? [] : (reply.notices ?? []), "warning");
    const unplaced = this.form.explain(reply.errors, reply.values ?? {});
    showDock();
    const standing = this.reply ? "The results are for the last good inputs." : "";
    const fault = unplaced[0]?.message ?? "Change the input that is marked in red.";
    banners($("#faults"), good ? [] : [`${fault} ${standing}`.trim()], "error");
    this.flag({ pending: false, stale: !good });
    for (const id of ["#share", "#print", "#cite"]) $(id).disabled = early || !good;
    announce(reply);
  }
}

new App();
