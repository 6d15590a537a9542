// Bundles the extension and its two pages into dist/.

import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";

process.chdir(path.join(import.meta.dirname, ".."));
rmSync("dist", { recursive: true, force: true });

const common = /** @type {const} */ ({
  bundle: true,
  minify: true,
  metafile: true,
  outdir: "dist",
});
const bundles = await Promise.all([
  build({ ...common, entryPoints: ["src/extension.ts"], platform: "node", external: ["vscode"] }),
  build({
    ...common,
    entryPoints: ["webview/table.ts", "webview/playtest.ts"],
    // The pages get this package's Preact, so nothing need be installed in web/.
    alias: { preact: "preact" },
  }),
]);

// The licences of the bundled libraries must travel with them.
const libraries = bundles
  .flatMap((bundle) => Object.keys(bundle.metafile.inputs))
  .flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
const notices = [...new Set(libraries)].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (licence === undefined) throw new Error(`${folder} has no licence file`);
  return `${path.basename(folder)}\n\n${readFileSync(path.join(folder, licence), "utf8")}`;
});
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
copyFileSync("../../LICENSE", "dist/LICENSE.txt");
