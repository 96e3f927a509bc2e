// A draft's page: shows each answer of the desk, and sends the buttons' actions.
import { rememberedName, rememberName } from "../forms.js";
import { dialog } from "./dialog.js";
import { act, announce, flush, isSettled, on, root, sendSoon } from "./exchange.js";
import { current, go, goToNextMissing } from "./form.js";
import "./grid.js";
import { showOrigin } from "./report.js";
import { showTab, TABS } from "./tabs.js";

const byId = (id) => document.getElementById(id);
const toast = byId("toast");
const reviewer = root.querySelector("[data-about=reviewer]");
const shown = {}; // The HTML that each element was last filled with.
let revision;
let toastTimer;

function say(text, { undoable = false, fault = false } = {}) {
  clearTimeout(toastTimer);
  Object.assign(toast, { hidden: !text, className: fault ? "fault" : "" });
  toast.firstElementChild.textContent = text ?? "";
  toast.lastElementChild.hidden = !undoable;
  toastTimer = setTimeout(() => (toast.hidden = true), fault ? 20_000 : 10_000);
}

// Lists that were unfolded stay so.
function fill(id, html) {
  if (html === undefined || shown[id] === html) return;
  const element = byId(id);
  const open = [...element.querySelectorAll("details[open]")].map((each) => each.dataset.key);
  const hadFocus = element.contains(document.activeElement);
  element.innerHTML = shown[id] = html;
  for (const each of element.querySelectorAll("details")) each.open ||= open.includes(each.dataset.key);
  if (hadFocus) element.focus();
}

on("answer", (answer) => {
  if (answer.go) return location.assign(answer.go);
  if (answer.revision === undefined) return;
  if (!answer.form && answer.was !== revision) act("state"); // It was changed in another window.
  revision = answer.revision;
  const { told: message, undoable } = answer;
  if (message) dialog.close();
  fill("verdict-bar", answer.bar);
  fill("review", answer.panel);
  fill("files", answer.files);
  byId("title").textContent = answer.title;
  if (!reviewer.value && answer.reviewer && message) {
    reviewer.value = answer.reviewer; // It was first given with a decision.
    rememberName(answer.reviewer);
  }
  byId("change").hidden = !answer.blank;
  root.querySelector("[data-needs-verdict]").hidden = !answer.verdict;
  say(message, { undoable });
  announce("state", answer);
});

on("fault", (text) => {
  const place = dialog.open && dialog.querySelector(".fault");
  if (place) Object.assign(place, { hidden: false, textContent: text });
  else say(text, { fault: true });
});

on("busy", (busy) => {
  root.ariaBusy = String(busy);
  byId("kept").textContent = busy ? "Keeping…" : "Kept";
});

function addFiles(files, address = "") {
  if (!files.length) return;
  const body = new FormData();
  for (const file of files) body.append("files", file);
  body.append("address", address);
  say("Adding the files…");
  act("add-files", body);
}

root.addEventListener("click", async (event) => {
  const target = event.target.closest("a, button");
  if (!target) return;
  const { dataset } = target;
  if (dataset.go) {
    event.preventDefault();
    go(dataset.go);
  } else if (target.href && !isSettled()) {
    event.preventDefault(); // A memo must hold what was just typed.
    await flush();
    if (isSettled()) target.click();
  }
  if (dataset.tab) showTab(dataset.tab, { focus: true });
  if (dataset.origin) showOrigin(dataset.origin);
  if ("nextMissing" in dataset) goToNextMissing();
  if (dataset.act && target.ariaBusy !== "true") {
    target.ariaBusy = "true";
    if (dataset.busy) say(dataset.busy);
    await act(dataset.act, () => ({ ...JSON.parse(dataset.body ?? "{}"), revision }));
    target.ariaBusy = "false";
  }
});

root.addEventListener("input", ({ target }) => {
  if (target.dataset.about) sendSoon("about", target.dataset.about, target.value);
  if (target === reviewer) rememberName(target.value);
});

root.addEventListener("change", ({ target }) => {
  if (!("addFiles" in target.dataset)) return;
  addFiles([...target.files], target.dataset.addFiles);
  target.value = "";
});

document.addEventListener("dragover", (event) => {
  if (event.dataTransfer.types.includes("Files")) event.preventDefault();
});
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  addFiles([...event.dataTransfer.files]);
});

document.addEventListener("keydown", (event) => {
  if (!event.altKey || event.ctrlKey || dialog.open) return;
  const tab = TABS[Number(event.code.replace("Digit", "")) - 1];
  if (tab) {
    showTab(tab);
    const pane = byId(tab);
    (pane.querySelector('.page[tabindex="0"]') ?? pane).focus({ preventScroll: true });
  } else if (event.code === "Digit0") go(current || "id");
  else if (event.code === "KeyN") goToNextMissing();
  else if (event.code === "KeyZ") act("undo");
  else return;
  event.preventDefault();
});

const first = JSON.parse(root.dataset.state);
delete root.dataset.state;
showTab(first.reports.length && first.needed.length ? "report" : "review");
announce("answer", first);
if (!reviewer.value && rememberedName()) {
  reviewer.value = rememberedName();
  sendSoon("about", "reviewer", reviewer.value);
}
