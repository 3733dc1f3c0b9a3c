import { $, $$, el, rich } from "./dom.js";

const NOTES = { doubt: "Is this right?", idle: "Not needed", fault: "Left out", warning: "In doubt" };
const PLAIN = { spellcheck: "false", autocapitalize: "off", autocomplete: "off" };
const BARE = /^[-−+±\d.,\s]+(e[-+]?\d+)?$/i;
const option = (value, text) => el("option", { value }, text);
const capitalised = (text) => text.replace(/^./, (first) => first.toUpperCase());

// A table's rows, with a menu of meaning and unit over each column, and boxes for what has no column.
// It holds what the visitor has said, as text: Python reads and checks it. An answer changes the controls in place,
// since the visitor may have gone on to the next one by then.
export class TableEditor {
  constructor(card, onChange) {
    const root = $(".table-editor", card);
    Object.assign(this, { root, onChange });
    this.forget();
    root.addEventListener("change", ({ target }) => this.take(target));
    this.part("columns").addEventListener("keydown", (event) => this.step(event));
    this.part("confirm").addEventListener("click", () => {
      for (const cell of $$("td.doubt", root)) this.takeColumn(cell);
      $("summary", root).focus();
      onChange();
    });
    this.another = $("[name=another]", root);
  }

  part(name) {
    return $(`.table-${name}`, this.root);
  }

  get message() {
    const cells = Object.entries(this.told.cells).map(([place, text]) => [...place.split(" ").map(Number), text]);
    return { ...this.told, cells };
  }

  // What still holds for a new version of the table: corrections only if it has merely grown.
  kept(isSame, hasGrown) {
    const { form, columns, values, cells } = this.told;
    return { values, ...(isSame && { form, columns }), ...(hasGrown && { cells }) };
  }

  // Enter goes down a column, as in a spreadsheet.
  step(event) {
    const { target, key, shiftKey } = event;
    const way = { Enter: shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[key];
    if (!way || !target.dataset.cell) return;
    const row = target.closest("tr");
    const next = row.parentElement.rows[row.sectionRowIndex + way]?.cells[target.parentElement.cellIndex];
    const box = next && $("input", next);
    if (box) (event.preventDefault(), box.focus(), box.select());
  }

  // All that was said, but for `told`.
  forget(told) {
    this.told = { form: {}, columns: {}, values: {}, cells: {}, ...told };
    Object.assign(this, { added: new Set(), table: null, drawn: "" });
    for (const menu of $$("select", this.part("form"))) {
      menu.value = this.told.form[menu.name] ?? "";
      menu.selectedIndex = Math.max(menu.selectedIndex, 0);
    }
    for (const box of $$("[data-box]", this.root)) box.remove();
  }

  take(control) {
    const { name, value } = control;
    if (control.closest(".table-form")) {
      const form = name === "sheet" ? {} : this.told.form;
      form[name] = ["in_rows", "header_line"].includes(name) ? JSON.parse(value || "null") : value || null;
      // The columns are other ones now.
      this.told = { ...this.told, form, ...(name !== "encoding" && { columns: {}, cells: {} }) };
    } else if (control.dataset.cell) this.told.cells[control.dataset.cell] = value;
    else if (control.closest(".table-columns")) {
      const cell = control.closest("td");
      if (name === "meaning") this.fillUnits(cell, value);
      // The columns that are averaged with it stay as they are shown.
      const fellows = $$(".menus td", this.root).filter(({ meaning }) => meaning === cell.meaning);
      for (const each of this.input(cell.meaning)?.isAveraged ? fellows : [cell]) this.takeColumn(each);
    } else if (control === this.another) {
      this.added.add(value);
      this.showBoxes();
      return $(`[data-box="${value}"] [name]`, this.root).focus();
    } else this.takeBox(control.closest("[data-box]"));
    this.onChange();
  }

  // A bare number is in the unit of the menu beside it.
  takeBox(box) {
    const [text, unit] = [$("[name]", box).value.trim(), $(".units", box)?.value];
    if (text) this.told.values[box.dataset.box] = unit && BARE.test(text) ? `${text} ${unit}` : text;
    else delete this.told.values[box.dataset.box];
  }

  takeColumn(cell) {
    const [meaning, unit] = $$("select", cell).map(({ value }) => value);
    this.told.columns[cell.column.position] = meaning && `${meaning} [${unit || "-"}]`;
  }

  // With no table, as when a file cannot be read, only the file's own settings can help.
  show(table, { isText }) {
    const setting = (name) => $(`[name=${name}]`, this.part("form"));
    this.table = table ?? this.table;
    this.root.hidden = false;
    this.part("columns").hidden = this.part("values").hidden = !this.table;
    this.part("confirm").hidden = !table?.columns.some(({ state }) => state === "doubt");
    setting("encoding").parentElement.hidden = isText || this.table?.sheets.length > 0;
    setting("sheet").parentElement.hidden = !(this.table?.sheets.length > 1);
    if (!this.table) $("summary", this.root).textContent = "How the file is read";
    if (!table) return;
    const [read, open] = ["read", "doubt"].map((kind) => table.columns.filter(({ state }) => state === kind).length);
    const counts = [`${read} read`, open && `${open} to settle`, `${table.columns.length - read - open} unused`].filter(Boolean);
    $("summary", this.root).textContent = `The columns: ${counts.join(", ")}`;
    setting("sheet").replaceChildren(...table.sheets.map((name) => option(name, name)));
    setting("sheet").value = table.sheet;
    setting("in_rows").value = table.inRows;
    setting("header_line").options[0].textContent = `Detected${this.told.form.header_line ? "" : `: ${table.headerLine}`}`;
    this.showColumns();
    this.showBoxes();
  }

  input(name) {
    return this.table.inputs.find((each) => each.name === name);
  }

  fillUnits(cell, name) {
    const units = this.input(name)?.units ?? [""];
    const menu = $("[name=unit]", cell);
    if (cell.meaning !== name) menu.replaceChildren(...units.map((unit) => option(unit, unit || "No unit")));
    Object.assign(menu, { hidden: units.length < 2, value: cell.column.units[name] ?? units[0] });
    cell.meaning = name;
  }

  drawColumns() {
    const { columns, inputs, rows, lines, rowWord, isEditable } = this.table;
    const meanings = inputs.filter(({ hasColumn }) => hasColumn);
    const menus = ({ title }) =>
      el(
        "td",
        {},
        el(
          "select",
          { name: "meaning", "aria-label": `Meaning of ${title}` },
          option("", "Unused"),
          meanings.map(({ name, label }) => option(name, label)),
        ),
        el("select", { name: "unit", "aria-label": `Unit of ${title}` }),
        el("small"),
      );
    const headers = columns.map(({ title }) => el("th", { scope: "col" }, title));
    const cell = ({ index, line, cells }, { position, title }, at) => {
      const about = { "data-cell": `${index} ${position}`, "aria-label": `${title}, ${rowWord.toLowerCase()} ${line}` };
      return el("td", {}, isEditable ? el("input", { ...about, value: cells[at], ...PLAIN }) : cells[at]);
    };
    const row = (each) =>
      el("tr", {}, el("th", { scope: "row" }), columns.map((column, at) => cell(each, column, at)));
    const shown = rows > lines.length ? `${lines.length} of the ${rows} rows are shown. ` : "";
    const corner = el("th", { scope: "col" }, isEditable ? `${rowWord} (run)` : rowWord);
    return el(
      "table",
      {},
      el("caption", {}, shown, isEditable && "Type in a cell to correct it."),
      el("thead", {}, el("tr", {}, corner, headers), el("tr", { class: "menus" }, el("td"), columns.map(menus))),
      el("tbody", {}, lines.map(row)),
    );
  }

  showColumns() {
    const { columns, rows, lines, isEditable } = this.table;
    const drawn = JSON.stringify([rows, this.told.form, columns.map(({ title }) => title), lines.map(({ line }) => line)]);
    if (drawn !== this.drawn) {
      const { cell } = document.activeElement.dataset;
      this.part("columns").replaceChildren(this.drawColumns());
      if (cell) $(`[data-cell="${cell}"]`, this.root)?.focus();
    }
    this.drawn = drawn;
    $$("tbody tr", this.part("columns")).forEach((row, at) => {
      const { line, run, state } = lines[at];
      row.className = state;
      row.cells[0].replaceChildren(isEditable && run ? `${line} (${run})` : line, state && el("small", {}, NOTES[state]));
    });
    $$(".menus td + td", this.root).forEach((cell, index) => {
      const column = columns[index];
      Object.assign(cell, { column, className: column.state });
      $("small", cell).textContent = column.state === "doubt" && !column.name ? "What is this?" : (NOTES[column.state] ?? "");
      if (this.told.columns[column.position] !== undefined && cell.meaning !== undefined) return;
      $("select", cell).value = column.name;
      this.fillUnits(cell, column.name);
    });
  }

  drawBox(name) {
    const { label, symbol, options, units, unit } = this.input(name);
    const choices = Object.entries(options ?? {}).map(([key, title]) => option(key, title));
    const control = options
      ? el("select", { name }, option("", ""), choices)
      : el("input", { name, ...PLAIN });
    // A unit can be typed too, so the keyboard goes straight on to the next box.
    const menu =
      unit && el("select", { class: "units", tabindex: -1, "aria-label": `Unit of ${label}` }, units.map((each) => option(each, each)));
    const told = this.told.values[name] ?? "";
    const own = unit && units.find((each) => told.endsWith(` ${each}`));
    control.value = own ? told.slice(0, -own.length - 1) : told;
    if (menu) menu.value = own || unit;
    const caption = el("span", {}, label, " ", symbol && el("var", {}, rich(symbol)));
    const box = el("label", { "data-box": name }, caption, el("span", { class: "with-unit" }, control, menu), el("small"));
    this.another.parentElement.before(box);
    return box;
  }

  fillBox(box, name) {
    const { options, hint = "" } = this.input(name);
    const { text = "", origin = "", isMissing = false } = this.table.boxes.find((each) => each.name === name) ?? {};
    const isOwn = name in this.told.values;
    const control = $("[name]", box);
    if (options) control.options[0].textContent = (!isOwn && options[text]) || "Choose…";
    else control.placeholder = isOwn ? "" : text;
    control.ariaRequired = isMissing;
    box.classList.toggle("missing", isMissing);
    let said = capitalised(origin);
    if (isOwn) said = options || !text || text === this.told.values[name] ? "" : `= ${text}`;
    else if (isMissing) said = hint ? `Needed: ${hint}` : "Needed";
    else if (!origin) said = capitalised(hint);
    $("small", box).textContent = said;
  }

  showBoxes() {
    const { boxes, columns, inputs } = this.table;
    const offered = boxes.map(({ name }) => name).filter((name) => !this.input(name).isOfView);
    const names = new Set([...offered, ...Object.keys(this.told.values), ...this.added]);
    for (const box of $$("[data-box]", this.root)) if (!names.has(box.dataset.box)) box.remove();
    for (const name of names) this.fillBox($(`[data-box="${name}"]`, this.root) ?? this.drawBox(name), name);
    const taken = new Set([...names, ...columns.map(({ name }) => name)]);
    const free = inputs.filter(({ name, isOfView }) => !isOfView && !taken.has(name));
    this.another.replaceChildren(option("", "Choose…"), ...free.map(({ name, label }) => option(name, label)));
  }
}
