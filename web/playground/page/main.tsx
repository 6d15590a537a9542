import "../../src/base.css";
import "./page.css";
import "./dialogs.css";
import "../gallery/lesson.css";
import { render } from "preact";
import { workOffline } from "../offline/workOffline";
import { acceptDrops } from "../saving/files";
import { App } from "./App";
import { listenForKeys } from "./keys";
import { Workbench } from "./Workbench";

const root = document.body.appendChild(document.createElement("div"));
let isReady = false;
const bench: Workbench = new Workbench(redraw);
const { stage, shelf, messages } = bench;

function redraw(): void {
  if (!isReady) return;
  document.title = bench.name ? `${bench.name} · Pip playground` : "Pip playground";
  render(<App bench={bench} />, root);
}

/** A frame's keys and drops do not reach the page around it. */
function listenTo(target: Window | null): void {
  if (!target) return;
  listenForKeys(target, bench);
  acceptDrops(target, (files) => void bench.openFiles(files));
}

listenTo(window);
for (const { element } of [stage.table, stage.report])
  element.addEventListener("load", () => listenTo(element.contentWindow));
addEventListener("popstate", () => void bench.followAddress());
addEventListener("beforeunload", (event) => shelf.unsaved.length > 0 && event.preventDefault());

isReady = true;
redraw();
void bench.followAddress();

workOffline({
  ready: (take) => messages.offerUpdate(take),
  crowded: () => messages.mention("Close the playground's other tabs first."),
}).catch(() => {
  // Offline already, or not allowed to keep files: the page works all the same.
});
