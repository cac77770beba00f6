// Installing the site for use with no network, and updating it when the user says so.
import { byId, element, notify, root } from "./dom.js";

const CHECK_EVERY = 60 * 60 * 1000;
let status = "";

export function showOfflineStatus(next = status) {
  status = next;
  const texts = { saving: "Saving for offline…", ready: "Works offline", failed: "Not saved for offline" };
  document.documentElement.dataset.offline = status;
  byId("offline").textContent = texts[status] ?? "";
}

/** Chromium's work on a manifest would add a tenth to the start, so it is shown one only later. */
function linkManifest() {
  if (document.querySelector("link[rel=manifest]")) return;
  document.head.append(element("link", { rel: "manifest", href: new URL("manifest.webmanifest", root) }));
}

// Safari looks for it as the page loads.
if ("standalone" in navigator) linkManifest();

/** Resolves once the site is saved, or cannot be. `leave` resolves once a reload would lose nothing. */
export async function install(leave) {
  linkManifest();
  let registration;
  try {
    const workers = navigator.serviceWorker;
    let controlled = Boolean(workers.controller);
    workers.addEventListener("controllerchange", async () => {
      // Another version now serves the files, so this page must not go on.
      if (controlled) await leave().then(() => location.reload());
      controlled = true;
    });
    registration = await workers.register(new URL("sw.js", root));
  } catch {
    registration = await navigator.serviceWorker?.getRegistration().catch(() => null);
  }
  if (!registration) return showOfflineStatus("failed");

  let settle;
  const settled = new Promise((done) => (settle = done));
  const look = () => {
    const { active, waiting, installing } = registration;
    showOfflineStatus(active ? "ready" : installing || waiting ? "saving" : "failed");
    if (status !== "saving") settle();
    for (const worker of [installing, waiting, active]) if (worker) worker.onstatechange = look;
    if (active && waiting) {
      const update = () => leave().then(() => waiting.postMessage("update"));
      notify("update", "A new version of Loadbook is ready. Your work is kept.", { "Update now": update });
    }
  };
  registration.onupdatefound = look;
  look();
  const check = () => navigator.serviceWorker.register(new URL("sw.js", root)).then((found) => {
    registration = found;
    found.onupdatefound = look;
    look();
    return found.update();
  }).catch(() => {});
  addEventListener("online", check);
  setInterval(check, CHECK_EVERY);
  await settled;
}
