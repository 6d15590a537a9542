import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Dialog } from "../page/Dialog";
import { IconButton } from "../page/Icon";
import type { Workbench } from "../page/Workbench";
import { LONGEST_NAME } from "../sharing/codec";
import { download } from "./files";
import type { SavedGame } from "./savedGame";

const times = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const timeText = (time: number): string => (new Date(time).toJSON() ? times.format(time) : "");

interface Props {
  bench: Workbench;
  onClose: () => void;
}

function GameRow({
  game,
  bench,
  onClose,
  onGone,
}: Props & { game: SavedGame; onGone: () => void }) {
  const { id, name, text } = game;
  const [mode, setMode] = useState<"new" | "listed" | "renaming" | "deleting">("new");
  const row = useRef<HTMLLIElement>(null);
  // The control that had the focus has just been replaced.
  useLayoutEffect(() => {
    const first = row.current?.querySelector<HTMLElement>("input, button");
    if (mode !== "new") first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, [mode]);
  const cancel = () => setMode("listed");
  const cancelOnEscape = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    cancel();
  };

  if (mode === "renaming") {
    const rename = (event: { preventDefault(): void }) => {
      event.preventDefault();
      bench.rename(id, row.current?.querySelector("input")?.value.trim() || name);
      cancel();
    };
    return (
      <li ref={row} onKeyDown={cancelOnEscape}>
        <form onSubmit={rename}>
          <input aria-label="Name" defaultValue={name} maxLength={LONGEST_NAME} />
          <button class="primary">Rename</button>
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </form>
      </li>
    );
  }
  if (mode === "deleting") {
    const remove = () => {
      onGone();
      bench.remove(id);
    };
    return (
      <li ref={row} onKeyDown={cancelOnEscape}>
        <p role="alert">Delete “{name}” for good?</p>
        <button onClick={cancel}>Keep it</button>
        <button class="danger" onClick={remove}>
          Delete
        </button>
      </li>
    );
  }
  const open = () => {
    onClose();
    bench.goToSaved(id);
  };
  return (
    <li ref={row}>
      <button class="game" aria-current={id === bench.saved?.id} onClick={open}>
        <strong>{name}</strong>
        {bench.shelf.isUnsaved(id) ? (
          <small class="bad">Not saved</small>
        ) : (
          <small>{timeText(game.changed)}</small>
        )}
      </button>
      <IconButton icon="pencil" label={`Rename ${name}`} onClick={() => setMode("renaming")} />
      <IconButton icon="copy" label={`Duplicate ${name}`} onClick={() => bench.duplicate(game)} />
      <IconButton icon="download" label={`Download ${name}`} onClick={() => download(name, text)} />
      <IconButton icon="bin" label={`Delete ${name}`} onClick={() => setMode("deleting")} />
    </li>
  );
}

export function GamesDialog({ bench, onClose }: Props) {
  const { games, unreadable } = bench.shelf.contents();
  const picker = useRef<HTMLInputElement>(null);
  const newButton = useRef<HTMLButtonElement>(null);
  const closeAnd = (act: () => void) => () => {
    act();
    onClose();
  };
  const openPicked = () => void bench.openFiles([...(picker.current?.files ?? [])]);
  return (
    <Dialog title="My games" onClose={onClose}>
      <div class="buttons">
        <button ref={newButton} class="primary" autofocus onClick={closeAnd(() => bench.newGame())}>
          New game
        </button>
        <button onClick={() => picker.current?.click()}>Open a file…</button>
        <button onClick={() => bench.download()}>Download this game</button>
        <input ref={picker} type="file" multiple hidden onChange={closeAnd(openPicked)} />
      </div>
      {games.length === 0 ? (
        <p class="empty">No games yet. Change any example, and your version is kept here.</p>
      ) : (
        <ul class="games" aria-label="Saved games">
          {games.map((game) => (
            <GameRow
              key={game.id}
              {...{ game, bench, onClose }}
              onGone={() => newButton.current?.focus()}
            />
          ))}
        </ul>
      )}
      {unreadable.map(({ id, stored }) => (
        <div key={id} class="notice">
          <p>A game is damaged, or was saved by a later version. It has been left as it is.</p>
          <button onClick={() => download(`unreadable ${id}`, stored, "txt")}>Download it</button>
        </div>
      ))}
      <p class="faint">
        Games are kept in this browser alone, and go if you clear its data. Download any that you
        would miss.
      </p>
    </Dialog>
  );
}
