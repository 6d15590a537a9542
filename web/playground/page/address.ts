// What the page's address asks for. A saved game is named in the tab's history and not in the
// address, for it would mean nothing to whoever was sent that.

import { GALLERY } from "../gallery/entries";
import type { GalleryEntry } from "../gallery/entry";
import { unpack, type SharedGame } from "../sharing/codec";

export type Destination =
  | { kind: "saved"; id?: string }
  | { kind: "gallery"; entry: GalleryEntry }
  | { kind: "shared"; game: SharedGame; isAtTable: boolean };

export const addressOf = (fragment?: string): string =>
  location.origin + location.pathname + (fragment ? `#${fragment}` : "");

/** Fails with a message for the user. */
export async function destination(): Promise<Destination> {
  const [key, value = ""] = [...new URLSearchParams(location.hash.slice(1))][0] ?? [];
  if (!key) return { kind: "saved", id: (history.state as { game?: string } | null)?.game };
  if (key === "play" || key === "edit")
    return { kind: "shared", game: await unpack(value), isAtTable: key === "play" };
  const fragment = (value ? `${key}=${value}` : key).toLowerCase();
  const entry = GALLERY.find((it) => it.fragment === fragment);
  if (entry) return { kind: "gallery", entry };
  const what = key === "example" ? "an example" : key === "tutorial" ? "a step" : "something";
  throw new Error(`This link names ${what} that the playground does not have.`);
}

export function recordSaved(id: string, how: "pushState" | "replaceState"): void {
  history[how]({ game: id }, "", addressOf());
}
