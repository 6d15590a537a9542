// The user's games. Each has a key of its own, so tabs meet only when they edit the same game.

import { decodeGame, edited, encodeGame, supersedes, type SavedGame } from "./savedGame";

const GAME_PREFIX = "pip.game.";
const LAST_OPENED = "pip.lastOpened";

export interface ShelfListener {
  /** Another tab may have changed any of the games. */
  refreshed(): void;
  /** Two tabs changed a game at once, so this tab's text has gone to `copy`. */
  forked(original: SavedGame, copy: SavedGame): void;
}

export interface Contents {
  /** The latest first. */
  games: SavedGame[];
  /** They are left as they are, for a later release or a person may be able to read them. */
  unreadable: { id: string; stored: string }[];
}

const freshId = (): string =>
  crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36) ?? `${Date.now()}`;

/** Merely naming `localStorage` fails where the user has forbidden it. */
function ifAllowed<T>(use: (store: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export class Shelf {
  private readonly tab = freshId();
  private editCount = 0;
  /** What this tab wrote last, until another tab is seen to build on it. */
  private readonly written = new Map<string, SavedGame>();
  /** Games that the store has refused, which last only as long as the page. */
  private readonly refused = new Map<string, { game: SavedGame; isFull: boolean }>();

  constructor(private readonly listener: ShelfListener) {
    addEventListener("storage", () => this.refresh());
    // A page that comes back from the history has missed its events.
    addEventListener("pageshow", ({ persisted }) => persisted && this.refresh());
  }

  get unsaved(): SavedGame[] {
    return [...this.refused.values()].map(({ game }) => game);
  }

  get isFull(): boolean {
    return [...this.refused.values()].some(({ isFull }) => isFull);
  }

  isUnsaved(id: string): boolean {
    return this.refused.has(id);
  }

  contents(): Contents {
    const contents: Contents = { games: this.unsaved, unreadable: [] };
    for (const key of ifAllowed((store) => Object.keys(store)) ?? []) {
      const id = key.slice(GAME_PREFIX.length);
      if (!key.startsWith(GAME_PREFIX) || this.refused.has(id)) continue;
      const { stored, game } = this.read(id);
      if (game) contents.games.push(game);
      else if (stored) contents.unreadable.push({ id, stored });
    }
    contents.games.sort((a, b) => b.changed - a.changed);
    return contents;
  }

  get(id: string): SavedGame | undefined {
    return this.refused.get(id)?.game ?? this.read(id).game;
  }

  lastOpened(): SavedGame | undefined {
    return this.get(ifAllowed((store) => store.getItem(LAST_OPENED)) ?? "");
  }

  noteOpened(id: string): void {
    ifAllowed((store) => store.setItem(LAST_OPENED, id));
  }

  /** A name that is taken gets a number. */
  add(wanted: string, text: string): SavedGame {
    const taken = new Set(this.contents().games.map((game) => game.name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
    return this.save({ id: freshId(), name, text, changed: 0, edits: [] }, text);
  }

  /** `game` is the version that was edited. What comes back may be a copy with another id. */
  save(game: SavedGame, text: string): SavedGame {
    const { stored, game: current } = this.read(game.id);
    if (stored && !(current && supersedes(game, current))) return this.fork({ ...game, text });
    return this.write(edited(game, text, [this.tab, ++this.editCount]));
  }

  rename(id: string, name: string): void {
    const game = this.get(id);
    if (game) this.write({ ...game, name });
  }

  remove(id: string): void {
    this.forget(id);
    ifAllowed((store) => store.removeItem(GAME_PREFIX + id));
    this.refresh();
  }

  private refresh(): void {
    for (const mine of [...this.written.values()]) {
      const { stored, game: theirs } = this.read(mine.id);
      if (this.refused.has(mine.id)) this.save(mine, mine.text);
      else if (stored && !(theirs && supersedes(theirs, mine))) this.fork(mine);
      else if (theirs?.text !== mine.text) this.forget(mine.id);
    }
    this.listener.refreshed();
  }

  private fork(game: SavedGame): SavedGame {
    this.forget(game.id);
    const copy = this.add(`${game.name} (copy)`, game.text);
    this.listener.forked(game, copy);
    return copy;
  }

  private forget(id: string): void {
    this.written.delete(id);
    this.refused.delete(id);
  }

  private read(id: string): { stored?: string; game?: SavedGame } {
    const stored = ifAllowed((store) => store.getItem(GAME_PREFIX + id));
    return stored ? { stored, game: decodeGame(id, stored) } : {};
  }

  private write(game: SavedGame): SavedGame {
    this.written.set(game.id, game);
    try {
      localStorage.setItem(GAME_PREFIX + game.id, encodeGame(game));
      this.refused.delete(game.id);
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
      this.refused.set(game.id, { game, isFull });
    }
    return game;
  }
}
