// The card table of one game's text: choosing who plays, and starting and restarting games.

import { problemOf, type Problem } from "../problem";
import type { Tables } from "../protocol";
import type { Director, Stage } from "./pacing/director";
import { requestedSeating, type TableRequest } from "./requests";
import { suggestSeating } from "./seating";
import type { Pace, Seating, TableAction, TableState } from "./state";

export type Screen = Pick<Stage, "redraw" | "pace">;

export interface RunningGame {
  readonly director: Director;
  stop(): void;
}

/** What the table needs of the program around it. */
export interface TableServices extends Screen {
  tables(): Promise<Tables>;
  start(seating: Seating, screen: Screen): Promise<RunningGame>;
  /** Whether a failure to start is because the seats do not suit the game. */
  isMisfit(error: unknown): boolean;
  lastSeating(): Seating | undefined;
  remember(seating: Seating): void;
  setPace(pace: Pace): Promise<void> | void;
  reveal(line: number): Promise<void> | void;
  debug?(seating: Seating): Promise<void>;
}

export class TablePresenter {
  private lobby: TableState["lobby"];
  private game?: { running: RunningGame; chosen: Seating };
  private problem?: Problem;
  private isEdited = false;
  /** Counts the attempts to open the lobby or start a game, of which only the latest matters. */
  private attempts = 0;
  private retry = () => this.openLobby();

  constructor(private readonly services: TableServices) {}

  /** Bots need no lobby, nor does a request with names. A fault's replay goes straight to its end. */
  async open(request?: TableRequest): Promise<void> {
    if (!request || (request.bots !== "all" && !request.names)) return this.openLobby();
    await this.start(async () => requestedSeating(await this.services.tables(), request));
    if (request.bots === "all" && request.seed !== undefined && !request.watch)
      this.game?.running.director.hurry();
  }

  /** Starts a game without the lobby, at the table that the lobby would suggest. */
  playAtOnce(seed?: number): Promise<void> {
    return this.start(async () => ({ ...(await this.suggestion()).seating, seed }));
  }

  /** Of the game on the table, with the seed that was drawn for it. */
  get seating(): Seating | undefined {
    const { game } = this;
    return game && { ...game.chosen, seed: game.running.director.seed ?? game.chosen.seed };
  }

  noteEdit(): void {
    this.isEdited = true;
    this.services.redraw();
  }

  state(): TableState {
    const { lobby, isEdited, services } = this;
    const director = this.game?.running.director;
    const scene = director?.scene();
    // A game that is lost before its first scene has no table to say so on.
    const message = scene ? undefined : director?.loss;
    const problem = this.problem ?? (message ? { message } : undefined);
    return { lobby, problem, isEdited, scene, pace: services.pace(), canDebug: !!services.debug };
  }

  async act(action: TableAction): Promise<void> {
    const { seating, services } = this;
    const director = this.game?.running.director;
    switch (action.type) {
      case "start":
        services.remember(action.seating);
        return this.start(() => action.seating);
      case "restart":
        return seating && this.start(() => seating);
      case "playAgain":
        return seating && this.start(() => ({ ...seating, seed: undefined }));
      case "retry":
        return this.retry();
      case "openLobby":
        return this.openLobby();
      case "closeLobby":
        this.lobby = this.problem = undefined;
        return services.redraw();
      case "answer":
        return director?.answer(action.prompt, action.option);
      case "write":
        return director?.write(action.prompt, action.text);
      case "hint":
        return director?.askForHint(action.prompt);
      case "takeScreen":
      case "hurry":
      case "togglePause":
        return director?.[action.type]();
      case "setPace":
        return services.setPace(action.pace);
      case "reveal":
        return services.reveal(action.line);
      case "debug":
        return seating && services.debug?.(seating);
    }
  }

  /** Ends the game, and leaves the table empty. */
  dispose(): void {
    this.attempts++;
    this.game?.running.stop();
    this.game = this.lobby = this.problem = undefined;
    this.isEdited = false;
  }

  private async suggestion(): Promise<{ heading: Tables; seating: Seating }> {
    const heading = await this.services.tables();
    return { heading, seating: suggestSeating(heading, this.services.lastSeating()) };
  }

  private openLobby(): Promise<void> {
    return this.attempt((isLatest) => this.fillLobby(isLatest));
  }

  private async fillLobby(isLatest: () => boolean): Promise<void> {
    const suggestion = await this.suggestion();
    if (isLatest()) this.lobby = { id: this.attempts, ...suggestion };
  }

  /** The game in play goes on if the new one is refused. */
  private start(choose: () => Seating | Promise<Seating>): Promise<void> {
    return this.attempt(async (isLatest) => {
      const { services } = this;
      const chosen = await choose();
      const screen = { redraw: () => services.redraw(), pace: () => services.pace() };
      const running = await services.start(chosen, screen).catch(async (error: unknown) => {
        // An edit to the heading can rule out the table that was chosen.
        if (services.isMisfit(error)) await this.fillLobby(isLatest);
        throw error;
      });
      if (!isLatest()) return running.stop();
      this.game?.running.stop();
      this.game = { running, chosen };
      this.lobby = undefined;
      this.isEdited = false;
    });
  }

  /** A failure is shown on the page, with a button that tries the same again. */
  private async attempt(work: (isLatest: () => boolean) => Promise<void>): Promise<void> {
    const number = ++this.attempts;
    const isLatest = () => number === this.attempts;
    this.retry = () => this.attempt(work);
    const problem = await work(isLatest).then(() => undefined, problemOf);
    if (!isLatest()) return;
    this.problem = problem;
    this.services.redraw();
  }
}
