// The equations, sources and limits of the view on show.

import { $, $$, html, parseTemplate, typeset } from "./dom.js";

let all;
let notation;
let listed;
let ordered;

// `keys` names the view's laws, in their order.
export function listRecords(keys) {
  if (notation !== html.dataset.notation) {
    [notation, all, listed] = [html.dataset.notation, parseTemplate("all-records"), null];
  }
  if (listed === keys) return;
  [listed, ordered] = [keys, null];
  const copy = (record) => typeset(record.cloneNode(true));
  const laws = keys.split(" ").flatMap((key) => $(`[data-method="${key}"]`, all) ?? []);
  $("#own-laws").replaceChildren(...laws.map(copy));
  $$("#own-laws > *").forEach((record, rank) => (record.dataset.rank = rank));
  $("#other-laws > div").replaceChildren();
  $("#own-data").replaceChildren(...$$("[data-when], [data-fluid]", all).map(copy));
}

// The laws that the answer rests on come first, and the others are folded away.
export function orderRecords(methods) {
  if (ordered === String(methods)) return;
  ordered = String(methods);
  const records = $$("#records [data-method]").sort((one, other) => one.dataset.rank - other.dataset.rank);
  const applying = methods.flatMap((key) => records.filter(({ dataset }) => dataset.method === key));
  const others = applying.length ? records.filter((record) => !applying.includes(record)) : [];
  $("#own-laws").replaceChildren(...(applying.length ? applying : records));
  $("#other-laws > div").replaceChildren(...others);
  $("#other-laws").hidden = !others.length;
  $("#own-laws details")?.setAttribute("open", "");
}
