// A calculator's own address, such as calculators/shaft.html, is the whole site opened on that calculator.
// Its <base> is the site's folder. Any other page is shown under the site's address, without loading again.
import { root, site } from "./dom.js";

/** The calculator that this document was built for. Empty in index.html. */
export const ownName = root.dataset.calculator ?? "";
const ownPath = location.pathname;
const ownTitle = document.title;
const ownTags = [...document.head.querySelectorAll("link[rel=canonical], meta[name=description]")];

const isAtOwnAddress = () => Boolean(ownName) && location.pathname === ownPath;

/** @param {string} route */
const isOwn = (route) => isAtOwnAddress() && route.split("?")[0] === `#/${ownName}`;

/** At a calculator's own address, `#face=38` is enough, and so is nothing. @param {string} fragment */
export function routeOf(fragment) {
  if (!isAtOwnAddress() || fragment.startsWith("#/")) return fragment;
  return fragment.includes("=") ? `#/${ownName}?${fragment.replace(/^#\??/, "")}` : `#/${ownName}`;
}

/** What the address bar shows for a route. @param {string} route */
export function addressOf(route) {
  if (!ownName) return route;
  return (isOwn(route) ? ownPath : site.pathname) + location.search + route;
}

let isShown = Boolean(ownName);

/** The method and the tags for search engines belong to one calculator. @param {string} route the one now open */
export function showOwnParts(route) {
  if (!ownName || isShown === isOwn(route)) return;
  isShown = !isShown;
  document.getElementById("method")?.toggleAttribute("hidden", !isShown);
  if (isShown) document.head.append(...ownTags);
  else for (const tag of ownTags) tag.remove();
}

/** The route that the address bar now asks for. Another page's is moved to the site's address.
 * @param {string} fragment */
export function arriveAt(fragment) {
  const route = routeOf(fragment);
  showOwnParts(route);
  try {
    if (isAtOwnAddress() && !isOwn(route)) history.replaceState(history.state, "", addressOf(route));
  } catch {} // a sandbox may forbid it
  return route;
}

/** @param {string} usual */
export const titleFor = (usual) => (isShown ? ownTitle : usual);

/** From this address, the browser would load the site again to follow a link. @param {MouseEvent} event */
function followInPlace(event) {
  const route = /** @type {Element} */ (event.target).closest("a[href^='#']")?.getAttribute("href");
  if (!route || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (location.pathname === site.pathname && !location.search) return;
  event.preventDefault();
  history.pushState(null, "", addressOf(route));
  dispatchEvent(new Event("hashchange"));
}

export function keepOwnAddress() {
  if (!ownName) return;
  document.querySelector("base")?.setAttribute("href", site.href); // or it could move with the address
  addEventListener("click", followInPlace);
  // Back and Forward tell of a new fragment only if the path has stayed the same.
  addEventListener("popstate", () => {
    const isHere = isOwn(routeOf(location.hash));
    if (isHere !== isShown) dispatchEvent(new Event("hashchange"));
  });
}
