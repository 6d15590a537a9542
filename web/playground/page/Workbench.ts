// Which game is open, where it came from, and how it is kept.

import starter from "../../../analysis/src/ide/completion/starter.pip";
import { problemOf } from "../../src/problem";
import { GALLERY, WELCOME } from "../gallery/entries";
import type { GalleryEntry } from "../gallery/entry";
import { printDeck } from "../print/printDeck";
import { download, readGameFile } from "../saving/files";
import type { SavedGame } from "../saving/savedGame";
import { Shelf } from "../saving/Shelf";
import { addressOf, destination, recordSaved } from "./address";
import type { Destination } from "./destination";
import { Messages } from "./Messages";
import { Stage } from "./Stage";

/** A game of the gallery, and how far the visitor has got with it. */
export interface Visit {
  entry: GalleryEntry;
  progress: "opened" | "edited" | "replayed";
}

export class Workbench {
  readonly messages: Messages;
  readonly stage: Stage;
  readonly shelf: Shelf;
  /** An example or a link is not saved until it is edited. */
  saved?: SavedGame;
  visit?: Visit;
  private unsavedName?: string;
  /** Counts the games asked for, of which only the latest matters. */
  private arrivals = 0;

  constructor(private readonly redraw: () => void) {
    this.messages = new Messages(redraw);
    this.shelf = new Shelf({
      refreshed: () => this.catchUp(),
      forked: (original, copy) => this.followFork(original, copy),
    });
    this.stage = new Stage({
      edited: (text) => this.save(text),
      played: () => {
        if (this.visit?.progress === "edited") this.visit.progress = "replayed";
      },
      say: (message) => this.messages.mention(message),
      redraw,
    });
  }

  /** Left out until the first game has opened. */
  get name(): string | undefined {
    return this.saved?.name ?? this.unsavedName;
  }

  /** Opens what the address asks for. A bad link leaves the open game as it is. */
  async followAddress(): Promise<void> {
    const arrival = ++this.arrivals;
    try {
      const place = await destination();
      if (arrival === this.arrivals) this.arrive(place);
    } catch (error) {
      if (arrival !== this.arrivals) return;
      if (this.name === undefined) this.arrive({ kind: "saved" });
      else this.record();
      this.messages.warn(problemOf(error).message);
    }
  }

  goTo(fragment: string): void {
    history.pushState(null, "", addressOf(fragment));
    void this.followAddress();
  }

  goToSaved(id: string): void {
    if (id === this.saved?.id) return;
    recordSaved(id, "pushState");
    this.arrive({ kind: "saved", id });
  }

  newGame(): void {
    this.goToSaved(this.shelf.add("My Game", starter).id);
    this.stage.show("text");
  }

  async openFiles(files: File[]): Promise<void> {
    const notes: string[] = [];
    let last: SavedGame | undefined;
    for (const file of files) {
      try {
        const { name, text, note } = await readGameFile(file);
        const same = this.shelf.contents().games.find((it) => it.name === name && it.text === text);
        last = same ?? this.shelf.add(name, text);
        if (note) notes.push(note);
      } catch (error) {
        notes.push(problemOf(error).message);
      }
    }
    if (last) this.goToSaved(last.id);
    if (notes.length > 0) this.messages.warn(notes.join("\n"));
  }

  duplicate({ name, text }: SavedGame): void {
    this.shelf.add(name, text);
    this.redraw();
  }

  rename(id: string, name: string): void {
    this.shelf.rename(id, name);
    this.catchUp();
  }

  remove(id: string): void {
    const wasOpen = id === this.saved?.id;
    if (wasOpen) this.saved = undefined;
    this.shelf.remove(id);
    if (wasOpen) this.arrive({ kind: "saved" });
  }

  download(): void {
    download(this.name ?? "", this.stage.editor.text());
  }

  print(): void {
    printDeck(this.stage.editor.text()).catch((error: unknown) =>
      this.messages.warn(problemOf(error).message),
    );
  }

  /** Saves an example or a link as it is. */
  keep(): void {
    if (!this.saved) this.save(this.stage.editor.text());
  }

  endVisit(): void {
    this.visit = undefined;
    this.record();
    this.redraw();
  }

  private arrive(place: Destination): void {
    const { shelf, stage } = this;
    this.arrivals++;
    this.saved = this.visit = undefined;
    this.messages.clear();
    stage.isTableOnly = place.kind === "shared" && place.isAtTable;
    if (place.kind === "shared") {
      this.unsavedName = place.game.name.trim() || "Shared game";
      stage.open(place.game.text, place.game.seating);
      if (place.isAtTable) stage.focus("table");
    } else if (place.kind === "gallery") {
      this.unsavedName = place.entry.name;
      this.visit = { entry: place.entry, progress: "opened" };
      stage.open(place.entry.text);
      if (place.entry.lesson) stage.show("text");
    } else {
      const game = shelf.get(place.id ?? "") ?? shelf.lastOpened() ?? shelf.contents().games[0];
      const entry = GALLERY.find((it) => it.fragment === WELCOME);
      if (!game) return entry && this.arrive({ kind: "gallery", entry });
      if (place.lesson && game.id === place.id)
        this.visit = { entry: place.lesson, progress: "edited" };
      this.adopt(game);
      stage.open(game.text);
    }
    this.redraw();
  }

  private save(text: string): void {
    this.arrivals++;
    if (this.visit?.progress === "opened") this.visit.progress = "edited";
    if (this.saved) this.saved = this.shelf.save(this.saved, text);
    else this.adopt(this.shelf.add(this.name ?? "My Game", text));
    this.redraw();
  }

  /** Makes it the game that a reload, or the next visit, comes back to. */
  private adopt(game: SavedGame): void {
    this.saved = game;
    this.shelf.noteOpened(game.id);
    this.record();
  }

  private record(): void {
    if (this.saved) recordSaved(this.saved.id, "replaceState", this.visit?.entry.fragment);
  }

  private catchUp(): void {
    const before = this.saved;
    if (before) {
      this.unsavedName = before.name;
      this.saved = this.shelf.get(before.id);
      if (!this.saved)
        this.messages.warn("Another tab has removed this game. Edit it, to save it again.");
      else if (this.saved.text !== before.text) this.stage.update(this.saved.text);
    }
    this.redraw();
  }

  private followFork(original: SavedGame, copy: SavedGame): void {
    if (original.id === this.saved?.id) this.adopt(copy);
    this.messages.warn(
      `Another tab changed “${original.name}” at the same time. Both versions are kept, ` +
        `and this tab's is now “${copy.name}”.`,
    );
  }
}
