import { $, banners } from "./dom.js";
import { TableSource } from "./own-source.js";
import { dataTable } from "./tables.js";
import { save } from "./share.js";

const rows = (count) => `${count} ${count === 1 ? "row" : "rows"}`;

// The mark tells a spreadsheet that the text is UTF-8.
export const saveTable = (name, text) => save(name, new Blob(["\ufeff", text], { type: "text/csv" }), text);

// A table of cases. Python works in short spells, so that the page stays alive and the visitor can cancel.
export class BatchCard {
  constructor(backend, runtime) {
    this.backend = backend;
    this.source = new TableSource("batch", runtime, {
      ask: (table) => (this.reset(0), backend.call({ call: "batch", view: this.view, ...table })),
      onReply: ({ count }) => this.reset(count ?? 0),
    });
    $("#batch-run").addEventListener("click", () => (this.job ? this.cancel() : this.run()));
    $("#batch-save").addEventListener("click", () => saveTable(`turbheat-${this.view}-results.csv`, this.text));
  }

  // A table is for one view.
  enter(view, isOffered) {
    this.view = view;
    this.source.card.hidden = !isOffered;
    if (!this.source.name) return;
    this.source.open("", {});
    this.source.card.open = false;
  }

  reset(count, said = "") {
    Object.assign(this, { count, job: null, text: "" });
    $(".batch-run").hidden = !count;
    Object.assign($("#batch-run"), { hidden: false, textContent: `Compute ${rows(count)}` });
    $("#batch-save").hidden = $("#batch-progress").hidden = true;
    $("#batch-said").textContent = said;
    for (const part of ["faults", "preview"]) $(`#batch-${part}`).replaceChildren();
  }

  cancel() {
    this.reset(this.count, "Cancelled.");
  }

  async run() {
    const job = (this.job = {});
    const progress = Object.assign($("#batch-progress"), { hidden: false, max: 2 * this.count, value: 0 });
    $("#batch-run").textContent = "Cancel";
    $("#batch-said").textContent = "Computing…";
    let reply = {};
    for (let start = true; !reply.finished; start = false) {
      reply = await this.backend.call({ call: "batch_step", start });
      if (job !== this.job) return;
      if (reply.errors.length) return this.reset(this.count, reply.errors[0].message);
      this.text += reply.text;
      if (reply.stage) progress.value = reply.done + (reply.stage === "Writing" ? this.count : 0);
    }
    this.finish(reply);
  }

  finish({ failed, faults, preview }) {
    const hadFocus = document.activeElement === $("#batch-run");
    this.job = null;
    $("#batch-run").hidden = $("#batch-progress").hidden = true;
    $("#batch-save").hidden = false;
    if (hadFocus) $("#batch-save").focus();
    $("#batch-said").textContent = `${rows(this.count - failed)} computed${failed ? `, and ${failed} refused` : ""}.`;
    const more = failed > faults.length ? [`The saved table gives the other ${failed - faults.length} reasons.`] : [];
    banners($("#batch-faults"), [...faults, ...more], "error");
    $("#batch-preview").replaceChildren(dataTable(preview));
  }
}
