// The language client, and where it departs from the library's defaults.

import {
  CloseAction,
  ErrorAction,
  ExecuteCommandRequest,
  LanguageClient,
  type ClientCapabilities,
  type InitializeParams,
  type Middleware,
} from "vscode-languageclient/node";
import { CodeAction, type OutputChannel } from "vscode";
import { WORKING_FOLDER } from "./binary";

type Feature = Parameters<LanguageClient["registerFeature"]>[0];

const middleware: Middleware = {
  // The server's first lens opens the choice of table here, so it has that command's name.
  async provideCodeLenses(document, token, next) {
    const lenses = await next(document, token);
    const play = lenses?.[0]?.command;
    if (play?.command === "pip.runGame") play.title = "▶ Run Game";
    return lenses;
  },

  // Wherever the server offers to replay a fault, that game can be debugged too.
  async provideCodeActions(document, range, context, token, next) {
    const actions = await next(document, range, context, token);
    return actions?.flatMap((action) => {
      if (!(action instanceof CodeAction) || action.command?.command !== "pip.runGame")
        return [action];
      const debugging = new CodeAction("Debug this game", action.kind);
      debugging.diagnostics = action.diagnostics;
      debugging.command = { ...action.command, command: "pip.debugGame" };
      return [action, debugging];
    });
  },
};

export class PipClient extends LanguageClient {
  constructor(binary: string, outputChannel: OutputChannel, onClosed: () => void) {
    const server = { command: binary, args: ["--stdio"], options: { cwd: WORKING_FOLDER } };
    super("pip", "Pip", server, {
      documentSelector: [{ language: "pip" }],
      outputChannel,
      middleware,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue }),
        closed: () => {
          onClosed();
          return { action: CloseAction.DoNotRestart };
        },
      },
    });
  }

  /** The extension registers the server's commands itself, to give them a table and a report. */
  override registerFeature(feature: Feature): void {
    const method = "registrationType" in feature && feature.registrationType.method;
    if (method !== ExecuteCommandRequest.method) super.registerFeature(feature);
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    const ours: ClientCapabilities = { experimental: { pipGame: true } };
    Object.assign(params.capabilities, ours);
  }

  /** The library's errors are for programmers, so they go to the log alone. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
