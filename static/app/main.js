// Shows a ready-made page at once, starts Python behind it, then hands every event over.
import { AddressBar } from "./address.js";
import { makeBrowser } from "./bridge.js";
import { app, element, root } from "./dom.js";
import { startPython } from "./engine.js";
import { listen } from "./events.js";
import { joinHost, settings } from "./host.js";
import { keepOffline } from "./offline.js";
import { StandIn } from "./stand-in.js";

const FAULT =
  "pulleycalc has a fault with this input, so the page shows no current answer. Please report it with the link.";
const addressBar = new AddressBar();
const standIn = new StandIn();
/** @type {PythonApp | undefined} */
let pythonApp;

/** @param {string} text @param {boolean} canRetry */
function fail(text, canRetry) {
  element("cause").textContent = text;
  element("retry").hidden = !canRetry;
  element("failure").hidden = false;
}

/** @param {string} stage @param {number} share */
function showProgress(stage, share) {
  const bar = /** @type {HTMLProgressElement} */ (element("progress"));
  bar.value = share;
  if (element("stage").textContent !== stage) element("stage").textContent = stage;
}

/** @type {Send} */
function send(kind, name = "", value = "") {
  if (!pythonApp) return standIn.handle(kind, name, value);
  try {
    pythonApp.handle(kind, name, value);
    app.classList.remove("stale");
    element("failure").hidden = true;
  } catch (error) {
    console.error(error);
    app.classList.add("stale");
    fail(FAULT, false);
  }
}

/** @param {number} attempt */
async function start(attempt) {
  root.dataset.engine = "loading";
  element("failure").hidden = true;
  try {
    const python = await startPython(attempt, showProgress);
    const made = python.pyimport("pulleycalc.web.app").App(makeBrowser(send, addressBar), JSON.stringify(settings));
    made.start(location.hash, JSON.stringify([...standIn.typed]));
    pythonApp = made;
    standIn.retired = true;
    globalThis.pulleycalc = { python }; // for the console, the tests and the benchmark
    app.classList.remove("stale");
    root.dataset.engine = "ready";
    if (!settings.framed) keepOffline(() => addressBar.flush());
  } catch (error) {
    const cause = String(/** @type {Error} */ (error).message ?? error);
    root.dataset.engine = "failed";
    fail(`Python could not load, so nothing can be calculated. ${cause.slice(0, 160)}`, true);
    element("retry").onclick = () => start(attempt + 1);
  }
}

listen(send, addressBar);
joinHost(send);
standIn.show(false);
start(0);
