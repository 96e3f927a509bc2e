// The form: sends what is typed, and shows what the desk says of each field.
import { act, announce, flush, on, sendSoon, unsentChanges } from "./exchange.js";

export const form = document.getElementById("form");
const INPUTS = "input[name], select[name], textarea[name]";
const unfolded = new Set(); // By the person, or because they have typed there.
let state;
let typing = false;
export let current = ""; // The address of the field that last had the focus.

export const partAt = (address) => form.querySelector(`[data-part="${CSS.escape(address)}"]`);
const inputsAt = (address) => [...form.querySelectorAll(`[name="${CSS.escape(address)}"]`)];
const shownInputs = (holder) => [...holder.querySelectorAll(INPUTS)].filter((each) => each.checkVisibility());

function valueOf(input) {
  if (!["radio", "checkbox"].includes(input.type)) return input.value;
  return inputsAt(input.name).filter((each) => each.checked).map((each) => each.value).join(", ");
}

function enter(address, text) {
  for (const input of inputsAt(address)) {
    if (["radio", "checkbox"].includes(input.type)) input.checked = text.split(", ").includes(input.value);
    else input.value = text;
  }
  sendSoon("values", address, text);
}

function unfold(address) {
  const parts = address.split(".");
  for (let length = 1; length <= parts.length; length++) unfolded.add(parts.slice(0, length).join("."));
  const part = partAt(address);
  if (!part) return;
  if (part.dataset.column) unfolded.add(part.dataset.column);
  unfolded.add(part.closest(".section").dataset.part);
}

// While a person types, fields appear but none goes away.
function showFolds() {
  const folded = new Set(state.folded.filter((address) => !unfolded.has(address)));
  for (const part of form.querySelectorAll("[data-part], [data-column]")) {
    const hide = folded.has(part.dataset.column ?? part.dataset.part);
    const mustStay = hide && (typing || part.contains(document.activeElement));
    if (part.hidden !== hide && !mustStay) part.hidden = hide;
  }
  const isHidden = (address) => (partAt(address) ?? form.querySelector(`[data-column="${CSS.escape(address)}"]`)).hidden;
  for (const more of form.querySelectorAll(".more")) {
    const buttons = [...more.querySelectorAll("button")];
    for (const button of buttons) button.hidden = !isHidden(button.dataset.unfold);
    more.hidden = buttons.every((button) => button.hidden);
  }
  for (const link of form.querySelectorAll("[data-section]")) {
    link.hidden = isHidden(link.dataset.section);
    link.lastElementChild.textContent = state.counts[link.dataset.section] ?? "";
  }
}

// Gives the holder one child of that class with that text, or none if there is no text.
function setNote(holder, tag, className, text) {
  let element = holder.querySelector(`:scope > .${className}`);
  if (!text) return element?.remove();
  if (!element) {
    element = Object.assign(document.createElement(tag), { className });
    if (holder.matches("section")) holder.firstElementChild.after(element);
    else holder.append(element);
  }
  if (element.textContent !== text) element.textContent = text;
  return element;
}

function showProblem(part, problem, isNeeded) {
  const note = setNote(part, "p", "problem", problem);
  if (note) note.id = `problem-${part.dataset.part}`;
  if (part.matches("td")) part.title = problem ?? "";
  if (part.matches("section, tr")) return;
  for (const input of part.querySelectorAll(INPUTS)) {
    input.ariaInvalid = problem ? "true" : null;
    input.ariaRequired = isNeeded ? "true" : null;
    if (note) input.setAttribute("aria-describedby", note.id);
    else input.removeAttribute("aria-describedby");
  }
}

const shortName = ({ page, text }) => (page ? `p. ${page}` : text.replace(/^entry (\d+) of the ledger$/, "ledger $1"));

function showOriginTag(part, origin) {
  const holder = part.querySelector(":scope > .control") ?? part;
  const tag = setNote(holder, "button", "origin", origin && shortName(origin));
  if (!tag) return;
  Object.assign(tag, { title: `Taken from ${origin.text}`, tabIndex: -1 });
  tag.dataset.origin = part.dataset.part;
}

function showNotes() {
  const needed = new Set(state.needed);
  for (const part of form.querySelectorAll("[data-part]")) {
    const address = part.dataset.part;
    const problem = state.problems[address];
    const origin = state.origins[address];
    let tone = state.tones[address] ?? (origin ? "taken" : "");
    if (needed.has(address)) tone = "needed";
    if (problem) tone = "unread";
    if (!tone && !part.dataset.noted) continue;
    part.dataset.noted = tone;
    showProblem(part, problem, needed.has(address));
    showOriginTag(part, origin);
  }
  for (const [address, title] of Object.entries(state.headings)) {
    const heading = document.getElementById(`of-${address}`);
    if (heading) heading.textContent = title;
  }
  for (const button of form.querySelectorAll("[data-all-yes]")) button.hidden = unanswered(button).length < 2;
}

function unanswered(button) {
  return [...button.closest("section").querySelectorAll(':scope > [data-noted=needed] [type=radio][value="yes"]')];
}

// A number that brings its own unit needs no other.
function showOwnUnit(input) {
  const unit = input.parentElement.querySelector(".unit");
  if (unit) unit.hidden = /[^\d\s.,<eE+−-]/.test(input.value);
}

function redraw(html) {
  const { name, selectionStart, selectionEnd } = form.contains(document.activeElement) ? document.activeElement : {};
  const scrolled = form.querySelector(".sections")?.scrollTop ?? 0;
  form.innerHTML = html;
  for (const [address, text] of Object.entries(unsentChanges().values)) enter(address, text);
  form.querySelectorAll(".control input").forEach(showOwnUnit);
  typing = false;
  showFolds();
  showNotes();
  form.querySelector(".sections").scrollTop = scrolled;
  const [input] = name ? inputsAt(name) : [];
  input?.focus({ preventScroll: true });
  if (input?.type === "text") input.setSelectionRange(selectionStart, selectionEnd);
  if (!input) setCurrent(current);
}

function setCurrent(address) {
  form.querySelector(".current")?.classList.remove("current");
  current = address && partAt(address) ? address : "";
  if (current) partAt(current).classList.add("current");
  announce("current", current);
}

function alignmentOf(part) {
  if (part.matches(".section")) return "start";
  return part.matches("section") ? "nearest" : "center";
}

// To a field, or to the first field of a row, a table or a section. With `turn`, a long table is turned to reach it.
export function go(address, { focus = true, turn = true } = {}) {
  unfold(address);
  showFolds();
  const part = partAt(address);
  if (!part) {
    if (turn && focus) act("reach", { address });
    return;
  }
  part.closest("details")?.setAttribute("open", "");
  const inputs = shownInputs(part);
  const input = part.matches("section") ? inputs[0] : (inputs.find((each) => each.checked) ?? inputs[0]);
  part.scrollIntoView({ block: alignmentOf(part) });
  if (!focus) return;
  (input ?? part).focus({ preventScroll: part.matches(".section") });
  if (input?.type === "text") input.select();
}

export function goToNextMissing() {
  const from = partAt(current);
  const follows = (address) => from?.compareDocumentPosition(partAt(address) ?? from) & Node.DOCUMENT_POSITION_FOLLOWING;
  const next = state.needed.find(follows) ?? state.needed[0];
  if (next) go(next);
}

// After a figure is taken from the report, the next empty field is made ready.
function moveOnFrom(address) {
  const inputs = shownInputs(form);
  const later = inputs.slice(inputs.findIndex((each) => each.name === address) + 1);
  const next = later.find((each) => each.name !== address && !("reshapes" in each.dataset) && !valueOf(each));
  const inReport = document.activeElement.closest("#report :focus-visible");
  if (next) go(next.name, { focus: !inReport });
  setCurrent(next?.name ?? address);
}

on("state", (answer) => {
  state = answer;
  if (answer.form) redraw(answer.form);
  else {
    showFolds();
    showNotes();
  }
  if (answer.focus) go(answer.focus, { turn: false });
  if (answer.view) go(answer.view, { focus: false });
  if (answer.after) moveOnFrom(answer.after);
});

form.addEventListener("input", ({ target }) => {
  if (target.dataset.unit) return sendSoon("units", target.dataset.unit, target.value);
  if (!target.name) return;
  if (target.type === "checkbox" && target.checked) {
    const isAlone = (box) => box.value === "none" || "reshapes" in box.dataset;
    for (const other of inputsAt(target.name)) {
      if (other !== target && (isAlone(other) || isAlone(target))) other.checked = false;
    }
  }
  typing = target.matches("[type=text], :not([type], select)");
  unfold(target.name);
  showOwnUnit(target);
  sendSoon("values", target.name, valueOf(target));
  if ("reshapes" in target.dataset) return flush({ form: true });
  for (const box of form.querySelectorAll("[data-reshapes]")) {
    if (target.name.startsWith(`${box.name}.`)) box.parentElement.remove(); // "There were none" no longer holds.
  }
});

form.addEventListener("focusin", ({ target }) => {
  if (target.name && !("reshapes" in target.dataset)) setCurrent(target.name);
});

form.addEventListener("focusout", () => {
  if (!typing) return;
  typing = false;
  setTimeout(showFolds, 300); // Not between a click's press and its release.
});

form.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (event.altKey || event.ctrlKey || event.metaKey || !target.name || target.closest(".grid")) return;
  const answer = target.type === "radio" ? { y: "yes", n: "no", Delete: "", Backspace: "" }[key] : undefined;
  if (answer !== undefined) enter(target.name, answer);
  if ((key === "Enter" && target.matches("input")) || answer) {
    event.preventDefault();
    const inputs = shownInputs(form);
    inputs.slice(inputs.indexOf(target)).find((each) => each.name !== target.name)?.focus();
  }
});

// A second click takes an answer back.
form.addEventListener("pointerdown", ({ target }) => {
  const radio = target.closest(".either label")?.control;
  if (radio) radio.dataset.was = radio.checked;
});

form.addEventListener("click", ({ target }) => {
  if (target.type === "radio") {
    if (target.dataset.was === "true") enter(target.name, "");
    delete target.dataset.was;
  }
  if (target.dataset.unfold?.includes("*")) {
    unfolded.add(target.dataset.unfold);
    showFolds();
    form.querySelector(`td[data-column="${CSS.escape(target.dataset.unfold)}"] > *`).focus();
  } else if (target.dataset.unfold) go(target.dataset.unfold);
  if ("allYes" in target.dataset) {
    const radios = unanswered(target);
    for (const radio of radios) enter(radio.name, "yes");
    radios.at(-1)?.focus();
  }
});
