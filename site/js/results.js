// Lays out a reply's results, and hands its notes, working and tables on.

import { $, el, inNotation, render, rich } from "./dom.js";
import { showNotes } from "./notes.js";
import { orderRecords } from "./records.js";
import { symbol } from "./symbols.js";
import { figure, showTables } from "./tables.js";
import { showWorking } from "./working.js";

function rangeFlag({ value, inRange }) {
  return !inRange && el("small", { class: "flag" }, value === null ? "no value" : "outside its range");
}

function headline(result) {
  const name = [el("span", {}, rich(result.title)), result.symbol && ["\u00a0", symbol(result)]];
  return el(
    "div",
    { class: `headline${result.inRange ? "" : " outside"}` },
    el("p", { class: "name" }, name),
    el("p", { class: "figure" }, figure(result), rangeFlag(result)),
  );
}

// Re and Pr alone give no α, so its place says how to get it.
function invitation() {
  const name = el("p", { class: "name" }, "Heat-transfer coefficient\u00a0", el("var", {}, inNotation("α")));
  return el("div", { class: "invitation extra" }, name, el("button", { type: "button", id: "choose-fluid" }, "Choose a fluid"));
}

function companion(result) {
  const name = result.symbol ? symbol(result) : rich(result.title);
  const flag = !result.inRange && el("span", { class: "unseen" }, rangeFlag(result));
  return el("div", { class: !result.inRange && "outside" }, el("dt", {}, name), el("dd", {}, figure(result), flag));
}

function detail(result) {
  const name = el("dt", {}, rich(result.title), " ", el("var", { "data-symbol": result.symbol }, rich(result.symbol)));
  return el("div", {}, name, el("dd", {}, rangeFlag(result), figure(result)));
}

// What an edit need not compute at once, since it is folded away. Tables wait only in a drag: they hold hooks.
export function foldedParts(isDragging) {
  const hasTables = !isDragging || $("#details").open || $("#open-tables").firstChild;
  return [!hasTables && "tables", !$("#working").open && "steps"].filter(Boolean);
}

export function showResults(reply) {
  const { results = [], steps = [], tables = [], methods = [], choices, options } = reply;
  const placed = (place) => results.filter((result) => result.place === place);
  const invites = choices?.fluid === "none" && !options.results && [1, 2].includes(placed("headline").length);
  render($("#headlines"), [placed("headline"), invites, options?.notation], ([headlines]) => [
    headlines.map(headline),
    invites && invitation(),
  ]);
  render($("#companions"), placed("companion"), (companions) => companions.map(companion));
  showNotes(reply);
  render($("#details dl"), placed("detail"), (details) => details.map(detail));
  showWorking(steps);
  showTables(tables ?? []);
  if (tables) $("#details").hidden = !placed("detail").length && !$("#tables").firstChild;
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
    () => ($("#announcement").textContent = [...errors.map(({ message }) => message), ...figures, ...warnings].join(" ")),
    500,
  );
}
