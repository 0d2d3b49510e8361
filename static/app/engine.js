// Starts Pyodide, with true progress. loadPyodide never settles if its wasm is missing or damaged,
// so its two ways of reaching that file are watched while it runs.
import build from "./build.js";
import { download, fetchPack, install, url } from "./packs.js";

const SILENCE_MS = 60_000;
const PAGE_BYTES = 65_536;

/**
 * @typedef {object} Start
 * @property {PackName[]} packs those to have in place before Python runs
 * @property {boolean} [fromServer] the offline copy is not there to give the wasm, so the smaller download is worth decoding
 * @property {number} [attempt]
 * @property {Promise<Uint8Array>} [snapshot] to start from
 * @property {boolean} [forSnapshot] one is to be made of this Python
 * @property {(stage: string, share: number) => void} [report]
 */

/** @param {Response} packed @param {string} again */
async function unpackWasm(packed, again) {
  const { XzReadableStream } = /** @type {typeof import("./xz.js")} */ (await import(`./xz.js${again}`));
  const body = new XzReadableStream(/** @type {ReadableStream} */ (packed.body));
  return new Response(body, { headers: { "Content-Type": "application/wasm" } });
}

/** @param {Start} start @returns {Promise<Pyodide>} */
export async function startPython({ packs, fromServer, attempt = 0, snapshot, forSnapshot, report }) {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  const again = attempt ? `?attempt=${attempt}` : ""; // a browser remembers a failed import
  const wasmPath = fromServer ? build.packedWasm : build.wasm;
  const total = [wasmPath, ...packs.map((name) => build.packs[name])].reduce((sum, path) => sum + build.sizes[path], 0);
  let received = 0;
  let timer = 0;
  /** @type {(error: Error) => void} */
  let reject = () => {};
  const failed = new Promise((_, no) => {
    reject = no;
  });

  /** @param {number} bytes */
  function progress(bytes) {
    received += bytes;
    report?.(received < total ? "Loading Python" : "Starting Python", (0.9 * received) / total);
    clearTimeout(timer);
    timer = setTimeout(() => reject(new Error("Nothing has arrived for a minute.")), SILENCE_MS);
  }

  async function fetchWasm() {
    const { response, whole } = await download(wasmPath, attempt > 0, progress);
    whole.catch(reject);
    return wasmPath === build.wasm ? response : unpackWasm(response, again);
  }

  /** @type {typeof WebAssembly.instantiateStreaming} */
  async function instantiate(pending, imports) {
    const response = await pending;
    // Some hosts do not know the wasm media type, and streaming insists on it.
    const made =
      response.headers.get("Content-Type") === "application/wasm"
        ? await instantiateStreaming(response, imports)
        : await WebAssembly.instantiate(await response.arrayBuffer(), imports);
    // Pyodide does not make room for a snapshot of a Python whose memory had grown.
    const memory = /** @type {WebAssembly.Memory} */ (made.instance.exports.memory);
    const short = Math.floor(((await snapshot)?.length ?? 0) / PAGE_BYTES) - memory.buffer.byteLength / PAGE_BYTES;
    if (short > 0) memory.grow(short);
    return made;
  }

  const wasm = fetchWasm();
  const zips = new Map(packs.map((name) => [name, fetchPack(name, attempt > 0, progress)]));
  for (const each of [wasm, snapshot, ...zips.values()]) each?.catch(reject);
  const stdLibURL = url(build.packs.stdlib);
  /** @type {Record<string, () => Promise<Response>>} */
  const supplied = {
    [url(build.wasm)]: () => wasm,
    [stdLibURL]: async () => new Response(await zips.get("stdlib")),
  };

  /** @param {PyodideFiles} files */
  async function fsInit(files) {
    for (const [name, zip] of zips) if (name !== "stdlib") install(name, await zip, files);
  }

  async function load() {
    const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(
      ["pyodide.js", "pyodide.asm.js"].map((name) => import(url(`${build.runtime}/${name}${again}`))),
    );
    return loadPyodide({
      indexURL: url(`${build.runtime}/`),
      stdLibURL,
      lockFileContents: build.lock,
      createPyodideModule,
      env: { PYTHONPATH: "/core" },
      fsInit,
      _makeSnapshot: forSnapshot,
      _loadSnapshot: snapshot,
    });
  }

  globalThis.fetch = (resource, options) => supplied[String(resource)]?.() ?? fetch(resource, options);
  WebAssembly.instantiateStreaming = (...given) =>
    instantiate(...given).catch((error) => {
      reject(error);
      return new Promise(() => {}); // the failure is reported above, so Pyodide is left waiting
    });
  progress(0);
  try {
    return await Promise.race([load(), failed]);
  } finally {
    clearTimeout(timer);
    globalThis.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  }
}
