// The card table of one source file: choosing who plays, and starting and restarting games.

import { commands, workspace, type Disposable, type Memento, type Uri } from "vscode";
import { ErrorCodes, ResponseError } from "vscode-languageclient/node";
import { problemOf, type Problem } from "../../../../web/src/problem";
import type { Tables } from "../../../../web/src/protocol";
import { PACE_FACTORS } from "../../../../web/src/table/pacing/rhythm";
import { suggestSeating } from "../../../../web/src/table/seating";
import type { Pace, Seating, TableAction, TableState } from "../../../../web/src/table/state";
import { FollowedFile } from "../followedFile";
import type { TableRequest } from "../runRequest";
import type { Server } from "../server";
import { openGame, revealLine } from "../source";
import { WebviewPage, type Presenter } from "../webviewPage";
import { requestedSeating, runRequest } from "./requests";
import { ServerGame } from "./serverGame";

const PACE_SETTING = "pip.table.pace";
const LAST_SEATING = "lastSeating";

export class TablePanel implements Presenter<TableState, TableAction> {
  private static readonly all = new Set<TablePanel>();

  private readonly page: WebviewPage<TableState, TableAction>;
  private readonly file: FollowedFile;
  private readonly settings: Disposable;
  private lobby: TableState["lobby"];
  private game?: ServerGame;
  private problem?: Problem;
  private isEdited = false;
  private pace = configuredPace();
  /** Counts the attempts to open the lobby or start a game, of which only the latest matters. */
  private attempts = 0;
  private retry = () => this.openLobby();

  static reveal(uri: Uri, server: Server, memory: Memento): TablePanel {
    const panel =
      [...this.all].find((it) => it.file.is(uri)) ?? new TablePanel(uri, server, memory);
    this.all.add(panel);
    panel.page.reveal();
    return panel;
  }

  private constructor(
    uri: Uri,
    private readonly server: Server,
    private readonly memory: Memento,
  ) {
    this.file = new FollowedFile(uri, () => {
      this.isEdited = true;
      this.page.redraw();
    });
    this.page = new WebviewPage("table", "Table", this.file, this);
    this.settings = workspace.onDidChangeConfiguration((change) => {
      if (!change.affectsConfiguration(PACE_SETTING)) return;
      this.pace = configuredPace();
      this.page.redraw();
    });
  }

  /** Bots need no lobby, nor does a request with names. A fault's replay goes straight to its end. */
  async open(request?: TableRequest): Promise<void> {
    if (!request || (request.bots !== "all" && !request.names)) return this.openLobby();
    await this.start(async () => requestedSeating(await this.heading(), request));
    if (request.bots === "all" && request.seed !== undefined && !request.watch)
      this.game?.director.hurry();
  }

  state(): TableState {
    const { lobby, problem, isEdited, pace } = this;
    return { lobby, problem, isEdited, pace, scene: this.game?.director.scene() };
  }

  async act(action: TableAction): Promise<void> {
    const { game } = this;
    switch (action.type) {
      case "start":
        void this.memory.update(LAST_SEATING, action.seating);
        return this.start(() => action.seating);
      case "restart":
        return game && this.start(() => game.seating);
      case "playAgain":
        return game && this.start(() => ({ ...game.seating, seed: undefined }));
      case "retry":
        return this.retry();
      case "openLobby":
        return this.openLobby();
      case "closeLobby":
        this.lobby = this.problem = undefined;
        return this.page.redraw();
      case "answer":
        return game?.director.answer(action.prompt, action.option);
      case "write":
        return game?.director.write(action.prompt, action.text);
      case "hint":
        return game?.director.askForHint(action.prompt);
      case "takeScreen":
      case "hurry":
      case "togglePause":
        return game?.director[action.type]();
      case "setPace":
        this.pace = action.pace;
        this.page.redraw();
        return workspace.getConfiguration().update(PACE_SETTING, action.pace, true);
      case "reveal":
        return revealLine(this.file.uri, action.line);
      case "debug":
        return (
          game &&
          commands.executeCommand(
            "pip.debugGame",
            runRequest(this.file.uri.toString(), game.seating),
          )
        );
    }
  }

  dispose(): void {
    TablePanel.all.delete(this);
    this.file.dispose();
    this.attempts++;
    this.game?.stop();
    this.settings.dispose();
  }

  private async heading(): Promise<Tables> {
    const client = await this.server.client();
    return client.sendRequest<Tables>("pip/tables", { uri: this.file.uri.toString() });
  }

  private openLobby(): Promise<void> {
    return this.attempt((isLatest) => this.fillLobby(isLatest));
  }

  private async fillLobby(isLatest: () => boolean): Promise<void> {
    const heading = await this.heading();
    const seating = suggestSeating(heading, this.memory.get<Seating>(LAST_SEATING));
    if (isLatest()) this.lobby = { id: this.attempts, heading, seating };
  }

  /** The game in play goes on if the new one is refused. */
  private start(choose: () => Seating | Promise<Seating>): Promise<void> {
    return this.attempt(async (isLatest) => {
      const screen = { redraw: () => this.page.redraw(), pace: () => this.pace };
      const game = await ServerGame.start(this.server, this.file.uri, await choose(), screen).catch(
        async (error: unknown) => {
          // An edit to the heading can rule out the table that was chosen.
          if (error instanceof ResponseError && error.code === ErrorCodes.InvalidParams)
            await this.fillLobby(isLatest);
          throw error;
        },
      );
      if (!isLatest()) return game.stop();
      this.game?.stop();
      this.game = game;
      this.lobby = undefined;
      this.isEdited = false;
    });
  }

  /** A failure is shown on the page, with a button that tries the same again. */
  private async attempt(work: (isLatest: () => boolean) => Promise<void>): Promise<void> {
    const number = ++this.attempts;
    const isLatest = () => number === this.attempts;
    this.retry = () => this.attempt(work);
    const working = openGame(this.file.uri).then(() => work(isLatest));
    const problem = await working.then(() => undefined, problemOf);
    if (!isLatest()) return;
    this.problem = problem;
    this.page.redraw();
  }
}

function configuredPace(): Pace {
  const pace = workspace.getConfiguration().get(PACE_SETTING);
  return Object.keys(PACE_FACTORS).includes(pace as string) ? (pace as Pace) : "normal";
}
