// @ts-check
/** The Web Worker of a live site: it starts Python, and passes messages between the page and `host.py`. */
import { keptSnapshot, loadQuickly } from "./snapshot.js";

/** @import { FromWorker, Manifest, ToWorker } from "./messages.js" */

const LIBRARIES = "/libraries";

const HOST = `
import gc, importlib, sys, zlib
from pyodide.ffi import to_js

class Fetcher:
    """Fetches a bundle when its module is first imported, and leaves the import to the usual finders."""
    def find_spec(self, name, path=None, target=None):
        if name in waiting:
            if (packed := page.download(name)) is None:
                from wgexplorer import InputError
                raise InputError(f"That needs {name}, which could not be fetched. Check the connection, and try again.")
            page.unpack(to_js(zlib.decompress(packed.to_bytes(), 31)))
            waiting.remove(name)
            importlib.invalidate_caches()

waiting = set(page.waiting)
sys.path.insert(0, "${LIBRARIES}")
sys.meta_path.insert(0, Fetcher())

gc.disable()  # nearly all that the imports make is kept
from wgexplorer.live.host import WorkerHost
gc.freeze()
gc.enable()

host = WorkerHost(lambda text, buffers: page.post(text, to_js(buffers)), page.isCancelled)
to_js([host.open, lambda text, buffers: host.receive(text, [buffer.to_bytes() for buffer in buffers])])
`;

/** @type {(message: FromWorker) => void} */
const tell = (message) => postMessage(message);
const plainFetch = fetch.bind(globalThis);
let ticket = "";
let fetched = 0;

/**
 * Fetch a file, and tell the page how much has come. Pyodide would wait for ever for a file that fails.
 * @param {RequestInfo | URL} address
 */
async function fetchAndCount(address) {
  try {
    const response = await plainFetch(address);
    if (!response.ok) throw new Error(`the host answered ${response.status}`);
    const counter = new WritableStream({
      write(piece) {
        fetched += piece.length;
        tell({ bytes: fetched });
      },
    });
    const failed = (/** @type {Error} */ error) => tell({ failure: `A download broke off: ${error.message}` });
    response.clone().body?.pipeTo(counter).catch(failed);
    const isMistyped = response.url.endsWith(".wasm") && response.headers.get("Content-Type") !== "application/wasm";
    return isMistyped ? new Response(response.body, { headers: { "Content-Type": "application/wasm" } }) : response;
  } catch (error) {
    const name = String(address).replace(/.*\/|\?.*/g, "");
    tell({ failure: `${name} could not be fetched: ${/** @type {Error} */ (error).message}` });
    throw error;
  }
}

/**
 * Fetch while Python waits. The result is undefined, which is Python's None, if that fails.
 * @param {string} address
 */
function fetchAtOnce(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    return undefined;
  }
  return request.status === 200 ? /** @type {ArrayBuffer} */ (request.response) : undefined;
}

/** @param {string} address */
async function fetchBundle(address) {
  const { body } = await fetchAndCount(address);
  return new Uint8Array(await new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

/**
 * Write the files of a bundle, which `bundles.py` describes.
 * @param {{mkdirTree(path: string): void, writeFile(path: string, content: Uint8Array, options: object): void}} disk
 * @param {Uint8Array} bundle
 */
function unpack(disk, bundle) {
  let start = bundle.indexOf(10) + 1;
  for (const [path, size] of JSON.parse(new TextDecoder().decode(bundle.subarray(0, start)))) {
    disk.mkdirTree(`${LIBRARIES}/${path.slice(0, path.lastIndexOf("/"))}`);
    disk.writeFile(`${LIBRARIES}/${path}`, bundle.subarray(start, start + size), { canOwn: true });
    start += size;
  }
}

/**
 * The host's `open` and `receive`.
 * @param {Manifest} manifest
 * @returns {Promise<[(address: string, complaint?: string) => void, (request: string, buffers: ArrayBuffer[]) => void]>}
 */
async function startPython({ runtime, standardLibrary, lockFileContents, bundles, atStart }) {
  const [indexURL, stdLibURL] = [runtime, standardLibrary].map((name) => new URL(name, location.href).href);
  // Pyodide would ask for these only once its scripts have come.
  const early = new Map([`${indexURL}pyodide.asm.wasm`, stdLibURL].map((address) => [address, fetchAndCount(address)]));
  globalThis.fetch = (address) => {
    const response = early.get(String(address)) ?? fetchAndCount(address);
    early.delete(String(address)); // it can be read only once
    return response;
  };
  const snapshotName = `${stdLibURL}&${runtime}`;
  const first = Promise.all(atStart.map((name) => fetchBundle(bundles[name])));
  const [{ loadPyodide }, machine, snapshot] = await Promise.all([
    import(`${indexURL}pyodide.js`),
    import(`${indexURL}pyodide.asm.js`),
    keptSnapshot(snapshotName),
  ]);
  const options = { indexURL, stdLibURL, lockFileContents, createPyodideModule: machine.default };
  const pyodide = await loadQuickly((more) => loadPyodide({ ...options, ...more }), snapshotName, snapshot);
  for (const bundle of await first) unpack(pyodide.FS, bundle);
  const page = {
    waiting: Object.keys(bundles).filter((name) => !atStart.includes(name)),
    download: (/** @type {string} */ name) => fetchAtOnce(bundles[name]),
    unpack: (/** @type {Uint8Array} */ bundle) => unpack(pyodide.FS, bundle),
    isCancelled: () => !fetchAtOnce(ticket),
    post: (/** @type {string} */ text, /** @type {Uint8Array[]} */ buffers) => tell({ ...JSON.parse(text), buffers }),
  };
  pyodide.globals.set("page", page);
  return pyodide.runPython(HOST);
}

/** @type {ReturnType<typeof startPython>} */
let python;

addEventListener("message", async (/** @type {MessageEvent<ToWorker>} */ { data }) => {
  try {
    if ("manifest" in data) {
      const lock = data.ticket;
      navigator.locks?.request(lock, () => new Promise(() => tell({ lock }))).catch(() => {});
      python = startPython(data.manifest);
    }
    const [open, receive] = await python;
    ticket = data.ticket;
    if ("manifest" in data) open(data.address, data.complaint ?? undefined);
    else receive(JSON.stringify(data.request), data.buffers);
  } catch (error) {
    tell({ failure: String(error).trim().split("\n").at(-1) });
  }
});
