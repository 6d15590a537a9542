import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

const REPOSITORY = path.join(__dirname, "../../..");
const TARGET = path.resolve(REPOSITORY, process.env.CARGO_TARGET_DIR ?? "target");

export const EXTENSION = path.join(REPOSITORY, "editors/vscode");

// `tests/vscode/run` makes these.
export const BINARY = process.env.PIP_LSP_BINARY ?? path.join(TARGET, "debug/pip-lsp");
export const VSIX = path.join(TARGET, "pip-lsp-test.vsix");
export const CODE_SERVER = path.join(TARGET, "tools/code-server/node_modules/code-server");

export const example = (name: string): string =>
  readFileSync(path.join(REPOSITORY, "examples", `${name}.pip`), "utf8");

export function onPath(program: string): string {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  const found = folders.map((folder) => path.join(folder, program)).find(existsSync);
  if (!found) throw new Error(`${program} is not on the PATH`);
  return found;
}
