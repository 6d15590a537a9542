// The page's address. A saved game is named in the tab's history and not in the address, for it
// would mean nothing to whoever was sent that.

import { GALLERY } from "../gallery/entries";
import { destinationOf, type Destination } from "./destination";

export const addressOf = (fragment?: string): string =>
  location.origin + location.pathname + (fragment ? `#${fragment}` : "");

/** Fails with a message for the user. */
export async function destination(): Promise<Destination> {
  const id = (history.state as { game?: string } | null)?.game;
  return (await destinationOf(location.hash.slice(1), GALLERY)) ?? { kind: "saved", id };
}

export function recordSaved(id: string, how: "pushState" | "replaceState"): void {
  history[how]({ game: id }, "", addressOf());
}
