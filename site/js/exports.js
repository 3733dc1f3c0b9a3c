// What the reader takes away from the case on show: a plot's data, a figure as a slide, and the working.

import { $, pageAddress } from "./dom.js";
import { copyBy, save } from "./share.js";
import { asPng, asSvg, drawingSlide, plotSlide } from "./slide.js";

export async function saveCsv({ backend, view }, { name }) {
  const { text } = await backend.call({ call: "csv", plot: name, base: pageAddress() });
  // The mark tells a spreadsheet that the text is UTF-8.
  if (text) save(`turbheat-${view}-${name}.csv`, new Blob(["\ufeff", text], { type: "text/csv" }), text);
}

export async function saveImage({ reply: { caption, sources }, plots, view }, plot, card, format) {
  const about = { ...plot, caption, sources: plot.sources?.length ? plot.sources : sources };
  const slide =
    plot.name === "drawing"
      ? drawingSlide($("svg", card), about)
      : await plotSlide(plots.view(plot.slot), $(".canvas", card), about);
  save(`turbheat-${view}-${plot.name}.${format}`, format === "svg" ? asSvg(slide) : await asPng(slide));
}

export async function copyWorking({ backend }, button) {
  const { text } = await backend.call({ call: "working", format: button.value, base: pageAddress() });
  if (text) copyBy(button, button.value === "latex" ? "LaTeX" : "Text", text);
}
