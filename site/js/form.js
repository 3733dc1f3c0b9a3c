// The inputs of one view. It sends text alone: Python reads and checks it.

import { Box, typable } from "./box.js";
import { $, $$, fromTemplate, html, render, rich } from "./dom.js";
import { narrow, offerSweeps, showModel } from "./menus.js";

const TYPING_PAUSE = 400; // ms

function slide(slider) {
  const [from, to] = [Number(slider.dataset.from), Number(slider.dataset.to)];
  const [scale, back] = from > 0 ? [Math.log, Math.exp] : [Number, Number];
  const step = (scale(to) - scale(from)) / slider.max;
  return {
    value: () => back(scale(from) + step * slider.value),
    moveTo: (value) => (slider.value = (scale(Math.max(value, from)) - scale(from)) / step),
  };
}

const listed = (text) => text?.split(/[, ]+/);

export class Form {
  root = $("#inputs");

  constructor({ onTyping, onEdit, onRelease, isLive, lastReply }) {
    Object.assign(this, { onTyping, onEdit, isLive, lastReply });
    this.root.addEventListener("input", (event) => this.edit(event));
    this.root.addEventListener("change", ({ target }) => {
      this.commit?.();
      if (target.type === "range") onRelease();
    });
    // A slider that is brought back to where it started reports no change.
    this.root.addEventListener("pointerup", ({ target }) => target.type === "range" && onRelease());
    this.root.addEventListener("submit", (event) => (event.preventDefault(), this.commit?.()));
    this.root.addEventListener("keydown", ({ key }) => key === "Enter" && this.commit?.());
  }

  control(name) {
    return $(`#in-${name}`, this.root);
  }

  get isUs() {
    return this.control("units")?.value === "us";
  }

  // Whether the visitor has typed a number, or come with a link that gives one.
  get hasOwnNumbers() {
    return [...this.boxes].some(([name, box]) => this.typed.has(name) || box.linked);
  }

  edit({ target, isTrusted }) {
    const name = target.closest(".field").dataset.input;
    const box = this.boxes.get(name);
    clearTimeout(this.timer);
    this.touched.add(name);
    this.typed.add(name);
    for (const other of this.boxes.values()) if (other !== box) other.isFresh = false;
    if (target.type === "range") return this.drag(name, target);
    this.dragged.delete(name);
    this.onTyping();
    if (target === box?.input) box.noteTyping(isTrusted);
    else if (box) box.noteMenu();
    else if (name === "units") this.switchUnits();
    const before = this.active;
    this.arrange();
    if (!box && this.lastReply()) this.carryOver(before, target, this.lastReply());
    this.commit = () => (clearTimeout(this.timer), (this.commit = null), this.onEdit(name));
    if (target.tagName === "SELECT") this.commit();
    else this.timer = setTimeout(this.commit, TYPING_PAUSE);
  }

  // Once live, the box follows with the results, so that the two always agree.
  drag(name, slider) {
    const box = this.boxes.get(name);
    const number = typable(box.reading(slide(slider).value()), 3, box.unit);
    slider.setAttribute("aria-valuetext", `${number} ${box.unit}`.trim());
    if (this.isLive()) this.dragged.set(name, number);
    else (box.show(number), this.onTyping());
    this.onEdit(name, { dragging: true });
  }

  switchUnits() {
    for (const [name, box] of this.boxes) {
      box.switchSystem();
      if (this.given.has(name)) this.touched.add(name);
    }
  }

  // A fresh form, with the link's text in it until Python has read the link.
  open(view, parameters, rebuild) {
    clearTimeout(this.timer);
    Object.assign(this, { touched: new Set(), typed: new Set(), given: new Set(), dragged: new Map() });
    Object.assign(this, { commit: null, filled: false });
    if (rebuild) {
      this.root.replaceChildren(fromTemplate(`inputs-${view}`));
      // In the declared order, in which a choice comes before what depends on it, even if it stands in a group.
      this.fields = $$(".field", this.root).sort((one, other) => one.dataset.rank - other.dataset.rank);
      const numbers = this.fields.filter((field) => $("input", field));
      this.boxes = new Map(numbers.map((field) => [field.dataset.input, new Box(field, () => this.isUs)]));
    }
    this.root.reset();
    for (const menu of $$("select[name]", this.root)) {
      const text = parameters.get(menu.name);
      if ([...menu.options].some(({ value }) => value === text)) menu.value = text;
    }
    for (const [name, box] of this.boxes) {
      box.reset();
      Object.assign(box, { lender: null, linked: parameters.get(name)?.slice(0, 100) });
      if (parameters.has(name)) (box.guess(box.linked), this.given.add(name));
    }
    this.restrict({ inputs: listed(parameters.get("inputs")), lock: listed(parameters.get("lock")) });
    this.explain([], {});
  }

  // The link as Python read it, and what came along from another view. What the visitor has typed meanwhile stays.
  fill({ inputs, entered, carried, options }) {
    this.filled = true;
    this.given = new Set(Object.keys(entered));
    const free = this.fields.filter(({ dataset }) => !this.touched.has(dataset.input));
    for (const menu of free.map((field) => $("select[name]", field)).filter(Boolean))
      menu.value = inputs[menu.name] ?? menu.options[0].value;
    for (const field of free) {
      const name = field.dataset.input;
      const box = this.boxes.get(name);
      box?.reset();
      if (entered[name]) box.enter(...entered[name]);
      const isAltered = box ? !box.isDefault : this.control(name).selectedIndex > 0;
      field.classList.toggle("altered", isAltered);
      if (isAltered) field.closest(".group")?.setAttribute("open", "");
    }
    for (const name of Object.keys(carried)) this.touched.add(name);
    this.restrict(options);
  }

  restrict(options) {
    this.options = options;
    for (const field of this.fields) {
      const name = field.dataset.input;
      // A choice that would put a locked input aside is locked with it.
      const holds = ({ dataset }) => dataset.input === name || name in JSON.parse(dataset.when);
      const locked = this.fields.some((other) => options.lock?.includes(other.dataset.input) && holds(other));
      for (const menu of $$("select", field)) menu.disabled = locked;
      if (this.boxes.has(name)) this.control(name).readOnly = locked;
      $("[type=range]", field)?.toggleAttribute("hidden", locked);
    }
    this.arrange();
  }

  // Shows the inputs, and the records, that apply under the present choices.
  arrange() {
    const chosen = {};
    const applies = (node) =>
      Object.entries(JSON.parse(node.dataset.when)).every(([name, options]) => options.includes(chosen[name] ?? null));
    const settled = ({ dataset }) =>
      Object.entries(JSON.parse(dataset.settled ?? "{}"))
        .map(([name, options]) => options[chosen[name]])
        .find(Boolean);
    this.active = this.fields.filter((field) => {
      const name = field.dataset.input;
      const active = applies(field);
      if (field.dataset.offered) narrow(this, field, chosen);
      chosen[name] = active ? this.control(name).value : settled(field);
      field.hidden = !active || this.options.inputs?.includes(name) === false;
      return active;
    });
    for (const group of $$(".group", this.root)) group.hidden = !$(".field:not([hidden])", group);
    // A retired option is shown only while a stored link has chosen it.
    for (const option of $$("option[data-retired]", this.root)) option.hidden = option.disabled = !option.selected;
    offerSweeps(this, chosen);
    const fluids = Object.keys(chosen).flatMap((name) => (name.endsWith("fluid") ? chosen[name] : []));
    for (const record of $$("#records [data-when]")) record.hidden = !applies(record);
    for (const record of $$("#records [data-fluid]")) record.hidden = !fluids.includes(record.dataset.fluid);
    showModel(this);
    html.classList.toggle("no-inputs", !$(".field:not([hidden])", this.root));
    this.root.classList.toggle("sliding", Boolean($(":scope > .field:not([hidden]) [type=range]", this.root)));
  }

  choose(name, option) {
    this.control(name).value = option;
    this.control(name).dispatchEvent(new Event("input", { bubbles: true }));
  }

  reveal(name) {
    this.control(name).closest(".group")?.setAttribute("open", "");
    this.control(name).scrollIntoView({ block: "center" });
    this.control(name).focus();
  }

  focus() {
    $$(".field:not([hidden]) :is(input, select):enabled", this.root)[0]?.focus();
  }

  // After a choice, boxes that the visitor has not typed in start from the case on show, and suit the new fluid.
  carryOver(before, menu, { results, values }) {
    const free = this.active.filter(({ dataset: { input } }) => {
      return this.boxes.has(input) && !this.typed.has(input) && !this.control(input).readOnly;
    });
    const { low, high } = menu.selectedOptions[0].dataset;
    const onSide = (name) => name.startsWith("outer_") === menu.name.startsWith("outer_");
    const bulk = free.map(({ dataset }) => dataset.input).find((name) => onSide(name) && /t_in$|^temperature/.test(name));
    const start = this.boxes.get(bulk)?.value;
    const shift = start < low || start > high ? (low > 40 ? Math.round(low / 50) * 50 + 100 : 40) - start : 0;
    for (const field of free) {
      const name = field.dataset.input;
      const box = this.boxes.get(name);
      const isNew = !before.includes(field) && !box.input.placeholder && !(name in values);
      const found = isNew && results.find((each) => each.name === name)?.value;
      if (found) this.set(name, found, 5);
      else if (isNew && this.isUs && box.isDefault && box.roundInUs()) this.touched.add(name);
      else if (shift && onSide(name) && box.base === "°C" && box.input.value) this.set(name, box.value + shift, 6);
    }
  }

  // `value` is in SI.
  set(name, value, digits) {
    const box = this.boxes.get(name);
    box.show(typable(box.reading(value), digits, box.unit));
    this.touched.add(name);
    this.arrange();
  }

  edits() {
    const text = (name) => this.boxes.get(name)?.text(this.dragged.get(name)) ?? this.control(name).value;
    return Object.fromEntries([...this.touched].map((name) => [name, text(name)]));
  }

  // For the limits in a message.
  unitsOnShow() {
    return Object.fromEntries([...this.touched].map((name) => [name, this.boxes.get(name)?.unit]));
  }

  follow({ entered = {}, choices = {} }, request, isLatest) {
    for (const [name, number] of Object.entries(request.dragged ?? {}))
      if (this.dragged.has(name)) this.boxes.get(name).show(number);
    if (!isLatest) return;
    this.dragged.clear();
    for (const name of Object.keys(request.form)) {
      const box = this.boxes.get(name);
      if (entered[name]) box.adoptUnit(...entered[name]);
      else if (box && !(name in entered) && entered[box.twin]) this.handOver(name, box.twin, entered[box.twin], choices);
    }
  }

  // A flow that was typed as 10 gpm is a volume flow.
  handOver(name, twin, entry, choices) {
    const [from, to] = [this.boxes.get(name), this.boxes.get(twin)];
    const [hadFocus, typed] = [document.activeElement === from.input, from.input.value];
    for (const menu of $$("select[name]", this.root).filter((each) => choices[each.name] === twin)) {
      menu.value = twin;
      this.touched.add(menu.name);
    }
    from.reset();
    this.touched.delete(name);
    for (const names of [this.touched, this.typed]) names.add(twin);
    this.arrange();
    to.show(typed);
    if (hadFocus) to.input.focus();
    to.adoptUnit(...entry);
  }

  // Under each box: its error or its help. Returns the errors that are not where the visitor is looking.
  explain(errors, values) {
    const placed = new Set();
    for (const field of this.fields) {
      const name = field.dataset.input;
      const [box, why, slider] = [this.boxes.get(name), $(".why", field), $("[type=range]", field)];
      const error = !field.hidden && errors.find((each) => each.name === name);
      // What the visitor typed is in the message, and stays as it is.
      render(why, error ? error.message : why.dataset.help, (text) => (error ? text : rich(text)));
      if (Boolean(error) !== field.classList.contains("invalid")) {
        this.control(name).setAttribute("aria-invalid", Boolean(error));
        field.classList.toggle("invalid", Boolean(error));
      }
      if (error && field.contains(document.activeElement)) placed.add(error);
      if (error) field.closest(".group")?.setAttribute("open", "");
      if (box && name in values) box.known = values[name];
      if (!slider || field.hidden) continue;
      if (Number.isFinite(box.value) && typable(box.reading(slide(slider).value()), 3, box.unit) !== box.input.value)
        slide(slider).moveTo(box.value);
      slider.setAttribute("aria-valuetext", `${box.input.value} ${box.unit}`.trim());
    }
    return errors.filter((error) => !placed.has(error));
  }
}
