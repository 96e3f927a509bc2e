// Dialogs, which the desk draws. Their forms are sent as JSON.
import { act, on } from "./exchange.js";

export const dialog = document.getElementById("dialog");

function bodyOf(form) {
  const body = JSON.parse(form.dataset.body);
  for (const input of form.querySelectorAll("[name]")) {
    const name = input.name.replace("[]", "");
    if (input.type === "checkbox" && name === input.name) body[name] = input.checked;
    else if (["radio", "checkbox"].includes(input.type) && !input.checked) continue;
    else if (name === input.name) body[name] = input.value;
    else (body[name] ??= []).push(input.value);
  }
  return body;
}

on("answer", (answer) => {
  if (answer.dialog) {
    dialog.close();
    dialog.innerHTML = answer.dialog;
    dialog.showModal();
  }
});

dialog.addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = event.target;
  if (form.ariaBusy === "true") return;
  form.ariaBusy = "true";
  await act(form.dataset.action, bodyOf(form));
  form.ariaBusy = "false";
});

dialog.addEventListener("change", ({ target }) => {
  if (target.dataset.asksAgain) act(target.dataset.asksAgain, bodyOf(target.form));
});

dialog.addEventListener("input", ({ target, inputType }) => {
  if ("sendsOnPaste" in target.dataset && inputType === "insertFromPaste") target.form.requestSubmit();
});

dialog.addEventListener("click", ({ target }) => {
  if ("close" in target.dataset) dialog.close();
});
