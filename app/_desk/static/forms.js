// Forms that save: each is sent once, says that it is working, and remembers the reviewer's name.
const NAME = "vaporgate-name";

function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null; // The browser may forbid it.
  }
}

export const rememberedName = () => withStorage((storage) => storage.getItem(NAME));
export const rememberName = (name) => withStorage((storage) => storage.setItem(NAME, name));

for (const input of document.querySelectorAll("[data-remember]")) {
  input.value = rememberedName() || input.value;
}

// On the document, so that a form's own checks come first.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.dataset.busy || event.defaultPrevented) return;
  if (form.ariaBusy === "true") return event.preventDefault();
  const { by } = form.elements;
  if (by && by.value !== by.defaultValue) rememberName(by.value); // Not a login name.
  const progress = form.querySelector("[data-progress]");
  const atRest = progress.textContent;
  const rest = () => {
    form.ariaBusy = "false";
    progress.textContent = atRest;
  };
  progress.textContent = form.dataset.busy;
  form.ariaBusy = "true";
  addEventListener("pageshow", rest, { once: true }); // On coming back.
  setTimeout(rest, 120_000); // The sending may have been stopped. A second one adds nothing to the ledger.
});

// A link to a folded rule unfolds it.
function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.matches("details")) target.open = true;
}
addEventListener("hashchange", unfoldTarget);
unfoldTarget();
