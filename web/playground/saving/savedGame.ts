// A game as the browser stores it. Every later release must read version 1.

const VERSION = 1;
/** A tab that is forgotten can cause a needless copy, but no loss. */
const TABS_REMEMBERED = 16;

/** A tab, and how many edits it had made by then. */
export type Edit = [tab: string, count: number];

export interface SavedGame {
  id: string;
  name: string;
  text: string;
  /** In milliseconds since 1970. */
  changed: number;
  /** The last edit of each tab that led to this text, the latest first. */
  edits: Edit[];
}

export const encodeGame = ({ name, text, changed, edits }: SavedGame): string =>
  JSON.stringify({ version: VERSION, name, text, changed, edits });

const isEdit = (value: unknown): value is Edit =>
  Array.isArray(value) && typeof value[0] === "string" && typeof value[1] === "number";

/** Gives nothing for a damaged game, or for one of a later version. */
export function decodeGame(id: string, stored: string): SavedGame | undefined {
  try {
    const { version, name, text, changed, edits } = JSON.parse(stored) as Record<string, unknown>;
    const isSound =
      version === VERSION &&
      typeof name === "string" &&
      typeof text === "string" &&
      typeof changed === "number" &&
      Array.isArray(edits) &&
      edits.every(isEdit);
    return isSound ? { id, name, text, changed, edits } : undefined;
  } catch {
    return undefined;
  }
}

export function edited(game: SavedGame, text: string, edit: Edit): SavedGame {
  const edits = [edit, ...game.edits.filter(([tab]) => tab !== edit[0])];
  return { ...game, text, changed: Date.now(), edits: edits.slice(0, TABS_REMEMBERED) };
}

/** Whether `later` can take the place of `earlier` with nobody's work lost. */
export function supersedes(later: SavedGame, earlier: SavedGame): boolean {
  const [last] = earlier.edits;
  return (
    later.text === earlier.text ||
    !last ||
    later.edits.some(([tab, count]) => tab === last[0] && count >= last[1])
  );
}
