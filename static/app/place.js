// Keeps the reader's place through Back, a reload and a turn of the tablet. The browser cannot: the page is drawn late.
import { app } from "./dom.js";
import { settings } from "./host.js";

const LANDMARKS = "h1, h2, h3, .field, figure, summary, .pulley, .readouts > *, .checks li, .steps li, .tiles li, tr";
const REST_MS = 200;
/** @type {{ element: Element, top: number } | undefined} */
let landmark;
let width = innerWidth;
let timer = 0;
let isRestored = false; // until then, the place that the history holds is not ours to overwrite

/** The box being typed in, if it is in view. Else the first thing that is. */
function findLandmark() {
  const inView = [document.activeElement?.closest(".field"), ...app.querySelectorAll(LANDMARKS)].flatMap((element) => {
    const box = element?.getBoundingClientRect();
    const isShown = box?.height && !element?.closest("details:not([open]) > :not(summary)");
    return element && box && isShown && box.top >= 0 && box.top < innerHeight ? [{ element, top: box.top }] : [];
  });
  if (inView[0]?.element.contains(document.activeElement)) return inView[0];
  return inView.sort((one, other) => one.top - other.top)[0];
}

/** In the history's own entry, so that a link that is followed afresh still starts at the top. */
export function notePlace() {
  clearTimeout(timer);
  if (settings.framed || !isRestored || innerWidth !== width) return;
  landmark = scrollY ? findLandmark() : undefined;
  const open = [...app.querySelectorAll("details[id][open]")].map((fold) => fold.id);
  try {
    history.replaceState({ top: scrollY, open }, "");
  } catch {} // Safari limits how often
}

/** Call it once a page is drawn. */
export function restorePlace() {
  clearTimeout(timer);
  isRestored = true;
  landmark = undefined;
  if (settings.framed || !history.state?.open) return;
  for (const id of history.state.open) document.getElementById(id)?.toggleAttribute("open", true);
  scrollTo(0, history.state.top);
}

/** Python's first drawing of a page that was reloaded. A reader who has scrolled meanwhile stays where they are. */
export function restorePlaceOnce() {
  if (!isRestored && !scrollY) restorePlace();
  isRestored = true;
}

function onResize() {
  if (innerWidth === width) return; // the keyboard, or the address bar
  width = innerWidth;
  if (!landmark?.element.isConnected) return;
  scrollBy(0, landmark.element.getBoundingClientRect().top - Math.min(landmark.top, innerHeight / 2));
}

export function keepPlace() {
  if (settings.framed) return;
  history.scrollRestoration = "manual";
  const soon = () => {
    clearTimeout(timer);
    timer = setTimeout(notePlace, REST_MS);
  };
  addEventListener("scroll", soon, { passive: true });
  app.addEventListener("toggle", soon, true);
  addEventListener("popstate", () => clearTimeout(timer)); // that place belongs to the entry that was left
  addEventListener("resize", onResize);
}
