// One game on the server, joined to the director that shows it.

import type { Disposable, Uri } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { Director } from "../../../../web/src/table/pacing/director";
import type { RunningGame, Screen } from "../../../../web/src/table/presenter";
import { gameRequest } from "../../../../web/src/table/requests";
import type { Seating } from "../../../../web/src/table/state";
import { execute, type Server } from "../server";

export class ServerGame implements RunningGame {
  readonly director: Director;
  private readonly subscriptions: Disposable[];

  static async start(
    server: Server,
    uri: Uri,
    seating: Seating,
    screen: Screen,
  ): Promise<ServerGame> {
    const client = await server.client();
    // Without credit, no event can come before there is a listener for it.
    const request = { uri: uri.toString(), ...gameRequest(seating), screen: true, credit: 0 };
    const { game } = await execute<{ game: number }>(client, "pip.runGame", request);
    return new ServerGame(server, client, game, seating, screen);
  }

  private constructor(
    server: Server,
    private readonly client: LanguageClient,
    private readonly id: number,
    chosen: Seating,
    screen: Screen,
  ) {
    this.director = new Director(chosen.seats, {
      ...screen,
      allow: (events) => this.notify("pip/credit", { events }),
      answer: (answer) => this.notify("pip/answer", answer),
      askForHint: () => this.notify("pip/hint", {}),
    });
    this.subscriptions = [
      server.onGameEvent((event) => {
        if (event.game === id) this.director.receive(event);
      }),
      server.onStop(() => {
        this.detach();
        screen.redraw();
      }),
    ];
  }

  stop(): void {
    this.detach();
    if (this.client.isRunning())
      execute(this.client, "pip.stopGame", { game: this.id }).catch(ignore);
  }

  private detach(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
    this.director.abandon();
  }

  private notify(method: string, params: object): void {
    this.client.sendNotification(method, { game: this.id, ...params }).catch(ignore);
  }
}

/** Sending fails only if the server has died, and `Server` tells the user of that. */
function ignore(): void {}
