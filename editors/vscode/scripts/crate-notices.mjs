// Prints the licences of the crates that the server is built from, which must travel with it.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/**
 * @typedef {object} Crate
 * @property {string} name
 * @property {string} version
 * @property {string | null} source
 * @property {string | null} license
 * @property {string | null} repository
 * @property {string} manifest_path
 */

function cargo(/** @type {string[]} */ ...words) {
  const options = { cwd: import.meta.dirname, maxBuffer: Infinity };
  return execFileSync("cargo", [...words, "--locked"], options).toString();
}

function notice(/** @type {Crate} */ crate) {
  const folder = path.dirname(crate.manifest_path);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((it) => it.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(it.name))
    .map((it) => readFileSync(path.join(folder, it.name), "utf8"));
  const facts = [`${crate.name} ${crate.version}`, crate.license, crate.repository];
  return [facts.filter(Boolean).join("\n"), ...texts].join("\n\n");
}

const tree = cargo("tree", "--package=pip-lsp", "--edges=normal,no-proc-macro", "--prefix=none");
const linked = new Set(tree.split(/\r?\n/).map((line) => line.split(" ", 2).join(" ")));
const metadata = cargo("metadata", "--format-version=1", "--filter-platform=host-tuple");
/** @type {unknown} */
const parsed = JSON.parse(metadata);
const crates = /** @type {{ packages: Crate[] }} */ (parsed).packages.filter(
  (crate) => crate.source !== null && linked.has(`${crate.name} v${crate.version}`),
);
console.log(crates.map(notice).join("\n\n"));
