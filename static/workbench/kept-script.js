// One example's script on this device, and the versions of it that were set aside in place of being overwritten.
import { read, stored, write } from "../app/storage.js";

export class KeptScript {
  /** Why the last write failed, or "" if it worked. */
  trouble = "";
  #seen; // what the device held when this tab last looked
  #typedHere = false;
  /** @type {Map<string, string>} */
  #unwritten = new Map(); // versions set aside that the device refused

  /** @param {string} name @param {string} original */
  constructor(name, original) {
    this.key = `workbench:${name}`;
    this.original = original;
    this.#seen = read(this.key);
    this.text = this.#decode(this.#seen);
  }

  // A script is stored with a line end added, because storing an empty text removes its key.
  /** @param {string} entry */
  #decode(entry) {
    return entry ? entry.slice(0, -1) : this.original;
  }

  get isEdited() {
    return this.text !== this.original;
  }

  /** Each has a key of its own, so that two tabs cannot overwrite each other's. The newest is first. */
  get versions() {
    const prefix = `${this.key}:aside:`;
    const keys = [...stored().split("\n"), ...this.#unwritten.keys()].filter((key) => key.startsWith(prefix));
    return keys
      .map((key) => ({
        key,
        text: this.#unwritten.get(key) ?? read(key),
        time: new Date(parseInt(key.slice(prefix.length), 10)),
        isKept: !this.#unwritten.has(key),
      }))
      .sort((a, b) => b.time.getTime() - a.time.getTime());
  }

  get hasUnkept() {
    return Boolean(this.trouble && this.isEdited) || this.#unwritten.size > 0;
  }

  /** @param {string} text */
  #setAside(text) {
    if (!text || text === this.original || this.versions.some((each) => each.text === text)) return;
    const key = `${this.key}:aside:${Date.now()}-${Math.random().toString(36).slice(2)}`;
    if (write(key, text)) this.#unwritten.set(key, text);
  }

  /** @param {string} text */
  save(text) {
    const before = read(this.key);
    if (before !== this.#seen) this.#setAside(this.#decode(before)); // another tab's, which this one has not shown
    this.text = text;
    this.#typedHere = true;
    this.trouble = write(this.key, this.isEdited ? `${text}\n` : "");
    this.#seen = read(this.key);
  }

  /** Puts another text in place of this one, which is set aside. @param {string} text */
  replace(text) {
    const earlier = this.text;
    this.save(text); // first, so that on a full device it gives up its room
    this.#setAside(earlier);
  }

  /** @param {string} key */
  forget(key) {
    this.#unwritten.delete(key);
    write(key, "");
  }

  /** Takes what another tab has stored, and returns whether there was any. What was typed here is set aside. */
  catchUp() {
    const now = read(this.key);
    if (now === this.#seen) return false;
    if ((this.#typedHere || !now) && this.#decode(now) !== this.text) this.#setAside(this.text);
    this.#seen = now;
    this.text = this.#decode(now);
    this.#typedHere = false;
    this.trouble = "";
    return true;
  }
}
