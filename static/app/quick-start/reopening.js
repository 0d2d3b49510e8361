// Decides whether to start from a snapshot, and has one made when the page is idle.
import { isAppleTouch } from "../dom.js";
import { discard, find } from "./snapshot.js";

const BUILD = new URL("..", import.meta.url).pathname;
// Starts from a snapshot that did not finish. One may have crashed the tab, and so it is counted before it is tried.
const UNFINISHED = `pulleycalc-unfinished:${new URL("../..", import.meta.url).pathname}`;
const MOST_UNFINISHED = 3;
const QUIET_MS = 1000;
let making = false;

function unfinished() {
  try {
    const [count, build] = (localStorage.getItem(UNFINISHED) ?? "").split(" ");
    return build === BUILD ? Number(count) : 0;
  } catch {
    return MOST_UNFINISHED;
  }
}

/** The snapshot to try, if any. Call `succeeded` once it has given an answer. */
export async function snapshotToTry() {
  const count = unfinished();
  const found = count < MOST_UNFINISHED ? await find() : undefined;
  try {
    if (found) localStorage.setItem(UNFINISHED, `${count + 1} ${BUILD}`);
  } catch {} // a full store is no reason to start slowly
  return found;
}

export const succeeded = () => localStorage.removeItem(UNFINISHED);
export const refused = () => discard().catch(() => {});

/** Settles once the user has done nothing for a while. */
function quiet() {
  return new Promise((done) => {
    const watching = new AbortController();
    let timer = 0;
    function wait() {
      clearTimeout(timer);
      timer = setTimeout(() => done(watching.abort()), QUIET_MS);
    }
    for (const kind of ["input", "keydown", "pointerdown"]) addEventListener(kind, wait, { signal: watching.signal });
    wait();
  });
}

/** @param {string} cacheName */
function inWorker(cacheName) {
  const worker = new Worker(new URL("snapshot-maker.js", import.meta.url), { type: "module" });
  worker.postMessage(cacheName);
  return new Promise((done) => {
    for (const kind of ["message", "error"]) {
      worker.addEventListener(kind, (event) => {
        event.preventDefault();
        done(worker.terminate());
      });
    }
  });
}

/** Pyodide's guard against a crash on iOS is set in its memory, and is not set in a worker.
 * @param {string} cacheName */
async function onThisThread(cacheName) {
  const { makeSnapshot } = await import("./snapshot-maker.js");
  await makeSnapshot(cacheName, () => new Promise((done) => setTimeout(done, 30)));
}

/** @param {string} cacheName the offline copy's, which is whole */
export async function keepSnapshot(cacheName) {
  if (making || unfinished() >= MOST_UNFINISHED) return;
  making = true;
  try {
    if (!(await find())) {
      await quiet();
      // An update would throw it away, and its requests can keep the old worker from handing over.
      const isOutdated = (await navigator.serviceWorker.getRegistration())?.waiting;
      if (!isOutdated) await (isAppleTouch ? onThisThread : inWorker)(cacheName);
    }
  } catch {} // the next start is then an ordinary one
  making = false;
  document.documentElement.dataset.snapshot = (await find()) ? "kept" : "none";
}
