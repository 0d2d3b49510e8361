// Has the service worker keep the workbench's own files, which the calculators do without.
import { element, root, site } from "../app/dom.js";

async function askWorker() {
  const workers = navigator.serviceWorker;
  const registration = await workers
    .register("sw.js", { updateViaCache: "none" })
    .catch(() => workers.getRegistration());
  // `workers.ready` could be another app's, higher up on this origin.
  if (registration?.scope !== site.href) return false;
  while (!registration.active && (registration.installing || registration.waiting)) {
    await new Promise((done) => setTimeout(done, 100));
  }
  if (!registration.active) return false;
  const { port1, port2 } = new MessageChannel();
  registration.active.postMessage("keep-workbench", [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
}

export async function keepOffline() {
  element("state").textContent = "Saving the workbench for offline use…";
  const kept = await askWorker().catch(() => false);
  root.dataset.offline = kept ? "ready" : "failed";
  element("state").textContent = kept
    ? "✓ The workbench is ready for offline use."
    : "The workbench could not be saved for offline use.";
}
