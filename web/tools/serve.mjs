// Usage: node web/tools/serve.mjs [PORT]
import { root } from "./paths.mjs";
import { servePage } from "./server.mjs";

const port = Number(process.argv[2] ?? 8080);
try {
  const { url } = await servePage(root, { port, serverFirst: true });
  console.log(`searchroute is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  const cause = error.code === "EADDRINUSE" ? "it is in use; choose another, as in make run PORT=8081" : error.message;
  console.error(`Cannot serve on port ${process.argv[2] ?? port}: ${cause}`);
  process.exitCode = 1;
}
