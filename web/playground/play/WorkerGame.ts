// One game in a worker of its own, joined to the director that shows it.

import { problemOf } from "../../src/problem";
import type { GameEvent } from "../../src/protocol";
import { Director } from "../../src/table/pacing/director";
import type { RunningGame, Screen } from "../../src/table/presenter";
import { gameRequest } from "../../src/table/requests";
import type { Seating } from "../../src/table/state";
import { Ended, Engine } from "../engine/Engine";
import { freshSeed } from "./source";

type Reply = { option: number } | { text: string } | { hint: true };

interface Advanced {
  events: GameEvent[];
  state: "running" | "asking" | "over";
}

export class WorkerGame implements RunningGame {
  readonly director: Director;
  /** How many more events the director will take. */
  private credit = 0;
  private state: Advanced["state"] = "running";
  /** An answer takes the place of a wish for a hint that has not yet gone out. */
  private reply?: Reply;
  private isAdvancing = false;

  static async start(text: string, seating: Seating, screen: Screen): Promise<WorkerGame> {
    const engine = new Engine();
    const seed = seating.seed ?? freshSeed();
    await engine
      .call("game/start", { text, ...gameRequest(seating), seed, screen: true })
      .catch((error: unknown) => {
        engine.end();
        throw error;
      });
    return new WorkerGame(engine, seating, screen);
  }

  private constructor(
    private readonly engine: Engine,
    { seats }: Seating,
    private readonly screen: Screen,
  ) {
    const reply = (reply: Reply) => {
      this.reply = reply;
      void this.advance();
    };
    this.director = new Director(seats, {
      ...screen,
      allow: (events) => {
        this.credit += events;
        void this.advance();
      },
      answer: reply,
      askForHint: () => reply({ hint: true }),
    });
  }

  stop(reason?: string): void {
    this.state = "over";
    this.engine.end();
    this.director.abandon(reason);
  }

  private get canAdvance(): boolean {
    return this.state !== "over" && (!!this.reply || (this.state === "running" && this.credit > 0));
  }

  private async advance(): Promise<void> {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    try {
      while (this.canAdvance) {
        const params = { events: this.credit, ...this.reply };
        this.reply = undefined;
        const { events, state } = await this.engine.call<Advanced>("game/advance", params);
        this.state = state;
        this.credit -= events.length;
        for (const event of events) this.director.receive(event);
      }
      if (this.state === "over") this.engine.end();
    } catch (error) {
      if (error instanceof Ended) return;
      this.stop(problemOf(error).message);
      this.screen.redraw();
    } finally {
      this.isAdvancing = false;
    }
  }
}
