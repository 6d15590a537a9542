// Bundles the extension and its two pages into dist/.

import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { packageNotices } from "../../../web/scripts/notices.mjs";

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

const inputs = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", packageNotices(inputs));
copyFileSync("../../LICENSE", "dist/LICENSE.txt");
