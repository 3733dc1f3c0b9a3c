// A symbol explains itself on hover or focus, from its own name and the glossary.

import { $, $$, el, rich } from "./dom.js";

const tip = $("#tip");
let explained;

export function symbol({ symbol: name, title }) {
  return el("var", { "data-symbol": name, "data-title": title, tabindex: 0 }, rich(name));
}

function meaningOf(name) {
  const entry = $$("#glossary [data-symbols]").find(({ dataset }) => dataset.symbols.split(", ").includes(name));
  return entry ? [entry.dataset.symbols, $("dd", entry).textContent] : [];
}

function hide() {
  explained?.removeAttribute("aria-describedby");
  explained = null;
  tip.hidden = true;
}

function explain({ target }) {
  if (tip.contains(target)) return;
  const node = target.closest?.("var[data-symbol]") ?? target.closest?.("[data-symbol]");
  if (node === explained) return;
  hide();
  if (!node || node.closest("#glossary, dialog")) return;
  const { symbol: name, title } = node.dataset;
  const [symbols, meaning] = meaningOf(name);
  const lines = [title && el("b", {}, rich(title)), meaning && [el("b", {}, rich(symbols)), ": ", rich(meaning)]];
  if (meaning?.toLowerCase().startsWith(title?.toLowerCase())) lines.shift();
  if (!lines.some(Boolean)) return;
  tip.replaceChildren(...lines.filter(Boolean).map((line) => el("span", {}, line)));
  tip.hidden = false;
  explained = node;
  node.setAttribute("aria-describedby", tip.id);
  const { left, top, bottom } = node.getBoundingClientRect();
  tip.style.left = `${Math.max(8, Math.min(left - 12, innerWidth - tip.offsetWidth - 8))}px`;
  tip.style.top = `${top > tip.offsetHeight + 8 ? top - tip.offsetHeight - 4 : bottom + 4}px`;
}

for (const type of ["mouseover", "focusin"]) document.addEventListener(type, explain);
document.addEventListener("input", hide);
document.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
addEventListener("scroll", () => explained !== document.activeElement && hide(), { passive: true });
