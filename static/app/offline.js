// Registers the service worker, says when the site is ready offline, and offers updates.
import { element, root } from "./dom.js";

/** @param {string} state @param {string} text */
function say(state, text) {
  root.dataset.offline = state;
  element("offline-state").textContent = text;
}

/** @param {ServiceWorker} worker @param {() => void} beforeReload */
function offer(worker, beforeReload) {
  element("update").hidden = false;
  element("postpone").onclick = () => {
    element("update").hidden = true;
  };
  element("apply").onclick = () => {
    beforeReload();
    if (worker.state === "activated") return location.reload(); // another tab took it first
    worker.addEventListener("statechange", () => worker.state === "activated" && location.reload());
    worker.postMessage("activate");
  };
}

/**
 * @param {ServiceWorkerRegistration} registration
 * @param {ServiceWorker | null} worker
 * @param {() => void} beforeReload
 */
function follow(registration, worker, beforeReload) {
  if (!worker) return;
  const isUpdate = Boolean(registration.active);
  const report = () => {
    if (worker.state === "installed" && isUpdate) offer(worker, beforeReload);
    if (worker.state === "redundant" && !registration.active) {
      say("failed", "Not ready for offline use: the download did not finish. Reload to try again.");
    }
  };
  worker.addEventListener("statechange", report);
  report();
}

/** @param {() => void} beforeReload */
export async function keepOffline(beforeReload) {
  const apple =
    /iPad|iPhone/.test(navigator.userAgent) || (navigator.platform === "MacIntel" && navigator.maxTouchPoints > 1);
  element("ios").hidden = !apple || navigator.standalone === true;
  try {
    say("saving", "Saving for offline use…");
    const workers = navigator.serviceWorker;
    workers.ready.then(() => say("ready", "✓ Ready for offline use."));
    const address = new URL("../sw.js", import.meta.url);
    const registration = await workers.register(address, { updateViaCache: "none" });
    follow(registration, registration.waiting, beforeReload);
    follow(registration, registration.installing, beforeReload);
    registration.addEventListener("updatefound", () => follow(registration, registration.installing, beforeReload));
    const check = () => document.hidden || registration.update().catch(() => {});
    document.addEventListener("visibilitychange", check);
    addEventListener("online", check);
    check();
    if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.();
  } catch {
    say("failed", "This browser cannot keep the site for offline use here. It needs HTTPS, and storage allowed.");
  }
}
