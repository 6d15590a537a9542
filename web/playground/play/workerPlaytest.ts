// One playtest on several workers. One more keeps its books, as `server/src/playtest_threads.rs` does.

import type { OnProgress } from "../../src/playtest/presenter";
import type { PlaytestRequest } from "../../src/playtest/state";
import type { Overview } from "../../src/protocol";
import { Ended, Engine } from "../engine/Engine";
import { freshSeed, type PlaytestMark } from "./source";

const MOST_WORKERS = 8;
/** How many tallies may wait for a slow game before them. */
const LONGEST_BACKLOG = 1024;
/** A worker is given about this many milliseconds of games at a time. */
const HELPING = 60;

interface Progress {
  done: number;
  text: string;
}

interface Stage {
  plan: string;
  batches: number;
  progress: Progress;
}

export interface Played {
  overview: Overview;
  marks: PlaytestMark[];
}

export interface Job {
  text: string;
  request: PlaytestRequest & { seed?: number; players?: number };
  onProgress: OnProgress;
  stop: AbortSignal;
  workers?: number;
}

export async function playInWorkers(job: Job): Promise<Played> {
  const {
    text,
    request,
    workers = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS),
  } = job;
  const books = new Engine();
  const players = Array.from({ length: workers }, () => new Engine());
  try {
    const opening = { text, file: "game.pip", seed: freshSeed(), ...request };
    let stage = await books.call<Stage | null>("playtest/open", opening);
    while (stage) {
      const seconds = await playStage(job, stage, books, players);
      stage = await books.call<Stage | null>("playtest/close", { seconds });
    }
    return await books.call<Played>("playtest/report", { text });
  } finally {
    for (const engine of [books, ...players]) engine.end();
  }
}

/** Returns the seconds that it took. */
async function playStage(
  { text, onProgress, stop }: Job,
  stage: Stage,
  books: Engine,
  players: Engine[],
): Promise<number> {
  const started = performance.now();
  const seconds = () => (performance.now() - started) / 1000;
  const tell = ({ done, text }: Progress) => onProgress({ percentage: 100 * done, message: text });
  const busy = new Set<Engine>();
  const standing = { next: 0, backlog: 0, isOver: stop.aborted };
  // A batch cannot be cut short but by ending its worker.
  const finish = () => {
    standing.isOver = true;
    for (const engine of busy) engine.end();
  };
  const callOn = <T>(engine: Engine, method: string, params: object) => {
    busy.add(engine);
    return engine.call<T>(method, params).finally(() => busy.delete(engine));
  };

  const work = async (engine: Engine) => {
    await callOn(engine, "playtest/join", { text, plan: stage.plan });
    for (let helping = 1; !standing.isOver && standing.next < stage.batches;) {
      if (standing.backlog > LONGEST_BACKLOG) {
        await new Promise((resolve) => setTimeout(resolve, HELPING));
        continue;
      }
      const [from, before] = [standing.next, performance.now()];
      standing.next = Math.min(from + helping, stage.batches);
      const tallies = await callOn<string>(engine, "playtest/play", { from, to: standing.next });
      const took = performance.now() - before;
      helping =
        took < HELPING / 2
          ? Math.min(2 * helping, 256)
          : took > 2 * HELPING
            ? Math.ceil(helping / 2)
            : helping;
      const added = await books.call<{ enough: boolean; backlog: number; progress: Progress }>(
        "playtest/add",
        { tallies, seconds: seconds() },
      );
      standing.backlog = added.backlog;
      tell(added.progress);
      if (added.enough) finish();
    }
  };

  tell(stage.progress);
  stop.addEventListener("abort", finish);
  try {
    const untilEnded = (error: unknown) => {
      if (!(error instanceof Ended)) throw error;
    };
    const hands = standing.isOver ? [] : players.slice(0, stage.batches);
    await Promise.all(hands.map((engine) => work(engine).catch(untilEnded)));
  } finally {
    finish();
    stop.removeEventListener("abort", finish);
  }
  return seconds();
}
