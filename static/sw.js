// Keeps one whole, verified version of the site. The build puts BUILD in front of this file:
// { version, core: { path: sha256 }, workbench: { path: sha256 } }.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = worker.registration.scope;
const PREFIX = `pulleycalc:${SCOPE}:`;
const CACHE = PREFIX + BUILD.version;
const WORKBENCH_KEPT = `${SCOPE}workbench-kept`;

const ourCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** @param {Response | undefined} response @param {string} sha256 */
async function verified(response, sha256) {
  if (!response?.ok) return null;
  const body = await response.arrayBuffer();
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  if (Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("") !== sha256) return null;
  // A new response also drops any redirect, which a browser refuses to show as a page.
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

// From a version already here if the file is unchanged, else from the browser's cache, else from the server.
/** @param {string} url @param {string} sha256 */
async function obtain(url, sha256) {
  for (const cacheName of await ourCaches()) {
    const kept = await verified(await caches.match(url, { cacheName }), sha256);
    if (kept) return kept;
  }
  for (const cache of /** @type {const} */ (["default", "reload"])) {
    const fetched = await verified(await fetch(url, { cache }), sha256);
    if (fetched) return fetched;
  }
  throw new Error(`${url} is missing or damaged`);
}

// Nothing is stored until everything has arrived whole.
/** @param {Record<string, string>} files */
async function keep(files) {
  const entries = await Promise.all(
    Object.entries(files).map(async ([path, sha256]) => ({ path, response: await obtain(SCOPE + path, sha256) })),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(entries.map(({ path, response }) => cache.put(SCOPE + path, response)));
  return cache;
}

async function keepWorkbench() {
  await (await keep(BUILD.workbench)).put(WORKBENCH_KEPT, new Response(""));
}

async function install() {
  const earlier = await ourCaches();
  try {
    await keep(BUILD.core);
    const marks = await Promise.all(earlier.map((cacheName) => caches.match(WORKBENCH_KEPT, { cacheName })));
    if (marks.some(Boolean)) await keepWorkbench();
  } catch (error) {
    if (!earlier.includes(CACHE)) await caches.delete(CACHE);
    throw error;
  }
}

async function activate() {
  // A newer version may be installing already, and its cache is not ours to drop.
  const names = await ourCaches();
  const outdated = worker.registration.installing ? names.slice(0, names.indexOf(CACHE)) : names;
  await Promise.all(outdated.filter((name) => name !== CACHE).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request @param {string} path */
async function answer(request, path) {
  const kept = await caches.match(SCOPE + path, { cacheName: CACHE });
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const path = request.url.slice(SCOPE.length).split(/[?#]/)[0] || "index.html";
  if (path in BUILD.core || path in BUILD.workbench) event.respondWith(answer(request, path));
});

worker.addEventListener("message", (event) => {
  if (event.data === "activate") worker.skipWaiting();
  if (event.data === "keep-workbench") {
    /** @param {boolean} kept */
    const reply = (kept) => event.ports[0].postMessage(kept);
    event.waitUntil(
      keepWorkbench().then(
        () => reply(true),
        () => reply(false),
      ),
    );
  }
});
