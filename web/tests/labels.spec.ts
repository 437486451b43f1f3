import { Placement } from "../src/map/placement";
import { expect, scatter, test } from "./support";

test("labels keep off each other, the sites and the edges", () => {
  const size = { x: 600, y: 400 };
  const room = new Placement(size);
  const dots = scatter(150).sites.map(({ x, y }) => ({ x: x * size.x - 4, y: y * size.y - 4, width: 8, height: 8 }));
  for (const dot of dots) room.reserve(dot);
  const labels = dots.flatMap(({ x, y }, index) => room.beside({ x: x + 4, y: y + 4 }, 4, 20 + (index % 70), 15) ?? []);

  expect(labels.length).toBeGreaterThan(40);
  const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const collides = (label) => [...labels, ...dots].some((other) => other !== label && meet(label, other));
  const cutOff = ({ x, y, width, height }) => x < 0 || y < 0 || x + width > size.x || y + height > size.y;
  expect(labels.filter((label) => collides(label) || cutOff(label))).toEqual([]);
});
