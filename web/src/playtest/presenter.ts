// The playtest of one game's text: its progress, and then its report.

import { problemOf } from "../problem";
import type { Overview, Tables } from "../protocol";
import type { GameRequest, TableRequest } from "../table/requests";
import { isSlow } from "./effort";
import { quotedLines } from "./quotedLines";
import type { Game, PlaytestAction, PlaytestRequest, PlaytestState } from "./state";

export type OnProgress = (progress: NonNullable<PlaytestState["progress"]>) => void;

/** What the report needs of the program around it. */
export interface PlaytestServices {
  source(): Promise<string>;
  tables(): Promise<Tables>;
  /** After `stop`, it soon gives what has been played so far. */
  play(request: PlaytestRequest, onProgress: OnProgress, stop: AbortSignal): Promise<Overview>;
  show(game: TableRequest): Promise<void>;
  reveal(line: number): Promise<void> | void;
  debug?(game: GameRequest): Promise<void>;
  redraw(): void;
}

const requestFor = ({ players, teams, seed, skill, set }: Game): GameRequest => ({
  players,
  teams,
  seed,
  skill,
  set,
  bots: "all",
});

export class PlaytestPresenter {
  private shown: PlaytestState;
  private running?: AbortController;

  constructor(
    title: string,
    private readonly services: PlaytestServices,
  ) {
    this.shown = {
      title,
      request: { skill: "random", deep: false, set: {} },
      settable: [],
      canDebug: !!services.debug,
      lines: {},
      isEdited: false,
    };
  }

  /** Keeps the bots of last time, and the number of games if it still suits them. */
  open({ skill, games, deep = false, set = {} }: Partial<PlaytestRequest> = {}): Promise<void> {
    const last = this.shown.request;
    const wanted = { skill: skill ?? last.skill, deep, set };
    const lastGames = isSlow(wanted) === isSlow(last) ? last.games : undefined;
    return this.run({ ...wanted, games: games ?? lastGames });
  }

  noteEdit(): void {
    this.update({ isEdited: true });
  }

  state(): PlaytestState {
    return this.shown;
  }

  async act(action: PlaytestAction): Promise<void> {
    switch (action.type) {
      case "run":
        return this.run(action.request);
      case "stop":
        return this.stop();
      case "reveal":
        return this.services.reveal(action.line);
      case "watch":
      case "replay":
        return this.services.show({ ...requestFor(action.game), watch: action.type === "watch" });
      case "debug":
        return this.services.debug?.(requestFor(action.game));
    }
  }

  stop(): void {
    this.running?.abort();
  }

  private async run(request: PlaytestRequest): Promise<void> {
    if (this.running) return;
    const { signal } = (this.running = new AbortController());
    const { overview, isEdited } = this.shown;
    const progress = { percentage: 0, message: "Starting…" };
    this.update({ request, progress, problem: undefined, overview: undefined, isEdited: false });
    // A mistyped value must not cost the report that took minutes.
    const outcome = await this.play(request, signal).catch((error: unknown) => ({
      problem: problemOf(error),
      overview,
      isEdited: isEdited || this.shown.isEdited,
    }));
    this.running = undefined;
    this.update({ ...outcome, progress: undefined });
  }

  private async play(
    request: PlaytestRequest,
    stop: AbortSignal,
  ): Promise<Pick<PlaytestState, "overview" | "lines">> {
    const source = await this.services.source();
    const { title, settable } = await this.services.tables();
    this.update({ title, settable });
    const overview = await this.services.play(
      request,
      (progress) => this.update({ progress }),
      stop,
    );
    return { overview, lines: quotedLines(source, overview) };
  }

  private update(change: Partial<PlaytestState>): void {
    this.shown = { ...this.shown, ...change };
    this.services.redraw();
  }
}
