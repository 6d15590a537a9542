// The page's end of the service worker.

export interface UpdateListener {
  /** A new build has arrived whole, and `take` reloads the page with it. */
  ready(take: () => void): void;
  /** It cannot be taken while other tabs are open. */
  crowded(): void;
}

export async function workOffline(listener: UpdateListener): Promise<void> {
  // There is none in a page that came over plain HTTP from another computer.
  if (!("serviceWorker" in navigator)) return;
  const workers = navigator.serviceWorker;
  const known = await workers.getRegistration();
  const isOurs = known?.scope === new URL(".", location.href).href;
  // A forced reload passes the kept build by, but only for the page: its frames would still be old.
  if (isOurs && known.active?.state === "activated" && !workers.controller) {
    await known.unregister();
    return location.reload();
  }

  workers.addEventListener("controllerchange", () => void reloadIfOtherBuild());
  workers.onmessage = () => listener.crowded();
  const registration = await workers.register("service-worker.js");
  const offer = () => {
    const { waiting, active } = registration;
    if (waiting && active) listener.ready(() => waiting.postMessage("take over"));
  };
  const follow = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", follow);
  follow();
  offer();
  await registration.update();
}

async function reloadIfOtherBuild(): Promise<void> {
  const build = document.querySelector<HTMLMetaElement>("meta[name=build]")?.content ?? "";
  const page = await fetch("index.html");
  if (!(await page.text()).includes(build)) location.reload();
}
