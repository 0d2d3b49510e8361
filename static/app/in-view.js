// Tells the style sheet which part of the window can be seen, so that the answer and what pops up stay inside it.
// A phone's keyboard covers the foot of the window. A tall frame does not scroll: its host does.
import { element, root } from "./dom.js";

/** @typedef {{ top: number, bottom: number }} Span */
/** @type {Record<string, Span | undefined>} */
const limits = {};

/** @param {string} cause @param {Span | undefined} span */
export function limitView(cause, span) {
  limits[cause] = span;
  const spans = Object.values(limits).filter((each) => each !== undefined);
  const set = (/** @type {string} */ name, /** @type {number} */ pixels) =>
    spans.length ? root.style.setProperty(name, `${pixels}px`) : root.style.removeProperty(name);
  set("--view-top", Math.max(...spans.map((each) => each.top)));
  set("--view-bottom", Math.min(...spans.map((each) => each.bottom)));
}

/** Safari lays its keyboard over the window, and does not shorten it. A pinch is left alone. */
export function followKeyboard() {
  addEventListener("focusin", () => requestAnimationFrame(uncoverBox));
  addEventListener("resize", () => window === parent && uncoverBox());
  const view = visualViewport;
  if (!view) return;
  const measure = () => {
    const isCovered = view.scale < 1.05 && view.height < root.clientHeight - 1;
    limitView("keyboard", isCovered ? { top: view.offsetTop, bottom: view.offsetTop + view.height } : undefined);
  };
  view.addEventListener("resize", measure);
  view.addEventListener("scroll", measure);
}

export function followHost() {
  const ruler = Object.assign(document.createElement("div"), { id: "ruler" });
  const whole = new IntersectionObserver((entries) => {
    const { top, bottom, height } = entries[entries.length - 1].intersectionRect;
    if (height) limitView("host", { top, bottom });
  });
  const measure = () => {
    whole.disconnect();
    whole.observe(ruler);
  };
  // The share of the whole that shows stays the same as the host scrolls, but that of a thin strip does not.
  const strips = new IntersectionObserver(measure, { threshold: Array.from({ length: 21 }, (_, at) => at / 20) });
  for (let count = 0; count < 100; count++) strips.observe(ruler.appendChild(document.createElement("div")));
  document.body.append(ruler);
}

/** A browser scrolls a box into the window when it takes the focus, but perhaps only to under the answer. */
function uncoverBox() {
  const box = document.activeElement;
  const answer = element("answer")?.getBoundingClientRect();
  if (!answer || !box?.matches(".entry > *")) return;
  const { top, bottom } = box.getBoundingClientRect();
  const isUnder = bottom > answer.top && top < answer.bottom + (element("keys")?.offsetHeight ?? 0);
  if (isUnder) box.scrollIntoView({ block: "center" });
}

const popUps = new ResizeObserver(() => {
  const [status = 0, notice = 0, keys = 0] = ["status", "notice", "keys"].map((id) => {
    const box = element(id);
    return box && getComputedStyle(box).position === "fixed" ? box.offsetHeight : 0;
  });
  // The keys are at the very foot, or they would cover a notice's Undo.
  root.style.setProperty("--keys", `${keys}px`);
  root.style.setProperty("--raised", `${keys + Math.max(status, notice)}px`);
  if (element("keys")?.offsetHeight) uncoverBox();
});

/** The answer stands above whatever pops up at the foot of the screen. Call it when one of those is replaced. */
export function watchPopUps() {
  popUps.disconnect();
  for (const box of document.querySelectorAll("#status, #notice, #keys")) popUps.observe(box);
}
