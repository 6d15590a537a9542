// Turns a game's events into scenes: at a pace that people can follow, and for one pair of eyes.
// The server has a view for each person and one for an onlooker. This only picks among them.

import { randomUUID } from "node:crypto";
import type { GameEvent, Prompt, View } from "../protocol";
import { andList, clipped } from "../wording";
import { cardName } from "../cards";
import { describeMove, Log } from "./log";
import { beatOf, PACE_FACTORS, Rhythm, type Beat } from "./rhythm";
import type { Pace, Scene, Seat } from "./state";

/** How many events the server may send ahead of those that have been shown. */
const LOOKAHEAD = 256;
const LONGEST_MESSAGE = 4000;
const LONGEST_OPTION = 400;

/** The reader of the log that people who shared the screen see at the end, with all their messages. */
const AFTERWARDS = 0;

export interface Stage {
  allow(events: number): void;
  answer(option: number): void;
  redraw(): void;
  pace(): Pace;
}

export class Director {
  private readonly queue: GameEvent[] = [];
  private readonly rhythm = new Rhythm();
  private readonly views = new Map<number | null, View>();
  private readonly readUpTo = new Map<number | null, number>();
  private readonly log: Log;
  private readonly people: number[];
  /** The person who has the screen, or null while nobody does. */
  private viewer: number | null;
  private start?: Pick<Scene, "id" | "title" | "seed">;
  private move: Scene["move"];
  private playedBy: Scene["playedBy"] = {};
  private prompt: Scene["prompt"];
  private outcome: Scene["outcome"];
  private timer?: NodeJS.Timeout;
  private hasWaited = false;
  private isPaused = false;
  private isHurrying = false;
  private eventsShown = 0;

  constructor(
    private readonly seats: Seat[],
    private readonly stage: Stage,
  ) {
    this.people = seats.flatMap((seat, index) => (seat.isBot ? [] : [index + 1]));
    this.viewer = this.people.length === 1 ? (this.people[0] ?? null) : null;
    this.log = new Log([null, AFTERWARDS, ...this.people]);
    stage.allow(LOOKAHEAD);
  }

  get seed(): number | undefined {
    return this.start?.seed;
  }

  scene(): Scene | undefined {
    const view = this.views.get(this.viewer);
    if (!this.start || !view) return undefined;
    const isCovered = this.prompt && this.prompt.seat !== this.viewer;
    return {
      ...this.start,
      seats: this.seats,
      view,
      move: this.move,
      playedBy: this.playedBy,
      log: this.log.readBy(this.outcome && this.people.length > 1 ? AFTERWARDS : this.viewer),
      readUpTo: this.readUpTo.get(this.viewer) ?? 0,
      ...(isCovered ? { handOver: this.prompt?.seat } : { prompt: this.prompt }),
      outcome: this.outcome,
      isPaused: this.isPaused,
      isHurrying: this.isHurrying,
    };
  }

  receive(event: GameEvent): void {
    this.queue.push(event);
    this.proceed();
  }

  /** An answer to an earlier prompt, as from a double click, is ignored. */
  answer(promptId: number, option: number): void {
    const prompt = this.prompt;
    const chosen = prompt?.options[option - 1];
    if (prompt?.id !== promptId || chosen === undefined) return;
    this.prompt = undefined;
    // A card that is played can be seen to be.
    if (prompt.kind !== "play")
      this.log.add({ kind: "choice", text: cardName(chosen) }, [prompt.seat]);
    this.readUpTo.set(prompt.seat, this.log.lastId);
    this.stage.answer(option);
    this.stage.redraw();
  }

  takeScreen(): void {
    if (this.prompt) this.giveScreenTo(this.prompt.seat);
    this.stage.redraw();
  }

  /** Leaves out the pauses until a person is next asked. */
  hurry(): void {
    if (this.prompt) return;
    this.isHurrying = true;
    this.isPaused = false;
    this.cutPauseShort();
  }

  togglePause(): void {
    this.isPaused = !this.isPaused;
    this.isHurrying = false;
    this.cutPauseShort();
  }

  /** No more events will come. */
  abandon(): void {
    clearTimeout(this.timer);
    this.queue.length = 0;
    this.prompt = undefined;
    this.outcome ??= { event: "lost" };
  }

  private cutPauseShort(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.proceed();
    this.stage.redraw();
  }

  private proceed(): void {
    for (let event; !this.timer && !this.isPaused && (event = this.queue[0]);) {
      const pause = this.hasWaited ? 0 : this.pauseBefore(event);
      this.hasWaited = pause > 0;
      if (this.hasWaited) {
        this.timer = setTimeout(() => this.cutPauseShort(), pause);
        return;
      }
      this.queue.shift();
      this.show(event);
      if (++this.eventsShown % (LOOKAHEAD / 2) === 0) this.stage.allow(LOOKAHEAD / 2);
      this.stage.redraw();
    }
  }

  private pauseBefore(event: GameEvent): number {
    const beat = this.beatOf(event);
    const pause = beat ? this.rhythm.pauseBefore(beat) : 0;
    return this.isHurrying ? 0 : pause * PACE_FACTORS[this.stage.pace()];
  }

  /** Nothing, if the person at the screen would not notice the event. */
  private beatOf(event: GameEvent): Beat | undefined {
    switch (event.event) {
      case "view":
        if (event.seat !== this.viewer) return undefined;
        return beatOf(this.views.get(this.viewer), event, (seat) => !this.people.includes(seat));
      case "message":
        return this.readersOf(event.to)?.includes(this.viewer) === false ? undefined : "message";
      case "prompt":
        return this.people.includes(event.seat) && event.seat !== this.viewer
          ? "handOver"
          : undefined;
      case "answer":
        return this.people.includes(event.seat) ? "answer" : undefined;
      case "end":
      case "fault":
        return "end";
      default:
        return undefined;
    }
  }

  private show(event: GameEvent): void {
    switch (event.event) {
      case "start":
        this.start = { id: randomUUID(), title: event.title, seed: event.seed };
        break;
      case "view":
        this.showView(event);
        break;
      case "message": {
        const to = event.to ? andList(event.to.map((seat) => this.nameOf(seat))) : undefined;
        const text = clipped(event.text, LONGEST_MESSAGE);
        this.log.add({ kind: "message", text, to }, this.readersOf(event.to));
        break;
      }
      case "prompt":
        if (this.people.includes(event.seat)) this.ask(event);
        break;
      case "end":
      case "fault":
        this.outcome = event;
        this.isHurrying = false;
    }
  }

  private showView(view: View): void {
    this.views.set(view.seat, view);
    const { move } = view;
    if (!move) return;
    const readers = view.seat === null ? [null, AFTERWARDS] : [view.seat];
    this.log.add({ kind: "move", text: describeMove(move, view) }, readers);
    if (view.seat === this.viewer) this.move = { ...move, id: this.log.lastId };
    if (view.seat === null) {
      const player = move.from && "hand" in move.from ? move.from.hand : 0;
      for (const card of move.cards) this.playedBy[card] = player;
    }
  }

  private ask(prompt: Prompt): void {
    const options = prompt.options.map((option) => clipped(option, LONGEST_OPTION));
    const text = prompt.text && clipped(prompt.text, LONGEST_MESSAGE);
    this.prompt = { ...prompt, options, text, id: this.eventsShown };
    this.isHurrying = false;
    if (prompt.seat !== this.viewer) this.giveScreenTo(null);
  }

  private giveScreenTo(viewer: number | null): void {
    this.viewer = viewer;
    this.move = undefined;
  }

  /** When only bots play, the onlooker reads their private messages too. */
  private readersOf(to: number[] | null): (number | null)[] | undefined {
    return to && this.people.length > 0 ? [...to, AFTERWARDS] : undefined;
  }

  private nameOf(seat: number): string {
    return this.views.get(null)?.players[seat - 1]?.name ?? `Seat ${seat}`;
  }
}
