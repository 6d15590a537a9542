// Names a build by its contents, and writes the service worker that keeps it.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const WORKER = "service-worker.js";

const hash = (/** @type {Buffer | string} */ contents) => createHash("sha256").update(contents);

/** The site's other files must be final. */
export async function addServiceWorker(/** @type {string} */ site) {
  const hashes = () =>
    Object.fromEntries(
      readdirSync(site)
        .filter((name) => name !== WORKER)
        .map((name) => [name, hash(readFileSync(path.join(site, name))).digest("base64")])
        .map(([name = "", digest = ""]) => [name, `sha256-${digest}`]),
    );
  const name = hash(JSON.stringify(hashes())).digest("hex").slice(0, 16);
  const index = path.join(site, "index.html");
  const mark = `<meta name="build" content="${name}">`;
  writeFileSync(index, readFileSync(index, "utf8").replace("</head>", `${mark}\n</head>`));
  await build({
    bundle: true,
    minify: true,
    entryPoints: [path.join(import.meta.dirname, "../playground/offline/serviceWorker.ts")],
    outfile: path.join(site, WORKER),
    define: { BUILD: JSON.stringify(name), FILES: JSON.stringify(hashes()) },
  });
}
