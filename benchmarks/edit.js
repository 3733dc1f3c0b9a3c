// Times edits and drags of one input: of its slider, its box, or its menu's `options`.
Object.assign(globalThis, (() => {
  const QUIET = 60; // ms without a stroke, after which an edit is over
  const html = document.documentElement;
  const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));
  const changed = new Set();
  const shownAt = new Map();
  const steps = {}; // by view, so that no value comes twice and finds its answer cached
  let last = 0;
  let updates = 0; // the frames in which the results changed

  // A message that is posted during a frame arrives once the frame's layout and painting are done.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    last = performance.now();
    if (changed.has("results")) updates++;
    for (const each of changed) shownAt.set(each, last);
    changed.clear();
  };
  function note(thing) {
    if (!changed.size) port2.postMessage(0);
    changed.add(thing);
  }
  const { restore } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.restore = function () {
    restore.call(this);
    note(this.canvas);
  };
  const observer = new MutationObserver(() => requestAnimationFrame(() => note("results")));
  observer.observe(document.querySelector("#headlines"), { childList: true, subtree: true, characterData: true });

  const fire = (control, type) => control.dispatchEvent(new Event(type, { bubbles: true }));
  const sliderOf = (name) => document.querySelector(`.param-${name}`).parentElement.querySelector("[type=range]");

  function step({ name, options, isTyped }) {
    const key = `${document.querySelector("#question").textContent} ${isTyped}`;
    steps[key] = (steps[key] ?? 0) + 1;
    if (isTyped) {
      const box = document.querySelector(`.param-${name} input`);
      box.value = Number((box.value * (1 + steps[key] / 100)).toPrecision(4));
      fire(box, "input");
      return fire(box, "change");
    }
    const [slider, menu] = [sliderOf(name), document.querySelector(`.param-${name} select`)];
    if (slider) slider.value = 40 + ((37 * steps[key]) % 139);
    else menu.value = options[(options.indexOf(menu.value) + 1) % options.length];
    fire(slider ?? menu, "input");
  }

  function canvasesOnScreen() {
    const plots = [...Bokeh.index.query((view) => view.model.type === "Plot")];
    const onScreen = plots.filter(({ el }) => el.checkVisibility() && el.getBoundingClientRect().top < innerHeight);
    return onScreen.map((view) => view.canvas_view.primary.canvas);
  }

  // The ms from each input event to the end of the last frame in which the results, the drawing or a plot on screen
  // changed. Edits that the view refuses are left out.
  async function timeEdits(edit, count) {
    const times = [];
    for (let done = 0; done < count; done++) {
      shownAt.clear();
      const start = (last = performance.now());
      step(edit);
      while (html.hasAttribute("data-busy") || changed.size || performance.now() - last < QUIET) await pause(5);
      const ends = ["results", ...canvasesOnScreen()].map((each) => shownAt.get(each)).filter(Boolean);
      if (ends.length && !html.hasAttribute("data-stale")) times.push(Math.max(...ends) - start);
    }
    return times;
  }

  // The updates a second while the slider crosses the middle of its range, with an input event in every frame.
  async function timeDrag(name, duration) {
    const [slider, start] = [sliderOf(name), performance.now()];
    updates = 0;
    while (performance.now() - start < duration) {
      slider.value = 40 + (140 * (performance.now() - start)) / duration;
      fire(slider, "input");
      await new Promise(requestAnimationFrame);
    }
    const rate = (1e3 * updates) / (performance.now() - start);
    fire(slider, "change");
    return rate;
  }

  return { timeEdits, timeDrag };
})());
