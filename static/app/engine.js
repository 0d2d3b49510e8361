// Downloads and starts Pyodide, with true progress. loadPyodide never settles if its wasm is missing or damaged,
// so its two ways of reaching that file are watched while it runs.
import build from "./build.js";

const SILENCE_MS = 60_000;

/** @param {Response} response */
const inflate = (response) =>
  new Response(response.body?.pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();

/** @param {string} path */
const url = (path) => new URL(`../${path}`, import.meta.url).href;

// The build stores its entries uncompressed, so each is just a 30-byte header, a name and the bytes.
/** @param {ArrayBuffer} buffer @param {PyodideFiles} files @param {string} folder */
function unzip(buffer, files, folder) {
  const view = new DataView(buffer);
  for (let at = 0; view.getUint32(at, true) === 0x04034b50; ) {
    const [size, nameLength] = [view.getUint32(at + 18, true), view.getUint16(at + 26, true)];
    const path = `${folder}/${new TextDecoder().decode(new Uint8Array(buffer, at + 30, nameLength))}`;
    const start = at + 30 + nameLength + view.getUint16(at + 28, true);
    files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    files.writeFile(path, new Uint8Array(buffer, start, size));
    at = start + size;
  }
}

/**
 * @param {number} attempt
 * @param {(stage: string, share: number) => void} report
 * @returns {Promise<Pyodide>}
 */
export async function startPython(attempt, report) {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  const total = Object.values(build.sizes).reduce((sum, size) => sum + size);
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
    report(received < total ? "Loading Python" : "Starting Python", (0.9 * received) / total);
    clearTimeout(timer);
    timer = setTimeout(() => reject(new Error("Nothing has arrived for a minute.")), SILENCE_MS);
  }

  /** @param {Response} response @param {number} size */
  async function count(response, size) {
    const reader = response.body?.getReader();
    let arrived = 0;
    while (reader) {
      const { done, value } = await reader.read();
      if (done) break;
      arrived += value.length;
      progress(value.length);
    }
    if (arrived !== size) throw new Error("A file arrived damaged.");
  }

  /** @param {string} path */
  async function download(path) {
    const response = await fetch(url(path), { cache: attempt ? "reload" : "default" });
    if (!response.ok) throw new Error(`The server answered ${response.status} for ${path}.`);
    count(response.clone(), build.sizes[path]).catch(reject);
    return path.endsWith(".pack") ? new Response(await inflate(response)) : response;
  }

  /** @type {typeof WebAssembly.instantiateStreaming} */
  async function instantiate(pending, imports) {
    const response = await pending;
    // Some hosts do not know the wasm media type, and streaming insists on it.
    if (response.headers.get("Content-Type") === "application/wasm") return instantiateStreaming(response, imports);
    return WebAssembly.instantiate(await response.arrayBuffer(), imports);
  }

  const downloads = new Map(Object.keys(build.sizes).map((path) => [url(path), download(path)]));
  for (const each of downloads.values()) each.catch(reject);

  /** @param {PyodideFiles} files */
  async function unpackCore(files) {
    const core = /** @type {Response} */ (await downloads.get(url(build.core)));
    unzip(await core.arrayBuffer(), files, "/core");
  }

  async function load() {
    const again = attempt ? `?attempt=${attempt}` : ""; // a browser remembers a failed import
    const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all(
      ["pyodide.mjs", "pyodide.asm.mjs"].map((name) => import(url(`${build.runtime}/${name}${again}`))),
    );
    return loadPyodide({
      indexURL: url(`${build.runtime}/`),
      stdLibURL: url(build.stdlib),
      lockFileContents: build.lock,
      createPyodideModule,
      env: { PYTHONPATH: "/core" },
      fsInit: unpackCore,
    });
  }

  globalThis.fetch = (resource, options) => downloads.get(String(resource)) ?? fetch(resource, options);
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
