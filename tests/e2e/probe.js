// Added to index.html and course.html, it acts as a visitor and reports to the host what it saw.

async function until(find) {
  while (!find()) await new Promise((resume) => setTimeout(resume, 20));
}

const value = (view, name) => Number(view.document.querySelector(`[data-result=${name}]`)?.dataset.value);
const is = (view, selector) => view.document.documentElement?.matches(selector);
const settled = (view) => until(() => is(view, "[data-state=live]:not([data-busy])"));
const start = (view) => view.document.documentElement.dataset.start;
const report = (seen) => fetch(`report?${new URLSearchParams(seen)}`);
const plots = (view) => [...view.Bokeh.index.query((each) => each.model.type === "Plot")].length;

async function enter(view, name, text) {
  const box = view.document.querySelector(`.param-${name} input`);
  box.value = text;
  for (const type of ["input", "change"]) box.dispatchEvent(new view.Event(type, { bubbles: true }));
  await settled(view);
}

async function visitSite() {
  await until(() => is(window, "[data-drawn]"));
  await report({ drawn: value(window, "nu"), state: document.documentElement.dataset.state, sketches: plots(window) });
  await settled(window);
  await enter(window, "re", "2e5");
  await report({ edited: value(window, "nu"), plots: plots(window) });
  history.pushState(null, "", "?view=entrance&x=3&graetz=on");
  dispatchEvent(new PopStateEvent("popstate"));
  await until(() => value(window, "ratio_graetz"));
  await report({ graetz: value(window, "ratio_graetz") });
  await until(() => is(window, "[data-kept]"));
  await report({ first: start(window), offline: document.querySelector("#offline").textContent });
  location.href = "course.html";
}

async function visitCourse() {
  for (const each of document.querySelectorAll("iframe")) {
    each.scrollIntoView();
    await until(() => is(each.contentWindow, "[data-drawn]"));
  }
  const frame = document.querySelector("iframe");
  frame.scrollIntoView();
  await enter(frame.contentWindow, "pr", "7");
  await until(() => frame.offsetHeight === frame.contentDocument.body.offsetHeight);
  const framed = value(frame.contentWindow, "nu");
  frame.contentWindow.history.pushState(null, "", "?view=entrance&x=3&graetz=on");
  frame.contentWindow.dispatchEvent(new PopStateEvent("popstate"));
  await until(() => value(frame.contentWindow, "ratio_graetz"));
  await report({ framed, later: start(frame.contentWindow), restored: value(frame.contentWindow, "ratio_graetz") });
}

if (self === parent) {
  const visit = document.querySelector("iframe") ? visitCourse : visitSite;
  addEventListener("error", ({ message }) => report({ error: message }));
  visit().catch((error) => report({ error }));
}
