// The calculation sheet: what the page adds for paper, and what it unfolds there.

import { $, $$, el, pageAddress, rich, today } from "./dom.js";
import { showDialog } from "./share.js";
import { showWorking } from "./working.js";

export function offerSheet(lastReply) {
  const dialog = $("#print-dialog");
  let unfolded = [];
  $("#print").addEventListener("click", () => showDialog(dialog));
  $("#print-now").addEventListener("click", () => (dialog.close(), print()));
  addEventListener("beforeprint", () => {
    const { caption = [], sources = [], link = "" } = lastReply() ?? {};
    for (const box of $$("input", dialog)) $(`#title-block [data-entry=${box.name}]`).textContent = box.value;
    $("#title-block [data-entry=date]").textContent = today();
    $("#printed-inputs").replaceChildren(...caption.map((text) => el("li", {}, rich(text))));
    $("#printed-sources").textContent = sources.length ? `Sources: ${sources.join("; ")}.` : "";
    $("#printed-link").textContent = $("#printed-link").href = pageAddress() + link;
    unfolded = $$(":is(#working, #details, #records):not([open])");
    for (const each of unfolded) each.open = true;
    showWorking();
  });
  addEventListener("afterprint", () => unfolded.forEach((each) => (each.open = false)));
}
