// "New Game": the server holds the starter and the examples.

import { existsSync } from "node:fs";
import { Position, Range, Uri, window, workspace, WorkspaceEdit, type TextDocument } from "vscode";
import { findBinary, output } from "./binary";

export async function newGame(): Promise<void> {
  const binary = await findBinary();
  const lines = (await output(binary, ["new", "--list"])).trim().split(/\r?\n/);
  const choices = lines.map((line) => {
    const [label = "", ...description] = line.split(/ {2,}/);
    return { label, description: description.join(" ") };
  });
  const chosen = await window.showQuickPick(choices, {
    title: "New Game",
    placeHolder: "Choose a game to start from",
    matchOnDescription: true,
  });
  if (!chosen) return;
  const content = await output(binary, ["new", chosen.label, "--print"]);
  const name = chosen.label === "starter" ? "my-game" : chosen.label;
  await window.showTextDocument(await draft(name, content), { selection: new Range(0, 0, 0, 0) });
}

/** An unsaved file. In a folder it has a name ready, where VS Code would suggest its first line. */
async function draft(name: string, content: string): Promise<TextDocument> {
  const folder = workspace.workspaceFolders?.[0]?.uri;
  if (folder?.scheme !== "file") return workspace.openTextDocument({ language: "pip", content });
  const file = freeFile(folder, name);
  const document = await workspace.openTextDocument(file.with({ scheme: "untitled" }));
  const edit = new WorkspaceEdit();
  edit.insert(document.uri, new Position(0, 0), content);
  await workspace.applyEdit(edit);
  return document;
}

function freeFile(folder: Uri, name: string): Uri {
  for (let copy = 1; ; copy++) {
    const file = Uri.joinPath(folder, copy === 1 ? `${name}.pip` : `${name}-${copy}.pip`);
    const isOpen = workspace.textDocuments.some((document) => document.uri.path === file.path);
    if (!isOpen && !existsSync(file.fsPath)) return file;
  }
}
