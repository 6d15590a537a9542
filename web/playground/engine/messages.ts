// What passes between the page and a worker.

export type Request =
  | { module: WebAssembly.Module }
  | { id: number; method: string; params: string }
  | { id: number; name: string; bytes: Uint8Array };

/** `result` and `refusal` are JSON. After a `crash` the worker is of no more use. */
export type Response = { id: number } & (
  { result: string } | { refusal: string } | { crash: string }
);
