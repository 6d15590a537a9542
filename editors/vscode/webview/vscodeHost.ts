// A page's link to the extension; src/webviewPage.ts is the other end.

import type { Host } from "../../../web/src/host";

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

export function vscodeHost<State, Action>(): Host<State, Action> {
  const vscode = acquireVsCodeApi();
  return {
    send: (action) => vscode.postMessage(action),
    onState(draw) {
      window.addEventListener("message", ({ data }) => {
        try {
          draw(data as State);
        } finally {
          vscode.postMessage("drawn");
        }
      });
      vscode.postMessage("loaded");
    },
  };
}
