// What the part of an address after `#` asks for.

import type { GalleryEntry } from "../gallery/entry";
import { BadLink, unpack, type SharedGame } from "../sharing/codec";

export type Destination =
  | { kind: "saved"; id?: string; lesson?: GalleryEntry }
  | { kind: "gallery"; entry: GalleryEntry }
  | { kind: "shared"; game: SharedGame; isAtTable: boolean };

const NOUNS = new Map([
  ["example", "an example"],
  ["recipe", "a recipe"],
  ["tutorial", "a step"],
]);

/** Nothing, if the fragment asks for nothing. Fails with a `BadLink`. */
export async function destinationOf(
  fragment: string,
  gallery: GalleryEntry[],
): Promise<Destination | undefined> {
  const [key, value = ""] = [...new URLSearchParams(fragment)][0] ?? [];
  if (!key) return undefined;
  if (key === "play" || key === "edit")
    return { kind: "shared", game: await unpack(value), isAtTable: key === "play" };
  const wanted = (value ? `${key}=${value}` : key).toLowerCase();
  const entry = gallery.find((it) => it.fragment === wanted);
  if (entry) return { kind: "gallery", entry };
  const what = NOUNS.get(key) ?? "something";
  throw new BadLink(`This link names ${what} that the playground does not have.`);
}
