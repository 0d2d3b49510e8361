// Turns what the user does into events for Python.
import { app } from "./dom.js";
import { followKeyboard, watchPopUps } from "./in-view.js";
import { offerKeys } from "./keys.js";
import { keepPlace, notePlace } from "./place.js";
import { watchOtherTabs } from "./storage.js";
import { focus, light, scrollToPart } from "./view.js";

/** Remedies, questions, hand-offs and folded working are left out while keys are arriving. They follow at the next
 * pause, or as soon as they are wanted. */
class Typing {
  #timer = 0;

  /** @param {Send} send */
  constructor(send) {
    this.send = send;
  }

  /** @param {HTMLInputElement} field */
  report(field) {
    const { name, value, type, checked } = field;
    const isKey = field.matches("input:not([type]), textarea");
    const keyEvent = document.querySelector("details#working[open]") ? "watching" : "typing";
    if (isKey) field.defaultValue = value; // so that a redraw sees the difference if an undo empties it again
    field.closest(".example")?.classList.remove("example"); // it is the user's own, even before Python says so
    clearTimeout(this.#timer);
    this.#timer = isKey ? setTimeout(() => this.catchUp(), 400) : 0;
    this.send(isKey ? keyEvent : "input", name, type === "checkbox" && !checked ? "" : value);
  }

  catchUp() {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.send("pause");
  }
}

/** @param {HTMLInputElement} field @param {Send} send */
async function sendFile(field, send) {
  const file = field.files?.[0];
  if (!file) return;
  // One byte past the limit is enough for Python to refuse it, however big the file is.
  const bytes = new Uint8Array(await file.slice(0, Number(field.dataset.most) + 1).arrayBuffer());
  field.value = "";
  send("file", file.name, bytes);
}

/** Tapping the choice that the example already has changes nothing, but it makes it the user's own.
 * @param {HTMLInputElement} radio @param {Send} send */
const sendChoice = (radio, send) => send("input", radio.name, radio.value);

// After one of these, something else is under the finger.
const REMOVING = ["delete", "forget", "remove", "remove_section", "keep_only", "unset", "duplicate", "save"];
const DOUBLE_TAP_MS = 500;
/** @type {MouseEvent | undefined} */
let lastRemoval;

/** The second half of a double tap would remove the next one too. @param {MouseEvent} event */
function ignoreSecondTap(event) {
  const last = lastRemoval;
  const isNear = last && Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < 30;
  if (isNear && event.detail && (event.detail > 1 || event.timeStamp - last.timeStamp < DOUBLE_TAP_MS)) {
    event.preventDefault();
    return event.stopPropagation();
  }
  const action = /** @type {Element} */ (event.target).closest("[data-do]")?.getAttribute("data-do");
  lastRemoval = REMOVING.includes(action ?? "") ? event : undefined;
}

/** The page's history takes the place of a box's own, which knows nothing of the other boxes.
 * @param {KeyboardEvent} event @param {Send} send */
function sendUndoKey(event, send) {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !(key === "z" || (key === "y" && event.ctrlKey))) return;
  if (event.target instanceof Element && event.target.closest("[type=search], dialog")) return;
  event.preventDefault();
  send("do", key === "y" || event.shiftKey ? "redo" : "undo", "");
}

/** A picture's letter works before Python is ready. Only Python can bring out a field that is hidden.
 * @param {string} name @param {Send} send */
function goToField(name, send) {
  const selector = `[name="${CSS.escape(name)}"]`;
  if (app.querySelector(selector)) focus(selector);
  else send("do", "go_to", name);
}

/** @param {Element} target @param {Send} send */
function sendClick(target, send) {
  const pressed = /** @type {HTMLElement | null} */ (target.closest("[data-do]"));
  const letter = target.closest("[data-letter]")?.getAttribute("data-letter");
  const part = target.closest("[data-scroll-to]")?.getAttribute("data-scroll-to");
  if (pressed) send("do", pressed.dataset.do, pressed.dataset.argument);
  else if (letter) goToField(letter, send);
  else if (part) scrollToPart(part);
  else if (target.matches(".example :checked")) sendChoice(/** @type {HTMLInputElement} */ (target), send);
  else if (target.closest("a")?.href === location.href) send("route", location.hash);
}

/** Enter, which is Next on a tablet's keyboard, goes to the next box. After the last, it puts the keyboard away.
 * @param {KeyboardEvent} event */
function goToNextBox(event) {
  const box = event.target;
  if (event.key !== "Enter" || event.isComposing || !(box instanceof HTMLInputElement)) return;
  if (box.getAttribute("enterkeyhint") !== "next") return;
  event.preventDefault();
  const all = /** @type {NodeListOf<HTMLInputElement>} */ (app.querySelectorAll("input[enterkeyhint=next]"));
  const shown = [...all].filter((each) => each.offsetParent && !each.closest("details:not([open])"));
  const next = shown[shown.indexOf(box) + 1];
  if (!next) return box.blur();
  next.focus();
  next.select();
}

/** The first tap on a filled box selects its text, so that typing replaces it. A second places the caret. */
function selectOnFirstTap() {
  /** @type {EventTarget | null} */
  let hadFocus = null;
  app.addEventListener("pointerdown", () => {
    hadFocus = document.activeElement;
  });
  app.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLInputElement && target.closest(".entry, .quoted")) || target === hadFocus) return;
    if (target.selectionStart === target.selectionEnd) target.select();
  });
}

/** @param {Send} send @param {import("./address.js").AddressBar} addressBar */
export function listen(send, addressBar) {
  const typing = new Typing(send);
  app.addEventListener("input", ({ target }) => {
    const field = /** @type {HTMLInputElement} */ (target);
    if (field.type === "file") sendFile(field, send);
    else if (field.name) typing.report(field);
  });
  app.addEventListener("click", ({ target }) => {
    if (/** @type {Element} */ (target).closest("a")) typing.catchUp(); // a link's address is read after this
    addressBar.flush();
    notePlace();
    sendClick(/** @type {Element} */ (target), send);
  });
  app.addEventListener("click", ignoreSecondTap, true);
  addEventListener("keydown", (event) => sendUndoKey(event, send));
  app.addEventListener("focusin", light);
  app.addEventListener("keydown", goToNextBox);
  selectOnFirstTap();
  keepPlace();
  offerKeys();
  followKeyboard();
  watchPopUps();
  app.addEventListener("submit", (event) => event.preventDefault());
  app.addEventListener("toggle", () => typing.catchUp(), true);
  addEventListener("beforeprint", () => {
    typing.catchUp();
    send("print");
    for (const fold of app.querySelectorAll("details.unfolds")) fold.toggleAttribute("open", true);
  });
  addEventListener("hashchange", () => {
    addressBar.dropPending();
    send("route", location.hash);
  });
  addEventListener("beforeunload", () => addressBar.flush());
  // A long job is written at the pause, which must not be missed when the page is closed.
  addEventListener("pagehide", () => typing.catchUp());
  document.addEventListener("visibilitychange", () => typing.catchUp());
  watchOtherTabs((key) => send("storage", key));
}
