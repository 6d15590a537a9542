// The prose of a step of the tutorial or of a recipe, above its game's text.

import { h, type ComponentChild } from "preact";
import { IconButton } from "../page/Icon";
import { GALLERY } from "./entries";
import type { GalleryEntry, Markup } from "./entry";

interface Props {
  entry: GalleryEntry;
  onOpen: (fragment: string) => void;
  onClose: () => void;
}

const draw = (markup: Markup): ComponentChild =>
  typeof markup === "string" ? markup : h(markup.tag, null, markup.inside?.map(draw));

export function Lesson({ entry, onOpen, onClose }: Props) {
  if (!entry.lesson) return null;
  const series = GALLERY.filter((it) => it.lesson && it.group === entry.group);
  const place = series.indexOf(entry);
  const turn = (label: string, to: GalleryEntry | undefined) =>
    to && (
      <button key={label} onClick={() => onOpen(to.fragment)}>
        {label}
      </button>
    );
  return (
    <aside class="lesson" aria-label="Lesson">
      <header>
        <h2 aria-live="polite">{entry.title}</h2>
        {turn("Previous", series[place - 1])}
        {turn("Next", series[place + 1])}
        <IconButton icon="close" label="Hide the lesson" onClick={onClose} />
      </header>
      {/* The key scrolls it back to the top. */}
      <div key={entry.fragment} tabIndex={0}>
        {entry.lesson.map(draw)}
      </div>
    </aside>
  );
}
