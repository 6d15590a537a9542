/** A text, or an HTML element. */
export type Markup = string | { tag: string; inside?: Markup[] };

export interface GalleryEntry {
  /** What opens it, such as `example=hearts`. */
  fragment: string;
  /** The heading that it is listed under. */
  group: string;
  /** The game's own. */
  name: string;
  /** As it is listed. */
  title: string;
  summary: string;
  players: string;
  text: string;
  /** What the docs say about it. */
  lesson?: Markup[];
}
