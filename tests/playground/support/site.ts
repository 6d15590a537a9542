// The built site, served as `web/build --serve` serves it, but from a sub-path.

import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";

export const REPOSITORY = path.join(__dirname, "../../..");
export const SITE = process.env.PIP_SITE ?? path.join(REPOSITORY, "web/dist");

export interface Served {
  url: string;
  stop(): Promise<void>;
}

export async function serve(folder: string): Promise<Served> {
  const script = path.join(REPOSITORY, "web/scripts/serve.mjs");
  const server = spawn(process.execPath, [script, folder, "--port=0", "--base=/some/where/"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(server, "exit");
  const stop = async () => {
    server.kill();
    await exited;
  };
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return { url, stop };
  }
  throw new Error("the server did not start");
}
