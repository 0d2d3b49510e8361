// One example's card: its editor, whether its script is kept, and the versions that were set aside.
import { element } from "../app/dom.js";
import { Editor } from "./editor.js";
import { KeptScript } from "./kept-script.js";

/** @type {Record<string, string>} */
const NOT_KEPT = {
  full: "Your script is not kept, because this device’s storage is full. Copy it before you leave.",
  denied: "Your script is not kept, because this browser does not allow storage. Copy it before you leave.",
};

/** @param {ParentNode} parent @param {string} selector */
const part = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));
/** @param {string} id */
const copyOf = (id) => document.importNode(/** @type {HTMLTemplateElement} */ (element(id)).content, true);

export class Example {
  #listed = "";

  /** @param {HTMLElement} card */
  constructor(card) {
    const source = part(card, "pre");
    this.card = card;
    this.script = new KeptScript(card.id, (source.textContent ?? "").trim());
    source.replaceWith(copyOf("controls"));
    const output = Object.assign(part(card, ".output"), { id: `${card.id}-output` });
    this.editor = new Editor(part(card, ".editor"), output, () => this.save());
    this.editor.text = this.script.text;
    part(card, ".restore").onclick = () => this.#replace(this.script.original);
    this.#show();
  }

  save() {
    if (this.editor.text === this.script.text) return;
    this.script.save(this.editor.text);
    this.#show();
  }

  catchUp() {
    this.save();
    const changed = this.script.catchUp();
    this.editor.text = this.script.text;
    if (changed) this.#show("This script was changed in another tab. ");
    else this.#listVersions();
  }

  /** @param {string} text */
  #replace(text) {
    this.save();
    this.script.replace(text);
    this.editor.text = text;
    this.#show();
  }

  #show(news = "") {
    const { isEdited, trouble } = this.script;
    const state = isEdited
      ? (NOT_KEPT[trouble] ?? "Your script is kept on this device.")
      : "This is the original example.";
    const line = part(this.card, ".kept");
    if (line.textContent !== news + state) line.textContent = news + state;
    line.classList.toggle("trouble", isEdited && trouble !== "");
    part(this.card, ".restore").toggleAttribute("disabled", !isEdited);
    this.#listVersions();
  }

  #listVersions() {
    const { versions } = this.script;
    const keys = versions.map(({ key }) => key).join();
    if (keys === this.#listed) return; // so that one which is open stays open
    this.#listed = keys;
    part(this.card, ".versions").replaceChildren(...versions.map((version) => this.#version(version)));
  }

  /** @param {KeptScript["versions"][number]} version */
  #version({ key, text, time, isKept }) {
    const fold = copyOf("version");
    const when = time.toLocaleString("en-US", { dateStyle: "medium", timeStyle: "short" });
    const warning = isKept ? "" : " It is not kept, so copy it before you leave.";
    part(fold, "summary").textContent = `Your earlier script was set aside on ${when}.${warning}`;
    part(fold, "pre").textContent = text;
    const forget = () => {
      this.script.forget(key);
      this.#listVersions();
    };
    part(fold, ".bring-back").onclick = () => {
      this.#replace(text);
      if (!(this.script.trouble && isKept)) forget(); // else this is still its only stored copy
    };
    part(fold, ".delete").onclick = () => confirm("Delete this earlier script for good?") && forget();
    return fold;
  }
}
