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
import { isSlow } from "../../../../web/src/playtest/effort";
import { quotedLines } from "../../../../web/src/playtest/quotedLines";
import type {
  Game,
  PlaytestAction,
  PlaytestRequest,
  PlaytestState,
} from "../../../../web/src/playtest/state";
import { problemOf } from "../../../../web/src/problem";
import type { Overview, Tables } from "../../../../web/src/protocol";
import { FollowedFile } from "../followedFile";
import type { RunRequest, TableRequest } from "../runRequest";
import type { Server } from "../server";
import { fileName, openGame, revealLine } from "../source";
import { WebviewPage, type Presenter } from "../webviewPage";

/** Of `pip.playtest`, as a code lens or a key binding gives it. */
export type PlaytestArgument = Partial<PlaytestRequest> & { uri?: string };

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
    this.shown = {
      title: fileName(uri),
      request: { skill: "random", deep: false, set: {} },
      settable: [],
      canDebug: true,
      lines: {},
      isEdited: false,
    };
    this.file = new FollowedFile(uri, () => this.update({ isEdited: true }));
    this.page = new WebviewPage("playtest", "Playtest", this.file, this);
  }

  /** Keeps the bots of last time, and the number of games if it still suits them. */
  open({ skill, games, deep = false, set = {} }: PlaytestArgument = {}): Promise<void> {
    const last = this.shown.request;
    const wanted = { skill: skill ?? last.skill, deep, set };
    const lastGames = isSlow(wanted) === isSlow(last) ? last.games : undefined;
    return this.run({ ...wanted, games: games ?? lastGames });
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
        return revealLine(this.file.uri, action.line);
      case "watch":
      case "replay": {
        const watch = action.type === "watch";
        const request: TableRequest = { ...this.requestFor(action.game), watch };
        return commands.executeCommand("pip.runGame", request);
      }
      case "debug":
        return commands.executeCommand("pip.debugGame", this.requestFor(action.game));
    }
  }

  dispose(): void {
    PlaytestPanel.all.delete(this);
    this.file.dispose();

    this.stop();
  }

  private async run(request: PlaytestRequest): Promise<void> {
    if (this.shown.progress) return;
    this.wantsToStop = false;
    const { overview, isEdited } = this.shown;
    const progress = { percentage: 0, message: "Starting…" };
    this.update({ request, progress, problem: undefined, overview: undefined, isEdited: false });
    // A mistyped value must not cost the report that took minutes.
    const outcome = await this.play(request).catch((error: unknown) => ({
      problem: problemOf(error),
      overview,
      isEdited: isEdited || this.shown.isEdited,
    }));
    this.cancel = undefined;
    this.update({ ...outcome, progress: undefined });
  }

  private requestFor({ players, teams, seed, skill, set }: Game): RunRequest {
    return { uri: this.file.uri.toString(), players, teams, seed, skill, set, bots: "all" };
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

  private async play(request: PlaytestRequest): Promise<Pick<PlaytestState, "overview" | "lines">> {
    const source = (await openGame(this.file.uri)).getText();
    const client = await this.server.client();
    const uri = this.file.uri.toString();
    const { title, settable } = await client.sendRequest<Tables>("pip/tables", { uri });
    this.update({ title, settable });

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
    const usualGames = workspace.getConfiguration().get<number>("pip.playtest.games");
    const games = request.games ?? (isSlow(request) ? undefined : usualGames);
    const params = {
      command: "pip.playtest",
      arguments: [{ ...request, uri, games, quiet: true, overview: true }],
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
