// Copying, saving and the Share dialog. None of them claims a success that it cannot see.

import { $, $$, el, pageAddress, rich, today } from "./dom.js";

async function copied(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

const NOT_COPIED = "The browser did not allow copying. The text is selected: copy it with Ctrl+C or ⌘C.";

async function offer(title, why, { text, image }) {
  $("#text-title").textContent = title;
  $("#text-why").textContent = why;
  Object.assign($("#text-image"), { hidden: !image }, image && { src: image });
  $("#text-dialog .copyable").hidden = !text;
  $("#text-dialog [role=status]").textContent = "";
  $("#text-body").value = text ?? "";
  // The dialog is placed by its height.
  if (image) await $("#text-image").decode().catch(() => {});
  showDialog($("#text-dialog"));
  if (text) ($("#text-body").focus(), $("#text-body").select());
}

// A tall frame may be mostly out of sight, so the dialog opens where the visitor is.
export function showDialog(dialog) {
  const { top } = document.activeElement.getBoundingClientRect();
  dialog.showModal();
  if (self !== parent)
    dialog.style.marginTop = `${Math.max(8, Math.min(top - dialog.offsetHeight / 2, innerHeight - dialog.offsetHeight - 8))}px`;
}

export function save(name, blob, text) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  // A page cannot tell whether its frame may download, so in a frame the content is offered as well.
  if (self === parent) return setTimeout(() => URL.revokeObjectURL(href), 60000);
  const how = text ? "copy the table from here" : "copy or save the image from here";
  offer(name, `If no download began, this frame may not download files: ${how}.`, text ? { text } : { image: href });
}

// The button says for a while that it has copied. Otherwise the text is offered in a dialog.
export async function copyBy(button, title, text) {
  if (!(await copied(text))) return offer(title, NOT_COPIED, { text });
  button.dataset.label ??= button.textContent;
  $("#announcement").textContent = button.textContent = `${title} copied`;
  setTimeout(() => (button.textContent = button.dataset.label), 3000);
}

document.addEventListener("click", async ({ target }) => {
  // No form closes a dialog, since a sandbox may forbid forms.
  if ("close" in target.dataset) target.closest("dialog").close();
  else if (target.dataset.copy) {
    const area = $(`#${target.dataset.copy}`);
    const done = await copied(area.value);
    if (!done) (area.focus(), area.select());
    $("[role=status]", area.parentElement).textContent = done ? "Copied." : NOT_COPIED;
  } else if (target.dataset.bibtex) copyBy(target, "BibTeX", target.dataset.bibtex);
});

const FRAME_INPUTS = 5;
const MOST_QUESTIONS = 6;

function checkBoxes(name, title, items, ticked) {
  const box = ([value, label]) =>
    el("label", {}, el("input", { type: "checkbox", value, checked: ticked.includes(value) }), el("span", {}, label));
  return items.length > 0 && el("fieldset", { name }, el("legend", {}, title), items.map(box));
}

const ticked = (set) => $$(":checked", set).map(({ value }) => value);

export class Share {
  dialog = $("#share-dialog");

  constructor(backend) {
    this.backend = backend;
    this.dialog.addEventListener("change", () => this.refresh());
    $("#qr").addEventListener("click", ({ currentTarget }) => (currentTarget.ariaPressed = currentTarget.ariaPressed !== "true"));
  }

  // At first a frame has the main boxes and two figures, which fit one screen. `part` is the section to unfold.
  async open(fields, { plots, drawing, more = [], results, values, exercise }, part) {
    const inputs = fields.map(({ dataset }) => [dataset.input, rich(dataset.label)]);
    const main = fields.filter((field) => $("input:not([placeholder])", field) && !field.closest(".group"));
    const mainNames = (main.length ? main : fields).slice(0, FRAME_INPUTS).map(({ dataset }) => dataset.input);
    const figures = [...(drawing ? [{ name: "drawing", title: "Drawing" }] : []), ...plots, ...more]
      .filter(({ name, open }) => name !== "measured" && !open)
      .map(({ name, title }) => [name, rich(title)]);
    const named = (all) => all.map(({ name, title }) => [name, rich(title)]);
    const headlines = named(results.filter(({ place }) => place === "headline"));
    const asked = exercise?.questions ?? [];
    const ranked = ["headline", "companion", "detail"].flatMap((rank) => results.filter(({ place }) => place === rank));
    const askable = results.length ? ranked.filter(({ name, value }) => value !== null && !(name in values)) : asked;
    const sets = [
      checkBoxes("inputs", "Inputs shown", inputs, mainNames),
      checkBoxes("lock", "Inputs locked", inputs, []),
      checkBoxes("results", "Results shown", headlines, headlines.map(([name]) => name)),
      checkBoxes("plots", "Plots shown", figures, figures.slice(0, 2).map(([name]) => name)),
    ];
    $("#share-choices").replaceChildren(...sets.filter(Boolean));
    const questions = checkBoxes("exercise", "Ask for", named(askable), asked.map(({ name }) => name));
    $("#share-exercise").replaceChildren(questions || "This case has no result to ask for.");
    for (const each of $$("[data-section]", this.dialog)) each.open = each.dataset.section === part;
    $("#share-title").textContent = part === "citation" ? "Cite or share this case" : "Share this case";
    $("#qr").ariaPressed = false;
    await this.refresh();
    showDialog(this.dialog);
    if (part) $(`[data-section=${part}] [data-copy]`).focus();
  }

  async refresh() {
    const exercise = ticked($("#share-exercise"));
    const options = {};
    for (const set of $$("#share-choices fieldset")) {
      const changed = set.name === "plots" || $$("input", set).some((box) => box.checked === (set.name === "lock"));
      if (changed) options[set.name] = ticked(set);
    }
    for (const box of $$("#share-exercise :not(:checked):is(input)")) box.disabled = exercise.length >= MOST_QUESTIONS;
    const reply = await this.backend.call({ call: "share", base: pageAddress(), options, exercise, today: today() });
    for (const name of ["link", "frame", "python", "citation"]) $(`#share-${name}`).value = reply[name];
    for (const said of $$("[role=status]", this.dialog)) said.textContent = "";
    $("label[for=share-link]").textContent = exercise.length ? "Link to the exercise" : "Link";
    $("#try-exercise").href = reply.link;
    $("#try-exercise").hidden = !exercise.length;
    $("#qr").hidden = !reply.qr;
    if (reply.qr) $("#qr img").src = reply.qr;
  }
}
