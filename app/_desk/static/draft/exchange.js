// Talks to the desk. Requests go one at a time, and what was typed always goes before any other action.
export const root = document.getElementById("draft");
const address = root.dataset.address;
const events = new EventTarget();

const PAUSE = 60; // Milliseconds after a key before it is sent.
const NO_ANSWER = "The desk does not answer, so your last change is not yet kept. It will be sent when the desk is back.";

const empty = () => ({ values: {}, units: {}, about: {} });
let unsent = empty();
let queue = Promise.resolve();
let queued = 0;
let timer;

export class Refusal extends Error {}

export const unsentChanges = () => unsent;
export const isSettled = () => !queued && !hasUnsent();
const hasUnsent = () => Object.values(unsent).some((part) => Object.keys(part).length);

export function announce(name, detail) {
  events.dispatchEvent(new CustomEvent(name, { detail }));
}

export function on(name, listener) {
  events.addEventListener(name, (event) => listener(event.detail));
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
  const texts = answer.problems.map(({ file, cause, cure }) => (file ? `${file}: ${cause} ${cure}` : `${cause} ${cure}`));
  throw new Refusal(texts.join(" "));
}

function enqueue(work) {
  queued += 1;
  const done = queue.then(work).finally(() => {
    queued -= 1;
    announce("busy", !isSettled());
  });
  queue = done.catch(() => {});
  announce("busy", true);
  return done;
}

async function sendTyped({ form = false } = {}) {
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

export function reportError(error) {
  if (error instanceof Refusal) return announce("fault", error.message);
  if (!(error instanceof TypeError)) throw error; // fetch() throws a TypeError when there is no connection.
  announce("fault", hasUnsent() ? NO_ANSWER : "The desk does not answer.");
}

// Sends what is typed at once. With `form`, the form is drawn anew.
export function flush({ form = false } = {}) {
  clearTimeout(timer);
  return enqueue(() => sendTyped({ form })).catch(reportError);
}

// `part` is values, units or about.
export function sendSoon(part, key, text) {
  unsent[part][key] = text;
  announce("busy", true);
  clearTimeout(timer);
  timer = setTimeout(flush, PAUSE);
}

// `body` may be a function, which is asked once all that was typed is kept.
export function act(action, body = {}) {
  return enqueue(async () => {
    await sendTyped();
    announce("answer", await ask(action, typeof body === "function" ? body() : body));
  }).catch(reportError);
}

addEventListener("beforeunload", (event) => {
  if (hasUnsent()) event.preventDefault();
});
