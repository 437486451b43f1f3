import { h } from "../../../ui/dom";

/** Up to this many bits each get a cell with its digit; longer genomes are drawn as stretches. */
const maxCells = 64;

/** Draws a genome as a strip. `tone` gives a bit's class, to tell where it came from. */
export function genomeStrip(genome: string, tone: (bit: number) => string): HTMLElement {
  const cells: { kind: string; digit: string; bits: number }[] = [];
  const short = genome.length <= maxCells;
  [...genome].forEach((digit, bit) => {
    const [kind, last] = [`${tone(bit)} ${digit === "1" ? "on" : "off"}`, cells.at(-1)];
    if (!short && last?.kind === kind) last.bits++;
    else cells.push({ kind, digit, bits: 1 });
  });
  const cell = ({ kind, digit, bits }: (typeof cells)[number]) =>
    h("i", { class: kind, style: `flex-grow: ${bits}` }, short && digit);
  return h(
    "div",
    { class: short ? "genome short" : "genome", style: `--bits: ${genome.length}`, "aria-hidden": "true" },
    ...cells.map(cell),
  );
}

/** Which of `count` equal columns or rows of an element the pointer is in. */
export function cellAt(event: MouseEvent, element: Element, axis: "x" | "y", count: number): number {
  const box = element.getBoundingClientRect();
  const share = axis === "x" ? (event.clientX - box.left) / box.width : (event.clientY - box.top) / box.height;
  return Math.min(count - 1, Math.max(0, Math.floor(share * count)));
}

/** Lets the keys of a slider move among `count` places. */
export function moveByKey(event: KeyboardEvent, at: number, count: number, go: (place: number) => void): void {
  const steps = {
    ArrowUp: -1,
    ArrowLeft: -1,
    ArrowDown: 1,
    ArrowRight: 1,
    PageUp: -10,
    PageDown: 10,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[event.key as keyof typeof steps];
  if (step === undefined || count === 0) return;
  event.preventDefault();
  go(Math.min(count - 1, Math.max(0, at + step)));
}
