// Runs one engine, off the page's thread.

import start, { Engine } from "../../generated/engine";
import type { Request, Response } from "./messages";

let engine: Promise<Engine> | undefined;

async function answer(request: Exclude<Request, { module: unknown }>): Promise<Response> {
  const { id } = request;
  try {
    const ready = await engine;
    if (!ready) return { id, crash: "it was given no code" };
    const result =
      "bytes" in request
        ? ready.decode(request.name, request.bytes)
        : ready.call(request.method, request.params);
    return { id, result };
  } catch (error) {
    // The engine refuses with a string. Anything else is a trap, or the end of the stack.
    return typeof error === "string" ? { id, refusal: error } : { id, crash: String(error) };
  }
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if ("module" in data) engine = start({ module_or_path: data.module }).then(() => new Engine());
  else void answer(data).then((response) => postMessage(response));
});
