// The licences of the libraries that are built into a program, which must travel with it.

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

/** Of the npm packages that hold any of a bundle's input files. */
export function packageNotices(/** @type {string[]} */ inputs) {
  const folders = inputs.flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} has no licence file`);
    const name = folder.replace(/^.*node_modules\//, "");
    return `${name}\n\n${readFileSync(path.join(folder, licence), "utf8")}`;
  });
  return notices.join("\n\n");
}

function cargo(/** @type {string[]} */ ...words) {
  const options = { cwd: import.meta.dirname, maxBuffer: Infinity };
  return execFileSync("cargo", [...words, "--locked"], options).toString();
}

function crateNotice(/** @type {Crate} */ crate) {
  const folder = path.dirname(crate.manifest_path);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((it) => it.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(it.name))
    .map((it) => readFileSync(path.join(folder, it.name), "utf8"));
  const facts = [`${crate.name} ${crate.version}`, crate.license, crate.repository];
  return [facts.filter(Boolean).join("\n"), ...texts].join("\n\n");
}

/** Of the crates that one of ours links to, when it is built for `target` or else for this computer. */
export function crateNotices(/** @type {string} */ name, target = "") {
  const scope = [`--package=${name}`, ...(target ? [`--target=${target}`] : [])];
  const tree = cargo("tree", ...scope, "--edges=normal,no-proc-macro", "--prefix=none");
  const linked = new Set(tree.split(/\r?\n/).map((line) => line.split(" ", 2).join(" ")));
  const platform = `--filter-platform=${target || "host-tuple"}`;
  /** @type {unknown} */
  const metadata = JSON.parse(cargo("metadata", "--format-version=1", platform));
  return /** @type {{ packages: Crate[] }} */ (metadata).packages
    .filter((crate) => crate.source !== null && linked.has(`${crate.name} v${crate.version}`))
    .map(crateNotice)
    .join("\n\n");
}
