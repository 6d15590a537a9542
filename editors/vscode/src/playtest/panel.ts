// The playtest of one source file, in a webview.

import { commands, type Uri } from "vscode";
import { PlaytestPresenter } from "../../../../web/src/playtest/presenter";
import type {
  PlaytestAction,
  PlaytestRequest,
  PlaytestState,
} from "../../../../web/src/playtest/state";
import type { Tables } from "../../../../web/src/protocol";
import { FollowedFile } from "../followedFile";
import type { Server } from "../server";
import { fileName, openGame, revealLine } from "../source";
import { WebviewPage } from "../webviewPage";
import { playOnServer } from "./serverPlaytest";

/** Of `pip.playtest`, as a code lens or a key binding gives it. */
export type PlaytestArgument = Partial<PlaytestRequest> & { uri?: string };

export class PlaytestPanel {
  private static readonly all = new Set<PlaytestPanel>();

  readonly presenter: PlaytestPresenter;
  private readonly page: WebviewPage<PlaytestState, PlaytestAction>;
  private readonly file: FollowedFile;

  static reveal(uri: Uri, server: Server): PlaytestPanel {
    const panel = [...this.all].find((it) => it.file.is(uri)) ?? new PlaytestPanel(uri, server);
    this.all.add(panel);
    panel.page.reveal();
    return panel;
  }

  private constructor(uri: Uri, server: Server) {
    const file = (this.file = new FollowedFile(uri, () => this.presenter.noteEdit()));
    const named = () => ({ uri: file.uri.toString() });
    this.presenter = new PlaytestPresenter(fileName(uri), {
      source: async () => (await openGame(file.uri)).getText(),
      tables: async () => (await server.client()).sendRequest<Tables>("pip/tables", named()),
      play: async (request, onProgress, stop) =>
        playOnServer(await server.client(), { ...request, ...named() }, onProgress, stop),
      show: async (game) => commands.executeCommand("pip.runGame", { ...game, ...named() }),
      debug: async (game) => commands.executeCommand("pip.debugGame", { ...game, ...named() }),
      reveal: (line) => revealLine(file.uri, line),
      redraw: () => this.page.redraw(),
    });
    this.page = new WebviewPage("playtest", "Playtest", file, this.presenter, () => this.dispose());
  }

  private dispose(): void {
    PlaytestPanel.all.delete(this);
    this.file.dispose();
    this.presenter.stop();
  }
}
