// What the page's benchmarks share.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { launchOptions } from "../tools/chromium.mjs";
import { root } from "../tools/paths.mjs";
import { servePage } from "../tools/server.mjs";

/** Gives `measure` a fresh tab and the address of the built page, and cleans up after it. */
export async function withPage(measure) {
  const site = await servePage(root);
  const browser = await chromium.launch(launchOptions());
  try {
    console.error(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
    page.setDefaultTimeout(600_000);
    await measure(page, site.url);
  } finally {
    await browser.close();
    await site.close();
  }
}

export const untilState = (page, state) => page.locator(`[data-testid=status][data-state=${state}]`).waitFor();

/** Takes a path or Playwright's description of a file, and waits until the page has it. */
export async function openFile(page, file) {
  await page.evaluate(() => document.querySelector("[data-testid=undo]").removeAttribute("title"));
  await page.getByTestId("open-file").setInputFiles(file);
  await page.locator("[data-testid=undo][title], [data-kind=error], dialog").first().waitFor();
  const trouble = await page.locator("[data-kind=error], dialog").allTextContents();
  if (trouble.length > 0) throw new Error(`The page did not open the file as a whole scenario: ${trouble}`);
}
