// Runs in the worker. PyScript takes this for Pyodide's own module, which lets Python resume from
// a snapshot, downloads begin early, and a failed one be reported instead of waited for.
import { startRuntime } from "./runtime.mjs";
import { arrangeRestoring } from "./snapshot.mjs";

const here = (path) => new URL(path, import.meta.url).href;
const fail = (error) => (postMessage(new Error(error.message)), close());

const ownName = new URL(import.meta.url).hash.slice(1);
const channel = new BroadcastChannel(ownName);
navigator.locks?.request(ownName, () => new Promise(() => {})).catch(() => {});

let share = 0.1;
const advance = (step) => (result) => (channel.postMessage((share += step)), result);

async function download(path) {
  const response = await fetch(here(path)).catch(() => null);
  if (!response?.ok) throw new Error(`${path.split("/").pop()} could not be downloaded`);
  return response;
}

async function unpacked({ body, url }) {
  const stream = body.pipeThrough(new DecompressionStream("gzip"));
  const content = await new Response(stream).arrayBuffer().catch(() => null);
  if (!content) throw new Error(`${url.split("/").pop()} arrived damaged`);
  return new Uint8Array(content);
}

// A host that does not know the type of a .wasm file rules out compiling it as it arrives.
const compiled = async (response) =>
  response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());

const interpreter = download("RUNTIME/pyodide.asm.wasm").then(compiled).then(advance(0.3));
const scripts = Promise.all([import("RUNTIME/pyodide.mjs"), import("RUNTIME/pyodide.asm.mjs")]);
const core = download("RUNTIME/pydantic_core.wasm").then(compiled).then(advance(0.15));
let snapshot = download("../snapshot.pack").then(unpacked).then(advance(0.3));
const library = download("../library.pack").then(unpacked);
Promise.all([interpreter, scripts, core, snapshot, library]).catch(fail);

// Pyodide asks for two of these itself, and is handed what is already on its way.
const plainFetch = fetch;
globalThis.fetch = async (address, options) => {
  if (String(address).endsWith("/pyodide.asm.wasm")) return new Response();
  if (String(address).endsWith("/library.pack")) return new Response(await library);
  return plainFetch(address, options);
};
WebAssembly.instantiateStreaming = async (_, imports) => {
  const module = await interpreter;
  const instance = WebAssembly.instantiate(module, imports);
  instance.catch(fail);
  return { module, instance: await instance };
};

// PyScript opens a database for packages. None is installed, and storage may be blocked.
const request = (result) => {
  const pending = { result };
  setTimeout(() => pending.onsuccess?.({ target: pending }));
  return pending;
};
const store = { getAllKeys: () => request([]) };
const database = { transaction: () => ({ objectStore: () => store }), close() {} };
Object.defineProperty(globalThis, "indexedDB", { value: { open: () => request(database) } });

async function start() {
  const [{ loadPyodide }, { default: createPyodideModule }] = await scripts;
  const python = await startRuntime({
    loadPyodide,
    createPyodideModule,
    core,
    async linked(module) {
      arrangeRestoring(module, await snapshot);
      snapshot = null;
    },
    indexURL: here("RUNTIME/"),
    stdLibURL: here("../library.pack"),
    lockFileContents: LOCK,
    packageBaseUrl: here("RUNTIME/"),
    _loadSnapshot: new Uint8Array(),
  });
  // The snapshot knows of two archives, and this one holds what is left of both.
  python.FS.symlink("/lib/python314.zip", "/lib/loadbook.zip");
  // The benchmarks watch the memory with this.
  globalThis.heapBytes = () => python._module.HEAP8.length;
  return python;
}

const started = start().then(advance(0.1));
started.catch(fail);

export const loadPyodide = () => started;
