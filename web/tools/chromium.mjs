import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** The browser named by CHROME or found on PATH. Without one, Playwright uses its own. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = (name) => folders.map((folder) => join(folder, name)).find(existsSync);
  const { CHROME } = process.env;
  return CHROME ? (onPath(CHROME) ?? CHROME) : names.map(onPath).find(Boolean);
}

/** Software WebGL, so that the tests need no graphics card. */
export const launchOptions = (...moreArgs) => ({
  executablePath: findChromium(),
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...moreArgs],
});
