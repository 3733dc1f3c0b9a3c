import { sketches } from "./sketches.js";

function nextFrame() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100); // a hidden page has no frames
  });
}

// Requests to Python, through the Panel document. One is under way at a time, and only the newest `show` waits.
export class Backend {
  count = 0;
  queue = [];
  onWaiting = () => {};
  prepare = () => {}; // gives a promise if Python must load something before it can answer a message

  // A `show` may be answered before Panel is there, through `early.show(reply)`, if `early.isWanted()` by then.
  call(message, early) {
    return new Promise((resolve) => {
      const json = JSON.stringify({ ...message, id: ++this.count });
      const outdated = (entry) => entry.call === "show" && message.call === "show";
      this.queue.filter(outdated).forEach((entry) => entry.resolve(null));
      const entry = { call: message.call, id: this.count, message, json, resolve, early };
      this.queue = [...this.queue.filter((each) => !outdated(each)), entry];
      if (this.bridge) this.send();
      else this.onWaiting(entry);
    });
  }

  connect(bokehDocument) {
    this.slots = bokehDocument.roots().slice(1);
    this.bridge = bokehDocument.roots()[0].data;
    this.bridge.properties.reply.change.connect(() => {
      const { call, resolve } = this.current;
      const { reply } = this.bridge;
      const answer = JSON.parse(reply instanceof Map ? reply.get("json") : reply.json);
      if (call === "show" && !answer.errors.length) sketches.keepOnlyFor(answer);
      resolve(answer);
      this.goOn();
    });
    this.send();
  }

  // Python solves the next request while the page paints this reply, but gets no further ahead than that.
  async goOn() {
    const earlier = this.painting;
    const painting = (this.painting = nextFrame().then(() => this.painting === painting && (this.painting = null)));
    if (earlier) await painting;
    this.current = null;
    this.send();
  }

  async send() {
    if (this.current || !this.queue.length) return;
    const { message, json, id, resolve } = (this.current = this.queue.shift());
    try {
      const loading = this.prepare(message);
      if (loading) await loading;
    } catch (error) {
      resolve({ id, errors: [{ message: error.message }] });
      this.current = null;
      return this.send();
    }
    this.bridge.request = { json };
  }
}
