import { field } from "./controls";
import { h, setText } from "./dom";
import { noUnit, units } from "./format";

export interface NumberRules {
  label: string;
  /** Says what an empty field means. Without it, a number is required. */
  empty?: string;
  min?: number;
  max?: number;
  whole?: boolean;
}

export interface NumberFieldOptions extends NumberRules {
  testID?: string;
  /** Reports each good value while it is being typed, and not only at the end. */
  live?: boolean;
  /** `typing` is the same object for as long as the field has the focus. */
  onChange(value: number | undefined, typing: object): void;
  /** The field has gone back to its last good value. */
  onError(cause: unknown): void;
}

/** A labelled number. It is a text field, since a number field would silently drop a decimal comma. */
export class NumberField {
  readonly element: HTMLElement;
  readonly input: HTMLInputElement;
  private readonly symbol = h("span");
  private value?: number;
  private unit = noUnit;
  private typing = {};

  constructor(private readonly options: NumberFieldOptions) {
    this.input = h("input", {
      inputmode: options.whole ? "numeric" : "decimal",
      autocomplete: "off",
      placeholder: options.empty,
      "data-testid": options.testID,
      onfocus: () => {
        this.typing = {};
      },
      oninput: () => options.live && this.read(() => {}),
      onchange: () => {
        this.read((cause) => {
          options.onError(cause);
          this.write();
        });
      },
    });
    this.element = field(h("span", {}, options.label, this.symbol), this.input);
  }

  /** Shows a value in a unit, which may be named after the number when typing too. */
  show(value: number | undefined, unit = noUnit): void {
    if (this.input.value !== "" && value === this.value && unit === this.unit) return;
    [this.value, this.unit] = [value, unit];
    setText(this.symbol, unit.symbol && ` (${unit.symbol})`);
    this.write();
  }

  private write(): void {
    const shown = (this.value ?? 0) / this.unit.size;
    this.input.value =
      this.value === undefined ? "" : String(this.options.whole ? shown : Number(shown.toPrecision(7)));
  }

  private read(onError: (cause: unknown) => void): void {
    let value: number | undefined;
    try {
      value = parseNumber(this.input.value, this.options, this.unit);
    } catch (cause) {
      onError(cause);
      return;
    }
    if (value === this.value) return;
    this.value = value;
    this.options.onChange(value, this.typing);
  }
}

/** Reads what was typed, or throws a sentence that says what is wrong with it. */
export function parseNumber(typed: string, rules: NumberRules, unit = noUnit): number | undefined {
  const { label, min = 0, max = 1e15, whole } = rules;
  const text = typed.trim();
  if (text === "" && rules.empty !== undefined) return undefined;
  const refuse = (cause: string) => new Error(`${label}: ${cause}.`);
  if (text === "") throw refuse("a number is needed");

  const [, digits = "", suffix = ""] = /^([-+]?[\d.,]+(?:e[-+]?\d+)?)\s*(.*)$/i.exec(text) ?? [];
  const grouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+$/.test(digits);
  if (grouped && !whole) throw refuse(`the comma in “${text}” is ambiguous; write a decimal point, or no separator`);
  const lengths = Object.values(units);
  const named = [unit, ...(lengths.includes(unit) ? lengths : [])].find(
    ({ symbol }) => symbol.toLowerCase() === suffix.toLowerCase(),
  );
  const typedUnit = suffix === "" ? unit : named;
  const number = Number(grouped ? digits.replaceAll(",", "") : digits.replace(",", "."));
  if (digits === "" || !typedUnit || !Number.isFinite(number)) throw refuse(`“${text}” is not a number`);

  const value = number * typedUnit.size;
  if (whole && (!Number.isInteger(value) || /\.\d{3}$/.test(digits))) throw refuse(`${text} is not a whole number`);
  if (value < min) throw refuse(min === 0 ? "it cannot be negative" : `the least is ${min / unit.size}`);
  if (value > max) throw refuse(`${text} is past the limit of ${(max / unit.size).toLocaleString("en")}`);
  return value;
}
