// The shell's logic that needs no browser.
import { expect, test } from "@playwright/test";
import { Store } from "../src/model/store";
import { FrameRate } from "../src/run/frame-rate";
import { defaultPace } from "../src/run/pace";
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

test("the route that a new run replaces is one step to undo", () => {
  const store = newStore();
  const reach = (score) => store.setResult({ scenario: store.doc.scenario, score });
  store.keepResult("Run again");
  expect(store.undoLabel).toBeUndefined();
  reach(9);
  store.keepResult("Run again");
  reach(4);
  store.setSettings("New seed", { seed: 2 });
  store.keepResult("Run again");
  reach(5);
  const undone = () => {
    store.undo();
    return store.result.score;
  };
  expect([undone(), undone(), store.undoLabel]).toEqual([4, 9, undefined]);
});

test("the next file keeps a limit that was typed, but not a link's", () => {
  const store = newStore();
  const limitOfNextFile = () => {
    store.open("File", { scenario: scatter(3) });
    return store.doc.settings.evaluations;
  };
  store.open("Link", { scenario: scatter(2), settings: { engine: "memetic", seed: 1, evaluations: 190 } });
  expect(limitOfNextFile()).toBeUndefined();
  store.setSettings("Limit", { evaluations: 190 });
  expect(limitOfNextFile()).toBe(190);
});

test("the default pace follows the first second's frame rate, and then stays", () => {
  const rate = new FrameRate();
  const play = (from, frames, gap) => {
    for (let frame = 0; frame < frames; frame++) rate.note(frame, from + frame * gap);
    return defaultPace(80_000, undefined, rate.perSecond);
  };
  expect(play(0, 9, 2000)).toBe(200);
  expect(play(20_000, 30, 48)).toBe(600);
  expect(play(30_000, 90, 17)).toBe(600);
  rate.restart();
  expect(play(40_000, 90, 17)).toBe(200);
  expect([defaultPace(5000, 100, 60), defaultPace(5000, 1e9, 15)]).toEqual([1, 125]);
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
