import { $, $$, banners, el, rich } from "./dom.js";
import { TableSource } from "./own-source.js";
import { dataTable } from "./tables.js";

const SETTLING = 250; // ms without an edit, after which the deviations are found again

function fillMenu(menu, entries, value) {
  const key = JSON.stringify(entries);
  if (menu.filled !== key) menu.replaceChildren(...entries.map(([name, text]) => el("option", { value: name }, text)));
  Object.assign(menu, { filled: key, value });
}

// The menus of the plot, the columns and their units. Each view remembers its own plot and units.
class PointsEditor {
  view = "";

  constructor(card, onChange) {
    this.root = $(".points-choices", card);
    this.forget();
    this.root.addEventListener("change", ({ target: { name, value } }) => {
      const place = (this.told.places[this.view] ??= {});
      if (name === "sheet") Object.assign(this.told, { form: { sheet: value }, columns: {} });
      else if (name === "plot") this.told.places[this.view] = { plot: value };
      else if (name.endsWith("Unit")) place[name] = value;
      else ((this.told.columns[name] = value), delete place[`${name}Unit`]);
      onChange();
    });
  }

  get message() {
    return { form: this.told.form, choices: { ...this.told.columns, ...this.told.places[this.view] } };
  }

  kept(isSame) {
    return isSame ? this.told : {};
  }

  forget(told) {
    this.told = { form: {}, columns: {}, places: {}, ...told };
  }

  show(table) {
    this.root.hidden = !table;
    if (!table) return;
    const { plots, columns, chosen, sheets, sheet, axes, units } = table;
    const menu = (name) => $(`select[name=${name}]`, this.root);
    fillMenu(menu("plot"), [["", "Choose…"], ...Object.entries(plots)], chosen.plot);
    fillMenu(menu("sheet"), sheets.map((name) => [name, name]), sheet);
    fillMenu(menu("error"), [["", "None"], ...Object.entries(columns)], chosen.error ?? "");
    menu("sheet").parentElement.hidden = sheets.length < 2;
    menu("error").parentElement.hidden = !axes;
    for (const part of $$("[data-axis]", this.root)) {
      const name = part.dataset.axis;
      part.hidden = !axes;
      if (!axes) continue;
      const [unitMenu, factor] = $$(`[name=${name}Unit]`, part);
      const offered = axes[name].units;
      $("span", part).replaceChildren(...rich(`${name}: ${axes[name].label}`));
      fillMenu(menu(name), [["", "Choose…"], ...Object.entries(columns)], chosen[name] ?? "");
      fillMenu(unitMenu, offered.map((unit) => [unit, unit]), units?.[name] ?? "");
      if (document.activeElement !== factor) factor.value = this.message.choices[`${name}Unit`] ?? "";
      unitMenu.parentElement.hidden = !offered.length;
      factor.parentElement.hidden = offered.length > 0;
    }
  }
}

// The visitor's own points. Python draws them into the plot, so they are in its table and its exports too.
export class PointsCard {
  constructor({ backend, runtime, redraw, plots }) {
    Object.assign(this, { backend, redraw, plots });
    this.source = new TableSource("points", runtime, {
      lasts: true,
      Editor: PointsEditor,
      ask: (table) => backend.call({ call: "points", ...table }),
      onReply: (reply) => this.take(reply),
    });
    $("#points-show").addEventListener("click", () => plots.cardOf(this.plot)?.scrollIntoView({ block: "center" }));
    this.source.restore();
  }

  take({ count, table }) {
    const hadPoints = this.plot;
    this.plot = count ? table.chosen.plot : "";
    $("#points-show").hidden = !count;
    if (!count) $("#points-deviations").replaceChildren();
    else $("#points-status").prepend(el("p", { class: "summary" }, `${count} ${count === 1 ? "point is" : "points are"} drawn.`));
    if (count && !this.plots.cardOf(this.plot)) this.plots.opened = [...new Set([...this.plots.opened, this.plot])];
    if (count || hadPoints) this.redraw();
  }

  // After each answer of the page.
  follow(view) {
    const { editor, name } = this.source;
    const isNew = editor.view !== view;
    editor.view = view;
    clearTimeout(this.timer);
    if (name && isNew) this.source.send({ same: true });
    else if (this.plot) this.timer = setTimeout(() => this.showDeviations(), SETTLING);
  }

  async showDeviations() {
    const { table, problem } = await this.backend.call({ call: "deviations" });
    const holder = $("#points-deviations");
    if (table && this.plot) holder.replaceChildren(dataTable(table), el("p", { class: "summary" }, table.caption));
    else banners(holder, problem && this.plot ? [problem] : [], "question");
  }
}
