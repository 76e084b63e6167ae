// @ts-check
/**
 * Starts Pyodide from the memory that it had after its last start in this browser, which saves most of a second.
 *
 * The snapshot is of Python alone, since it cannot hold numpy's compiled code.
 * It is made in the browser, since to fetch it would add 5 MB to a first visit.
 * Pyodide calls these two options private, so its version is fixed. If anything fails, Python starts in the usual way.
 */

const SHELF = "wgexplorer-python";

/** The slowest of the standard modules that numpy and the explorer import. */
const NEEDED = "concurrent.futures.thread, datetime, fractions, html, json, pickle, platform, random, urllib.parse";

/** The browser's store. A private window, or a page that is not https, may have none. */
const shelf = () => caches.open(SHELF);

/** The snapshot with this name, if it is kept. @param {string} name an address that changes whenever Python does */
export async function keptSnapshot(name) {
  try {
    const kept = await (await shelf()).match(name);
    const snapshot = await kept?.arrayBuffer();
    const isWhole = snapshot?.byteLength === Number(kept?.headers.get("Snapshot-Length"));
    return isWhole ? snapshot : undefined; // with a part of one, Pyodide would wait for ever
  } catch {
    return undefined;
  }
}

/** Keep this snapshot and no other. @param {string} name @param {{ makeMemorySnapshot(): Uint8Array<ArrayBuffer> }} pyodide */
async function keepSnapshot(name, pyodide) {
  try {
    const snapshot = pyodide.makeMemorySnapshot();
    await caches.delete(SHELF);
    await (await shelf()).put(
      name,
      new Response(snapshot, { headers: { "Snapshot-Length": String(snapshot.byteLength) } }),
    );
  } catch {
    // The next visit only starts more slowly.
  }
}

/**
 * @param {(options: object) => Promise<any>} load Pyodide's own function
 * @param {string} name
 * @param {ArrayBuffer | undefined} snapshot
 */
export async function loadQuickly(load, name, snapshot) {
  if (snapshot) {
    try {
      const pyodide = await load({ _loadSnapshot: snapshot });
      pyodide.runPython("import random; random.seed()");
      return pyodide;
    } catch (error) {
      console.warn("The snapshot of Python could not be used.", error);
    }
  }
  const pyodide = await load({ _makeSnapshot: true });
  pyodide.runPython(`import ${NEEDED}`);
  keepSnapshot(name, pyodide);
  return pyodide;
}
