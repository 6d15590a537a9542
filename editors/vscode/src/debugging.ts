// Starts `pip-lsp debug`: from F5, which needs no launch.json, and from a fault.

import path from "node:path";
import {
  debug,
  DebugAdapterExecutable,
  Uri,
  window,
  workspace,
  type DebugConfiguration,
  type Disposable,
  type TextDocument,
} from "vscode";
import { findBinary, WORKING_FOLDER } from "./binary";
import { registerCommand } from "./commands";
import type { RunRequest } from "./runRequest";
import { columnOf, fileName, meantGame, openGame } from "./source";

export function registerDebugging(): Disposable[] {
  return [
    registerCommand("pip.debugGame", debugGame),
    debug.registerDebugConfigurationProvider("pip", {
      // Without a launch.json, VS Code passes an empty configuration.
      resolveDebugConfiguration: async (_folder, given) => {
        if (given.type) return given;
        const game = await meantGame();
        const launch = game && (await launchOf(game));
        return launch && { ...launch, bots: "all", noDebug: given.noDebug as unknown };
      },
      // The debugger is not started in the workspace, so it is told where relative paths begin.
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) => {
        const root = (folder ?? workspace.workspaceFolders?.[0])?.uri.fsPath;
        const cwd: unknown = given.cwd ?? "";
        return root && typeof cwd === "string" ? { ...given, cwd: path.resolve(root, cwd) } : given;
      },
    }),
    debug.registerDebugAdapterDescriptorFactory("pip", {
      createDebugAdapterDescriptor: async () =>
        new DebugAdapterExecutable(await findBinary(), ["debug"], { cwd: WORKING_FOLDER }),
    }),
  ];
}

/** The debugger stops at every fault, so the fault's table and seed are all that it needs. */
async function debugGame({ uri, teams, ...table }: RunRequest): Promise<void> {
  const game = await openGame(Uri.parse(uri));
  // The stop would otherwise open the source on top of the report.
  await window.showTextDocument(game, columnOf(game.uri));
  const launch = await launchOf(game);
  if (!launch) return;
  const folder = workspace.getWorkspaceFolder(game.uri);
  await debug.startDebugging(folder, { ...launch, ...table, teams: teams || undefined });
}

/** The debugger reads a file, so the game is saved first. Nothing, if the user declines to. */
async function launchOf(game: TextDocument): Promise<DebugConfiguration | undefined> {
  const saved = game.isDirty || game.isUntitled ? await workspace.save(game.uri) : game.uri;
  return saved && { type: "pip", request: "launch", name: fileName(saved), program: saved.fsPath };
}
