// The page's end of a worker that runs the engine of `browser/`.

import type { Request, Response } from "./messages";

/** The request was understood, but cannot be met. Its message is for the user. */
export class Refusal extends Error {
  /** As `problemOf` reads it. */
  readonly data: { line?: number };
  /** Whether the game is sound, but the table or the values do not suit it. */
  readonly isMisfit: boolean;

  constructor(json: string) {
    const { message, line, misfit } = JSON.parse(json) as {
      message: string;
      line?: number;
      misfit: boolean;
    };
    super(message);
    this.data = { line };
    this.isMisfit = misfit;
  }
}

/** The worker has died, and all that it held is gone. */
class Crash extends Error {
  constructor(cause: string) {
    const what = /stack|recursion/i.test(cause)
      ? "ran out of room for calls"
      : /unreachable|memory/i.test(cause)
        ? "ran out of memory, or met a fault of its own"
        : "stopped";
    super(`Pip ${what}, and has been started afresh. Your text is safe.`, { cause });
  }
}

/** The page has ended the worker, so the call has no answer. */
export class Ended extends Error {}

let compiled: Promise<WebAssembly.Module> | undefined;

/** It is compiled once, for all the workers. A failed download is tried again next time. */
function module(): Promise<WebAssembly.Module> {
  compiled ??= fetch("engine.wasm")
    .then((response) => (response.ok ? response.arrayBuffer() : Promise.reject(new Error())))
    .then((bytes) => WebAssembly.compile(bytes))
    .catch((cause: unknown) => {
      compiled = undefined;
      throw new Error("Pip could not be loaded. Check your connection, and try again.", { cause });
    });
  return compiled;
}

type Call = { method: string; params: string } | { name: string; bytes: Uint8Array };

/** Calls are answered in order. One after a `Crash` or an `end` gets a new worker, which holds nothing. */
export class Engine {
  private worker?: Promise<Worker>;
  private lastId = 0;
  private readonly waiting = new Map<
    number,
    { resolve(json: string): void; reject(error: unknown): void }
  >();

  /** Fails with a `Refusal`, a `Crash` or `Ended`. */
  call<T>(method: string, params: object = {}): Promise<T> {
    return this.send({ method, params: JSON.stringify(params) });
  }

  /** Reads a file as the command line would. */
  decode(name: string, bytes: Uint8Array): Promise<{ text: string; note: string | null }> {
    return this.send({ name, bytes });
  }

  /** Stops the worker at once, even in the middle of a call. */
  end(reason: unknown = new Ended()): void {
    this.worker?.then((worker) => worker.terminate()).catch(() => undefined);
    this.worker = undefined;
    for (const call of this.waiting.values()) call.reject(reason);
    this.waiting.clear();
  }

  private async send<T>(call: Call): Promise<T> {
    const id = ++this.lastId;
    const answer = new Promise<string>((resolve, reject) =>
      this.waiting.set(id, { resolve, reject }),
    );
    const worker = (this.worker ??= this.spawn());
    worker.then(
      (ready) => ready.postMessage({ id, ...call } satisfies Request),
      (error: unknown) => this.worker === worker && this.end(error),
    );
    return JSON.parse(await answer) as T;
  }

  private spawn(): Promise<Worker> {
    const spawned: Promise<Worker> = module().then((module) => {
      const worker = new Worker("worker.js");
      const crash = (cause: string) => this.worker === spawned && this.end(new Crash(cause));
      worker.addEventListener("error", (event) => crash(event.message));
      worker.addEventListener("message", ({ data }: MessageEvent<Response>) => {
        if ("crash" in data) return void crash(data.crash);
        const call = this.waiting.get(data.id);
        this.waiting.delete(data.id);
        if ("result" in data) call?.resolve(data.result);
        else call?.reject(new Refusal(data.refusal));
      });
      worker.postMessage({ module } satisfies Request);
      return worker;
    });
    return spawned;
  }
}
