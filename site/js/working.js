// Typesets a worked solution's plain text: powers, roots and fractions. What a fraction's bar replaces stays in the
// text unseen, for a screen reader and for copying.

import { $, el, render, rich } from "./dom.js";

const card = $("#working");
const WORD = /(?:^|[\s(])(?!exp|log|max|min|tanh|coth)[A-Za-z][a-z]{2,}/;
const GROUP = String.raw`[([]\0*[)\]]`;
const PIECE = new RegExp(String.raw`\^(${GROUP}|−?\d+(?:\.\d+)?|\p{L})|√(${GROUP}|\d+(?:\.\d+)?|\p{L}+)|${GROUP}`, "gu");
// One division, whose divisor is a bracket or a single symbol or number.
const FRACTION = new RegExp(String.raw`^([^/]+?) ?/ ?((?:ln)?${GROUP}(?=$| )|[^\s/()[\]]+(?=$| ×))`, "u");
const UNCLEAR = /(ln|log|exp) |[+<>≤≥≈=]|[^^]−/;
const VARIABLE = /(\p{L}\p{M}?_[\p{L}\d∞]+|[\p{L}\p{M}]+(?:_[\p{L}\d∞]+)?)/u;

// The same length, with the inside of each bracket blanked.
function masked(text) {
  let depth = 0;
  return text.replace(/[^]/g, (sign) => {
    if (")]".includes(sign)) depth--;
    const shown = depth > 0 ? "\0" : sign;
    if ("([".includes(sign)) depth++;
    return shown;
  });
}

// Splits outside brackets. The separators are at the odd places.
function split(text, separator) {
  let done = 0;
  return masked(text)
    .split(separator)
    .map((part) => text.slice(done, (done += part.length)));
}

const unseen = (text) => el("span", { class: "unseen" }, text);
const isGroup = (text) => new RegExp(`^${GROUP}$`).test(masked(text));
const opened = (text, set) => (isGroup(text) ? [unseen("("), set(text.slice(1, -1)), unseen(")")] : set(text));

function symbols(text) {
  const isLetter = (word) => /^Δ?\p{L}\p{M}?(_|$)/u.test(word);
  const set = (word) => el(isLetter(word) ? "var" : "span", { "data-symbol": word }, rich(word));
  return text.split(VARIABLE).map((part, index) => (index % 2 ? set(part) : part));
}

function inline(text, plain, inner = (part) => inline(part, plain)) {
  const parts = [];
  let done = 0;
  for (const { 0: whole, 1: power, 2: root, index } of masked(text).matchAll(PIECE)) {
    parts.push(plain(text.slice(done, index)));
    const piece = text.slice(index, (done = index + whole.length));
    const flat = (part) => inline(part, plain);
    if (power) parts.push(unseen("^"), el("sup", {}, opened(piece.slice(1), flat)));
    else if (root) parts.push("√", el("span", { class: "root" }, opened(piece.slice(1), flat)));
    else parts.push(el("span", { class: "bracket" }, el("i", {}, piece[0]), inner(piece.slice(1, -1)), el("i", {}, piece.at(-1))));
  }
  return [parts, plain(text.slice(done))];
}

function term(text) {
  const flat = (part) => inline(part, symbols);
  const [whole, above, below] = FRACTION.exec(masked(text)) ?? [];
  // A short one such as f/8 reads better in the line, and ln a/b could mean two things.
  if (!whole || !/[ ([]/.test(whole) || UNCLEAR.test(whole) || /[×·]/.test(below)) return inline(text, symbols, formula);
  const [top, bottom] = [text.slice(0, above.length), text.slice(whole.length - below.length, whole.length)];
  const rows = [el("span", {}, opened(top, flat)), unseen("/"), el("span", {}, opened(bottom, flat))];
  const [, times, rest] = /^( × | ?)(.*)/.exec(text.slice(whole.length));
  return [el("span", { class: "fraction" }, rows), times, rest && term(rest)];
}

function formula(text) {
  return split(text, /( [+−] )/).map((part, index) => (index % 2 ? part : term(part)));
}

// “symbol = formula = numbers = value”, which may break before each equals sign.
function sides(equation, value) {
  const set = split(equation, /( = )/)
    .filter((_, index) => index % 2 === 0)
    .map((side) => (WORD.test(side) ? inline(side, rich) : formula(side)));
  return [...set, el("b", {}, inline(value, rich))].map((side, index) => [
    index > 0 && " ",
    el("span", { class: "side" }, index > 0 && "= ", side),
  ]);
}

export function typesetSteps(steps) {
  return steps.map(({ part, title, equation, value, remark }, index) => {
    const heading = part !== (steps[index - 1]?.part ?? "") && (part || "Together");
    const words = inline(remark.replaceAll(" = ", "\u00a0=\u00a0"), rich);
    const body = equation ? [sides(equation, value), remark && [", ", words]] : words;
    return el("li", { "data-part": heading }, el("b", {}, rich(title)), " ", el("span", {}, body));
  });
}

function plainStep({ title, equation, value, remark }) {
  return el("li", {}, `${title} ${[equation && `${equation} = ${value}`, remark].filter(Boolean).join(", ")}`);
}

let shown = [];
// Typesetting waits until the card is open. With null, the steps were not computed, and the card stays as it is.
export function showWorking(steps = shown) {
  shown = steps;
  if (steps) card.hidden = $("#to-working").hidden = !steps.length;
  render($("ol", card), [steps, card.open], () => steps && (card.open ? typesetSteps(steps) : steps.map(plainStep)));
}
card.addEventListener("toggle", () => showWorking());
