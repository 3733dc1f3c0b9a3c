// A result as a number with its hooks, and the tables.

import { $, $$, el, render, rich } from "./dom.js";

export function figure({ name, value, text, unit, inRange }) {
  const attributes = { "data-result": name, "data-value": value ?? "", "data-in-range": inRange.toString() };
  return el("span", attributes, el("span", { class: "number" }, text), unit && [" ", el("span", { class: "unit" }, unit)]);
}

// A cell is a text, a bar, a link to a case, or a result.
export function cellContent(content) {
  if (typeof content === "string") return rich(content);
  if ("bar" in content) return el("span", { class: "bar", style: `width:${100 * content.bar}%` });
  if (!("link" in content)) return figure(content);
  const inner = cellContent(content.content);
  return content.link ? el("a", { href: content.link, "data-plot-of": content.plot }, inner) : inner;
}

export function dataTable({ title, header, rows, chosen, numeric = [], outside = [] }) {
  const kinds = header.map((_, column) => column > 0 && numeric[column] && "numeric");
  const cell = (content, column) =>
    el(column ? "td" : "th", { class: kinds[column], scope: !column && "row" }, cellContent(content));
  const kind = (index) => (index === chosen ? "chosen" : outside[index] && "outside");
  // A name, two numbers and then words, which a phone puts on lines of their own.
  const isWordy = numeric[1] && numeric[2] && numeric[3] !== undefined && !numeric.at(-1) && !rows[0].at(-1).bar;
  const names = header.map((name, column) => el("th", { scope: "col", class: kinds[column] }, rich(name)));
  const body = rows.map((row, index) => el("tr", { class: kind(index) }, row.map(cell)));
  return el(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": title },
    el("table", { class: Boolean(isWordy) && "wordy" }, el("thead", {}, el("tr", {}, names)), el("tbody", {}, body)),
  );
}

// A table's section outlives an edit, and so keeps its focus and its scrolling.
function fill(holder, tables, heading, kind) {
  const sections = tables.map((table) => {
    const section =
      $$("[data-table]", holder).find(({ dataset }) => dataset.table === table.name) ??
      el("section", { class: kind, "data-table": table.name }, el(heading), el("div"));
    render(section.firstChild, table.title, rich);
    render(section.lastChild, table, ({ rows, caption }) => [
      rows.length > 0 && dataTable(table),
      caption && el("p", { class: "summary" }, rich(caption)),
    ]);
    return section;
  });
  if (sections.length !== holder.children.length || sections.some((each, index) => each !== holder.children[index]))
    holder.replaceChildren(...sections);
}

export function showTables(tables) {
  fill($("#open-tables"), tables.filter(({ folded }) => !folded), "h2", "card");
  fill($("#tables"), tables.filter(({ folded }) => folded), "h3", false);
}
