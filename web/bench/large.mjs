// Prints how the page copes with 20,000 sites: the waits, and the main thread's longest task while it pans during a search.
import { openFile, untilState, withPage } from "./page.mjs";

const spread = (index, step) => Math.round((((index + 1) * step) % 1) * 1e6) / 1e3;
const sites = Array.from({ length: 20_000 }, (_, index) => ({
  id: String(index),
  x: spread(index, 0.7548776662),
  y: spread(index, 0.5698402909),
  weight: 1 + (index % 9),
}));
const scenario = { version: 1, start: { x: 500, y: 500 }, budget: 50_000, turnRadius: 1, sites };

async function timed(what, task) {
  const began = performance.now();
  await task();
  console.log(`${what}: ${((performance.now() - began) / 1000).toFixed(2)} s`);
}

await withPage(async (page, url) => {
  await page.goto(url);
  await untilState(page, "ready");
  const file = { name: "large.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(scenario)) };
  await timed("Opening 20,000 sites", () => openFile(page, file));
  await timed("From Run to a first route", async () => {
    await page.getByTestId("run").click();
    await page.waitForFunction(() => document.querySelector("[data-testid=score]").dataset.value > 0);
  });
  await page.getByTestId("full-speed").click();
  await page.waitForFunction(() => document.querySelector("[data-testid=evaluations]").dataset.value > 20_000);
  await page.evaluate(() => {
    window.tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({
      type: "longtask",
    });
  });
  await page.mouse.move(500, 250);
  await page.mouse.down();
  await page.mouse.move(900, 350, { steps: 40 });
  await page.mouse.up();
  console.log(
    `Longest task while panning at full speed: ${await page.evaluate(() => Math.max(...tasks))} ms (0 is under 50)`,
  );
  await timed("From Pause to paused", async () => {
    await page.getByTestId("pause").click();
    await untilState(page, "paused");
  });
});
