// Dialogs, which the desk draws. Their forms are sent as JSON.
import { act, on } from "./exchange.js";

export const dialog = document.getElementById("dialog");

function bodyOf(form) {
  const body = JSON.parse(form.dataset.body);
  for (const input of form.querySelectorAll("[name]")) {
    if (input.name.endsWith("[]")) {
      const list = (body[input.name.slice(0, -2)] ??= []);
      if (input.type !== "checkbox" || input.checked) list.push(input.value);
    } else if (input.type === "checkbox") body[input.name] = input.checked;
    else if (input.type !== "radio" || input.checked) body[input.name] = input.value;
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
