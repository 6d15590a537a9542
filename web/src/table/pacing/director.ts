// Turns the events of a shared screen into scenes, at a pace that people can follow.

import type { CardFace, GameEvent, Line, Prompt, View } from "../../protocol";
import { clipped } from "../../wording";
import { LONGEST_ANSWER, type Pace, type Scene, type Seat } from "../state";
import { beatOf, PACE_FACTORS, Rhythm, type Beat } from "./rhythm";

/** How many events the game may send ahead of those that have been shown. */
const LOOKAHEAD = 256;
const MOST_LINES = 400;
const LONGEST_QUESTION = 4000;
const LONGEST_OPTION = 400;
const LONGEST_SAYING = 400;
const LONGEST_MARK = 16;

let gamesStarted = 0;

export interface Stage {
  allow(events: number): void;
  answer(answer: { option: number } | { text: string }): void;
  askForHint(): void;
  redraw(): void;
  pace(): Pace;
}

const printable = ({ mark, saying, ...face }: CardFace): CardFace => ({
  ...face,
  mark: mark && clipped(mark, LONGEST_MARK),
  saying: saying && clipped(saying, LONGEST_SAYING),
});

export class Director {
  private readonly queue: GameEvent[] = [];
  private readonly rhythm = new Rhythm();
  private start?: Pick<Scene, "id" | "title" | "seed" | "set" | "deck" | "rules">;
  private view?: View;
  private log: Line[] = [];
  private readUpTo = 0;
  /** Held until its view comes, so that one person's log is never beside another's cards. */
  private nextScreen?: Pick<Scene, "log" | "readUpTo">;
  private move: Scene["move"];
  private prompt: Scene["prompt"];
  private hint: Scene["hint"];
  private handOver: Scene["handOver"];
  private outcome: Scene["outcome"];
  private timer?: ReturnType<typeof setTimeout>;
  /** When the latest beat was shown, in milliseconds. */
  private lastBeatAt = Date.now();
  private hasWaited = false;
  private isPaused = false;
  private isHurrying = false;
  private eventsShown = 0;

  constructor(
    private readonly seats: Seat[],
    private readonly stage: Stage,
  ) {
    stage.allow(LOOKAHEAD);
  }

  get seed(): number | undefined {
    return this.start?.seed;
  }

  /** Why the game has been abandoned, if that was said. */
  get loss(): string | undefined {
    return this.outcome?.event === "lost" ? this.outcome.reason : undefined;
  }

  scene(): Scene | undefined {
    if (!this.start || !this.view) return undefined;
    return {
      ...this.start,
      seats: this.seats,
      view: this.view,
      move: this.move,
      log: this.log,
      readUpTo: this.readUpTo,
      prompt: this.prompt,
      hint: this.hint,
      handOver: this.handOver,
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
    if (this.prompt?.id !== promptId || this.prompt.options[option - 1] === undefined) return;
    this.reply({ option });
  }

  /** Answers with a line of the person's own, unless that is an option's number. */
  write(promptId: number, typed: string): void {
    if (this.prompt?.id !== promptId || !this.prompt.free) return;
    const line = typed.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ").trim();
    const text = Array.from(line).slice(0, LONGEST_ANSWER).join("");
    const option = this.prompt.options.findIndex((_, index) => `${index + 1}` === text) + 1;
    this.reply(option > 0 ? { option } : { text });
  }

  askForHint(promptId: number): void {
    if (this.prompt?.id !== promptId || this.hint) return;
    this.hint = "awaited";
    this.stage.askForHint();
    this.stage.redraw();
  }

  takeScreen(): void {
    this.handOver = undefined;
    this.proceed();
    this.stage.redraw();
  }

  /** Leaves out the pauses until a person is next asked. */
  hurry(): void {
    if (this.prompt || this.handOver) return;
    this.isHurrying = true;
    this.isPaused = false;
    this.cutPauseShort();
  }

  togglePause(): void {
    this.isPaused = !this.isPaused;
    this.isHurrying = false;
    this.cutPauseShort();
  }

  /** No more events will come. `reason` is a sentence for the user. */
  abandon(reason?: string): void {
    clearTimeout(this.timer);
    this.queue.length = 0;
    this.prompt = this.hint = this.handOver = undefined;
    this.outcome ??= { event: "lost", reason };
  }

  private reply(answer: Parameters<Stage["answer"]>[0]): void {
    this.prompt = this.hint = undefined;
    this.stage.answer(answer);
    this.stage.redraw();
  }

  private cutPauseShort(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.proceed();
    this.stage.redraw();
  }

  private proceed(): void {
    for (let event; !this.timer && !this.isPaused && !this.handOver && (event = this.queue[0]);) {
      const pause = this.hasWaited ? 0 : this.pauseBefore(event);
      this.hasWaited = pause > 0;
      if (this.hasWaited) {
        this.timer = setTimeout(() => this.cutPauseShort(), pause);
        return;
      }
      this.queue.shift();
      if (this.beatOf(event)) this.lastBeatAt = Date.now();
      this.show(event);
      if (++this.eventsShown % (LOOKAHEAD / 2) === 0) this.stage.allow(LOOKAHEAD / 2);
      this.stage.redraw();
    }
  }

  /** The time that a bot has spent thinking counts towards the pause. */
  private pauseBefore(event: GameEvent): number {
    const beat = this.beatOf(event);
    const pause = beat ? this.rhythm.pauseBefore(beat) : 0;
    const waited = Math.max(0, Date.now() - this.lastBeatAt);
    return this.isHurrying ? 0 : pause * PACE_FACTORS[this.stage.pace()] - waited;
  }

  /** Nothing, if the event is shown together with the one before it. */
  private beatOf(event: GameEvent): Beat | undefined {
    switch (event.event) {
      case "view":
        if (this.nextScreen) return undefined;
        return beatOf(this.view, event, (seat) => !!this.seats[seat - 1]?.isBot);
      case "line":
        return event.kind === "message" ? "message" : undefined;
      case "screen":
        // Whoever gives up the screen first gets to see what their answer did.
        return event.seat === null ? "handOver" : undefined;
      case "handOver":
      case "answer":
        return event.event;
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
        this.start = {
          id: ++gamesStarted,
          title: event.title,
          seed: event.seed,
          set: event.set,
          deck: event.deck?.map(printable),
          rules: event.rules,
        };
        break;
      case "view":
        this.showView(event);
        break;
      case "line":
        this.showLine(event);
        break;
      case "screen":
        this.nextScreen = event;
        break;
      case "handOver":
        this.handOver = event.seat;
        this.isHurrying = false;
        break;
      case "prompt":
        this.ask(event);
        break;
      case "hint":
        // One that comes after its prompt was answered is for nobody.
        if (this.hint) this.hint = { ...event, text: clipped(event.text, LONGEST_QUESTION) };
        break;
      case "answer":
        this.readUpTo = this.log.at(-1)?.id ?? 0;
        break;
      case "end":
      case "fault":
        this.outcome = event;
        this.isHurrying = false;
    }
  }

  private showView(view: View): void {
    if (this.nextScreen) {
      this.log = this.nextScreen.log.slice(-MOST_LINES);
      this.readUpTo = this.nextScreen.readUpTo;
      this.nextScreen = this.move = undefined;
    }
    this.view = view;
    if (view.move) this.move = { ...view.move, id: this.eventsShown };
  }

  private showLine(line: Line): void {
    const isNew = line.id > (this.log.at(-1)?.id ?? 0);
    this.log = isNew
      ? [...this.log, line].slice(-MOST_LINES)
      : this.log.map((old) => (old.id === line.id ? line : old));
  }

  private ask(prompt: Prompt): void {
    const options = prompt.options.map((option) => clipped(option, LONGEST_OPTION));
    const text = prompt.text && clipped(prompt.text, LONGEST_QUESTION);
    this.prompt = { ...prompt, options, text, id: this.eventsShown };
    this.isHurrying = false;
  }
}
