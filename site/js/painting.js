// Spares BokehJS the work that it would repeat in every painting of a plot. The pictures stay the same.

// Replaces a method or a getter by a function that is first given a call of the original.
function around({ prototype }, name, replacement) {
  const property = Object.getOwnPropertyDescriptor(prototype, name);
  const kind = property.get ? "get" : "value";
  function wrapped(...given) {
    return replacement.call(this, () => property[kind].apply(this, given), ...given);
  }
  Object.defineProperty(prototype, name, { ...property, [kind]: wrapped });
}

export function quickenPainting() {
  const { PlotView } = Bokeh.require("models/plots/plot_canvas");

  // Bokeh asks the browser for a style at each use. All parts of a plot inherit the same, so once a painting will do.
  let styles = null;
  function once(key, read) {
    if (styles && !styles.has(key)) styles.set(key, read());
    return styles ? styles.get(key) : read();
  }
  around(PlotView, "repaint", (repaint) => {
    styles = new Map();
    try {
      repaint();
    } finally {
      styles = null;
    }
  });
  around(PlotView, "base_font_size", (read) => once("font-size", read));
  around(Bokeh.require("core/visuals/visual").VisualProperties, "_get_css_value", function (read, name) {
    return once(this.css_prefix + name, read);
  });

  // It writes each part's position into a style sheet, which the browser parses and applies even if it is the same.
  around(Bokeh.require("core/dom").InlineStyleSheet, "_update", function (write, css) {
    if (css !== this.css) write();
  });
}
