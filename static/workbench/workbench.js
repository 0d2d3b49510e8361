// Points PyScript's editors at our own copy of Pyodide and the project's wheel, and keeps them for offline use.
/** @param {string} path */
const address = (path) => new URL(path, location.href).href;
const state = /** @type {HTMLElement} */ (document.getElementById("state"));
const { runtime, wheel } = /** @type {Record<string, string>} */ (document.body.dataset);

async function keepOffline() {
  state.textContent = "Saving the workbench for offline use…";
  const workers = navigator.serviceWorker;
  const registration = await workers
    .register("sw.js", { updateViaCache: "none" })
    .catch(() => workers.getRegistration());
  // `workers.ready` could be another app's, higher up on this origin.
  if (registration?.scope !== address(".")) return false;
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

keepOffline()
  .catch(() => false)
  .then((kept) => {
    document.documentElement.dataset.offline = kept ? "ready" : "failed";
    state.textContent = kept
      ? "✓ The workbench is ready for offline use."
      : "The workbench could not be saved for offline use.";
  });

// One environment serves every editor, and only the first may configure it.
const editors = document.querySelectorAll("script[type='py-editor']");
editors[0].setAttribute("config", JSON.stringify({ interpreter: address(runtime), packages: [address(wheel)] }));
import("./pyscript/core.js").catch(() => {
  const advice =
    "The editor could not load. Connect, take any update that the calculators offer, and open this page again.";
  state.after(Object.assign(document.createElement("p"), { role: "alert", textContent: advice }));
});
