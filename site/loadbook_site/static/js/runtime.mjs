// Starts Pyodide with pydantic's core linked in. The builder and the worker both start it here,
// because a snapshot of the memory holds only where all code lies at the same addresses.

/** Where `sitecustomize.py` looks for the core. */
const CORE = "/lib/pydantic_core.so";
/** Pyodide adds a function to its table in some browsers only, so the core's start at a set slot. */
const CORE_SLOT = 16_384;

/** `core` is a promise of the compiled core. `linked(module)` is called before any of it has run. */
export function startRuntime({ loadPyodide, createPyodideModule, core, linked, ...options }) {
  async function link(module) {
    module.addRunDependency("core");
    const compiled = await core;
    module.wasmTable.grow(CORE_SLOT - module.wasmTable.length);
    module.preloadedWasm[CORE] = module.loadWebAssemblyModule(compiled, {}, CORE);
    // The JavaScript objects that Python holds. Pyodide's own list counts on an event loop.
    module.API.getExpectedKeys = () => [null, module.API.config.jsglobals, module.API.public_api];
    await linked(module);
  }
  return new Promise((resolve, reject) => {
    const start = (module) => link(module).then(() => module.removeRunDependency("core")).catch(reject);
    const create = (settings) => createPyodideModule({ ...settings, preRun: [...settings.preRun, start] });
    loadPyodide({ ...options, createPyodideModule: create }).then(resolve, reject);
  });
}

/** The word that holds the slot of that function, which each browser must keep as it set it. */
export const trampolineWord = (module) =>
  (module.__PyRuntime + module.HEAP32[module.__PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET / 4]) / 4;
