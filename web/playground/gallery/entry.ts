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
  /** What the docs say about it, as HTML. */
  lesson?: string;
}
