// Writes the playground to dist/, or to the folder that is named.

import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";

const outdir = path.resolve(process.argv[2] ?? path.join(import.meta.dirname, "../dist"));
process.chdir(path.join(import.meta.dirname, ".."));
rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });

await build({
  bundle: true,
  minify: true,
  outdir,
  entryPoints: {
    worker: "playground/engine/worker.ts",
    table: "playground/play/tablePage.ts",
    report: "playground/play/reportPage.ts",
  },
});
copyFileSync("generated/engine_bg.wasm", path.join(outdir, "engine.wasm"));
for (const page of ["table", "report"]) {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="${page}.css"><body><script src="${page}.js"></script>`;
  writeFileSync(path.join(outdir, `${page}.html`), html);
}
