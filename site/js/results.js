// Lays out a reply's figures, notes, working and tables.

import { $, $$, el, render, rich } from "./dom.js";
import { showNotes } from "./notes.js";
import { orderRecords } from "./records.js";
import { symbol } from "./symbols.js";
import { showWorking } from "./working.js";

function figure({ name, value, text, unit, inRange }) {
  const attributes = { "data-result": name, "data-value": value ?? "", "data-in-range": inRange.toString() };
  return el(
    "span",
    attributes,
    el("span", { class: "number" }, text),
    unit && [" ", el("span", { class: "unit" }, unit)],
  );
}

function rangeFlag({ value, inRange }) {
  return !inRange && el("small", { class: "flag" }, value === null ? "no value" : "outside its range");
}

function headline(result) {
  const name = [result.symbol && [symbol(result), " "], el("span", {}, rich(result.title))];
  return el(
    "div",
    { class: `headline${result.inRange ? "" : " outside"}` },
    el("p", { class: "name", title: result.title.replaceAll("_", "") }, name),
    el("p", { class: "figure" }, figure(result), rangeFlag(result)),
  );
}

// Re and Pr alone give no α, so its place says how to get it.
const invitation = el(
  "p",
  { class: "invitation extra" },
  el("var", { "data-symbol": "α" }, "α"),
  " Heat-transfer coefficient",
  el("button", { type: "button", id: "choose-fluid" }, "Choose a fluid"),
);

function companion(result) {
  const name = result.symbol ? symbol(result) : rich(result.title);
  const flag = !result.inRange && el("span", { class: "unseen" }, rangeFlag(result));
  return el("div", { class: !result.inRange && "outside" }, el("dt", {}, name), el("dd", {}, figure(result), flag));
}

function detail(result) {
  const name = el("dt", {}, rich(result.title), " ", el("var", { "data-symbol": result.symbol }, rich(result.symbol)));
  return el("div", {}, name, el("dd", {}, rangeFlag(result), figure(result)));
}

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
  return el(
    "div",
    { class: "scroll", tabindex: 0, role: "group", "aria-label": title },
    el(
      "table",
      { class: numeric[1] && numeric[2] && numeric.at(-1) === false && typeof rows[0].at(-1) === "string" && "ranged" },
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          header.map((name, column) => el("th", { scope: "col", class: kinds[column] }, rich(name))),
        ),
      ),
      el(
        "tbody",
        {},
        rows.map((row, index) => el("tr", { class: kind(index) }, row.map(cell))),
      ),
    ),
  );
}

function tableBody(table) {
  return [table.rows.length > 0 && dataTable(table), table.caption && el("p", { class: "summary" }, rich(table.caption))];
}

// A table's card outlives an edit, and so stays as the reader has folded or unfolded it.
function showTables(tables) {
  const holder = $("#tables");
  const cards = tables.map((table) => {
    const card =
      $$("[data-table]", holder).find(({ dataset }) => dataset.table === table.name) ??
      el(
        "details",
        { class: "card fold", "data-table": table.name, open: !table.folded },
        el("summary", {}, el("h2")),
        el("div"),
      );
    render($("h2", card), table.title, (title) => el("span", {}, rich(title)));
    render(card.lastChild, table, tableBody);
    return card;
  });
  if (cards.length !== holder.children.length || cards.some((card, index) => card !== holder.children[index]))
    holder.replaceChildren(...cards);
}

export function showResults({ results = [], notes = [], assumed = [], steps = [], tables = [], methods = [], choices }) {
  const placed = (place) => results.filter((result) => result.place === place);
  const companions = placed("companion");
  render($("#headlines"), [placed("headline"), companions], ([headlines]) => [
    headlines.map(headline),
    choices?.fluid === "none" && headlines.length < 3 && invitation,
    companions.length > 0 && el("dl", { class: "companions" }, companions.map(companion)),
  ]);
  showNotes(notes, assumed);
  $("#details").hidden = !placed("detail").length;
  render($("#details dl"), placed("detail"), (details) => details.map(detail));
  showWorking(steps, choices?.units === "us");
  showTables(tables);
  orderRecords(methods);
}

let announcing;
export function announce({ results = [], notes = [], errors }) {
  const figures = results
    .filter(({ place }) => place === "headline")
    .map((each) => `${each.title}: ${each.symbol} ${each.text} ${each.unit}.`.replaceAll("_", " "));
  const warnings = notes.filter(({ warning }) => warning).map(({ text }) => text);
  clearTimeout(announcing);
  announcing = setTimeout(
    () =>
      ($("#announcement").textContent = [...errors.map(({ message }) => message), ...figures, ...warnings].join(" ")),
    500,
  );
}
