import { commands, Uri, workspace, type ExtensionContext } from "vscode";
import { PATH_SETTING } from "./binary";
import { registerCommand } from "./commands";
import { registerDebugging } from "./debugging";
import { newGame } from "./newGame";
import { PlaytestPanel, type PlaytestArgument } from "./playtest/panel";
import type { RunRequest } from "./runRequest";
import { Server } from "./server";
import { meantGame } from "./source";
import { TablePanel } from "./table/panel";

let started: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = (started = new Server());
  const playtest = async (named?: Uri | PlaytestArgument) => {
    const game = await meantGame(named);
    if (!game) return;
    await PlaytestPanel.reveal(game.uri, server).presenter.open(named instanceof Uri ? {} : named);
  };
  context.subscriptions.push(
    registerCommand("pip.runGame", async (named?: Uri | RunRequest) => {
      const game = await meantGame(named);
      if (!game) return;
      const table = TablePanel.reveal(game.uri, server, context.globalState);
      await table.presenter.open(named instanceof Uri ? undefined : named);
    }),
    registerCommand("pip.playtest", playtest),
    registerCommand("pip.deepPlaytest", (named?: Uri | PlaytestArgument) =>
      playtest({ ...(named instanceof Uri ? { uri: named.toString() } : named), deep: true }),
    ),
    registerCommand("pip.newGame", newGame),
    registerCommand("pip.restartServer", () => server.restart()),
    registerCommand("pip.openWalkthrough", () =>
      commands.executeCommand("workbench.action.openWalkthrough", `${context.extension.id}#start`),
    ),
    ...registerDebugging(),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(PATH_SETTING)) await server.restart();
    }),
  );
  void server.start();
}

export async function deactivate(): Promise<void> {
  await started?.stop();
}
