// The line that tells the visitor how the start, or a later download, goes.

import { $, html } from "./dom.js";

export const status = {
  show(text, { progress = null, retry = null } = {}) {
    const box = $("#status");
    box.hidden = !text;
    box.classList.toggle("warning", progress === null);
    if ($("span", box).textContent !== text) $("span", box).textContent = text;
    Object.assign($("progress", box), { hidden: progress === null, value: progress ?? 0 });
    if (progress >= 1) $("progress", box).removeAttribute("value"); // the time still needed is unknown
    Object.assign($("button", box), { hidden: !retry, onclick: retry });
  },
  // Gives the function that counts the bytes of these assets as they arrive.
  download(what, assets) {
    const total = assets.reduce((sum, { size }) => sum + size, 0);
    const size = total < 1e6 ? `${(total / 1e3).toFixed(0)} kB` : `${(total / 1e6).toFixed(0)} MB`;
    let done = 0;
    const report = (bytes) => {
      done += bytes;
      const text = done < total ? `Downloading ${what}, ${size}, once…` : `Starting ${what} in this tab…`;
      this.show(text, { progress: done / total });
    };
    report(0);
    return report;
  },
  fail(text, retry) {
    html.dataset.state = "failed";
    this.show(text, { retry });
  },
};
