// The page's address. A saved game is named in the tab's history and not in the address, for it
// would mean nothing to whoever was sent that.

import { GALLERY } from "../gallery/entries";
import { destinationOf, type Destination } from "./destination";

export const addressOf = (fragment?: string): string =>
  location.origin + location.pathname + (fragment ? `#${fragment}` : "");

/** Fails with a message for the user. */
export async function destination(): Promise<Destination> {
  const state = (history.state ?? {}) as { game?: string; lesson?: string };
  const lesson = GALLERY.find((it) => it.lesson && it.fragment === state.lesson);
  const asked = await destinationOf(location.hash.slice(1), GALLERY);
  return asked ?? { kind: "saved", id: state.game, lesson };
}

/** `lesson` is the fragment of the one that is shown with the game. */
export function recordSaved(id: string, how: "pushState" | "replaceState", lesson?: string): void {
  history[how]({ game: id, lesson }, "", addressOf());
}
