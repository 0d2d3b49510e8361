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

/** @param {string} label @param {() => void} act */
function button(label, act) {
  return Object.assign(document.createElement("button"), { type: "button", textContent: label, onclick: act });
}

const dialog = () => /** @type {HTMLDialogElement} */ (element("sharing"));

/** @param {string} label @param {string} text @param {HTMLButtonElement[]} buttons */
function showText(label, text, buttons = []) {
  const box = /** @type {HTMLTextAreaElement} */ (element("shared"));
  const close = element("close-sharing");
  const row = Object.assign(document.createElement("div"), { className: "actions" });
  const lastRow = close.closest(".actions");
  (lastRow ?? close).replaceWith(row);
  row.append(...buttons, close);
  element("shared-label").textContent = label;
  close.onclick = () => dialog().close();
  box.value = text;
  box.hidden = !text;
  if (!dialog().open) dialog().showModal();
  box.select();
}

/** @param {string} text */
export async function share(text) {
  const refused = "The browser did not allow copying. Copy this yourself:";
  showText((await copy(text)) ? "Copied. Paste it where you need it." : refused, text);
}

/** @typedef {string | Uint8Array<ArrayBuffer>} Content */

/** @param {File} file */
function saveByLink(file) {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The last resort: a file's text to copy, if it is text.
 * @param {string} cause @param {string} name @param {Content} content @param {HTMLButtonElement[]} buttons */
function offerText(cause, name, content, buttons) {
  if (typeof content !== "string") return showText(`${cause} You can also get it in a browser’s tab.`, "", buttons);
  const copyAll = button("Copy", async () => {
    copyAll.textContent = (await copy(content)) ? "Copied" : "Select the text, and copy it";
    /** @type {HTMLTextAreaElement} */ (element("shared")).select();
  });
  showText(`${cause} Copy its text, and save that as “${name}”:`, content, [copyAll, ...buttons]);
}

/** @param {File[]} files the same file, under ever plainer media types
 * @param {Content} content @param {(() => void) | undefined} delivered */
async function saveBySheet([file, ...plainer], content, delivered) {
  const isLate = navigator.userActivation?.isActive === false; // then a refusal is not for the file's type
  try {
    await navigator.share({ files: [file] }); // with a title or a text, iOS would save a second file
  } catch (error) {
    if (/** @type {Error} */ (error).name === "AbortError") return; // the user closed the sheet
    // Each call uses up the tap that allowed it, so a second try needs a tap of its own.
    const again = button("Try again", () => {
      dialog().close();
      saveBySheet(isLate ? [file, ...plainer] : [...plainer, file], content, delivered);
    });
    return offerText("The file could not be shared.", file.name, content, [again]);
  }
  dialog().close(); // a second tap, while the sheet was open, was refused
  delivered?.();
}

/** @param {string} name @param {string} type @param {Content} content
 * @param {() => void} [delivered] called once the user has the file, as far as a page can tell */
export function download(name, type, content, delivered) {
  const file = new File([content], name, { type });
  // In an iOS home screen app, a link may download nothing. A Mac's Dock app downloads, and has no touch screen.
  if (navigator.standalone === true && navigator.maxTouchPoints > 0) {
    const plainer = typeof content === "string" ? ["text/plain"] : [];
    const files = [...new Set([type.split(";")[0], ...plainer, "application/octet-stream"])]
      .map((each) => new File([file], name, { type: each }))
      .filter((each) => navigator.canShare?.({ files: [each] }));
    const byLink = button("Try a download", () => saveByLink(file));
    if (files.length) saveBySheet(files, content, delivered);
    else offerText("This app cannot share the file.", name, content, [byLink]);
    return;
  }
  saveByLink(file);
  if (!delivered) return;
  // A sandbox may drop a download without a sign, and this is a file that must not be thought safe in vain.
  if (origin === "null") offerText("If no file arrived, this page may not download.", name, content, []);
  else delivered();
}
