// A page's link to the extension; src/page.ts is the other end.

import { render, type ComponentChild } from "preact";

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

const vscode = acquireVsCodeApi();

export function post(action: { type: string }): void {
  vscode.postMessage(action);
}

/** Draws each state that the extension sends. */
export function present(draw: (state: never) => ComponentChild): void {
  const root = document.body.appendChild(document.createElement("main"));
  window.addEventListener("message", ({ data }) => {
    try {
      render(draw(data as never), root);
    } finally {
      vscode.postMessage("drawn");
    }
  });
  vscode.postMessage("loaded");
}
