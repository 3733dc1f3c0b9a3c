import { $, $$, el, html, render, rich } from "./dom.js";
import { dataTable } from "./tables.js";
import { sketches } from "./sketches.js";

function legendEntry({ label, colours, style, on }) {
  const key = [colours.map((colour) => el("i", { class: style, style: `color:${colour}` })), el("span", {}, rich(label))];
  const toggle = { type: "button", "data-curve": label, "aria-pressed": String(on) };
  return el("li", {}, on === undefined ? el("span", {}, key) : el("button", toggle, key));
}

function offerPlot({ name, title, open }) {
  return el("button", { type: "button", "data-open": name, "aria-pressed": String(open) }, el("span", {}, rich(title)));
}

// Keeps the focus on a button that is built anew.
function keepingFocus(holder, rebuild) {
  const index = holder.contains(document.activeElement) ? $$("button", holder).indexOf(document.activeElement) : -1;
  rebuild();
  if (index >= 0) $$("button", holder)[index]?.focus({ preventScroll: true });
}

function isInSight(card) {
  const { top, bottom } = $(".stage", card).getBoundingClientRect();
  return top < innerHeight && bottom > 0;
}

const toggled = (items, item) => (items.includes(item) ? items.filter((each) => each !== item) : [...items, item]);

// The cards around the drawing and the Bokeh plots: titles, legends, summaries, tables and zoom.
export class Plots {
  cards = $$(".plot");
  shown = [];
  deferred = new Set();

  constructor(backend, tools) {
    this.backend = backend;
    this.forget();
    $("#more-plots").addEventListener("click", ({ target }) => {
      const name = target.closest("[data-open]")?.dataset.open;
      if (name) ((this.opened = toggled(this.opened, name)), tools.redraw());
    });
    $("#drawing .tools").addEventListener("click", ({ target }) =>
      tools[target.dataset.tool]?.({ name: "drawing" }, $("#drawing")),
    );
    this.cards.forEach((card, slot) => {
      const stage = $(".stage", card);
      const actions = {
        ...tools,
        reset: () => this.resetZoom(slot),
        table: ({ name }) => ((this.tables = toggled(this.tables, name)), tools.redraw()),
      };
      $(".legend", card).addEventListener("click", ({ target }) => {
        const [label, { name }] = [target.closest("[data-curve]")?.dataset.curve, this.shown[slot]];
        if (label) ((this.switched[name] = toggled(this.switched[name] ?? [], label)), tools.redraw());
      });
      $(".tools", card).addEventListener("click", ({ target }) =>
        actions[target.dataset.tool]?.(this.shown[slot], card),
      );
      stage.addEventListener("dblclick", () => this.resetZoom(slot));
      stage.addEventListener("pointerup", () => setTimeout(() => this.offerReset(slot), 50));
      // A finger scrolls the page and never zooms; Bokeh would take the swipe for itself.
      stage.addEventListener("pointerdown", (event) => event.pointerType === "touch" && event.stopPropagation(), true);
    });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.repaint());
    addEventListener("beforeprint", () => {
      html.classList.add("light");
      this.repaint();
      this.shown.forEach(
        (plot, slot) =>
          plot && this.view(slot) && $(".stage", this.cards[slot]).append(this.view(slot).export("png", true).canvas),
      );
    });
    addEventListener("afterprint", () => {
      html.classList.remove("light");
      for (const picture of $$(".stage > canvas")) picture.remove();
      this.repaint();
    });
  }

  view(slot) {
    const holder = this.backend.slots?.[slot];
    const model = holder?.children[0];
    // Bokeh's own search for a view walks through every part of every plot.
    return sketches.view(slot) ?? (model && Bokeh.index.get(holder)?.child_views.find((view) => view.model === model));
  }

  repaint() {
    this.cards.forEach((_, slot) => {
      this.view(slot)?.request_repaint();
      this.view(slot)?.repaint();
    });
  }

  isZoomed(slot) {
    return this.view(slot)?.model.x_range.have_updated_interactively;
  }

  offerReset(slot) {
    $("[data-tool=reset]", this.cards[slot]).hidden = !this.isZoomed(slot);
  }

  resetZoom(slot) {
    if (this.isZoomed(slot)) this.view(slot)?.reset();
    this.offerReset(slot);
  }

  resetZooms() {
    this.cards.forEach((_, slot) => this.resetZoom(slot));
  }

  // What the reader has opened or switched in this view.
  forget() {
    Object.assign(this, { tables: [], opened: [], switched: {} });
  }

  get wishes() {
    return { tables: this.tables, opened: this.opened, switched: { ...this.switched } };
  }

  cardOf(name) {
    return $$("#plots > :not([hidden])").find(({ id, dataset }) => (dataset.plot ?? id) === name);
  }

  // Captions and legends may grow or shrink with the case, but not under a moving slider.
  holdHeights(held) {
    if (held === Boolean(this.isHeld)) return;
    this.isHeld = held;
    const cards = $$("#plots > figure");
    const heights = cards.map((card) => (held && !card.hidden ? `${card.getBoundingClientRect().height}px` : ""));
    cards.forEach((card, index) => (card.style.height = heights[index]));
  }

  showDrawing(markup, isWide) {
    const card = $("#drawing");
    card.hidden = !markup;
    card.classList.toggle("wide", isWide);
    if (card.markup === markup) return;
    $(".sheet", card).innerHTML = card.markup = markup; // Python has escaped its text
    render($("h2", card), $("svg", card)?.dataset.title ?? "", rich);
  }

  show({ plots = [], drawing = "", more = [] } = {}) {
    const isOdd = (plots.length + Boolean(drawing)) % 2 === 1;
    this.showDrawing(drawing, !plots.length);
    this.shown = this.cards.map((_, slot) => plots.find((plot) => plot.slot === slot));
    this.cards.forEach((card, slot) => {
      const plot = this.shown[slot];
      card.hidden = !plot;
      if (!plot) return delete card.dataset.plot;
      card.dataset.plot = plot.name;
      card.style.order = plots.indexOf(plot) + 1;
      card.classList.toggle("leading", plots.indexOf(plot) < (drawing ? 1 : 2)); // of the first row, and so printed
      card.classList.toggle("wide", isOdd && plot === plots.at(-1));
      render($("h2", card), plot.title, rich);
      $(".stage", card).setAttribute("aria-label", `Plot: ${plot.title}`);
      const legend = $(".legend", card);
      keepingFocus(legend, () => render(legend, plot.legend, (entries) => entries.map(legendEntry)));
      render($(".summary", card), plot.summary, rich);
      $("[data-tool=table]", card).setAttribute("aria-expanded", Boolean(plot.table));
      render($(".data", card), plot.table ?? null, (table) => table && dataTable(table));
      this.offerReset(slot);
    });
    const offers = $("#more-plots");
    offers.hidden = !more.length;
    keepingFocus(offers, () => render(offers, more, () => [el("span", {}, "More plots"), more.map(offerPlot)]));
  }

  // The names of the plots that Python need not make again until a drag is over.
  get unseen() {
    return this.shown.filter((plot, slot) => plot && !isInSight(this.cards[slot])).map(({ name }) => name);
  }

  // Painting is most of an edit's time, so plots that are out of sight wait until the edits pause.
  deferUnseen() {
    clearTimeout(this.deferTimer);
    this.cards.forEach((card, slot) => {
      const view = this.view(slot);
      if (view && isInSight(card)) this.resume(view);
      else if (view && !this.deferred.has(view)) (this.deferred.add(view), view.pause());
    });
  }

  resume(...views) {
    for (const view of views) if (this.deferred.delete(view)) view.unpause();
  }

  // Resolves once every plot on show has been painted.
  async painted() {
    if (this.deferred.size) this.deferUnseen(); // the reply may have moved a plot into sight
    this.deferTimer = setTimeout(() => this.resume(...this.deferred), 120);
    const waiting = () =>
      this.deferred.size ||
      this.shown.some((plot, slot) => plot && this.backend.slots[slot].children[0] && !this.view(slot)?.has_finished());
    const deadline = performance.now() + 3000;
    while (waiting() && performance.now() < deadline) await new Promise((resume) => setTimeout(resume, 10));
    this.cards.forEach((_, slot) =>
      this.view(slot)?.canvas_view.events_el.style.setProperty("touch-action", "manipulation"),
    );
  }
}
