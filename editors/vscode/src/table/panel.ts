// The card table of one source file, in a webview.

import { commands, workspace, type Disposable, type Memento, type Uri } from "vscode";
import { ErrorCodes, ResponseError } from "vscode-languageclient/node";
import type { Tables } from "../../../../web/src/protocol";
import { PACE_FACTORS } from "../../../../web/src/table/pacing/rhythm";
import { TablePresenter } from "../../../../web/src/table/presenter";
import { gameRequest } from "../../../../web/src/table/requests";
import type { Pace, Seating, TableAction, TableState } from "../../../../web/src/table/state";
import { FollowedFile } from "../followedFile";
import type { Server } from "../server";
import { openGame, revealLine } from "../source";
import { WebviewPage } from "../webviewPage";
import { ServerGame } from "./serverGame";

const PACE_SETTING = "pip.table.pace";
const LAST_SEATING = "lastSeating";

export class TablePanel {
  private static readonly all = new Set<TablePanel>();

  readonly presenter: TablePresenter;
  private readonly page: WebviewPage<TableState, TableAction>;
  private readonly file: FollowedFile;
  private readonly settings: Disposable;
  private pace = configuredPace();

  static reveal(uri: Uri, server: Server, memory: Memento): TablePanel {
    const panel =
      [...this.all].find((it) => it.file.is(uri)) ?? new TablePanel(uri, server, memory);
    this.all.add(panel);
    panel.page.reveal();
    return panel;
  }

  private constructor(uri: Uri, server: Server, memory: Memento) {
    const file = (this.file = new FollowedFile(uri, () => this.presenter.noteEdit()));
    this.presenter = new TablePresenter({
      async tables() {
        await openGame(file.uri);
        const client = await server.client();
        return client.sendRequest<Tables>("pip/tables", { uri: file.uri.toString() });
      },
      async start(seating, screen) {
        await openGame(file.uri);
        return ServerGame.start(server, file.uri, seating, screen);
      },
      isMisfit: (error) =>
        error instanceof ResponseError && error.code === ErrorCodes.InvalidParams,
      lastSeating: () => memory.get<Seating>(LAST_SEATING),
      remember: (seating) => void memory.update(LAST_SEATING, seating),
      pace: () => this.pace,
      setPace: async (pace) => {
        this.setPace(pace);
        await workspace.getConfiguration().update(PACE_SETTING, pace, true);
      },
      reveal: (line) => revealLine(file.uri, line),
      debug: async (seating) =>
        commands.executeCommand("pip.debugGame", {
          uri: file.uri.toString(),
          ...gameRequest(seating),
        }),
      redraw: () => this.page.redraw(),
    });
    this.page = new WebviewPage("table", "Table", file, this.presenter, () => this.dispose());
    this.settings = workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(PACE_SETTING)) this.setPace(configuredPace());
    });
  }

  private setPace(pace: Pace): void {
    this.pace = pace;
    this.page.redraw();
  }

  private dispose(): void {
    TablePanel.all.delete(this);
    this.file.dispose();
    this.presenter.dispose();
    this.settings.dispose();
  }
}

function configuredPace(): Pace {
  const pace = workspace.getConfiguration().get(PACE_SETTING);
  return Object.keys(PACE_FACTORS).includes(pace as string) ? (pace as Pace) : "normal";
}
