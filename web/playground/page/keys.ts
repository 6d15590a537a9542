// The keys that work anywhere on the page.

import type { Workbench } from "./Workbench";

export function listenForKeys(target: Window, bench: Workbench): void {
  const { stage, shelf, messages } = bench;
  const save = () => {
    bench.keep();
    if (bench.saved && shelf.isUnsaved(bench.saved.id)) bench.download();
    else messages.mention("Saved in this browser, as it is whenever you type.");
  };
  const actions: Record<string, () => void> = {
    "Mod-Enter": () => stage.play(),
    "Mod-s": save,
    F6: () => stage.switchFocus(),
  };
  target.addEventListener("keydown", (event) => {
    const action = actions[(event.ctrlKey || event.metaKey ? "Mod-" : "") + event.key];
    if (!action || event.altKey || event.defaultPrevented) return;
    if (document.querySelector("dialog[open]")) return;
    event.preventDefault();
    action();
  });
}
