import { expect, openScenario, visit } from "./support";

/** Sites on whole coordinates, in a box from (0, 0) to (10, 6). */
export const field = (changes = {}) => ({
  version: 1,
  name: "Field",
  start: { x: 0, y: 0 },
  finish: { x: 10, y: 0 },
  budget: 13,
  turnRadius: 0.1,
  sites: [
    { id: "a", name: "Alder", x: 2, y: 2, weight: 4 },
    { id: "b", name: "Birch", x: 8, y: 2, weight: 4 },
    { id: "c", name: "Cedar", x: 5, y: 6, weight: 1 },
    { id: "d", name: "Damson", x: 5, y: 2, weight: 2 },
  ],
  ...changes,
});

export async function openField(page, changes = {}) {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page);
  await openScenario(page, field(changes));
}

export const surface = (page) => page.getByRole("application");
export const tooltip = (page) => page.locator(".map-tooltip");

export const frames = (page, count = 2) =>
  page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);

/** The numbers that the map gives as the pointer's position at a point of the window. */
export async function positionAt(page, { x, y }) {
  const readout = page.locator(".map-position");
  await page.mouse.move(0, 0);
  await expect(readout).toBeEmpty();
  await page.mouse.move(x, y);
  await expect(readout).not.toBeEmpty();
  return (await readout.textContent()).match(/-?[\d.]+/g).map(Number);
}

/** Returns a function from a plane scenario's coordinates to the window's, as the view is now. */
export async function survey(page) {
  const box = await surface(page).boundingBox();
  const middle = { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
  const [left, y0] = await positionAt(page, { ...middle, x: middle.x - 150 });
  const [right] = await positionAt(page, { ...middle, x: middle.x + 150 });
  const scale = 300 / (right - left);
  return (x, y) => ({ x: middle.x - 150 + (x - left) * scale, y: middle.y - (y - y0) * scale });
}

export async function drag(page, from, to, { release = true } = {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  if (release) await page.mouse.up();
}

/** Puts fingers down at the first list of points, moves them through the others, and lifts them. */
export async function touch(page, ...steps) {
  const session = await page.context().newCDPSession(page);
  for (const [step, points] of steps.entries()) {
    const touchPoints = points.map((point, id) => ({ ...point, id }));
    await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
