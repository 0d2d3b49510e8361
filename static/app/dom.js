// The fixed parts of index.html.

/** @param {string} id */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

export const root = document.documentElement;
export const app = element("app"); // Python draws all that is inside it
export const site = new URL("..", import.meta.url);

// An iPad calls itself a Mac.
export const isAppleTouch =
  /iPad|iPhone/.test(navigator.userAgent) || (navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1);
