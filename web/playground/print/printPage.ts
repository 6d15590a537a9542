// The entry point of print.html. The deck comes from printDeck.ts, and stays through a reload.

import type { PrintedDeck } from "../../src/protocol";
import { showSheets } from "./Sheets";

const playground = opener as Window | null;

showSheets(history.state as PrintedDeck | null);
addEventListener("message", ({ data, source, origin }: MessageEvent<PrintedDeck>) => {
  if (source !== playground || origin !== location.origin) return;
  history.replaceState(data, "");
  showSheets(data);
});
if (!history.state) playground?.postMessage("loaded", location.origin);
