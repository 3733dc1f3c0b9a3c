// What is said of the answer. Its meaning and its warnings stand under it; the other notes and the defaults are folded.

import { $, el, render, rich } from "./dom.js";
import { cellContent } from "./tables.js";

function note({ text, warning, links = [] }) {
  return el("li", { class: warning && "warning" }, rich(text), links.map((link) => [" ", cellContent(link)]));
}

export function showNotes({ meaning = "", notes = [], assumed = [] }) {
  const isInSight = ({ warning, beside }) => warning || beside;
  render($("#meaning"), meaning, rich);
  render($("#notes"), notes.filter(isInSight), (said) => said.map(note));
  render($("#other-notes"), notes.filter((each) => !isInSight(each) && !each.assumed), (said) => said.map(note));
  render($("#assumed"), assumed, () => assumed.length > 0 && [el("b", {}, "Defaults used. "), rich(assumed.join(" · "))]);
}

// Under a moving slider a new warning lies over the figures, and takes its own room only afterwards.
export function holdNotes(isHeld) {
  const card = $("#remarks");
  if (isHeld !== Boolean(card.style.height)) card.style.height = isHeld ? `${card.getBoundingClientRect().height}px` : "";
}

// Safari pans the page under its keyboard, and would take the phone's sticky answer out of sight with it.
for (const type of ["resize", "scroll"]) {
  globalThis.visualViewport?.addEventListener(type, ({ target: { offsetTop, scale } }) =>
    $("#summary").style.setProperty("--in-sight", `${scale > 1.01 ? 0 : offsetTop}px`),
  );
}
