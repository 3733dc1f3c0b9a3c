// The cases that are pinned beside the present one. Each is an option of the link: its name, and then its inputs.

import { $, el, render, rich } from "./dom.js";
import { PINS } from "./options.js";

const inputsOf = (pin) => pin.split(";").slice(1);

export class Pins {
  card = $("#pins");
  button = $("#pin");

  constructor(setOptions) {
    this.button.addEventListener("click", () => {
      const inputs = [...new URLSearchParams(this.reply.ownLink)].filter(([name]) => name !== "view");
      setOptions({ [this.free]: ["", ...inputs.map((pair) => pair.join(":"))].join(";") });
    });
    this.card.addEventListener("change", ({ target }) => {
      const name = target.value.replaceAll(";", ",").trim();
      setOptions({ [target.name]: [name, ...inputsOf(this.pinned.get(target.name))].join(";") });
    });
    this.card.addEventListener("click", async ({ target: { dataset } }) => {
      if (!dataset.unpin) return;
      await setOptions({ [dataset.unpin]: null });
      this.button.focus({ preventScroll: true });
    });
  }

  show(reply) {
    const { comparison } = reply;
    Object.assign(this, { reply, pinned: new URLSearchParams(reply.link) });
    this.free = PINS.find((option) => !comparison?.rows.some((row) => row.option === option));
    const isPinned = comparison?.present.isPinned;
    this.button.disabled = !reply.link || !this.free || Boolean(isPinned);
    this.button.textContent = this.free ? "Pin to compare" : "Three are pinned";
    this.card.hidden = !comparison;
    render(this.card, comparison ?? null, () => comparison && this.table(comparison));
  }

  table({ header, rows, present }) {
    const numbers = (cells) => cells.map((text) => el("td", { class: "numeric" }, text));
    const heading = ({ symbol, title, unit }) => {
      const name = symbol ? el("var", {}, rich(symbol)) : rich(title);
      return el("th", { scope: "col", class: "numeric", title }, name, unit && `, ${unit}`);
    };
    const now = present.isPinned ? "Now change an input, or choose an example" : [rich(present.name), el("small", {}, " now")];
    const table = el(
      "table",
      {},
      el("thead", {}, el("tr", {}, el("th", { scope: "col" }, "Case"), header.map(heading), el("td"))),
      el(
        "tbody",
        {},
        rows.map((row) => el("tr", { "data-pin": row.option }, this.name(row), numbers(row.cells), this.tools(row))),
        el("tr", { class: "chosen" }, el("th", { scope: "row" }, now), numbers(present.cells), el("td")),
      ),
    );
    const warnings = rows.flatMap(({ name, warnings: all }) => all.map((text) => `${name}: ${text}`));
    return [
      el("div", { class: "scroll" }, table),
      warnings.length > 0 && el("ul", { class: "notes" }, warnings.map((text) => el("li", { class: "warning" }, rich(text)))),
    ];
  }

  name({ option, name, colour }) {
    const value = name.replaceAll("_", "");
    const box = el("input", { name: option, value, maxlength: 40, title: "Rename", "aria-label": "The case's name" });
    return el("th", { scope: "row" }, el("span", {}, el("i", { style: `color:${colour}` }), box));
  }

  tools({ option, name }) {
    const inputs = inputsOf(this.pinned.get(option)).map((pair) => pair.split(/:(.*)/, 2));
    const href = `?${new URLSearchParams([["view", this.reply.view], ...inputs.filter((pair) => pair.length === 2)])}`;
    return el(
      "td",
      { class: "pin-tools" },
      el("a", { href, class: "extra", "aria-label": `Open ${name}` }, "Open"),
      el("button", { type: "button", class: "quiet extra", "data-unpin": option, "aria-label": `Unpin ${name}` }, "Unpin"),
    );
  }
}
