// Serves dist/, or the folder that is named, to this computer alone.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { parseArgs } from "node:util";

const HOST = "127.0.0.1";
/** Saved games belong to an address, so it should be the same each time. */
const USUAL_PORT = 7474;

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    port: { type: "string", default: `${USUAL_PORT}` },
    base: { type: "string", default: "/" },
  },
});
const site = path.resolve(positionals[0] ?? path.join(import.meta.dirname, "../dist"));

/** The site is one flat folder, so no name may lead out of it. */
function fileName(/** @type {string} */ url) {
  const [route = ""] = url.split("?");
  if (!route.startsWith(options.base)) return undefined;
  const name = route.slice(options.base.length) || "index.html";
  return /^\w[\w.-]*$/.test(name) ? name : undefined;
}

const server = createServer((request, response) => {
  const name = fileName(request.url ?? "");
  const refuse = () => response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  if (name === undefined) return void refuse();
  const type = TYPES[path.extname(name)] ?? "application/octet-stream";
  readFile(path.join(site, name)).then(
    (body) =>
      response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body),
    refuse,
  );
});
server.on("error", ({ message }) => {
  console.error(`error: ${message}\nFor another port: node web/scripts/serve.mjs --port NUMBER`);
  process.exit(1);
});
server.listen(Number(options.port), HOST, () => {
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`The playground is at http://${HOST}:${port}${options.base} (Ctrl-C stops it)`);
});
