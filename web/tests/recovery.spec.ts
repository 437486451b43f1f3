import {
  expect,
  expectState,
  figure,
  openScenario,
  runToEnd,
  savedPlan,
  scatter,
  setRun,
  test,
  visit,
} from "./support";

const name = (page) => page.getByTestId("scenario-name");

/** Opening the list waits for what is still to be written. */
async function expectRecent(page, names) {
  await page.getByTestId("library").click();
  await expect(page.getByTestId("recent").locator("strong")).toHaveText(names);
  await page.keyboard.press("Escape");
}

test("work outlasts a reload and a closed tab, and two tabs keep their own", async ({ page, context }) => {
  await visit(page);
  await openScenario(page, scatter(20));
  await runToEnd(page, { seed: 5, evaluations: 800 });
  const plan = await savedPlan(page);
  await page.reload();
  await expectState(page, "done");
  expect(await savedPlan(page)).toEqual(plan);

  const other = await context.newPage();
  await visit(other);
  expect(await figure(other, "score")).toBe(plan.score);
  await other.getByTestId("library").click();
  await other.getByLabel("Name of the open scenario").fill("The other tab's");
  await other.keyboard.press("Enter");
  await other.keyboard.press("Escape");
  await expectRecent(other, ["The other tab's", "20 scattered"]);
  await other.close();

  await page.reload();
  await expectState(page, "done");
  await expect(name(page)).toHaveText("20 scattered");
  await page.getByTestId("library").click();
  await page.getByRole("button", { name: /^The other tab's/ }).click();
  await expect(name(page)).toHaveText("The other tab's");
  expect(await figure(page, "score")).toBe(plan.score);
  await page.getByTestId("undo").click();
  await expect(name(page)).toHaveText("20 scattered");
});

test("work stored by version 1 opens, and its paused run goes on", async ({ page }) => {
  const scenario =
    '{"version":1,"name":"Stored","start":{"x":0,"y":0},"budget":9,"sites":[{"id":"a","x":3,"y":0,"weight":2}]}';
  const settings = { engine: "classic", seed: 4, evaluations: 60 };
  const result = { settings, evaluations: 50, route: { visits: [0] }, score: 2, length: 6, feasible: true };
  const work = { version: 1, key: "k", savedAt: 1, name: "Stored", sites: 1, settings, result };
  await page.addInitScript(
    (records) => {
      indexedDB.open("searchroute", 1).onupgradeneeded = ({ target }) => {
        for (const [store, record] of Object.entries(records)) target.result.createObjectStore(store).put(record, "k");
      };
    },
    { work, scenarios: scenario },
  );
  await visit(page);
  await expectState(page, "paused");
  expect(await savedPlan(page)).toMatchObject({ engine: "classic", seed: 4, evaluations: 50, visits: ["a"] });
  await runToEnd(page);
  expect(await figure(page, "evaluations")).toBe(60);
});

test("a crashed worker and a lost WebGL context cost nothing", async ({ page }) => {
  await visit(page);
  await openScenario(page, scatter(40));
  await setRun(page, { evaluations: 1e9 });
  await page.getByTestId("full-speed").click();
  await expect.poll(() => figure(page, "evaluations")).toBeGreaterThan(1000);
  const before = { score: await figure(page, "score"), evaluations: await figure(page, "evaluations") };
  // One thread throws in its next call; later, another is ended with no event at all.
  await page
    .workers()
    .at(-1)
    .evaluate(() => {
      globalThis.searchrouteCall = () => new WebAssembly.Memory({ initial: 1, maximum: 1 }).grow(1);
    });
  await expect(page.getByTestId("message")).toContainText("The search goes on");
  expect(await figure(page, "score")).toBeGreaterThanOrEqual(before.score);
  await expect.poll(() => figure(page, "evaluations")).toBeGreaterThan(before.evaluations + 1000);
  await page
    .workers()
    .at(-1)
    .evaluate(() => void setTimeout(close));
  await expect(page.getByTestId("message")).toContainText("it was ended");
  await page.getByTestId("pause").click();
  await expectState(page, "paused");

  const plan = await savedPlan(page);
  const [, lost] = page.frames();
  await lost.evaluate(() =>
    document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext(),
  );
  await expect.poll(() => lost.isDetached()).toBe(true);
  expect(await savedPlan(page)).toEqual(plan);
});

const faults = {
  blocked: () => {
    for (const store of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, store, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  },
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("no room", "QuotaExceededError");
    };
  },
};

for (const [fault, inject] of Object.entries(faults)) {
  test(`${fault} storage gives a notice, and the page goes on`, async ({ page }) => {
    await page.addInitScript(inject);
    await visit(page);
    await runToEnd(page, { evaluations: 200 });
    await expect(page.getByTestId("message")).toContainText(`storage is ${fault}`);
    expect((await savedPlan(page)).evaluations).toBe(200);
  });
}
