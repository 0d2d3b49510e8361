// Registers the service worker, asks it whether the offline copy is whole, and offers updates.
import { element, isAppleTouch, root, site } from "./dom.js";

const NOT_READY = {
  download: "Not ready for offline use: the download did not finish. It will start again when you are online.",
  full: "Not ready for offline use: this device’s storage is full. Free up some space and reload.",
  refused: "This browser cannot keep the site for offline use. That needs HTTPS, and permission to store files.",
};
const LONGEST_WAIT_MS = 120_000;

/** @param {string} state @param {string} text */
function say(state, text) {
  root.dataset.offline = state;
  element("offline-state").textContent = text;
}

/** The worker looks at every file, and fetches any that is missing or damaged, before it answers.
 * @param {ServiceWorker} worker @returns {Promise<OfflineCopy>} */
function inspect(worker) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage("check", [port2]);
  return new Promise((done) => {
    port1.onmessage = ({ data }) => done(data);
    setTimeout(() => done({ trouble: "download", stamps: [], cache: "" }), LONGEST_WAIT_MS);
  });
}

/** Ours, and not that of another app higher up on this origin. */
async function ownRegistration() {
  const registration = await navigator.serviceWorker.getRegistration();
  return registration?.scope === site.href ? registration : undefined;
}

/** Before another try at starting, in case the offline copy is what failed. */
export async function repairOffline() {
  try {
    const worker = (await ownRegistration())?.active;
    if (worker) await Promise.race([inspect(worker), new Promise((done) => setTimeout(done, 5000))]);
  } catch {} // there is no offline copy here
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

class Keeper {
  #installTrouble = /** @type {OfflineCopy["trouble"]} */ ("");

  /** @param {() => void} beforeReload @param {(cacheName: string) => void} onReady */
  constructor(beforeReload, onReady) {
    this.beforeReload = beforeReload;
    this.onReady = onReady;
    navigator.serviceWorker.onmessage = ({ data }) => {
      if (!(data?.trouble in NOT_READY)) return;
      this.#installTrouble = data.trouble;
      if (root.dataset.offline === "failed") this.check();
    };
  }

  /** @param {ServiceWorkerRegistration} registration @param {ServiceWorker | null} worker */
  #follow(registration, worker) {
    if (!worker) return;
    const isUpdate = Boolean(registration.active);
    worker.onstatechange = () => {
      if (worker.state === "installed" && isUpdate) offer(worker, this.beforeReload);
      if (worker.state !== "installing" && worker.state !== "activating") this.check();
    };
    if (worker.state === "installed" && isUpdate) offer(worker, this.beforeReload);
  }

  async check() {
    const registration = await ownRegistration();
    const worker = registration?.active;
    if (!worker) {
      if (!(registration?.installing || registration?.waiting))
        say("failed", NOT_READY[this.#installTrouble || "download"]);
      return;
    }
    const copy = await inspect(worker);
    if (worker !== registration.active) return; // its successor is being asked
    if (copy.trouble && registration.waiting) {
      // There is no working copy to protect, so the newer one takes over.
      return registration.waiting.postMessage("activate");
    }
    if (copy.trouble) return say("failed", NOT_READY[copy.trouble]);
    say("ready", "✓ Ready for offline use.");
    if (!copy.stamps?.includes(root.dataset.stamp ?? "")) return; // this tab still shows another version
    if (!registration.waiting) element("update").hidden = true;
    this.onReady(copy.cache);
  }

  /** Registering again puts back a worker that something else has removed. */
  async refresh() {
    const registration = await navigator.serviceWorker
      .register(`${site}sw.js`, { updateViaCache: "none" })
      .catch((error) => (error.name === "SecurityError" ? Promise.reject(error) : ownRegistration()));
    if (registration) {
      this.#follow(registration, registration.waiting);
      this.#follow(registration, registration.installing);
      registration.onupdatefound = () => this.#follow(registration, registration.installing);
      registration.update().catch(() => {});
    }
    await this.check();
  }
}

/** @param {() => void} beforeReload @param {(cacheName: string) => void} onReady */
export async function keepOffline(beforeReload, onReady) {
  element("ios").hidden = !isAppleTouch || navigator.standalone === true;
  try {
    say("saving", "Saving for offline use…");
    const keeper = new Keeper(beforeReload, onReady);
    const refresh = () => document.hidden || keeper.refresh().catch(() => {});
    await keeper.refresh();
    document.addEventListener("visibilitychange", refresh);
    addEventListener("online", refresh);
  } catch {
    say("failed", NOT_READY.refused);
  }
}
