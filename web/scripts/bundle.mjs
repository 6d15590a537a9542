// Writes the playground to dist/, or to the folder that is named.

import { copyFileSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { pageHtml, PAGES } from "./pages.mjs";

const outdir = path.resolve(process.argv[2] ?? path.join(import.meta.dirname, "../dist"));
process.chdir(path.join(import.meta.dirname, ".."));
rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });

const pages = PAGES.filter(({ entry }) => existsSync(entry));
await build({
  absWorkingDir: process.cwd(),
  bundle: true,
  minify: true,
  outdir,
  loader: { ".pip": "text" },
  entryPoints: [
    { in: "playground/engine/worker.ts", out: "worker" },
    ...pages.map(({ name, entry }) => ({ in: entry, out: name })),
  ],
});
copyFileSync("generated/engine_bg.wasm", path.join(outdir, "engine.wasm"));
copyFileSync("playground/page/icon.svg", path.join(outdir, "icon.svg"));
for (const page of pages) writeFileSync(path.join(outdir, `${page.name}.html`), pageHtml(page));
