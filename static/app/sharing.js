// Hands the user a text to paste, or a file.
import { element } from "./dom.js";

/** @param {string} text */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false; // refused, or there is no clipboard without HTTPS
  }
}

/** @param {string} text */
export async function share(text) {
  const dialog = /** @type {HTMLDialogElement} */ (element("sharing"));
  const box = /** @type {HTMLTextAreaElement} */ (element("shared"));
  const copied = await copy(text);
  element("shared-label").textContent = copied ? "Copied. Paste it where you need it." : "Copy this:";
  element("close-sharing").onclick = () => dialog.close();
  box.value = text;
  dialog.showModal();
  box.select();
}

/** @param {string} name @param {string} type @param {string} text */
export function download(name, type, text) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
