import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

const types = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** The page's own files. No part of the path may start with a dot. */
const pageFile = /^(index\.html|service-worker\.js|wasm_exec\.js|web\/build(\/[\w-][\w.-]*)+)$/;

const packed = new Map();

async function gzipped(path) {
  const { mtimeMs } = await stat(path);
  if (packed.get(path)?.mtimeMs !== mtimeMs) packed.set(path, { mtimeMs, body: readFile(path).then(promisify(gzip)) });
  return packed.get(path).body;
}

/**
 * Serves the page in `folder` on the loopback address; port 0 takes a free one. Resolves to its `url` and `close`.
 * With `serverFirst`, a reload shows a new build at once, and the stored one serves only when the server has gone.
 */
export async function servePage(folder, { port = 0, prefix = "/", compress = true, serverFirst = false } = {}) {
  const server = createServer(async (request, response) => {
    const path = request.url.split("?")[0];
    const name = path.slice(prefix.length) || "index.html";
    try {
      if (!path.startsWith(prefix) || !pageFile.test(name)) throw new Error("not part of the page");
      const marked = serverFirst && name === "service-worker.js";
      const zip = compress && !marked && /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
      const file = await (zip ? gzipped : readFile)(join(folder, name));
      const body = marked ? Buffer.from(`${file}self.serverFirst = true;\n`) : file;
      response.writeHead(200, {
        "Content-Type": types[extname(name)] ?? "text/plain; charset=utf-8",
        "Content-Length": body.length,
        "Cache-Control": "no-cache",
        ...(zip && { "Content-Encoding": "gzip" }),
      });
      response.end(body);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}${prefix}`, close };
}
