// Puts Python's HTML on the page, without disturbing the field that is being typed in.
import { app, element } from "./dom.js";
import { settings } from "./host.js";
import { watchPopUps } from "./in-view.js";
import morphdom from "./morphdom.js";
import { restorePlace, restorePlaceOnce } from "./place.js";

/** Lights the parts of a drawing that belong to the focused field. */
export function light() {
  for (const shape of app.querySelectorAll(".lit")) shape.classList.remove("lit");
  const name = document.activeElement?.getAttribute("name")?.replace(/^(answer\.)?(p\d+\.)?/, "");
  if (!name) return;
  for (const shape of app.querySelectorAll(`[data-field~="${CSS.escape(name)}"]`)) shape.classList.add("lit");
}

/** A printed page's margin has its document's name, which only the style sheet can write there. */
export function markForPrint() {
  document.body.classList.toggle("has-quote", app.querySelector(".quote") !== null);
  document.body.classList.toggle("is-drawing", app.querySelector("main > .shop") !== null);
  const title = app.querySelector("[data-running]")?.getAttribute("data-running") ?? "";
  const escaped = [...title.slice(0, 90)].map((letter) => `\\${letter.codePointAt(0)?.toString(16)} `).join("");
  const style = document.documentElement.style;
  if (style.getPropertyValue("--running") !== `"${escaped}"`) style.setProperty("--running", `"${escaped}"`);
}

const NOTICE_MS = 8000;
let noticeTimer = 0;

/** An offer to undo goes by itself, since the top of the page has the same button. It waits for a keyboard's user.
 * @param {Send} send */
export function fadeNotice(send) {
  clearTimeout(noticeTimer);
  if (!app.querySelector("#notice [data-argument=notice]")) return;
  const fade = () => app.querySelector("#notice :focus-visible") || send("do", "dismiss", "");
  noticeTimer = setTimeout(fade, NOTICE_MS);
}

/** @param {string} selector */
export function focus(selector) {
  const wanted = /** @type {HTMLElement | null} */ (app.querySelector(selector));
  const fold = wanted?.closest("details");
  if (fold) fold.open = true;
  if (!document.hasFocus()) return;
  wanted?.focus();
  if (wanted instanceof HTMLInputElement && wanted.closest(".example")) wanted.select(); // so that typing replaces it
}

/** @param {string} id */
export function scrollToPart(id) {
  element(id).focus({ preventScroll: true });
  element(id).scrollIntoView();
}

/** @param {string} html */
export function replacePage(html) {
  const inside = document.hasFocus();
  app.innerHTML = html;
  if (inside) element("main").focus({ preventScroll: true });
  scrollTo(0, 0);
  restorePlace();
  watchPopUps();
  if (inside && settings.framed) app.scrollIntoView(); // in an embed, it is the host page that has scrolled
}

/** @type {(live: Element, wanted: Element) => boolean} */
function beforeUpdate(live, wanted) {
  if (wanted.hasAttribute("data-keep")) return false; // Python left it empty, since it has not changed
  if (live instanceof HTMLDetailsElement && !wanted.hasAttribute("data-reveal")) {
    wanted.toggleAttribute("open", live.open);
  }
  if (live === document.activeElement && live.hasAttribute("data-letters")) {
    wanted.setAttribute("inputmode", "text"); // the user has asked keys.js for the full keyboard
    wanted.toggleAttribute("data-letters", true);
  }
  return !live.isEqualNode(wanted);
}

/** @param {string} selector */
function heightsOf(selector) {
  const boxes = /** @type {NodeListOf<HTMLElement>} */ (app.querySelectorAll(selector));
  return [...boxes].map((box) => ({ box, height: box.getBoundingClientRect().height }));
}

/** @param {string} html */
export function updatePage(html) {
  const wanted = document.createElement("div");
  wanted.innerHTML = html;
  // Fields lie below answers that grow and shrink as they are typed in. Keep the field under the finger.
  const held = document.activeElement?.closest("form, #questions") ? document.activeElement : null;
  const before = held?.getBoundingClientRect().top ?? 0;
  const boxes = wanted.querySelector(".answer.checking") ? heightsOf("#rest-of-answer, #order") : [];
  if (wanted.querySelector("#stock.is-waiting")) boxes.push(...heightsOf("#stock"));
  morphdom(app, wanted, { childrenOnly: true, onBeforeElUpdated: beforeUpdate });
  // Advice is missing until the pause, and its room is kept for it. The next update takes this style off again.
  for (const { box, height } of boxes) box.style.minHeight = `${height}px`;
  if (held?.isConnected) scrollBy(0, held.getBoundingClientRect().top - before);
  restorePlaceOnce();
}

/** The embed page's preview starts a Python of its own, so it waits for a pause in the typing. */
export class Preview {
  #timer = 0;
  /** @type {WeakMap<HTMLIFrameElement, string>} */
  #shown = new WeakMap();

  load() {
    clearTimeout(this.#timer);
    const frame = /** @type {HTMLIFrameElement | null} */ (app.querySelector("iframe[data-src]"));
    const wanted = frame?.dataset.src;
    if (!wanted || this.#shown.get(frame) === wanted) return;
    this.#timer = setTimeout(() => {
      this.#shown.set(frame, wanted);
      frame.contentWindow?.location.replace(wanted);
    }, 600);
  }
}
