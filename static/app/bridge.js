// The browser as Python sees it (py/pulleycalc/web/browser.py), and the events that go the other way.
import morphdom from "./morphdom.js";
import { post, settings } from "./host.js";

const app = document.getElementById("app");
const site = new URL("..", import.meta.url);
const PREFIX = `pulleycalc:${site.pathname}:`; // several copies of the site may share an origin
let send = () => {};
let pendingRoute = null;
let routeTimes = [];
let routeTimer, previewTimer, pauseTimer;
let folds = new Map(); // the HTML of each fold of the form, as last drawn
let unsaved = false;

function light() {
  const name = document.activeElement?.name?.split(".").pop();
  for (const shape of app.querySelectorAll(".lit")) shape.classList.remove("lit");
  if (name) for (const shape of app.querySelectorAll(`[data-field~="${CSS.escape(name)}"]`)) shape.classList.add("lit");
}

// The embed page's preview starts a Python of its own, so it waits for a pause in the typing.
function loadPreview() {
  const frame = app.querySelector("iframe[data-src]");
  clearTimeout(previewTimer);
  if (!frame || frame.shown === frame.dataset.src) return;
  previewTimer = setTimeout(() => frame.contentWindow?.location.replace((frame.shown = frame.dataset.src)), 600);
}

// Parsing a long form costs as much as the calculation does, so its unchanged folds are passed over.
function withoutUnchangedFolds(html) {
  const before = folds;
  folds = new Map();
  return html.replace(/<details id="(fold-[^"]+)".*?<\/details>/gs, (fold, id) => {
    folds.set(id, fold);
    return before.get(id) === fold && document.getElementById(id) ? `<details id="${id}" data-keep></details>` : fold;
  });
}

function beforeUpdate(live, wanted) {
  if (wanted.hasAttribute("data-keep")) return false;
  if (live.tagName === "DETAILS" && !wanted.hasAttribute("data-reveal")) wanted.open = live.open;
  return !live.isEqualNode(wanted);
}

// Fields lie below answers that grow and shrink as they are typed in. Keep the field under the finger.
function holdingStill(change) {
  const held = document.activeElement?.closest("form") && document.activeElement;
  const before = held?.getBoundingClientRect().top;
  change();
  if (held?.isConnected) scrollBy(0, held.getBoundingClientRect().top - before);
}

function setRoute(route, push) {
  routeTimes = [...routeTimes.slice(-59), performance.now()];
  try {
    history[push ? "pushState" : "replaceState"](null, "", route);
  } catch {} // a sandbox may forbid it, and the page works without
}

export function flushRoute() {
  clearTimeout(routeTimer);
  if (pendingRoute) setRoute(pendingRoute, false);
  pendingRoute = null;
}

async function share(text) {
  const copied = await Promise.resolve(navigator.clipboard?.writeText(text).then(() => true)).catch(() => false);
  document.getElementById("shared-label").textContent = copied ? "Copied. Paste it where you need it." : "Copy this:";
  document.getElementById("shared").value = text;
  document.getElementById("sharing").showModal();
  document.getElementById("shared").select();
}

// None of these may return a promise: Python runs here without an event loop.
export const browser = {
  show(html, title, fresh) {
    if (document.title !== title) document.title = title;
    if (fresh) {
      const inside = document.hasFocus();
      app.innerHTML = html;
      folds.clear();
      if (inside) document.getElementById("main").focus({ preventScroll: true });
      scrollTo(0, 0);
      if (inside && settings.framed) app.scrollIntoView(); // in an embed, it is the host page that has scrolled
    } else {
      const wanted = document.createElement("div");
      wanted.innerHTML = withoutUnchangedFolds(html);
      holdingStill(() => morphdom(app, wanted, { childrenOnly: true, onBeforeElUpdated: beforeUpdate }));
    }
    light();
    loadPreview();
  },
  locate(route, push) {
    if (push) {
      flushRoute();
      return setRoute(route, true);
    }
    // Safari allows a hundred changes of address in thirty seconds. Near that, wait for a pause in the typing.
    pendingRoute = route;
    clearTimeout(routeTimer);
    const busy = routeTimes.length === 60 && performance.now() - routeTimes[0] < 30_000;
    routeTimer = setTimeout(flushRoute, busy ? 800 : 0);
  },
  address: () => site.href,
  holds: (id) => document.getElementById(id) !== null,
  focus(selector) {
    const wanted = app.querySelector(selector);
    const fold = wanted?.closest("details");
    if (fold) fold.open = true;
    if (document.hasFocus()) wanted?.focus();
  },
  share: (text) => void share(text),
  download(name, type, text) {
    const href = URL.createObjectURL(new Blob([text], { type }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },
  print: () => void setTimeout(print),
  post: (kind, json) => post(kind, JSON.parse(json)),
  later: () => void setTimeout(send, 0, "tick"),
  guard: (state) => void (unsaved = state),
  read(key) {
    try {
      return localStorage.getItem(PREFIX + key) ?? "";
    } catch {
      return "";
    }
  },
  write(key, text) {
    try {
      if (text) localStorage.setItem(PREFIX + key, text);
      else localStorage.removeItem(PREFIX + key);
      return "";
    } catch (error) {
      return error.name === "QuotaExceededError" ? "full" : "denied";
    }
  },
  stored() {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
      return keys.map((key) => key.slice(PREFIX.length)).join("\n");
    } catch {
      return "";
    }
  },
};

// Folded working is left out while keys are arriving, and written at the next pause or as soon as it is wanted.
function onTyping({ name, value }) {
  const folded = document.getElementById("working")?.open === false;
  clearTimeout(pauseTimer);
  pauseTimer = folded ? setTimeout(catchUp, 400) : 0;
  send(folded ? "typing" : "input", name, value);
}

function catchUp() {
  if (!pauseTimer) return;
  clearTimeout(pauseTimer);
  pauseTimer = 0;
  send("pause");
}

function unfoldForPrint() {
  catchUp();
  for (const fold of app.querySelectorAll("details.unfolds")) fold.open = true;
}

async function onInput({ target }) {
  if (target.type !== "file") return target.name && onTyping(target);
  const [file] = target.files;
  if (!file) return;
  // One byte past the limit is enough for Python to refuse it, however big the file is.
  const bytes = new Uint8Array(await file.slice(0, Number(target.dataset.most) + 1).arrayBuffer());
  target.value = "";
  send("file", file.name, bytes);
}

function onClick({ target }) {
  flushRoute();
  const pressed = target.closest("[data-do]");
  if (pressed) send("do", pressed.dataset.do, pressed.dataset.argument);
  else if (target.closest("a")?.href === location.href) send("route", location.hash);
}

export function listen(receiver) {
  send = receiver;
  app.addEventListener("input", onInput);
  app.addEventListener("click", onClick);
  app.addEventListener("focusin", light);
  app.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", () => ((pendingRoute = null), send("route", location.hash)));
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && send("storage", key.slice(PREFIX.length)));
  addEventListener("beforeunload", (event) => (flushRoute(), unsaved && event.preventDefault()));
  addEventListener("beforeprint", unfoldForPrint);
  app.addEventListener("toggle", catchUp, true);
  document.getElementById("close-sharing").onclick = () => document.getElementById("sharing").close();
}
