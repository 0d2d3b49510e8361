// Turns what the user does into events for Python.
import { app } from "./dom.js";
import { watchOtherTabs } from "./storage.js";
import { light } from "./view.js";

/** Folded working is left out while keys are arriving, and written at the next pause or as soon as it is wanted. */
class Typing {
  #timer = 0;

  /** @param {Send} send */
  constructor(send) {
    this.send = send;
  }

  /** @param {HTMLInputElement} field */
  report({ name, value }) {
    const folded = document.querySelector("details#working:not([open])") !== null;
    clearTimeout(this.#timer);
    this.#timer = folded ? setTimeout(() => this.catchUp(), 400) : 0;
    this.send(folded ? "typing" : "input", name, value);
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

/** @param {Element} target @param {Send} send */
function sendClick(target, send) {
  const pressed = /** @type {HTMLElement | null} */ (target.closest("[data-do]"));
  if (pressed) send("do", pressed.dataset.do, pressed.dataset.argument);
  else if (target.closest("a")?.href === location.href) send("route", location.hash);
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
    addressBar.flush();
    sendClick(/** @type {Element} */ (target), send);
  });
  app.addEventListener("focusin", light);
  app.addEventListener("submit", (event) => event.preventDefault());
  app.addEventListener("toggle", () => typing.catchUp(), true);
  addEventListener("beforeprint", () => {
    typing.catchUp();
    for (const fold of app.querySelectorAll("details.unfolds, #assumed")) fold.toggleAttribute("open", true);
  });
  addEventListener("hashchange", () => {
    addressBar.dropPending();
    send("route", location.hash);
  });
  addEventListener("beforeunload", () => addressBar.flush());
  watchOtherTabs((key) => send("storage", key));
}
