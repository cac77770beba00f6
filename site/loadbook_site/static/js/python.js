// The one Python worker. It starts as early as it can, and again whenever it dies.
import { PyWorker } from "../pyscript/core.js";

const asset = (path) => new URL(`../${path}`, import.meta.url).href;
const LONGEST_CALL = 60_000;
const CONFIG = { sync_main_only: true };

/** Tells how the start is going, in "progress" events whose detail is 0 to 1. */
export const startup = new EventTarget();
const progress = (share) => startup.dispatchEvent(new CustomEvent("progress", { detail: share }));

let running = null;

async function start() {
  if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly switched off");
  progress(0.05);
  // The worker tells of its progress on a channel of this name, and holds a lock of it for life.
  const name = `loadbook-${Math.random().toString(36).slice(2)}`;
  const channel = new BroadcastChannel(name);
  channel.onmessage = ({ data }) => progress(data);
  const options = { config: CONFIG, version: asset(`js/boot.mjs#${name}`) };
  const worker = await PyWorker(asset("worker.py"), options).finally(() => channel.close());
  const python = { worker, abandon: () => {} };
  const died = () => {
    python.dead = true;
    python.abandon(new Error("the worker stopped"));
  };
  const { held = [] } = (await navigator.locks?.query().catch(() => null)) ?? {};
  if (held.some((lock) => lock.name === name)) navigator.locks.request(name, died);
  return python;
}

/** Resolves once Python is up. It rejects with the reason if it cannot start. */
export function ready() {
  running ??= start();
  running.catch(() => (running = null));
  return running;
}

export function base64(buffer) {
  const bytes = new Uint8Array(buffer);
  if (bytes.toBase64) return bytes.toBase64();
  let text = "";
  for (let at = 0; at < bytes.length; at += 0x8000) {
    text += String.fromCharCode(...bytes.subarray(at, at + 0x8000));
  }
  return btoa(text);
}

async function pack(name) {
  const response = await fetch(asset(`${name}.pack`));
  if (!response.ok) throw new Error(`${name}.pack could not be downloaded`);
  const zip = response.body.pipeThrough(new DecompressionStream("gzip"));
  return base64(await new Response(zip).arrayBuffer());
}

async function call(python, name, ...values) {
  let timer;
  try {
    return await new Promise((resolve, reject) => {
      if (python.dead) throw new Error("the worker stopped");
      python.abandon = reject;
      timer = setTimeout(() => reject(new Error("the worker stopped answering")), LONGEST_CALL);
      python.worker.sync[name](...values).then(resolve, reject);
    });
  } catch (error) {
    python.worker.terminate();
    running = null;
    throw Object.assign(new Error(error.message), { fatal: true });
  } finally {
    clearTimeout(timer);
  }
}

async function exchange(name, values) {
  const python = await ready();
  for (;;) {
    const reply = JSON.parse(await call(python, name, ...values));
    if (!reply.needs) return reply;
    const packs = await Promise.all(reply.needs.map(pack));
    for (const [at, needed] of reply.needs.entries()) await call(python, "install", needed, packs[at]);
  }
}

let turn = Promise.resolve();

/** Calls take turns, and one that a worker dies in is made again in a new worker. */
function inTurn(name, ...values) {
  const again = (error) => (error.fatal ? exchange(name, values) : Promise.reject(error));
  const reply = turn.then(() => exchange(name, values).catch(again));
  turn = reply.then(() => {}, () => {});
  return reply;
}

/** Python's reply to a message. */
export const ask = (message) => inTurn("calculate", JSON.stringify(message));

/** Has Python load a little of what other pages will need. Resolves to whether there is more. */
export const loadAhead = async (context) => (await inTurn("load_ahead", JSON.stringify(context))).more;

ready();
