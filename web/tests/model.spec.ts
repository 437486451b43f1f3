// The shell's logic that needs no browser.
import { expect, test } from "@playwright/test";
import { Store } from "../src/model/store";
import { Trace } from "../src/run/trace";
import { units } from "../src/ui/format";
import { parseNumber } from "../src/ui/number-field";
import { scatter } from "./support";

const newStore = () => new Store({ id: "a", scenario: scatter(2), settings: { engine: "classic", seed: 9 } });

test("a gesture is one step to undo, and a cancelled one leaves nothing to redo", () => {
  const store = newStore();
  const [first, drag] = [store.doc, {}];
  for (const budget of [4, 5, 6]) store.edit("Drag", { ...first.scenario, budget }, drag);
  store.undo();
  expect(store.doc).toBe(first);
  store.redo();
  expect(store.doc.scenario.budget).toBe(6);

  store.revert(drag);
  expect(store.doc.scenario.budget).toBe(6);
  store.edit("Drag", { ...first.scenario, budget: 7 }, drag);
  store.revert(drag);
  expect([store.doc.scenario.budget, store.redoLabel]).toEqual([6, undefined]);
});

test("an edit puts the route out of date, and a new name does not", () => {
  const store = newStore();
  store.setResult({ scenario: store.doc.scenario, score: 3 });
  store.relabel("Rename", { name: "Other" });
  expect(store.result.score).toBe(3);
  store.edit("Budget", { ...store.doc.scenario, budget: 1 });
  expect([store.result, store.doc.result.score]).toEqual([undefined, 3]);
});

test("a trace stays small and in order, ends at the latest snapshot, and forgets what a rewind undoes", () => {
  const trace = new Trace();
  const add = (evaluations) =>
    trace.add({ evaluations, best: { feasible: true, score: 1 }, meanScore: 1, population: 2 });
  const xs = () => trace.samples.map((sample) => sample.evaluations);
  for (let evaluations = 1; evaluations <= 50_000; evaluations++) add(evaluations);
  expect(xs().length).toBeGreaterThan(250);
  expect(xs().length).toBeLessThanOrEqual(600);
  expect(xs()).toEqual(xs().toSorted((a, b) => a - b));
  expect([xs()[0], xs().at(-1)]).toEqual([1, 50_000]);
  add(700);
  expect(Math.max(...xs())).toBe(700);
});

test("typed numbers are read as people write them, or refused", () => {
  const length = (text) => parseNumber(text, { label: "Budget" }, units.km);
  const read = { " 12 ": 12_000, "0,125": 125, "1,5": 1500, ".5": 500, "1e3": 1e6, "2nm": 3704, "900 M": 900 };
  for (const [text, metres] of Object.entries(read)) expect(length(text), text).toBe(metres);
  for (const text of ["", "1,200", "1.200,5", "1 200", "1.2.3", "-1", "1e999", "NaN", "0x10", "3 parsecs"]) {
    expect(() => length(text), text).toThrow(/^Budget: /);
  }
  expect(parseNumber("20,000", { label: "Limit", whole: true })).toBe(20_000);
  // Half the world means twenty thousand by this.
  expect(() => parseNumber("20.000", { label: "Limit", whole: true })).toThrow("not a whole number");
  expect(parseNumber("", { label: "Limit", empty: "Automatic" })).toBeUndefined();
});
