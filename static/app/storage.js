// This site's keys in localStorage, which a browser may refuse to open at all.
import { site } from "./dom.js";

const PREFIX = `pulleycalc:${site.pathname}:`; // several copies of the site may share an origin

/** @param {string} key */
export function read(key) {
  try {
    return localStorage.getItem(PREFIX + key) ?? "";
  } catch {
    return "";
  }
}

/** @param {string} key @param {string} text */
export function write(key, text) {
  try {
    if (text) localStorage.setItem(PREFIX + key, text);
    else localStorage.removeItem(PREFIX + key);
    return "";
  } catch (error) {
    return /** @type {Error} */ (error).name === "QuotaExceededError" ? "full" : "denied";
  }
}

export function stored() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => key.slice(PREFIX.length)).join("\n");
  } catch {
    return "";
  }
}

/** Whether the site was opened as an app. On iOS, only `navigator.standalone` can be relied on to tell. */
export const isInstalled = () => navigator.standalone === true || matchMedia("(display-mode: standalone)").matches;

/** Every browser on iOS is WebKit, and names Apple as its vendor. An installed app is spared the seven days. */
export const forgets = () => navigator.vendor.startsWith("Apple") && !isInstalled();

let askedToPersist = false;

/** Once to a visit, because Firefox puts the question to the user. */
export async function persist() {
  if (askedToPersist) return;
  askedToPersist = true;
  try {
    await navigator.storage.persist();
  } catch {
    // There is none without HTTPS, or in a sandbox. Jobs are stored all the same.
  }
}

/** An empty key means that the whole store was cleared. @param {(key: string) => void} report */
export function watchOtherTabs(report) {
  addEventListener("storage", ({ key }) => {
    if (key === null) report("");
    else if (key.startsWith(PREFIX)) report(key.slice(PREFIX.length));
  });
}
