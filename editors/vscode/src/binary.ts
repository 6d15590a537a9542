// Finds the `pip-lsp` program, and runs its short commands.

import { execFile } from "node:child_process";
import { homedir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { workspace } from "vscode";

export const PATH_SETTING = "pip.server.path";

const BUNDLED = path.join(__dirname, process.platform === "win32" ? "pip-lsp.exe" : "pip-lsp");

/** Windows looks for a program in the working folder first, so that is never the user's. */
export const WORKING_FOLDER = __dirname;

/** VS Code leaves out what an untrusted workspace sets, because package.json restricts it. */
function configuredPath(): string {
  const setting = workspace.getConfiguration().get(PATH_SETTING);
  const given = typeof setting === "string" ? setting.trim() : "";
  if (!/[\\/]/.test(given)) return given;
  const folder = workspace.isTrusted ? workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return path.resolve(folder ?? homedir(), given.replace(/^~(?=[\\/])/, homedir));
}

/** The server's path, once it has been seen to run. The error says what to do if it does not. */
export async function findBinary(): Promise<string> {
  const configured = configuredPath();
  const binary = configured || BUNDLED;
  const cause = await output(binary, ["--version"]).then(
    (version) => (version.startsWith("pip-lsp ") ? undefined : "is some other program"),
    (error: unknown) => describeFailure(error as NodeJS.ErrnoException),
  );
  if (cause === undefined) return binary;
  const advice = configured
    ? `Correct the setting ${PATH_SETTING}, or clear it to use the server inside this extension.`
    : `Install the extension that was packaged for this kind of computer, or set ${PATH_SETTING}.`;
  throw new Error(`The Pip server cannot start: ${binary} ${cause}. ${advice}`);
}

export async function output(binary: string, words: string[]): Promise<string> {
  const running = promisify(execFile)(binary, words, { cwd: WORKING_FOLDER, timeout: 30_000 });
  running.child.stdin?.end();
  return (await running).stdout;
}

function describeFailure({ code }: NodeJS.ErrnoException): string {
  if (code === "ENOENT") return "was not found";
  if (code === "EACCES") return "is not a program that you may run";
  return "did not run properly";
}
