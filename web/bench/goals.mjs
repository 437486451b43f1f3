// Usage: node web/bench/goals.mjs bin/bench/medium-goals.json...
//
// Prints how soon one worker in Chromium reaches each peer's final score.
// planner/cmd/bench writes the goals, with the evaluations that seed 1 needs.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { openUndrawn, runInPage } from "./full-speed.mjs";
import { openFile, withPage } from "./page.mjs";

/** Returns the page's time over the peer's, or Infinity for a score that the engine did not reach natively. */
async function timeShare(page, { file, peer, score, seconds, evaluations }) {
  if (evaluations === 0) return Infinity;
  await openFile(page, file);
  const end = (await runInPage(page, { workers: 1, seed: 1, limit: evaluations })).at(-1);
  if (!(end?.score >= score))
    throw new Error(`${file}: the page scores ${end?.score} after ${evaluations} evaluations, not ${peer}'s ${score}`);
  return end.seconds / seconds;
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

await withPage(async (page, url) => {
  await openUndrawn(page, url);
  // Loads the worker, and gives the browser time to optimise its code.
  await runInPage(page, { workers: 1, seed: 1, maxSeconds: 2 });
  console.log("| Goals | Peer | Cases | Reached sooner than the peer | Median of our time ÷ theirs |");
  console.log("|---|---|---|---|---|");
  for (const path of process.argv.slice(2)) {
    const goals = JSON.parse(readFileSync(path, "utf8")) ?? [];
    for (const peer of new Set(goals.map((goal) => goal.peer))) {
      const shares = [];
      for (const goal of goals) if (goal.peer === peer) shares.push(await timeShare(page, goal));
      const sooner = shares.filter((share) => share < 1).length;
      console.log(`| ${[basename(path), peer, shares.length, sooner, median(shares).toFixed(3)].join(" | ")} |`);
    }
  }
});
