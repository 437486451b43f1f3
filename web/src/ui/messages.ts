import { Cancelled } from "../platform/worker";
import { button } from "./controls";
import { h } from "./dom";
import { icons } from "./icons";

export interface MessageOptions {
  /** A message replaces the last one with the same topic. Those without a topic replace each other. */
  topic?: string;
  /** Shown as a list under the text. */
  details?: string[];
  action?: { label: string; run: () => void };
}

const maxDetails = 50;

/** Notices over the map. They stay until they are dismissed, replaced or no longer true. */
export class Messages {
  private readonly shown = new Map<string, HTMLElement>();

  constructor(private readonly region: HTMLElement) {}

  info(text: string, options?: MessageOptions): void {
    this.show("info", text, options);
  }

  warn(text: string, options?: MessageOptions): void {
    this.show("warning", text, options);
  }

  /** Takes a text, or whatever was thrown. */
  error(cause: unknown, options?: MessageOptions): void {
    if (!(cause instanceof Cancelled)) this.show("error", sentence(cause), options);
  }

  clear(topic = ""): void {
    this.shown.get(topic)?.remove();
    this.shown.delete(topic);
  }

  /** Runs a task, and shows why if it fails. */
  async attempt(task: () => unknown): Promise<void> {
    try {
      await task();
    } catch (cause) {
      this.error(cause);
    }
  }

  private show(kind: string, text: string, { topic = "", details = [], action }: MessageOptions = {}): void {
    const lines = details.slice(0, maxDetails);
    if (details.length > lines.length) lines.push(`and ${details.length - lines.length} more`);
    const list = lines.length > 0 && h("ul", { tabindex: 0 }, ...lines.map((line) => h("li", {}, line)));
    const element = h(
      "div",
      { class: `message ${kind}`, "data-kind": kind },
      h("div", { class: "message-text" }, h("p", {}, text), list),
      action && button(action.label, action.run),
      button("Dismiss", () => this.clear(topic), { icon: icons.close, iconOnly: true, kind: "quiet" }),
    );
    this.clear(topic);
    this.shown.set(topic, element);
    this.region.append(element);
  }
}

/** Go's errors start in lower case and have no full stop. A file name or a key at the start keeps its case. */
export function sentence(cause: unknown): string {
  const text = cause instanceof Error ? cause.message : String(cause);
  const capital = text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
  return /[.?!]$/.test(capital) ? capital : `${capital}.`;
}
