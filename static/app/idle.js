// A slice of slow work would hold up a key, so none starts while a box is being typed in, or has just been tapped.
const QUIET_MS = 1500;
let busyUntil = 0;
let timer = 0;

for (const type of ["focusin", "input", "pointerdown"]) {
  addEventListener(type, ({ target }) => {
    if (target instanceof Element && target.matches("input, textarea")) busyUntil = performance.now() + QUIET_MS;
  });
}

/** Only the latest request is answered. @param {() => void} work */
export function whenIdle(work) {
  clearTimeout(timer);
  timer = setTimeout(() => (performance.now() < busyUntil ? whenIdle(work) : work()), busyUntil - performance.now());
}
