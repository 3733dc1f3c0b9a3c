// The parts of the form that follow its choices. `chosen` has the value of each input that applies.

import { $, $$ } from "./dom.js";

// A menu offers only what suits the other choices. A link keeps an option that does not, and gets Python's message.
export function narrow(form, { dataset }, chosen) {
  const menu = form.control(dataset.input);
  const lists = Object.entries(JSON.parse(dataset.offered)).map(([name, options]) => [name, options[chosen[name]]]);
  const suits = ({ value }) => lists.every(([, options]) => options?.includes(value) ?? true);
  for (const option of $$("option:not([data-retired])", menu)) option.hidden = option.disabled = !suits(option);
  if (suits(menu) || !lists.some(([name]) => form.typed.has(name))) return;
  menu.value = [...menu.options].find(suits).value;
  form.touched.add(dataset.input);
}

// Only an input that applies and has a value can be swept.
export function offerSweeps(form, chosen) {
  const menu = form.control("sweep");
  $("#to-sweep").hidden = !menu || menu.disabled || menu.closest(".field").hidden;
  if (!menu) return;
  for (const option of [...menu.options].slice(1)) option.hidden = option.disabled = !chosen[option.value];
  if (form.filled && menu.selectedIndex > 0 && chosen[menu.value] === undefined) {
    menu.selectedIndex = 0;
    form.touched.add("sweep");
  }
  const named = form.boxes.get(menu.value);
  matchSweepEnds(form, named?.twin && chosen[named.twin] ? form.boxes.get(named.twin) : named);
}

// The ends of a sweep have the units of the box that is swept, and are emptied when that is another.
function matchSweepEnds(form, swept) {
  for (const { dataset } of $$("[data-like]", form.root)) {
    const box = form.boxes.get(dataset.input);
    if (box.lender === swept) continue;
    box.borrowUnits(swept);
    if (box.linked && !form.typed.size) box.guess(box.linked);
    else if (form.filled && form.typed.size) form.touched.add(dataset.input);
  }
}

// The switch above the answer works the input `model`.
export function showModel(form) {
  const menu = form.control("model");
  $("#model").hidden = !menu || menu.disabled || menu.closest(".field").hidden;
  for (const button of $$("#model button")) button.setAttribute("aria-pressed", button.value === menu?.value);
}
