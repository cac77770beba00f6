// What is done while the user does nothing: saving the site, then loading the other calculators.
import { install } from "./offline.js";
import { ask, loadAhead } from "./python.js";

const html = document.documentElement;
/** The user counts as idle this long after a key or a tap, or after the first answer if none comes. */
const [PAUSE, SETTLING] = [150, 1000];
let idleFrom = 0;

for (const kind of ["input", "pointerdown", "click"]) {
  addEventListener(kind, ({ timeStamp }) => (idleFrom = timeStamp + PAUSE), { passive: true });
}

const sleep = (time) => new Promise((done) => setTimeout(done, time));
const busy = () => html.dataset.state === "loading" && !document.getElementById("notice-python");

async function lull() {
  while (busy() || performance.now() < idleFrom) await sleep(PAUSE / 3);
}

/** A calculator whose turn has not come is loaded while the pointer is on its way down. */
function warmOnApproach(choices) {
  const warmed = new Set();
  for (const kind of ["pointerover", "focusin"]) {
    addEventListener(kind, ({ target }) => {
      const warm = target.closest?.("[data-calculator]")?.dataset.calculator;
      if (!warm || warmed.has(warm)) return;
      warmed.add(warm);
      ask({ warm, context: choices() }).catch(() => warmed.delete(warm));
    });
  }
}

/** `leave` resolves once the user's work is kept, and `choices` gives their codes and units. */
export async function useIdleTime({ leave, choices, started }) {
  if (started) warmOnApproach(choices);
  idleFrom = performance.now() + SETTLING;
  await lull();
  await install(leave);
  if (!started) return;
  try {
    do await lull();
    while (await loadAhead(choices()));
    html.dataset.loaded = "all";
  } catch {
    // A page that needs what could not be loaded tries again, and says why if it fails.
  }
}
