// On a small screen the inputs are far above the figures, so one slider stays at the foot of the figures.
// It works the form's own slider.

import { $, $$, el, render } from "./dom.js";

const [menu, slider, reading] = ["select", "input", "output"].map((tag) => $(`#dock ${tag}`));
const original = () => $(`#inputs [data-input="${menu.value}"] [type=range]`);

function follow() {
  slider.value = original()?.value ?? 0;
  reading.textContent = original()?.getAttribute("aria-valuetext") ?? "";
  slider.setAttribute("aria-valuetext", reading.textContent);
}

export function showDock() {
  const fields = $$("#inputs .field:not([hidden]):has([type=range]:not([hidden]))");
  const [offered, chosen] = [fields.map(({ dataset }) => [dataset.input, dataset.label]), menu.value];
  render(menu, offered, () => offered.map(([value, label]) => el("option", { value, selected: value === chosen }, label)));
  $("#dock").hidden = !fields.length;
  follow();
}

menu.addEventListener("change", follow);
for (const type of ["input", "change", "pointerup"]) {
  slider.addEventListener(type, () => {
    original().value = slider.value;
    original().dispatchEvent(new Event(type, { bubbles: true }));
  });
}
$("#inputs").addEventListener("input", ({ target }) => {
  const name = target.closest(".field").dataset.input;
  if ([...menu.options].some(({ value }) => value === name)) menu.value = name;
});
