// A number's box with its menu of units. A bare number in the box is in the unit that the menu shows.

import { $ } from "./dom.js";

// No letters but those of 5e4 and 5x10^4, and no sign of a unit.
const BARE = /^[^\p{L}°%"″”]*(?:[ex][^\p{L}°%"″”]+)?$/iu;
const THOUSANDS = /^[-−+]?[1-9]\d{0,2}(,\d{3})+(?![\d,])/;
const SHOWN_DIGITS = 5;
const IN_LINKS = { "°": "deg", "²": "2", "³": "3", "·": "." };

export function typable(value, digits, unit = "") {
  const rounded = Number(value.toPrecision(digits));
  return rounded >= (unit ? 1e6 : 1e4) ? rounded.toExponential().replace("+", "") : String(rounded);
}

export class Box {
  constructor(field, isUs) {
    Object.assign(this, { isUs, input: $("input", field), menu: $(".units", field) });
    Object.assign(this, { base: this.input.dataset.unit, twin: this.input.dataset.twin });
    this.input.addEventListener("blur", () => this.tidy());
  }

  // `known` is the value in SI, and `exact` the text to send where the box shows a rounded one.
  show(number, unit = this.unit) {
    Object.assign(this, { unit, known: null, exact: null, untidy: null, isFresh: false });
    if (this.input.value !== number) this.input.value = number;
    if (this.menu) this.menu.value = unit;
  }

  reset() {
    this.isChosen = false;
    this.show(this.input.defaultValue, this.menu ? $("[selected]", this.menu).value : "");
    this.usual = this.value;
    if (this.isUs()) this.switchSystem();
  }

  // An empty box, with the menu of another one.
  borrowUnits(lender) {
    Object.assign(this, { lender, base: lender?.base ?? "" });
    const options = lender?.menu?.options ?? [new Option("", "", true)];
    this.menu.replaceChildren(...[...options].map((option) => option.cloneNode(true)));
    for (const name of ["usual", "us"]) this.menu.dataset[name] = lender?.menu?.dataset[name] ?? "";
    this.menu.hidden = !lender?.menu;
    this.show("", lender?.unit ?? "");
  }

  get isDefault() {
    const { us, usDefault } = this.menu?.dataset ?? {};
    return Object.is(this.value, this.usual) || (this.unit === us && this.input.value === usDefault);
  }

  scale(unit) {
    const option = [...(this.menu?.options ?? [])].find(({ value }) => value === unit);
    return { size: Number(option?.dataset.size ?? 1), zero: Number(option?.dataset.zero ?? 0) };
  }

  // In SI; NaN while only Python can tell.
  get value() {
    const { size, zero } = this.scale(this.unit);
    return this.known ?? Number(((Number(this.input.value || NaN) - zero) * size).toPrecision(14));
  }

  reading(value, unit = this.unit) {
    const { size, zero } = this.scale(unit);
    return Number((value / size + zero).toFixed(zero ? 10 : 100));
  }

  // The unit in which the page shows a link's bare number.
  get bareUnit() {
    return (this.isUs() && this.menu?.dataset.us) || this.base;
  }

  text(number) {
    if (number === undefined && this.exact) return this.exact;
    const typed = (number ?? this.input.value).trim();
    // Elsewhere a comma may mark decimals, and Python asks which is meant.
    const text = this.isUs() ? typed.replace(THOUSANDS, (digits) => digits.replaceAll(",", "")) : typed;
    const goesWithout = this.unit === this.base && this.bareUnit === this.base;
    return text && BARE.test(text) && !goesWithout ? `${text} ${this.unit}` : text;
  }

  // The same value in another unit. The rounding that shows does not reach the case.
  convert(unit) {
    const { value } = this;
    if (unit === this.unit) return;
    if (!Number.isFinite(value)) return this.show(this.input.value, this.input.value ? this.unit : unit);
    const reading = this.reading(value, unit);
    this.show(typable(reading, SHOWN_DIGITS, unit), unit);
    this.known = value;
    this.exact = unit === this.bareUnit ? String(value) : `${typable(reading, 13, unit)} ${unit}`;
  }

  switchSystem() {
    if (this.menu?.dataset.us) this.convert(this.menu.dataset[this.isUs() ? "us" : "usual"]);
  }

  // Shows its default as a round number in its US unit, and says whether it has one.
  roundInUs() {
    const number = this.menu?.dataset.usDefault;
    if (number) this.show(number, this.menu.dataset.us);
    return Boolean(number);
  }

  // A link's number. With no unit it is in SI and °C, and shows so unless the units are US customary.
  enter(number, unit) {
    this.show(number, unit ?? this.base);
    if (unit === null && this.bareUnit !== this.base) return this.convert(this.bareUnit);
    if (!this.menu || !/\d{9}/.test(number) || !Number.isFinite(this.value)) return;
    const [exact, known] = [this.text(), this.value];
    this.show(typable(Number(number), SHOWN_DIGITS, this.unit));
    Object.assign(this, { exact, known });
  }

  // A link's text, before Python has read it.
  guess(text) {
    const units = [...(this.menu?.options ?? [])].map(({ value }) => value);
    const inLink = (unit) => ` ${unit.replace(/[°²³·]/g, (sign) => IN_LINKS[sign])}`;
    const unit = units.find((each) => each && text.endsWith(inLink(each)));
    if (unit) this.enter(text.slice(0, -inLink(unit).length), unit);
    else if (Number.isFinite(Number(text))) this.enter(text, null);
    else this.show(text, this.base);
  }

  // A script that fills the box knows nothing of the menu unless it has used it, and so means SI and °C.
  noteTyping(byPerson) {
    this.show(this.input.value, byPerson || this.isChosen ? this.unit : this.base);
    this.isFresh = BARE.test(this.input.value);
  }

  // A number that was just typed gets the chosen unit. Any other is converted.
  noteMenu() {
    this.isChosen = true;
    if (this.isFresh) this.show(this.input.value, this.menu.value);
    else this.convert(this.menu.value);
  }

  // A unit that was typed moves to the menu, and leaves the box once the typing is over.
  adoptUnit(number, unit) {
    if (unit === null || BARE.test(this.input.value)) return;
    this.show(this.input.value, unit);
    this.untidy = number;
    if (document.activeElement !== this.input) this.tidy();
  }

  tidy() {
    if (this.untidy) this.input.value = this.untidy;
    this.untidy = null;
  }
}
