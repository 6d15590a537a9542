// The server's life: it starts when it is needed, and the user is told what to do if it cannot.

import { commands, EventEmitter, window } from "vscode";
import { ExecuteCommandRequest, type LanguageClient } from "vscode-languageclient/node";
import { problemOf } from "../../../web/src/problem";
import type { GameEvent } from "../../../web/src/protocol";
import { findBinary, PATH_SETTING } from "./binary";
import { PipClient } from "./client";
import { forNotification } from "./notificationText";

export class Server {
  private readonly log = window.createOutputChannel("Pip");
  private readonly gameEvents = new EventEmitter<GameEvent & { game: number }>();
  private readonly stops = new EventEmitter<void>();
  private running?: Promise<LanguageClient>;

  readonly onGameEvent = this.gameEvents.event;
  /** Its games and playtests have ended with it. */
  readonly onStop = this.stops.event;

  client(): Promise<LanguageClient> {
    this.running ??= this.launch().catch((error: unknown) => {
      this.running = undefined;
      void this.complain(problemOf(error).message);
      throw error;
    });
    return this.running;
  }

  async start(): Promise<void> {
    // A failure has been shown already.
    await this.client().catch(() => undefined);
  }

  async stop(): Promise<void> {
    const running = this.running;
    this.forget();
    await running?.then((client) => client.dispose()).catch(() => undefined);
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  private forget(): void {
    this.running = undefined;
    this.stops.fire();
  }

  private async launch(): Promise<LanguageClient> {
    const binary = await findBinary();
    let hasStarted = false;
    const client = new PipClient(binary, this.log, () => {
      if (!hasStarted) return;
      this.forget();
      void this.complain(
        "The Pip server stopped unexpectedly. Restart it to go on; if it stops again, its log may say why.",
      );
    });
    client.onNotification("pip/gameEvent", (event: GameEvent & { game: number }) => {
      this.gameEvents.fire(event);
    });
    await client.start().catch(() => {
      throw new Error(
        `The Pip server, ${binary}, stopped as it started. See its log, and check the setting ${PATH_SETTING}.`,
      );
    });
    hasStarted = true;
    return client;
  }

  private async complain(message: string): Promise<void> {
    const remedies = new Map<string, () => unknown>([
      ["Restart Server", () => this.restart()],
      [
        "Open Setting",
        () => commands.executeCommand("workbench.action.openSettings", PATH_SETTING),
      ],
      ["Show Log", () => this.log.show()],
    ]);
    this.log.appendLine(message);
    const chosen = await window.showErrorMessage(forNotification(message), ...remedies.keys());
    await remedies.get(chosen ?? "")?.();
  }
}

/** Runs one of the server's commands, each of which takes one argument. */
export function execute<Result>(client: LanguageClient, command: string, argument: object) {
  return client.sendRequest<Result>(ExecuteCommandRequest.method, {
    command,
    arguments: [argument],
  });
}
