// Makes sure that the tests have a browser: one that is there already, Debian's package, or else Playwright's own.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { findChromium } from "./chromium.mjs";

const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
const run = (program, ...args) => spawnSync(program, args, { stdio: "inherit", env }).status === 0;
const asRoot = (...command) => (process.getuid?.() === 0 ? run(...command) : run("sudo", "-n", ...command));

function installDebianPackage() {
  // Ubuntu's package of that name is only a stub for a snap.
  const isDebian = existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));
  return (
    isDebian &&
    asRoot("apt-get", "update", "-qq") &&
    asRoot("apt-get", "install", "-qq", "--no-install-recommends", "chromium")
  );
}

const found = findChromium();
if (found && !existsSync(found)) {
  console.error(`CHROME is ${found}, but there is no such program.`);
  process.exitCode = 1;
} else if (!found && !existsSync(chromium.executablePath())) {
  if (!installDebianPackage() && !run("npx", "playwright", "install", "--with-deps", "chromium")) {
    console.error("Chromium could not be installed. Put one on PATH, or name it in CHROME.");
    process.exitCode = 1;
  }
}
