// Prints what a first visit downloads before the page is ready, gzipped. Fails past the target.
import { untilState, withPage } from "./page.mjs";

const target = 4.5e6;

await withPage(async (page, url) => {
  const requests = [];
  page.on("request", (request) => request.url().startsWith("http") && requests.push(request));
  await page.goto(url);
  await untilState(page, "ready");
  let total = 0;
  for (const request of [...requests]) {
    const { responseBodySize } = await request.sizes();
    total += responseBodySize;
    console.log(`${(responseBodySize / 1000).toFixed(0).padStart(6)} kB  ${new URL(request.url()).pathname}`);
  }
  console.log(`First download: ${(total / 1e6).toFixed(2)} MB gzipped (target: at most ${target / 1e6} MB)`);
  if (total > target) process.exitCode = 1;
});
