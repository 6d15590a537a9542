// Makes a VSIX with the server inside. docs/vscode.md describes the options.

import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, chmodSync, copyFileSync, existsSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";

/** @returns {never} */
function fail(/** @type {string} */ reason) {
  console.error(`error: ${reason}`);
  process.exit(1);
}

/** VS Code's name for this kind of machine. */
function thisPlatform() {
  const system = existsSync("/etc/alpine-release") ? "alpine" : process.platform;
  return `${system}-${process.arch === "arm" ? "armhf" : process.arch}`;
}

/** Builds a release, and asks Cargo where it put it. */
function buildServer() {
  const flags = ["--release", "--locked", "--message-format=json-render-diagnostics"];
  const cargo = spawnSync("cargo", ["build", "--package=pip-lsp", ...flags], {
    cwd: import.meta.dirname,
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (cargo.error)
    fail("cannot run cargo: install Rust from https://rustup.rs, or set PIP_LSP_BINARY");
  const quotedPath = /"executable":("(?:[^"\\]|\\.)+")/.exec(cargo.stdout)?.[1];
  if (cargo.status !== 0 || quotedPath === undefined) fail("the server did not build");
  return String(JSON.parse(quotedPath));
}

const { values: options } = parseArgs({
  options: {
    target: { type: "string", default: thisPlatform() },
    out: { type: "string" },
    "crate-notices": { type: "boolean" },
  },
});
// npm has changed folder, and the user's paths start where they ran it.
const fromUser = (/** @type {string} */ file) => path.resolve(process.env.INIT_CWD ?? "", file);
const packagePath = options.out && fromUser(options.out);

const prebuilt = process.env.PIP_LSP_BINARY;
if (!prebuilt && options.target !== thisPlatform()) {
  fail(`to package for ${options.target}, set PIP_LSP_BINARY to a server built for it`);
}
const server = prebuilt ? fromUser(prebuilt) : buildServer();
if (!existsSync(server)) fail(`PIP_LSP_BINARY names ${server}, which does not exist`);

await import("./build.mjs");
if (!prebuilt || options["crate-notices"]) {
  const script = path.join(import.meta.dirname, "crate-notices.mjs");
  const notices = execFileSync(process.execPath, [script], { maxBuffer: Infinity });
  appendFileSync("dist/THIRD-PARTY-NOTICES.txt", `\n\n${notices.toString()}`);
}
const bundled = options.target.startsWith("win32") ? "dist/pip-lsp.exe" : "dist/pip-lsp";
copyFileSync(server, bundled);
chmodSync(bundled, 0o755);
await createVSIX({
  target: options.target,
  packagePath,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
