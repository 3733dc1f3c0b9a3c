// A link's options, which say how the page shows its case (inputs/links.py reads them).

export const PINS = ["pin1", "pin2", "pin3"];
export const FRAMING = ["embed", "inputs", "lock", "plots", "results"];

// The link with some parameters changed. Null removes one.
export function changedLink(query, changes) {
  const parameters = new URLSearchParams(query);
  const differing = Object.entries(changes).filter(([name, value]) => parameters.get(name) !== value);
  for (const [name, value] of differing) {
    if (value === null) parameters.delete(name);
    else parameters.set(name, value);
  }
  return differing.length ? `?${parameters}` : query;
}

// The link `to`, with the options that go along from the link `from`: pins and a frame's stay within their view.
export function withOptionsOf(from, to, isSameView) {
  const parameters = new URLSearchParams(from);
  const kept = (isSameView ? [...PINS, ...FRAMING] : []).filter((name) => parameters.has(name));
  return changedLink(to, Object.fromEntries(["notation", ...kept].map((name) => [name, parameters.get(name)])));
}

export const without = (names) => Object.fromEntries(names.map((name) => [name, null]));
