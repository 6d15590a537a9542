import type { GalleryEntry } from "./entry";

/** `scripts/gallery.mjs` finds them, and the bundler puts them here. */
declare const GALLERY_ENTRIES: GalleryEntry[];

export const GALLERY: GalleryEntry[] = GALLERY_ENTRIES;

export const TUTORIAL: GalleryEntry[] = GALLERY.filter((it) => it.fragment.startsWith("tutorial="));

/** The fragment of the game that a first visit opens. */
export const WELCOME = "welcome";
