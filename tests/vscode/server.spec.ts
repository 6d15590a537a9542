import { expect } from "@playwright/test";
import { test, type Editor } from "./support/editor";
import { HIGH_SPADE } from "./support/games";
import { BINARY } from "./support/paths";

/** A server that leaves its process id in the file `pid`. */
function writeOwnServer(editor: Editor): string {
  const notePid = `[ "$1" != --stdio ] || echo $$ > '${editor.folder}/pid'`;
  return editor.write("tools/server", `#!/bin/sh\n${notePid}\nexec '${BINARY}' "$@"\n`);
}

test("a missing server is named, with what to do", async ({ editor, page }) => {
  editor.write("game.pip", HIGH_SPADE);
  await editor.launch({ "pip.server.path": "tools/server" });
  await editor.open("game.pip");
  const complaint = editor.notification("tools/server was not found");
  await expect(complaint).toContainText("Correct the setting pip.server.path");
  await expect(page.locator(".notification-list-item")).toHaveCount(1);

  writeOwnServer(editor);
  await complaint.getByRole("button", { name: "Restart Server" }).click();
  await expect(editor.lens("Run Game")).toBeVisible();
});

test("a server that dies mid-game is reported, and the game can start again", async ({
  editor,
}) => {
  await editor.launchWith(HIGH_SPADE, { "pip.server.path": writeOwnServer(editor) });
  await editor.openPanel(editor.lens("Run Game"));
  await editor.sitDown(["Ann", "Bot"], 1);
  await expect(editor.button("King of Spades")).toBeVisible();

  process.kill(Number(editor.read("pid")), "SIGKILL");
  await expect(editor.notification("stopped unexpectedly")).toContainText("Restart Server");
  await expect(editor.view.getByRole("alert")).toContainText("the Pip server stopped");
  await expect(editor.button("King of Spades")).toBeHidden();
  await editor.button("Restart").click();
  await expect(editor.button("King of Spades")).toBeVisible();
});
