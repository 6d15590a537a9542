// The site's worker, called without the page, and the native binary to hold it against.

import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { JSHandle, Page } from "@playwright/test";
import { BINARY } from "../../vscode/support/paths";

export type Call = <T>(method: string, params: object) => Promise<T>;

/** `page` must be on the site. */
export function startEngine(page: Page): Promise<JSHandle<Call>> {
  return page.evaluateHandle(async (): Promise<Call> => {
    const worker = new Worker("worker.js");
    worker.postMessage({ module: await WebAssembly.compileStreaming(fetch("engine.wasm")) });
    return <T>(method: string, params: object) =>
      new Promise<T>((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<{ result?: string }>) =>
          data.result
            ? resolve(JSON.parse(data.result) as T)
            : reject(new Error(JSON.stringify(data)));
        worker.postMessage({ id: 1, method, params: JSON.stringify(params) });
      });
  });
}

/** Each line that the binary prints, as JSON, up to `most`. */
export async function native(words: string[], input = "", most = Infinity): Promise<unknown[]> {
  const binary = spawn(BINARY, words, { stdio: ["pipe", "pipe", "inherit"] });
  if (input) binary.stdin.end(input);
  const lines: unknown[] = [];
  for await (const line of createInterface(binary.stdout)) {
    if (lines.push(JSON.parse(line)) === most) break;
  }
  binary.kill();
  return lines;
}
