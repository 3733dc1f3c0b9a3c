export const $ = (selector, within = document) => within.querySelector(selector);
export const $$ = (selector, within = document) => [...within.querySelectorAll(selector)];
export const html = document.documentElement;
export const nextFrame = () => new Promise(requestAnimationFrame);
export const pageAddress = () => location.href.split(/[?#]/)[0];
export const today = () => new Date().toLocaleDateString("sv"); // which writes 2026-12-24

// With h and k for α and λ, if the reader has chosen them. Python does the same to its replies, by the same rules.
const NOTATION = JSON.parse($("#notation-rules").text).map(([pattern, by]) => [new RegExp(pattern, "g"), by]);
export const inNotation = (text) =>
  html.dataset.notation === "h" ? NOTATION.reduce((done, rule) => done.replace(...rule), text) : text;

// Children that are strings become text, so nothing that a user typed is ever read as markup.
export function el(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

// Pr_t and the like, or a symbol that cannot be a word. The names of inputs, such as t_in, do not match.
const BASE = "Re|Pr|Pe|Nu|St|Gz|Δ?[A-Za-su-xzṁα-ω]\\p{M}?";
const LONE = "Re|Pr|Pe|Nu|NTU|[yuT]⁺|[αδλνψ]\\p{M}?";
const SYMBOL = new RegExp(`(^|[^\\p{L}_])((${BASE})_([\\p{L}\\d∞]+)|(?:${LONE})(?![\\p{L}_]))`, "gu");

export function rich(plain) {
  const text = plain.replace(/(\d) (?=[%°]|[km]?[mW]\b|k?Pa\b)/g, "$1\u00a0");
  const parts = [];
  let done = 0;
  for (const { 0: whole, 1: before, 2: symbol, 3: base, 4: low, index } of text.matchAll(SYMBOL)) {
    parts.push(text.slice(done, index) + before);
    parts.push(el("span", { "data-symbol": symbol }, base ? [base, el("sub", {}, low)] : symbol));
    done = index + whole.length;
  }
  return [...parts, text.slice(done)];
}

export function typeset(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const found = [];
  while (walker.nextNode()) {
    const node = walker.currentNode;
    if (node.data.search(SYMBOL) >= 0 && !node.parentElement?.closest("option, math")) found.push(node);
  }
  for (const node of found) node.replaceWith(el("span", {}, rich(node.data)));
  return root;
}

// Rebuilds a part of the page only when its data have changed, which spares the focus and the time.
export function render(holder, data, build) {
  const key = JSON.stringify(data);
  if (holder.rendered === key) return;
  holder.rendered = key;
  holder.replaceChildren(...[build(data)].flat(Infinity).filter(Boolean));
}

// The page holds its templates as text, since parsing them all would slow every opening.
export const parseTemplate = (id) => Object.assign(el("template"), { innerHTML: inNotation($(`#${id}`).text) }).content;
export const fromTemplate = (id) => typeset(parseTemplate(id));

// Left alone if nothing changed, so that a screen reader does not repeat it.
export function banners(holder, messages, kind) {
  if (holder.textContent === messages.join("")) return;
  holder.replaceChildren(...messages.map((message) => el("p", { class: `banner ${kind}` }, message)));
}
