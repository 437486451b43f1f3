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
import { openFile, untilState, withPage } from "./page.mjs";

const { values, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "3" },
    seed: { type: "string", default: "1" },
    trace: { type: "boolean" },
  },
});
const seconds = Number(values.seconds);
const unreachable = 1e12;

function runNatively(file) {
  const args = [
    "plan",
    file,
    "--seed",
    values.seed,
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

/** Runs at full speed until the limit or the time is up. Returns each snapshot's seconds, evaluations and score. */
async function runInPage(page, workers, limit, maxSeconds) {
  for (const [testID, value] of Object.entries({ seed: values.seed, "max-evaluations": limit, workers })) {
    await page.getByTestId(testID).fill(String(value));
    await page.getByTestId(testID).blur();
  }
  await page.getByTestId("reset").click();
  return page.evaluate(async (maxSeconds) => {
    const part = (testID) => document.querySelector(`[data-testid=${testID}]`);
    const [trace, began] = [[], performance.now()];
    part("full-speed").click();
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const [evaluations, score] = ["evaluations", "score"].map((testID) => Number(part(testID).dataset.value));
        const seconds = Math.round(performance.now() - began) / 1000;
        if (evaluations > (trace.at(-1)?.evaluations ?? 0)) trace.push({ seconds, evaluations, score });
        if (seconds > maxSeconds) part("pause").click();
        if (part("status").dataset.state !== "running") resolve(observer.disconnect());
      });
      for (const testID of ["evaluations", "status"]) observer.observe(part(testID), { attributes: true });
    });
    return trace;
  }, maxSeconds);
}

const rate = ({ evaluations, seconds }) => evaluations / seconds;

async function compare(page, file) {
  const native = runNatively(file);
  const one = (await runInPage(page, 1, native.evaluations, 600)).at(-1);
  const two = (await runInPage(page, 2, 2 * native.evaluations, 600)).at(-1);
  const rates = [native, one, two].map((run) => Math.round(rate(run)).toLocaleString("en"));
  const ratios = [rate(one) / rate(native), rate(two) / rate(one)].map((ratio) => ratio.toFixed(2));
  console.log(`| ${[basename(file), ...rates, ...ratios].join(" | ")} |`);
}

await withPage(async (page, url) => {
  await page.goto(url);
  await untilState(page, "ready");
  await page.getByText("Population and workers").click();
  // A map with no size draws nothing.
  await page.addStyleTag({ content: "[data-slot=map], .dock { display: none }" });
  if (!values.trace) {
    console.log("| Instance | Native | One worker | Two workers | One ÷ native (≥ 0.35) | Two ÷ one (≥ 1.6) |");
    console.log("|---|---|---|---|---|---|");
  }
  for (const file of files) {
    await openFile(page, file);
    // Loads the workers, and gives the browser time to optimise their code.
    await runInPage(page, 2, unreachable, 2);
    if (!values.trace) await compare(page, file);
    else console.log(JSON.stringify({ file: basename(file), trace: await runInPage(page, 1, unreachable, seconds) }));
  }
});
