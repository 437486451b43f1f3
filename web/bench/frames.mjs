// Prints the map's frame rates beside an empty Ebitengine page's of the same size, in one browser run.
// Fails if a running page has less than half of that rate, or a paused one draws.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../tools/paths.mjs";
import { openFile, untilState, withPage } from "./page.mjs";

const seconds = 3;
const leastShare = 0.5;

function buildEmpty() {
  const folder = mkdtempSync(join(tmpdir(), "searchroute-"));
  const file = join(folder, "empty.wasm");
  const env = { ...process.env, GOOS: "js", GOARCH: "wasm", GOWASM: "satconv,signext" };
  execFileSync("go", ["build", "-trimpath", "-o", file, "./web/bench/frames-empty"], { cwd: root, env });
  const wasm = readFileSync(file);
  rmSync(folder, { recursive: true });
  return wasm;
}

/** Counts the frames drawn until the time is up or the run ends. With `pan`, drags the map in circles meanwhile. */
const measure = (page, { pan = false } = {}) =>
  page.evaluate(
    async ({ seconds, pan }) => {
      const counter = document.querySelector("[data-frames]");
      const state = () => document.querySelector("[data-testid=status]")?.dataset.state;
      const surface = document.querySelector(".map-surface");
      const box = counter.getBoundingClientRect();
      // Events made here come once a frame, as a real mouse's do; the driver's would wait for each other.
      const point = (type, time) => {
        const at = { x: 150 * Math.cos(time / 400), y: 100 * Math.sin(time / 400) };
        const [clientX, clientY] = [box.x + box.width / 2 + at.x, box.y + box.height / 2 + at.y];
        if (pan) surface.dispatchEvent(new PointerEvent(type, { pointerId: 1, clientX, clientY }));
      };
      const [began, first, before] = [performance.now(), Number(counter.dataset.frames), state()];
      let [now, longest] = [began, 0];
      point("pointerdown", 0);
      while (now - began < seconds * 1000 && state() === before) {
        point("pointermove", now - began);
        await new Promise(requestAnimationFrame);
        longest = Math.max(longest, performance.now() - now);
        now = performance.now();
      }
      point("pointerup", now - began);
      return { rate: ((counter.dataset.frames - first) * 1000) / (now - began), longest };
    },
    { seconds, pan },
  );

async function measureEmpty(page, url, size, wasm) {
  const html = `<!doctype html><body><script src="wasm_exec.js"></script><script>const go = new Go();
    WebAssembly.instantiateStreaming(fetch("empty.wasm"), go.importObject).then((made) => go.run(made.instance))</script>`;
  const tab = await page.context().browser().newPage({ viewport: size });
  await tab.route("**/empty.html", (route) => route.fulfill({ contentType: "text/html", body: html }));
  await tab.route("**/empty.wasm", (route) => route.fulfill({ contentType: "application/wasm", body: wasm }));
  await tab.goto(`${url}empty.html`);
  await tab.waitForFunction(() => document.body.dataset.frames > 20);
  const result = await measure(tab);
  await tab.close();
  return result;
}

/** Rows of sites, every other one in the fixed order and a budget for no more: a route of 10,000 legs. */
function crowd() {
  const [columns, rows] = [200, 100];
  const jitter = (index, step) => Math.round(((index * step) % 1) * 60) / 100;
  const sites = Array.from({ length: columns * rows }, (_, index) => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const x = (Math.floor(row / 2) % 2 ? columns - 1 - column : column) + jitter(index, 0.7548777);
    return { id: String(index), x, y: row + jitter(index, 0.5698403), weight: 1 + (index % 9) };
  });
  const fixedOrder = sites.filter((_, index) => Math.floor(index / columns) % 2 === 0).map((site) => site.id);
  return { version: 1, start: { x: -1, y: 0 }, budget: 12_500, turnRadius: 0.1, sites, fixedOrder };
}

const wasm = buildEmpty();
await withPage(async (page, url) => {
  await page.goto(url);
  await untilState(page, "ready");
  const map = page.getByTestId("map");
  const size = await map.evaluate((element) => ({ width: element.clientWidth, height: element.clientHeight }));
  const empty = await measureEmpty(page, url, size, wasm);
  const report = (what, { rate, longest }, passes = true) => {
    const figures = `${rate.toFixed(1)} frames/s, ${(rate / empty.rate).toFixed(2)} of empty, longest ${longest.toFixed(0)} ms`;
    console.log(`${what}: ${figures}${passes ? "" : " MISSES ITS TARGET"}`);
    if (!passes) process.exitCode = 1;
  };
  report(`An empty Ebitengine page of ${size.width} × ${size.height}`, empty);

  await page.getByTestId("engine").selectOption("classic");
  await page.getByTestId("run").click();
  await page.locator("[data-testid=map][data-members='200']").waitFor();
  const running = await measure(page);
  report("50 sites, running, all 200 members drawn", running, running.rate >= leastShare * empty.rate);

  await page.getByTestId("pause").evaluate((button) => button.click());
  await untilState(page, "paused");
  await measure(page); // the last members fade
  const paused = await measure(page);
  report("Paused", paused, paused.rate === 0);

  await page.getByTestId("engine").selectOption("memetic");
  await page.getByTestId("edit").click();
  await page.getByTestId("tool-add").click();
  // A site where the drag begins.
  await page.getByRole("application").click({ position: { x: size.width / 2 + 150, y: size.height / 2 } });
  await page.getByTestId("run").click();
  report("Dragging one of 50 sites, planning all the while", await measure(page, { pan: true }));
  await page.getByTestId("edit").click();

  await openFile(page, {
    name: "crowd.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify(crowd())),
  });
  await page.getByTestId("max-evaluations").fill("1");
  await page.getByTestId("run").click();
  await untilState(page, "done");
  await measure(page);
  report("Panning 20,000 sites and 10,000 legs", await measure(page, { pan: true }));
  for (let step = 0; step < 3; step++) await page.getByLabel("Zoom in").click();
  await measure(page);
  report("The same, zoomed in four times", await measure(page, { pan: true }));

  await page.getByRole("tab", { name: "Sites" }).click();
  await page.getByLabel("Weight of site 0", { exact: true }).focus();
  const [move, edit] = await page.evaluate(async () => {
    // Until a later task: the map takes an edit in the microtasks that follow it.
    const timed = async (event) => {
      const began = performance.now();
      document.activeElement.dispatchEvent(event);
      await new Promise((resolve) => setTimeout(resolve));
      return Math.round(performance.now() - began);
    };
    const move = await timed(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
    document.activeElement.value = "99";
    return [move, await timed(new Event("change"))];
  });
  console.log(`The table of 20,000 sites: ${move} ms to page down, ${edit} ms to change a weight`);
});
