// The tester's report: its pages, the places that values came from, and its proposals.
import { act, ask, on, Refusal, reportError } from "./exchange.js";
import { current, partAt } from "./form.js";
import { placedAt, watchPointer } from "./pointing.js";
import { showTab } from "./tabs.js";

const byId = (id) => document.getElementById(id);
const [pane, pages, chooser, pageNumber] = ["report", "pages", "report-name", "report-page"].map(byId);
const ZOOMS = [1, 1.35, 1.8, 2.5];
let name = ""; // Of the report that is shown.
let opening = Promise.resolve();
let state = { origins: {}, proposals: {} };
let zoom = 0;

const holderOf = (page) => pages.querySelector(`[data-page="${page}"]`);
const query = (more) => new URLSearchParams({ name, ...more });
const offered = () => [...pages.querySelectorAll(".offered li")];

function take(page, box, text = "") {
  act("take", { name, page, box, text, address: current });
}

async function loadFigures(pageHolder) {
  const page = Number(pageHolder.dataset.page);
  const { figures, tables } = await ask(`pdf/figures?${query({ page })}`);
  const button = (box, label, className, action) => {
    const made = Object.assign(placedAt(box, document.createElement("button")), { type: "button", tabIndex: -1, ariaLabel: label, className });
    made.addEventListener("click", action);
    return made;
  };
  pageHolder.querySelector(".figures").replaceChildren(
    ...figures.map(({ box, text }) => button(box, text, "figure", () => take(page, box, text))),
    ...tables.map((box) => button(box, "Take this table", "table", () => act("match", { name, page, box }))),
  );
  pageHolder.classList.toggle("scanned", !figures.length);
}

const nearView = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((each) => each.isIntersecting)) {
      nearView.unobserve(target);
      loadFigures(target).catch(() => {});
    }
  },
  { root: pages, rootMargin: "100% 0px" },
);

async function loadProposals() {
  const asked = name;
  const { proposals } = await ask(`pdf/proposals?${query()}`);
  if (asked !== name) return;
  for (const pageHolder of pages.children) pageHolder.firstElementChild.innerHTML = proposals[pageHolder.dataset.page] ?? "";
  state.proposals[name] = offered().map((item) => item.dataset.key);
  showMarks();
}

async function openReport(chosen) {
  chooser.value = name = chosen;
  nearView.disconnect();
  pages.replaceChildren();
  try {
    pages.innerHTML = (await ask(`pdf/pages?${query()}`)).pages;
  } catch (error) {
    if (!(error instanceof Refusal)) return reportError(error);
    return pages.append(Object.assign(document.createElement("p"), { className: "panel bad", textContent: error.message }));
  }
  byId("report-length").textContent = pageNumber.max = pages.children.length;
  for (const pageHolder of pages.children) nearView.observe(pageHolder);
  byId("proposed").textContent = "reading…";
  loadProposals().catch(reportError);
}

// The focus goes on to the next proposal, or back to the last one.
function removeProposal(item) {
  const all = offered();
  const next = all[all.indexOf(item) + 1] ?? all.at(-2);
  const list = item.parentElement;
  const holder = item.closest(".offered");
  const hadFocus = holder.contains(document.activeElement);
  item.remove();
  holder.querySelector(".how-many").textContent = list.children.length;
  if (!list.children.length) holder.replaceChildren();
  if (hadFocus) next?.querySelector("button").focus();
}

function showMarks() {
  pages.querySelectorAll(".marks").forEach((each) => each.replaceChildren());
  const mark = (page, box, className) => {
    const made = Object.assign(placedAt(box, document.createElement("div")), { className });
    holderOf(page)?.querySelector(".marks").append(made);
    return made;
  };
  for (const [address, { file, page, box }] of Object.entries(state.origins)) {
    if (file === name && box) mark(page, box, address === current ? "taken lit" : "taken").dataset.address = address;
  }
  const openKeys = state.proposals[name];
  if (!openKeys) return;
  for (const item of offered()) {
    const key = item.dataset.key;
    if (!openKeys.includes(key)) removeProposal(item);
    else for (const [page, box] of JSON.parse(item.dataset.places)) mark(page, box, "proposed").dataset.key = key;
  }
  const count = offered().length;
  byId("proposed").textContent = count ? `${count} proposed` : "";
  byId("next-proposal").hidden = !count;
}

export async function showOrigin(address) {
  const origin = state.origins[address];
  if (!origin?.page || !state.reports.includes(origin.file)) return;
  showTab("report");
  if (origin.file !== name) opening = openReport(origin.file);
  await opening;
  showMarks();
  pages.querySelector(".lit")?.classList.remove("lit");
  const mark = pages.querySelector(`[data-address="${CSS.escape(address)}"]`);
  mark?.classList.add("lit");
  (mark ?? holderOf(origin.page))?.scrollIntoView({ block: "center", inline: "nearest" });
}

function light(item) {
  for (const mark of pages.querySelectorAll(".proposed")) mark.classList.toggle("lit", mark.dataset.key === item?.dataset.key);
}

function showLit() {
  pages.querySelector(".proposed.lit")?.scrollIntoView({ block: "nearest" });
}

on("state", (answer) => {
  const known = state.proposals[name];
  state = answer;
  state.proposals[name] ??= known;
  const { reports } = answer;
  if (reports.join("/") !== [...chooser.options].map((each) => each.value).join("/")) {
    chooser.replaceChildren(...reports.map((each) => new Option(each, each, false, each === name)));
  }
  byId("no-report").hidden = reports.length > 0;
  pane.firstElementChild.hidden = pages.hidden = !reports.length;
  if (answer.show) showTab("report");
  if (answer.show || (reports.length && !reports.includes(name))) opening = openReport(answer.show || reports[0]);
  const listed = offered().map((item) => item.dataset.key);
  if (known && state.proposals[name].some((key) => !listed.includes(key))) loadProposals().catch(reportError);
  showMarks();
});

on("current", (address) => {
  const part = partAt(address);
  const label = part?.querySelector(".label > *")?.textContent ?? part?.querySelector("[name]")?.ariaLabel;
  byId("report-hint").textContent = label
    ? `Click the figure for: ${label}`
    : "Click in a field and then on its figure, or drag over a table.";
  if (!pane.hidden && state.origins[address]?.file === name && !pages.contains(document.activeElement)) showOrigin(address);
});

for (const event of ["pointerover", "focusin"]) {
  pages.addEventListener(event, ({ target }) => light(target.closest(".offered li")));
}

pages.addEventListener("focusin", ({ target }) => {
  if (target.matches(".offered li :focus-visible")) showLit();
});

pages.addEventListener("click", ({ target }) => {
  if (target.closest(".offered li > span")) showLit();
  if (!target.closest("[data-confirm-page]")) return;
  const keys = [...target.closest(".offered").querySelectorAll("li")].map((item) => item.dataset.key);
  act("confirm", { name, keys });
});

pages.addEventListener("scroll", () => {
  const middle = pages.getBoundingClientRect().top + pages.clientHeight / 3;
  const pageHolder = [...pages.children].find((each) => each.getBoundingClientRect().bottom > middle);
  if (!pageHolder?.dataset.page || document.activeElement === pageNumber) return;
  pageNumber.value = pageHolder.dataset.page;
  makeTabStop(pageHolder);
});

function makeTabStop(pageHolder) {
  pages.querySelector('.page[tabindex="0"]')?.setAttribute("tabindex", "-1");
  pageHolder.querySelector(".page").tabIndex = 0;
}

pageNumber.addEventListener("input", () => {
  const pageHolder = holderOf(Number(pageNumber.value));
  pageHolder?.scrollIntoView();
  if (pageHolder) makeTabStop(pageHolder);
});
chooser.addEventListener("change", () => (opening = openReport(chooser.value)));
byId("next-proposal").addEventListener("click", () => {
  const all = offered();
  const item = all.find((each) => each.closest(".page-holder").dataset.page >= Number(pageNumber.value)) ?? all[0];
  item.closest(".page-holder").scrollIntoView();
  item.querySelector("button").focus();
});
for (const button of pane.querySelectorAll("[data-zoom]")) {
  button.addEventListener("click", () => {
    const share = pages.scrollTop / pages.scrollHeight;
    zoom = Math.min(Math.max(zoom + Number(button.dataset.zoom), 0), ZOOMS.length - 1);
    pages.style.setProperty("--zoom", ZOOMS[zoom]);
    pages.scrollTop = share * pages.scrollHeight;
  });
}

watchPointer(pages, take);
