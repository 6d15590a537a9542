import { useState } from "preact/hooks";
import { Prose } from "../../src/notices";
import { counted } from "../../src/wording";
import { Dialog } from "../page/Dialog";
import { GALLERY } from "./entries";
import type { GalleryEntry } from "./entry";

const SUITS = "♠♥♣♦";

const folded = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();

/** A search for 3 players should find "2 to 4 players". */
const spelledOut = (players: string): string =>
  players.replace(/(\d+) to (\d+)/, (_, least: string, most: string) =>
    Array.from(
      { length: Number(most) - Number(least) + 1 },
      (_, more) => Number(least) + more,
    ).join(" "),
  );

/** Those whose titles match come first. */
function search(query: string): GalleryEntry[] {
  const words = folded(query).split(/\s+/);
  const matches = (...fields: string[]) =>
    words.every((it) => folded(fields.join(" ")).includes(it));
  return GALLERY.filter((it) =>
    matches(it.title, it.summary, spelledOut(it.players), it.group),
  ).sort((a, b) => Number(matches(b.title)) - Number(matches(a.title)));
}

interface Props {
  onOpen: (fragment: string) => void;
  onClose: () => void;
}

function Tile({ entry, onOpen }: { entry: GalleryEntry } & Pick<Props, "onOpen">) {
  const suit = GALLERY.indexOf(entry) % SUITS.length;
  const open = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    onOpen(entry.fragment);
  };
  return (
    <li>
      <a href={`#${entry.fragment}`} onClick={open}>
        <span class={suit % 2 ? "emblem red" : "emblem"} aria-hidden="true">
          {/^tutorial=(.*)/.exec(entry.fragment)?.[1] ?? `${SUITS.charAt(suit)}\uFE0E`}
        </span>
        <strong>{entry.title}</strong>
        <span>
          <Prose text={entry.summary} />
        </span>
        <small>{entry.players}</small>
      </a>
    </li>
  );
}

export function GalleryDialog({ onOpen, onClose }: Props) {
  const [query, setQuery] = useState("");
  const found = search(query);
  const groups = [...new Set(found.map((it) => it.group))];
  const idOf = (group: string) => `group-${groups.indexOf(group)}`;
  return (
    <Dialog title="Examples" kind="gallery" onClose={onClose}>
      <input
        type="search"
        autofocus
        aria-label="Search the examples"
        placeholder="Search: tricks, patience, 2 players…"
        onInput={(event) => setQuery(event.currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !found[0]) return;
          event.preventDefault();
          onOpen(found[0].fragment);
        }}
      />
      <p role="status" class={found.length > 0 ? "unseen" : "faint"}>
        {found.length > 0 ? counted(found.length, "example") : "No example matches that."}
      </p>
      {groups.length > 1 && (
        <nav class="buttons" aria-label="Kinds of example">
          {groups.map((group) => (
            <button
              key={group}
              onClick={() => document.getElementById(idOf(group))?.scrollIntoView()}
            >
              {group}
            </button>
          ))}
        </nav>
      )}
      {groups.map((group) => (
        <section key={group} id={idOf(group)}>
          <h3>{group}</h3>
          <ul class="tiles">
            {found
              .filter((it) => it.group === group)
              .map((entry) => (
                <Tile key={entry.fragment} entry={entry} onOpen={onOpen} />
              ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
