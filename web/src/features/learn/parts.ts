// Small pieces that several of Learn's panels draw with.
import { type Child, h } from "../../ui/dom";

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number> = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** Says what colours mean. Each entry is a CSS colour and its meaning. */
export function colorKey(...entries: [color: string, meaning: string][]): HTMLElement {
  const entry = ([color, meaning]: [string, string]) => h("li", {}, h("i", { style: `background: ${color}` }), meaning);
  return h("ul", { class: "color-key" }, ...entries.map(entry));
}

/** Labelled numbers in a row. */
export function facts(...entries: [label: string, value: Child][]): HTMLElement {
  return h(
    "dl",
    { class: "facts" },
    ...entries.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );
}

/** Buttons of which one is pressed: at first, the first. */
export function segmented<Value>(
  label: string,
  options: [Value, string][],
  onChange: (value: Value) => void,
): HTMLElement {
  const buttons = options.map(([value, text], index) => {
    const onclick = () => {
      for (const other of buttons) other.ariaPressed = String(other === buttons[index]);
      onChange(value);
    };
    return h("button", { type: "button", "aria-pressed": String(index === 0), onclick }, text);
  });
  return h("div", { class: "segmented", role: "group", "aria-label": label }, ...buttons);
}
