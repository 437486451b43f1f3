// Usage: node web/bench/workers.mjs [--seconds 3] [--seed 1] [--trace] FILE...
//
// Prints evaluations a second at full speed in Chromium, with one worker and
// with two, against the native command. Each island makes as many evaluations
// as the command does in that time. With --trace it prints instead, for each
// file, a line of JSON with one worker's score against time.
import { execFileSync } from "node:child_process";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../tools/paths.mjs";
import { openUndrawn, runInPage, unreachable } from "./full-speed.mjs";
import { openFile, withPage } from "./page.mjs";

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "3" },
    seed: { type: "string", default: "1" },
    trace: { type: "boolean" },
  },
});
const seconds = Number(values.seconds);
const { seed } = values;

function runNatively(file) {
  const args = [
    "plan",
    file,
    "--seed",
    seed,
    "--evaluations",
    `${unreachable}`,
    "--time",
    `${seconds}s`,
    "--format",
    "json",
  ];
  const began = performance.now();
  const plan = JSON.parse(execFileSync(join(root, "bin/searchroute"), args, { maxBuffer: 1 << 28 }));
  return { evaluations: plan.evaluations, seconds: (performance.now() - began) / 1000 };
}

const rate = ({ evaluations, seconds }) => evaluations / seconds;

async function measure(page, file) {
  const native = runNatively(file);
  const one = (await runInPage(page, { workers: 1, seed, limit: native.evaluations })).at(-1);
  const two = (await runInPage(page, { workers: 2, seed, limit: 2 * native.evaluations })).at(-1);
  return [rate(native), rate(one), rate(two), rate(one) / rate(native), rate(two) / rate(one)];
}

/** Prints each column's median over three rounds. */
async function compare(page, file) {
  const rounds = [await measure(page, file), await measure(page, file), await measure(page, file)];
  const medians = rounds[0].map((_, column) => rounds.map((round) => round[column]).sort((a, b) => a - b)[1]);
  const rates = medians.slice(0, 3).map((value) => Math.round(value).toLocaleString("en"));
  console.log(`| ${[basename(file), ...rates, ...medians.slice(3).map((ratio) => ratio.toFixed(2))].join(" | ")} |`);
}

await withPage(async (page, url) => {
  await openUndrawn(page, url);
  if (!values.trace) {
    console.log("| Instance | Native | One worker | Two workers | One ÷ native (≥ 0.35) | Two ÷ one (≥ 1.6) |");
    console.log("|---|---|---|---|---|---|");
  }
  for (const file of files) {
    await openFile(page, file);
    // Loads the workers, and gives the browser time to optimise their code.
    await runInPage(page, { workers: 2, seed, maxSeconds: 2 });
    if (!values.trace) await compare(page, file);
    else
      console.log(
        JSON.stringify({
          file: basename(file),
          trace: await runInPage(page, { workers: 1, seed, maxSeconds: seconds }),
        }),
      );
  }
});
