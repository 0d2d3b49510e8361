// Keeps the address bar in step with the page.
import { settings, tellPlace } from "./host.js";
import { addressOf, showOwnParts } from "./own-address.js";

// Safari allows a hundred changes of address in thirty seconds. Near that, wait for a pause in the typing.
const MOST_CHANGES = 60;
const PERIOD_MS = 30_000;

export class AddressBar {
  #pending = "";
  #timer = 0;
  /** @type {number[]} */
  #times = []; // of the latest changes

  /** Make it before anything else listens for `hashchange`. */
  constructor() {
    // That event comes a moment after the change. A pending route that was written in between must not undo it.
    addEventListener("hashchange", ({ newURL }) => {
      if (newURL && newURL !== location.href) this.#write("replaceState", newURL);
    });
  }

  /** @param {string} route */
  push(route) {
    this.flush();
    tellPlace(route);
    showOwnParts(route);
    this.#write(settings.framed ? "replaceState" : "pushState", addressOf(route)); // a frame's history is its host's
  }

  /** @param {string} route */
  replace(route) {
    tellPlace(route);
    this.#pending = route;
    clearTimeout(this.#timer);
    const busy = this.#times.length === MOST_CHANGES && performance.now() - this.#times[0] < PERIOD_MS;
    this.#timer = setTimeout(() => this.flush(), busy ? 800 : 0);
  }

  flush() {
    clearTimeout(this.#timer);
    if (this.#pending) this.#write("replaceState", addressOf(this.#pending));
    this.dropPending();
  }

  dropPending() {
    this.#pending = "";
  }

  /** @param {"pushState" | "replaceState"} method @param {string} address */
  #write(method, address) {
    this.#times = [...this.#times, performance.now()].slice(-MOST_CHANGES);
    try {
      history[method](method === "replaceState" ? history.state : null, "", address); // see place.js
    } catch {} // a sandbox may forbid it, and the page works without
  }
}
