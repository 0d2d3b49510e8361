// The keys that a number pad lacks, in a strip above it: 2 15/16 is 2, Space, 15, /16.
import { app } from "./dom.js";

/** By the words of a box's `data-keys`. @type {Record<string, string[]>} */
const KEYS = { fraction: [" ", "/", "/4", "/8", "/16"], minus: ["-"], space: [" "] };
/** @type {Record<string, string>} */
const FACES = { " ": "Space", "-": "−" };
const LETTERS = "ABC";
const strip = Object.assign(document.createElement("div"), { id: "keys", hidden: true });

/** @param {HTMLInputElement} box @param {string} key */
function press(box, key) {
  if (key === LETTERS) {
    // For a unit, such as 4 ft. A keyboard changes only when its box takes the focus.
    box.inputMode = "text";
    box.dataset.letters = "";
    box.blur();
    return box.focus();
  }
  box.setRangeText(key, box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

function showKeys() {
  const box = document.activeElement;
  const hasPad = matchMedia("(pointer: coarse), (max-width: 44rem)").matches;
  const isNumber = box instanceof HTMLInputElement && box.inputMode === "decimal";
  strip.hidden = !(hasPad && isNumber);
  if (strip.hidden || !isNumber) return;
  const keys = new Set((box.dataset.keys ?? "").split(" ").flatMap((kind) => KEYS[kind] ?? []));
  const buttons = [...keys, LETTERS].map((key) => {
    const button = Object.assign(document.createElement("button"), { type: "button", tabIndex: -1 });
    button.append(FACES[key] ?? key);
    button.addEventListener("click", () => press(box, key));
    return button;
  });
  strip.replaceChildren(...buttons);
}

export function offerKeys() {
  strip.setAttribute("role", "region");
  strip.ariaLabel = "More keys";
  strip.addEventListener("mousedown", (event) => event.preventDefault()); // the box keeps the focus, and its pad
  document.body.append(strip);
  app.addEventListener("focusin", (event) => event.target instanceof HTMLInputElement && showKeys());
  // Hiding it moves the answer, so it waits until the tap that took the focus has landed.
  app.addEventListener("focusout", () => setTimeout(() => document.activeElement?.matches("input") || showKeys(), 200));
  showKeys();
}
