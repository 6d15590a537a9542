// The playtest of one source file: its progress, and then its report.

import { randomUUID } from "node:crypto";
import { commands, workspace, type Uri } from "vscode";
import {
  ErrorCodes,
  ExecuteCommandRequest,
  ResponseError,
  WorkDoneProgress,
  WorkDoneProgressCancelNotification,
} from "vscode-languageclient/node";
import { quotedLines } from "../../../../web/src/playtest/quotedLines";
import type { PlaytestAction, PlaytestState } from "../../../../web/src/playtest/state";
import { problemOf } from "../../../../web/src/problem";
import type { Overview, Tables } from "../../../../web/src/protocol";
import { anyThinks, type Skills } from "../../../../web/src/skills";
import { FollowedFile } from "../followedFile";
import type { RunRequest } from "../runRequest";
import type { Server } from "../server";
import { fileName, openGame, revealLine } from "../source";
import { WebviewPage, type Presenter } from "../webviewPage";

const THINKING_GAMES = 100;

export class PlaytestPanel implements Presenter<PlaytestState, PlaytestAction> {
  private static readonly all = new Set<PlaytestPanel>();

  private readonly page: WebviewPage<PlaytestState, PlaytestAction>;
  private readonly file: FollowedFile;
  private shown: PlaytestState;
  private wantsToStop = false;
  private cancel?: () => void;

  static reveal(uri: Uri, server: Server): PlaytestPanel {
    const panel = [...this.all].find((it) => it.file.is(uri)) ?? new PlaytestPanel(uri, server);
    this.all.add(panel);
    panel.page.reveal();
    return panel;
  }

  private constructor(
    uri: Uri,
    private readonly server: Server,
  ) {
    const games = workspace.getConfiguration().get("pip.playtest.games", 10_000);
    const usualGames = { random: games, thinking: Math.min(games, THINKING_GAMES) };
    this.shown = {
      title: fileName(uri),
      games,
      skill: "random",
      usualGames,
      lines: {},
      isEdited: false,
    };
    this.file = new FollowedFile(uri, () => this.update({ isEdited: true }));
    this.page = new WebviewPage("playtest", "Playtest", this.file, this);
  }

  async run(skill = this.shown.skill, games = this.gamesFor(skill)): Promise<void> {
    if (this.shown.progress) return;
    this.wantsToStop = false;
    const progress = { percentage: 0, message: "Starting…" };
    this.update({
      games,
      skill,
      progress,
      problem: undefined,
      overview: undefined,
      isEdited: false,
    });
    const outcome = await this.play(games, skill).catch((error: unknown) => ({
      problem: problemOf(error),
    }));
    this.cancel = undefined;
    this.update({ ...outcome, progress: undefined });
  }

  state(): PlaytestState {
    return this.shown;
  }

  async act(action: PlaytestAction): Promise<void> {
    switch (action.type) {
      case "run":
        return this.run(action.skill, action.games);
      case "stop":
        return this.stop();
      case "reveal":
        return revealLine(this.file.uri, action.line);
      case "replay":
      case "debug": {
        const request: RunRequest = { uri: this.file.uri.toString(), ...action.game, bots: "all" };
        return commands.executeCommand(
          action.type === "debug" ? "pip.debugGame" : "pip.runGame",
          request,
        );
      }
    }
  }

  dispose(): void {
    PlaytestPanel.all.delete(this);
    this.file.dispose();

    this.stop();
  }

  /** As many as last time, unless that was for the other kind of bot. */
  private gamesFor(wanted: Skills): number {
    const { games, skill, usualGames } = this.shown;
    if (anyThinks(wanted) === anyThinks(skill)) return games;
    return anyThinks(wanted) ? usualGames.thinking : usualGames.random;
  }

  /** The server can be told only once it has begun. */
  private stop(): void {
    this.wantsToStop = true;
    this.cancel?.();
  }

  private update(change: Partial<PlaytestState>): void {
    this.shown = { ...this.shown, ...change };
    this.page.redraw();
  }

  private async play(
    games: number,
    skill: Skills,
  ): Promise<Pick<PlaytestState, "overview" | "lines">> {
    const source = (await openGame(this.file.uri)).getText();
    const client = await this.server.client();
    const uri = this.file.uri.toString();
    const { title } = await client.sendRequest<Tables>("pip/tables", { uri });
    this.update({ title });

    const token = randomUUID();
    const listener = client.onProgress(WorkDoneProgress.type, token, (progress) => {
      if (progress.kind === "begin") {
        this.cancel = () =>
          void client.sendNotification(WorkDoneProgressCancelNotification.type, { token });
        if (this.wantsToStop) this.cancel();
      } else if (progress.kind === "report") {
        this.update({
          progress: { percentage: progress.percentage ?? 0, message: progress.message ?? "" },
        });
      }
    });
    const params = {
      command: "pip.playtest",
      arguments: [{ uri, games, skill, quiet: true, overview: true }],
      workDoneToken: token,
    };
    try {
      const overview = await client.sendRequest<Overview>(ExecuteCommandRequest.method, params);
      return { overview, lines: quotedLines(source, overview) };
    } catch (error) {
      const wasCutOff =
        error instanceof ResponseError && error.code === ErrorCodes.PendingResponseRejected;
      throw wasCutOff ? new Error("The Pip server stopped before the playtest was done.") : error;
    } finally {
      listener.dispose();
    }
  }
}
