// The ways from one case to another: tabs, examples and other links, options, and back to the defaults.

import { Carrier } from "./carrier.js";
import { $, html } from "./dom.js";
import { changedLink, withOptionsOf } from "./options.js";

export class Navigation {
  carrier = new Carrier();

  constructor(app) {
    this.app = app;
  }

  get carriedUnits() {
    return this.app.form.isUs ? { units: "us" } : {};
  }

  async follow(link) {
    const { view } = link.dataset;
    const query = link.getAttribute("href");
    if (view) {
      if (view !== this.app.view) this.go(this.carrier.links[view] ?? query, { carry: this.carrier.case, byTab: true });
      return;
    }
    const lesson = link.closest(".lesson");
    const plot = (lesson ?? link).dataset.plotOf;
    if (lesson) this.app.lessons.anchor(link);
    const axes = lesson && html.dataset.state === "live" ? "keep" : "";
    // An example may be rounded in US units. A lesson quotes its cases' numbers, and so those may not.
    const carry = { ...this.carriedUnits, ...(this.app.form.isUs && link.closest("#presets") && { isExample: "yes" }) };
    await this.go(query, { carry, axes, plot });
    if (plot && !lesson) this.app.plots.cardOf(plot)?.scrollIntoView({ block: "center" });
  }

  // To another case, with the options that go along.
  go(query, how) {
    const isSameView = new URLSearchParams(query).get("view") === this.app.view;
    return this.visit(withOptionsOf(this.app.link, query, isSameView), how);
  }

  visit(query, how) {
    this.app.address.visit(query);
    return this.app.open(query, how);
  }

  // The same case, shown in another way.
  setOptions(changes, how) {
    const { reply, link, visit } = this.app;
    return this.visit(changedLink(reply?.givenLink ?? link, changes), { carry: reply ? {} : visit.carry, ...how });
  }

  // One figure, enlarged for a lecture hall, or with null the whole page again.
  async setHall(name) {
    const left = this.app.hall;
    await this.setOptions({ hall: name }, { plot: left });
    const card = this.app.plots.cardOf(left);
    (name ? $("#leave-hall") : card && $("[data-tool=hall]", card))?.focus();
  }

  backToDefaults() {
    this.carrier = new Carrier();
    this.app.plots.forget();
    this.go(`?view=${this.app.view}`, { carry: this.carriedUnits });
  }

  // Numbers that are only defaults give way to the round defaults of the other system of units.
  restartIn(units) {
    const { view, choices } = this.app.reply;
    this.go(`?${new URLSearchParams({ view, ...choices, units: "si" })}`, { carry: { units } });
  }
}
