// Tables of the form, which work as a spreadsheet's do: arrows, Enter, pasting, and always one more row.
import { act } from "./exchange.js";
import { form } from "./form.js";

const rowOf = (element) => element.closest(".grid tbody tr");
const inputOf = (cell) => cell?.querySelector("[name]");

function addRowAfter(row) {
  const added = row.cloneNode(true);
  const old = row.dataset.part;
  const own = old.replace(/\d+$/, (id) => Number(id) + 1);
  const number = Number(row.cells[0].textContent) + 1;
  added.cells[0].textContent = number;
  added.querySelectorAll(".problem, .origin, datalist").forEach((each) => each.remove());
  for (const part of [added, ...added.querySelectorAll("[data-part]")]) {
    part.dataset.part = part.dataset.part.replace(old, own);
    part.classList.remove("current");
    delete part.dataset.noted;
  }
  for (const input of added.querySelectorAll("[name]")) {
    const ariaLabel = input.ariaLabel.replace(/\d+$/, number);
    Object.assign(input, { name: input.name.replace(old, own), value: "", ariaLabel, ariaInvalid: null });
  }
  row.after(added);
}

function removeRow(row) {
  act("remove", { address: row.dataset.part });
}

form.addEventListener("input", ({ target }) => {
  const row = rowOf(target);
  if (row && !row.nextElementSibling && "grows" in row.closest("table").dataset) addRowAfter(row);
});

form.addEventListener("click", ({ target }) => {
  if ("removeRow" in target.dataset) removeRow(rowOf(target));
});

form.addEventListener("keydown", (event) => {
  const { target, key } = event;
  const row = rowOf(target);
  if (!row || !target.name || event.altKey) return;
  if (key === "Delete" && event.ctrlKey) {
    event.preventDefault();
    return removeRow(row);
  }
  const arrows = target.matches("input:not([list])") ? { ArrowDown: 1, ArrowUp: -1 } : {};
  const step = { ...arrows, Enter: event.shiftKey ? -1 : 1 }[key];
  if (!step) return;
  event.preventDefault();
  const other = step > 0 ? row.nextElementSibling : row.previousElementSibling;
  const input = inputOf(other?.cells[target.closest("td").cellIndex]);
  input?.focus();
  input?.select?.();
});

form.addEventListener("paste", (event) => {
  const row = rowOf(event.target);
  const text = event.clipboardData.getData("text/plain");
  if (!row || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const cells = [...row.querySelectorAll("td[data-part]:not([hidden])")];
  const columns = cells.map((cell) => cell.dataset.part.slice(row.dataset.part.length + 1));
  act("paste", { address: event.target.name, text, columns });
});
