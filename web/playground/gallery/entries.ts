import type { GalleryEntry } from "./entry";

/** `scripts/gallery.mjs` finds them, and the bundler puts them here. */
declare const GALLERY_ENTRIES: GalleryEntry[];

export const GALLERY: GalleryEntry[] = GALLERY_ENTRIES;

/** The fragment of the game that a first visit opens. */
export const WELCOME = "welcome";

export const FIRST_STEP = "tutorial=1";
