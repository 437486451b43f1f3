import { defineConfig } from "@playwright/test";
import { launchOptions } from "./tools/chromium.mjs";

export default defineConfig({
  testDir: "tests",
  outputDir: "../test-results",
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    // Optimising the WebAssembly anew for each short test costs more than it saves.
    launchOptions: launchOptions("--disable-gpu", "--js-flags=--liftoff-only"),
    // Software WebGL is slow in proportion to the map's area.
    viewport: { width: 1000, height: 640 },
    serviceWorkers: "block",
  },
});
