// An exercise: the givens, a box for each result that is asked for, and help step by step. Python judges the answers.
//
// On <html>: the class `exercise` while there is one, and `unsolved` until it is answered or given up.

import { $, $$, el, html, render, rich } from "./dom.js";
import { figure } from "./tables.js";
import { typesetSteps } from "./working.js";

function question({ name, title, symbol, units, unit }) {
  const options = units.map((each) => el("option", { value: each, selected: each === unit }, each || "of 1"));
  return el(
    "div",
    { class: "question" },
    el("label", { for: `answer-${name}` }, rich(title), symbol && ["\u00a0", el("var", {}, rich(symbol))]),
    el("input", { id: `answer-${name}`, "data-answer": name, spellcheck: "false", autocomplete: "off", autocapitalize: "off" }),
    units.length > 1 && el("select", { "aria-label": `Unit of ${title}` }, options),
    el("p", { class: "verdict", role: "status" }),
  );
}

export class Exercise {
  card = $("#exercise");

  // `ask` sends the attempt.
  constructor({ ask, another, leave }) {
    const change = (changes) => ((this.attempt = { ...this.attempt, ...changes }), ask());
    const actions = {
      check: () => change({ answers: this.answers() }),
      help: () => change({ help: (this.attempt.help ?? 0) + 1 }),
      reveal: () => change({ givenUp: true }),
      another,
      leave,
    };
    this.card.addEventListener("click", ({ target }) => actions[target.dataset.action]?.());
    this.card.addEventListener("keydown", ({ key, target }) => key === "Enter" && target.dataset.answer && actions.check());
  }

  // Before Python has read the link, so that nothing of the case shows even for a moment.
  open(isAsked) {
    this.attempt = {};
    if (isAsked) $("#announcement").textContent = "";
    for (const box of $$("[data-answer]", this.card)) box.value = "";
    this.mark(isAsked, isAsked);
  }

  mark(isAsked, isUnsolved) {
    html.classList.toggle("exercise", isAsked);
    html.classList.toggle("unsolved", isUnsolved);
  }

  answers() {
    const filled = $$("[data-answer]", this.card).filter(({ value }) => value.trim());
    const unit = (box) => $("select", box.parentElement)?.value ?? "";
    return Object.fromEntries(filled.map((box) => [box.dataset.answer, [box.value, unit(box)]]));
  }

  show({ exercise }) {
    this.mark(Boolean(exercise), Boolean(exercise) && !exercise.isDone);
    const { givens = [], questions = [], hint = [], steps = [], isDone, isInDoubt, hasMoreHelp } = exercise ?? {};
    render($("#givens"), givens, () => givens.map((text) => el("li", {}, rich(text))));
    const asked = questions.map(({ name, title, symbol, units, unit }) => ({ name, title, symbol, units, unit }));
    render($("#questions"), asked, () => asked.map(question));
    questions.forEach((each, index) => this.judge($("#questions").children[index], each, isDone));
    render($("#hint"), hint, () => hint.map((text) => el("p", {}, rich(text))));
    render($("#steps-so-far"), isDone ? [] : steps, typesetSteps);
    $("#exercise-doubt").hidden = !isInDoubt || isDone;
    const button = (action) => $(`[data-action=${action}]`, this.card);
    button("help").textContent = hint.length ? (steps.length ? "Next step" : "First step") : "Hint";
    button("help").hidden = isDone || !hasMoreHelp;
    button("check").hidden = button("reveal").hidden = Boolean(isDone);
    button("leave").hidden = !isDone;
    button("another").classList.toggle("primary", Boolean(isDone));
  }

  judge(row, { isRight, said, result }, isDone) {
    row.dataset.verdict = isRight ? "right" : said ? "wrong" : "";
    $("input", row).readOnly = Boolean(result);
    // Once it is done, the page below has the result under its hook.
    const value = result && (isDone ? el("b", {}, `${result.text} ${result.unit}`.trim()) : figure(result));
    render($(".verdict", row), [said, result, isDone], () => [rich(said), value && [" The page has ", value, "."]]);
  }
}
