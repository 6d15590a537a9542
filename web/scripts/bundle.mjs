// Writes the playground to dist/. A folder may be named instead, for a trial build that needs no
// Cargo, and so lacks the licences of the engine's crates.

import { copyFileSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { gallery } from "./gallery.mjs";
import { crateNotices, packageNotices } from "./notices.mjs";
import { addServiceWorker } from "./offline.mjs";
import { pageHtml, PAGES } from "./pages.mjs";

const MOST_GZIPPED_BYTES = 1_500_000;

/** @returns {never} */
function fail(/** @type {string} */ reason) {
  console.error(`error: ${reason}`);
  process.exit(1);
}

const trialFolder = process.argv[2];
const outdir = path.resolve(trialFolder ?? path.join(import.meta.dirname, "../dist"));
const inSite = (/** @type {string} */ name) => path.join(outdir, name);
process.chdir(path.join(import.meta.dirname, ".."));

const isInUse = existsSync(outdir) && readdirSync(outdir).length > 0;
if (trialFolder && isInUse && !existsSync(inSite("engine.wasm")))
  fail(`${outdir} holds something other than a playground, and would be emptied`);
rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
copyFileSync("generated/engine_bg.wasm", inSite("engine.wasm"));
copyFileSync("playground/page/icon.svg", inSite("icon.svg"));
copyFileSync("playground/page/palette.css", inSite("palette.css"));
for (const page of PAGES) writeFileSync(inSite(`${page.name}.html`), pageHtml(page));

const { metafile } = await build({
  absWorkingDir: process.cwd(),
  bundle: true,
  minify: true,
  metafile: true,
  outdir,
  loader: { ".pip": "text" },
  define: { GALLERY_ENTRIES: JSON.stringify(gallery()) },
  entryPoints: [
    { in: "playground/engine/worker.ts", out: "worker" },
    ...PAGES.map(({ name, entry }) => ({ in: entry, out: name })),
  ],
});

const licences = [
  `Pip\n\n${readFileSync("../LICENSE", "utf8")}`,
  packageNotices(Object.keys(metafile.inputs)),
  trialFolder ? "" : crateNotices("pip-browser", "wasm32-unknown-unknown"),
];
writeFileSync(inSite("licences.txt"), licences.join("\n\n"));
await addServiceWorker(outdir);

const bytes = readdirSync(outdir)
  .map((name) => gzipSync(readFileSync(inSite(name))).length)
  .reduce((sum, size) => sum + size);
const size = `${Math.ceil(bytes / 1000)} KB gzipped, of the ${MOST_GZIPPED_BYTES / 1000} allowed`;
if (bytes > MOST_GZIPPED_BYTES) fail(`the playground takes ${size}`);
console.log(`Wrote the playground to ${outdir}: ${size}.`);
