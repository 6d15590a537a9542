// A game's source: which one the user means, and going to a line of it.

import { Range, Uri, ViewColumn, window, workspace, TabInputText, type TextDocument } from "vscode";

const isGame = (document: TextDocument) => document.languageId === "pip";

/** The game that a menu or a lens names, or else the one in front of the user. */
export async function meantGame(named?: Uri | { uri?: string }): Promise<TextDocument | undefined> {
  if (named instanceof Uri) return openGame(named);
  // While an editor is still opening, its title bar passes an object that names no file.
  if (named?.uri) return openGame(Uri.parse(named.uri));
  const editors = [window.activeTextEditor ?? [], window.visibleTextEditors].flat();
  const shown = editors.map((editor) => editor.document).find(isGame);
  if (shown) return shown;
  const open = workspace.textDocuments.filter((it) => isGame(it) && columnOf(it.uri));
  if (open.length === 0)
    throw new Error('Open a Pip game first, or start one with "Pip: New Game".');
  if (open.length === 1) return open[0];
  const choices = open.map((document) => ({ label: fileName(document.uri), document }));
  return (await window.showQuickPick(choices, { title: "Which game?" }))?.document;
}

/** The server knows only open documents, and this one's tab may have been closed. */
export async function openGame(uri: Uri): Promise<TextDocument> {
  const open = workspace.textDocuments.find((it) => it.uri.toString() === uri.toString());
  if (!open && uri.scheme === "untitled") {
    throw new Error(
      `${fileName(uri)} has been closed. If you saved it, open that file and run it.`,
    );
  }
  const document = open ?? (await workspace.openTextDocument(uri));
  if (!isGame(document)) throw new Error(`${fileName(uri)} is not a Pip game.`);
  return document;
}

export async function revealLine(uri: Uri, line: number): Promise<void> {
  const document = await openGame(uri);
  // The game may have become shorter since the line was reported.
  const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(
    Math.min(line, document.lineCount) - 1,
  );
  const start = range.start.translate(0, firstNonWhitespaceCharacterIndex);
  const selection = new Range(start, start);
  await window.showTextDocument(document, {
    viewColumn: columnOf(uri) ?? ViewColumn.One,
    selection,
  });
}

export function columnOf(uri: Uri): ViewColumn | undefined {
  const holdsIt = ({ input }: { input: unknown }) =>
    input instanceof TabInputText && input.uri.toString() === uri.toString();
  return window.tabGroups.all.find((group) => group.tabs.some(holdsIt))?.viewColumn;
}

export function columnBeside(uri: Uri): ViewColumn {
  const columns = window.tabGroups.all.map((group) => group.viewColumn);
  const own = columnOf(uri);
  return (own && columns.find((column) => column > own)) ?? ViewColumn.Beside;
}

export function fileName(uri: Uri): string {
  return uri.path.slice(uri.path.lastIndexOf("/") + 1);
}
