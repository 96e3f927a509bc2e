// Talks to the desk. Requests go one at a time, and what was typed always goes before any other action.
export const root = document.getElementById("draft");
export const address = root.dataset.address;
export const answers = new EventTarget();

const PAUSE = 60; // Milliseconds after a key before it is sent.
const NO_ANSWER = "The desk does not answer, so your last change is not yet kept. It will be sent when the desk is back.";

const empty = () => ({ values: {}, units: {}, about: {} });
let unsent = empty();
let line = Promise.resolve();
let waiting = 0;
let timer;

export class Refusal extends Error {}

export const typed = () => unsent;
export const isSettled = () => !waiting && !hasUnsent();
const hasUnsent = () => Object.values(unsent).some((part) => Object.keys(part).length);

export function announce(name, detail) {
  answers.dispatchEvent(new CustomEvent(name, { detail }));
}

export function on(name, listener) {
  answers.addEventListener(name, (event) => listener(event.detail));
}

export async function ask(action, body) {
  const isJson = body && !(body instanceof FormData);
  const response = await fetch(`${address}/${action}`, {
    method: body ? "POST" : "GET",
    headers: { Accept: "application/json", ...(isJson && { "Content-Type": "application/json" }) },
    body: isJson ? JSON.stringify(body) : body,
  });
  const answer = await response.json();
  if (response.ok) return answer;
  const told = answer.problems.map(({ file, cause, cure }) => `${file && `${file}: `}${cause} ${cure}`);
  throw new Refusal(told.join(" "));
}

function inTurn(work) {
  waiting += 1;
  const done = line.then(work).finally(() => {
    waiting -= 1;
    announce("busy", !isSettled());
  });
  line = done.catch(() => {});
  announce("busy", true);
  return done;
}

async function sendTyped(form = false) {
  if (!hasUnsent()) return;
  const sent = unsent;
  unsent = empty();
  try {
    announce("answer", await ask("values", { ...sent, form }));
  } catch (error) {
    if (error instanceof Refusal) {
      announce("answer", await ask("state", {})); // The form must show what the draft holds.
    } else {
      for (const part in sent) unsent[part] = { ...sent[part], ...unsent[part] };
      timer = setTimeout(flush, 2000);
    }
    throw error;
  }
}

export function tell(error) {
  if (!(error instanceof Refusal || error instanceof TypeError)) throw error;
  announce("fault", error instanceof Refusal ? error.message : hasUnsent() ? NO_ANSWER : "The desk does not answer.");
}

export function flush(form = false) {
  clearTimeout(timer);
  return inTurn(() => sendTyped(form)).catch(tell);
}

// `part` is values, units or about.
export function type(part, key, text) {
  unsent[part][key] = text;
  announce("busy", true);
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE);
}

// `body` may be a function, which is asked once all that was typed is kept.
export function act(action, body = {}) {
  return inTurn(async () => {
    await sendTyped();
    announce("answer", await ask(action, typeof body === "function" ? body() : body));
  }).catch(tell);
}

addEventListener("beforeunload", (event) => {
  if (hasUnsent()) event.preventDefault();
});
