// Runs real VS Code, with the packaged extension installed and nothing of the user's.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { CODE_SERVER, VSIX } from "./paths";

const SETTINGS = {
  "files.autoSave": "off",
  "workbench.startupEditor": "none",
  "workbench.editor.enablePreview": false,
  "workbench.quickOpen.closeOnFocusLost": false,
  "editor.minimap.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "remote.autoForwardPorts": false,
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
};

export interface CodeServer {
  address: string;
  stop(): Promise<void>;
}

export async function startCodeServer(home: string, trustsFolders: boolean): Promise<CodeServer> {
  const data = path.join(home, "data");
  mkdirSync(path.join(data, "User"), { recursive: true });
  writeFileSync(path.join(data, "User/settings.json"), JSON.stringify(SETTINGS));
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" };
  const command = [
    CODE_SERVER,
    "--user-data-dir",
    data,
    "--extensions-dir",
    path.join(home, "extensions"),
  ];
  execFileSync(process.execPath, [...command, "--install-extension", VSIX], { env });

  const disabled = ["telemetry", "update-check", "proxy", "getting-started-override"];
  if (trustsFolders) disabled.push("workspace-trust");
  const flags = [
    "--bind-addr=127.0.0.1:0",
    "--auth=none",
    ...disabled.map((it) => `--disable-${it}`),
  ];
  const server = spawn(process.execPath, [...command, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(server.stdout).on("line", (line) => {
      const found = /HTTP server listening on (\S+)/.exec(line)?.[1];
      if (found) resolve(found);
    });
    void exited.then(() => reject(new Error("code-server ended before it listened")));
  });
  const stop = async () => {
    // Its process group holds the extension hosts and their servers too.
    if (server.pid) process.kill(-server.pid, "SIGKILL");
    await exited;
  };
  return { address, stop };
}
