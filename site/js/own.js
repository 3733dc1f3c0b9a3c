import { $, $$, el, html } from "./dom.js";
import { BatchCard, saveTable } from "./own-batch.js";
import { PointsCard } from "./own-points.js";
import { TableSource, untilLive } from "./own-source.js";

const WITHOUT_BATCH = ["lab", "validation"];

// The visitor's own tables: measurements, which the lab view reduces and others draw over their curves;
// points for any plot; and cases.
//
// On <html>: data-measurements="own" while the visitor's measurements are in use, and "waiting" while they cannot be.
export class OwnTables {
  constructor({ backend, runtime, redraw, plots }) {
    Object.assign(this, { backend, redraw, batch: new BatchCard(backend, runtime) });
    this.points = new PointsCard({ backend, runtime, redraw, plots });
    this.source = new TableSource("own", runtime, {
      lasts: true,
      ask: (table) => backend.call({ call: "measure", ...table }),
      onReply: (reply) => this.take(reply),
    });
    $("#own-export").addEventListener("click", async () => {
      const { text } = await backend.call({ call: "reduced" });
      if (text) saveTable("turbheat-reduced.csv", text);
    });
    $("#own-sample").addEventListener("click", () => saveTable(`turbheat-synthetic-${this.example}.csv`, this.source.draft.text));
    this.source.restore();
  }

  enter(view, takesMeasurements) {
    const { card, name } = this.source;
    this.isLab = view === "lab";
    this.batch.enter(view, !WITHOUT_BATCH.includes(view));
    card.hidden = !takesMeasurements;
    card.open = this.isLab || Boolean(name);
    card.classList.toggle("first", this.isLab);
    if (this.isLab) $("#answer").prepend(card);
    else $("#points").before(card);
    this.source.showPasting(!this.isLab);
    if (!name) this.dropExample();
    this.arrange();
  }

  // Until the visitor has a table, the lab view shows the columns of its example.
  async follow(link) {
    this.points.follow(new URLSearchParams(link).get("view"));
    const example = new URLSearchParams(link).get("example");
    if (!this.isLab || this.source.name || example === this.example || html.classList.contains("embed")) return;
    this.example = example;
    await untilLive();
    const reply = await this.backend.call({ call: "sample", name: example });
    if (!this.isLab || this.source.name || example !== this.example || !reply.table) return;
    this.source.offer(reply);
    this.arrange(reply.table);
  }

  dropExample() {
    this.example = this.source.draft = null;
    this.source.editor.root.hidden = true;
  }

  take({ count, said, table }) {
    this.count = count;
    if (!this.source.name) this.dropExample();
    if (count) $("#own-status").prepend(el("p", { class: "summary" }, said));
    this.arrange(table);
    this.redraw();
  }

  arrange(table = this.source.editor.table) {
    const { name, draft } = this.source;
    if (name) html.dataset.measurements = this.count ? "own" : "waiting";
    else delete html.dataset.measurements;
    $("#own-export").hidden = name ? !this.count : !draft;
    $("#own-sample").hidden = !draft;
    $("#own-clear").textContent = this.isLab ? "Back to the example" : "Remove";
    if (!name) $("#own .table-name").textContent = this.isLab ? "Shown now: a synthetic example" : "";
    // An empty box of the lab view means what the table says.
    for (const box of $$("#inputs input[id^=in-u_]")) {
      const column = table?.columns.some((each) => each.name === box.name) && "In the table";
      box.placeholder = table?.boxes.find((each) => each.name === box.name)?.text || column || "Not stated";
    }
  }
}
