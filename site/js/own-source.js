import { $, banners, el, html } from "./dom.js";
import { TableEditor } from "./own-editor.js";

const PASTED = "The pasted table";
const isWorkbook = async (file) => (await file.slice(0, 2).text()) === "PK";

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error("The file could not be read."));
    reader.readAsDataURL(file);
  });
}

// Until then, only the newest request to Python counts.
export async function untilLive() {
  while (html.dataset.state !== "live") await new Promise((resume) => setTimeout(resume, 100));
}

const firstLine = (text) => text.trim().split("\n", 1)[0];

// A card that takes a file or a paste. The table goes to Python in this tab, and nowhere else.
export class TableSource {
  name = ""; // of the visitor's table, if there is one

  // `ask` sends what is known of the table to Python, and `onReply` hears of each answer. A table that `lasts` is kept
  // in the tab's own storage, and so outlives a reload.
  constructor(id, runtime, { ask, onReply, lasts, Editor = TableEditor }) {
    Object.assign(this, { runtime, ask, onReply, key: lasts && `turbheat ${location.pathname} ${id}` });
    Object.assign(this, { card: $(`#${id}`), part: (name) => $(`#${id}-${name}`) });
    this.editor = new Editor(this.card, () => this.send(this.draft ?? { same: true }));
    this.part("paste").addEventListener("click", () => {
      this.showPasting(this.part("paste").ariaExpanded !== "true");
      this.part("text").focus();
    });
    this.part("use").addEventListener("click", () => {
      const text = this.part("text").value;
      if (!this.fits(text.length)) return;
      // An edited paste keeps the values that were given for it, and under the same header the columns' meanings too.
      const before = this.name === PASTED && this.data.text;
      const isSame = before && firstLine(before) === firstLine(text);
      this.open(PASTED, { text }, before && this.editor.kept(isSame, `${text}\n`.startsWith(`${before.trimEnd()}\n`)));
    });
    this.part("clear").addEventListener("click", () => (this.open("", {}), this.part("paste").focus()));
    this.part("file").addEventListener("change", ({ target }) => {
      if (target.files[0]) this.openFile(target.files[0]);
      target.value = ""; // so that the same file can be opened again once it is mended
    });
    this.card.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
    this.card.addEventListener("drop", (event) => {
      const [file] = event.dataTransfer.files;
      if (file) (event.preventDefault(), this.openFile(file));
    });
  }

  showPasting(isShown) {
    this.part("paste").ariaExpanded = isShown;
    this.part("pasting").classList.toggle("shut", !isShown);
  }

  say(messages, kind) {
    banners(this.part("status"), messages, kind);
  }

  fits(size) {
    const limit = Number(this.card.dataset.limit);
    if (size > limit) this.say([`The table is larger than ${limit / 1e6} MB, which is the limit. Split it.`], "error");
    return size <= limit;
  }

  async openFile(file) {
    if (!this.fits(file.size)) return;
    const opening = (this.opening = {});
    this.showPasting(false);
    try {
      this.say(["Reading the file…"], "");
      if (await isWorkbook(file)) await this.runtime.load("workbook");
      const base64 = await base64Of(file);
      if (opening === this.opening) await this.open(file.name, { base64 });
    } catch (error) {
      this.say([error.message], "error");
    }
  }

  // After a reload.
  async restore() {
    let stored;
    try {
      stored = JSON.parse(sessionStorage.getItem(this.key));
    } catch {
      return; // a sandbox has no storage
    }
    if (!stored || new URLSearchParams(location.search).has("embed")) return;
    this.say([`Reading “${stored.name}” again…`], "");
    await untilLive();
    try {
      if (stored.data.base64?.startsWith("UEs")) await this.runtime.load("workbook");
      if (this.name) return;
      if (stored.name === PASTED) this.part("text").value = stored.data.text;
      await this.open(stored.name, stored.data, stored.told);
    } catch (error) {
      this.say([error.message], "error");
    }
  }

  remember() {
    const { key, name, data, editor } = this;
    try {
      if (key) sessionStorage.removeItem(key);
      if (key && name) sessionStorage.setItem(key, JSON.stringify({ name, data, told: editor.told }));
    } catch {
      // With no storage, or no room in it, the table lasts until the page is left.
    }
  }

  open(name, data, told) {
    Object.assign(this, { name, data, draft: null, opening: null, isText: "text" in data });
    this.editor.forget(told);
    this.editor.root.open = Boolean(name);
    this.card.open = true;
    return this.send(data);
  }

  // Shows a table that is not the visitor's. It becomes so with the first change to it.
  offer(reply) {
    Object.assign(this, { draft: { text: reply.text }, isText: true });
    this.editor.forget();
    this.editor.show(reply.table, this);
  }

  async send(data) {
    if (this.draft) Object.assign(this, { name: "The example, as you have changed it", data: this.draft, draft: null });
    this.remember();
    const request = (this.request = {});
    const reply = await this.ask({ ...data, ...this.editor.message });
    if (request !== this.request) return;
    const problems = [...reply.errors.map(({ message }) => message), reply.problem].filter(Boolean);
    const banner = (kind) => (text) => el("p", { class: `banner ${kind}` }, text);
    this.part("status").replaceChildren(
      ...problems.map(banner(reply.errors.length ? "error" : "question")),
      ...(reply.notices ?? []).map(banner("")),
      ...(reply.warnings ?? []).map(banner("warning")),
    );
    this.part("clear").hidden = !this.name;
    $(".table-name", this.card).textContent = this.name;
    if (this.name) this.editor.show(reply.table, this);
    else this.editor.root.hidden = true;
    if (problems.length) this.editor.root.open = true;
    this.onReply(reply);
  }
}
