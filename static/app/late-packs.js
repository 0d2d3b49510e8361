// Python starts with only what the first page needs. An event that needs more waits here until that has arrived.
import { addPacks } from "./packs.js";

/** @typedef {Parameters<Send>} Sent */

// These can be sent again if they fail part way. A button or a file might have half its effect, and so it waits.
const REPEATABLE = ["route", "input", "typing", "watching", "pause", "print", "storage"];

/** Python raises this before an event has had any effect that a second try would repeat. @param {unknown} error */
const needsSheets = (error) => /** @type {{ type?: string }} */ (error).type === "NeedsSheets";

export class LatePacks {
  /** @type {Sent[]} */
  #waiting = [];
  /** @type {Promise<void> | undefined} */
  #loading;
  #failures = 0;
  #hasSheets = false;

  /** @param {Pyodide} python @param {PackName[]} missing */
  constructor(python, missing) {
    this.python = python;
    /** @type {PackName[]} */
    this.missing = missing;
  }

  /** Fetches what is missing. It can be called again after it fails. */
  load() {
    const fetchAll = async () => {
      try {
        if (this.missing.length) await addPacks(this.python, this.missing, this.#failures > 0);
        this.#hasSheets ||= this.missing.includes("sheets");
        this.missing = [];
      } catch (error) {
        this.#failures++;
        throw error;
      }
    };
    this.#loading ??= fetchAll().finally(() => {
      this.#loading = undefined;
    });
    return this.#loading;
  }

  /** Has `handle` answer an event now if it can, and returns whether it did.
   * @param {Sent} event @param {Send} handle */
  offer(event, handle) {
    if (!this.missing.length && !this.#waiting.length) {
      try {
        handle(...event);
        return true;
      } catch (error) {
        if (this.#hasSheets || !needsSheets(error)) throw error;
        this.missing = ["sheets"];
      }
    } else if (!this.#waiting.length && REPEATABLE.includes(event[0])) {
      try {
        handle(...event);
        return true;
      } catch {} // if it is a real fault, it shows when the event is sent again
    }
    this.#waiting.push(event);
    return false;
  }

  /** Whether loading the page again would drop something that the user asked for, such as a tap or a file. */
  get holdsAnAction() {
    return this.missing.includes("sheets") || this.#waiting.some(([kind]) => kind !== "route");
  }

  /** Forgets the event that wanted `sheets`, if that is what is missing. Everything else works without it. */
  giveUpSheets() {
    if (!this.missing.includes("sheets")) return false;
    this.missing = [];
    this.#waiting.shift();
    return true;
  }

  /** The events that were waiting, in their order. */
  takeWaiting() {
    return this.#waiting.splice(0);
  }
}
