import { type Attributes, type Child, h, uniqueID } from "./dom";
import { icon } from "./icons";

export interface ButtonOptions {
  /** Path data, such as one of `icons`. */
  icon?: string;
  /** Shows the icon alone; the label becomes its name and tooltip. */
  iconOnly?: boolean;
  kind?: "primary" | "quiet";
  title?: string;
  testID?: string;
}

export function button(label: string, onclick: () => void, options: ButtonOptions = {}): HTMLButtonElement {
  const { iconOnly, kind, title, testID } = options;
  return h(
    "button",
    {
      type: "button",
      class: ["button", kind, iconOnly && "icon-only"].filter(Boolean).join(" "),
      title: title ?? (iconOnly ? label : undefined),
      "aria-label": iconOnly ? label : undefined,
      "data-testid": testID,
      onclick,
    },
    options.icon && icon(options.icon),
    !iconOnly && h("span", {}, label),
  );
}

/** Puts a label above a control, and perhaps a hint below it. */
export function field(label: Child, control: HTMLElement, hint?: Child): HTMLElement {
  control.id ||= uniqueID();
  const note = hint ? h("p", { class: "hint", id: uniqueID() }, hint) : undefined;
  if (note) control.setAttribute("aria-describedby", note.id);
  return h("div", { class: "field" }, h("label", { for: control.id }, label), control, note);
}

export function select<Value extends string>(
  options: [value: Value, label: string][],
  onChange: (value: Value) => void,
  attributes: Attributes = {},
): HTMLSelectElement {
  const element = h("select", attributes, ...options.map(([value, label]) => h("option", { value }, label)));
  element.addEventListener("change", () => onChange(element.value as Value));
  return element;
}

export function checkbox(label: string, checked: boolean, onChange: (checked: boolean) => void): HTMLLabelElement {
  const input = h("input", { type: "checkbox", checked });
  input.addEventListener("change", () => onChange(input.checked));
  return h("label", { class: "check" }, input, label);
}

/** Controls that stay folded away until they are asked for. */
export function disclosure(summary: string, ...children: Child[]): HTMLDetailsElement {
  return h("details", { class: "more" }, h("summary", {}, summary), h("div", { class: "stack" }, ...children));
}
