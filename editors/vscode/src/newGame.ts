// "New Game": the server holds the starter and the examples.

import { window, workspace } from "vscode";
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
  await window.showTextDocument(await workspace.openTextDocument({ language: "pip", content }));
}
