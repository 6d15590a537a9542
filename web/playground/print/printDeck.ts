// Opens a game's cards on a page of their own, laid out for a printer.

import type { PrintedDeck } from "../../src/protocol";
import { Engine } from "../engine/Engine";

/** Fails with a message for the user. */
export async function printDeck(text: string): Promise<void> {
  const engine = new Engine();
  const deck = await engine.call<PrintedDeck>("game/deck", { text }).finally(() => engine.end());
  const page = open("print.html");
  if (!page) throw new Error("The cards open in a new tab. Allow pop-ups here, and try again.");
  const handOver = ({ source }: MessageEvent) => {
    if (source !== page) return;
    removeEventListener("message", handOver);
    page.postMessage(deck, location.origin);
  };
  addEventListener("message", handOver);
}
