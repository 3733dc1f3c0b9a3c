// The address bar and the history.

const HISTORY_PACE = 150; // ms: browsers ignore or refuse faster changes of the address

export class Address {
  writtenAt = -Infinity;

  // The visitor has come to this link, by any way.
  arrive(query) {
    clearTimeout(this.timer);
    Object.assign(this, { written: query, waiting: null, lastEdited: null, newEntry: false });
  }

  // Each input gets one entry in the history, however many steps its slider or its box takes.
  noteEdit(name) {
    if (name === this.lastEdited) return;
    this.flush();
    this.lastEdited = name;
    this.newEntry = true;
  }

  visit(query) {
    this.flush();
    this.newEntry = true;
    this.write(query);
  }

  // Writing the address takes as long as painting a plot, so a drag writes it only when the slider rests.
  follow(query, isDragging) {
    clearTimeout(this.timer);
    this.waiting = query;
    const wait = isDragging ? HISTORY_PACE : this.writtenAt + HISTORY_PACE - performance.now();
    if (wait > 0) this.timer = setTimeout(() => this.flush(), wait);
    else this.flush();
  }

  flush() {
    if (this.waiting && this.waiting !== this.written) this.write(this.waiting);
    this.waiting = null;
  }

  write(query) {
    try {
      // A frame shares its history with the page around it, and so adds nothing.
      history[this.newEntry && self === parent ? "pushState" : "replaceState"](null, "", query);
    } catch {
      // A sandboxed frame may not change its address.
    }
    Object.assign(this, { written: query, writtenAt: performance.now(), newEntry: false });
  }
}
