import type { App } from "../../app";
import type { Scenario } from "../../model/scenario";
import { button, disclosure } from "../../ui/controls";
import { openDialog } from "../../ui/dialog";
import { fill, h } from "../../ui/dom";
import { plural } from "../../ui/format";
import { sentence } from "../../ui/messages";
import { questionBox, readingChoices } from "./choices";
import { FlightFields } from "./flight-fields";
import { complete, type Options, type Question, type Reading, read, type Source, skippedLines } from "./reading";
import { rowsTable } from "./rows-table";

/** The dialog between a list of sites and a scenario. Nothing outside it changes until it is confirmed. */
export class Preview {
  private readonly dialog: HTMLDialogElement;
  private readonly summary = h("p", { role: "status", "data-testid": "import-summary" });
  private readonly understood = h("div", { class: "stack" });
  private readonly refusal = h("div", { role: "alert", class: "import-refusal" });
  private readonly flight = new FlightFields(() => this.confirm());
  /** Questions stay in view once answered, so that the answer can be changed. */
  private readonly asked = new Map<string, Question>();
  private options: Options = {};
  private pending: Promise<void> = Promise.resolve();

  constructor(
    private readonly app: App,
    private readonly source: Source,
    private reading: Reading,
  ) {
    this.render();
    this.dialog = openDialog({
      title: `Import ${source.name}`,
      wide: true,
      body: [this.summary, this.understood, this.flight.element],
      actions: [
        this.refusal,
        button("Cancel", () => this.close()),
        button("Import", () => this.confirm(), { kind: "primary", testID: "import-confirm" }),
      ],
    });
    this.dialog.classList.add("import");
    // A refusal, and any offer in it, is about the flight as it was.
    this.flight.element.addEventListener("input", () => fill(this.refusal));
  }

  close(): void {
    this.dialog.close();
  }

  private readonly change = (changes: Options): void => {
    // Answers about one sheet or one pair of columns say nothing of another.
    if ("sheet" in changes) this.options = {};
    if ("sheet" in changes) this.asked.clear();
    if ("column" in changes && "axes" in changes) this.asked.delete("axes");
    const options = { ...this.options, ...changes };
    this.options = options;
    this.pending = read(this.app.worker, this.source, options)
      .catch((cause): Reading => ({ kind: this.reading.kind, table: this.reading.table, fault: cause.message }))
      .then((reading) => {
        if (options !== this.options) return;
        this.reading = reading;
        this.render();
      });
  };

  private render(): void {
    const { reading, options, change } = this;
    const { table, scenario, fault, warnings = [], questions = [] } = reading;
    if (!table) return;
    for (const question of questions) this.asked.set(question.option, question);
    const shown = [...this.asked.values()].filter((asked) => options[asked.option] || questions.includes(asked));
    const skipped = skippedLines(reading.skipped);
    const found = `${plural(scenario?.sites.length ?? 0, "site")} found`;
    fill(
      this.summary,
      h("strong", {}, found),
      skipped.length > 0 && `, ${skipped.length} skipped`,
      ` · ${reading.kind}`,
    );
    fill(this.refusal);
    keepingPlace(this.understood, [
      fault && h("p", { class: "note error", role: "alert" }, sentence(fault)),
      ...shown.map((question) => questionBox(question, options, change)),
      warnings.length > 0 && h("ul", { class: "note warning" }, ...warnings.map((text) => h("li", {}, sentence(text)))),
      readingChoices(table, options, change),
      rowsTable(table, scenario, options, change),
      h("p", { class: "hint import-more-columns" }, "Scroll the table sideways for its other columns."),
      skipped.length > 0 && skippedList(skipped),
    ]);
    this.flight.show(reading);
  }

  private async confirm(): Promise<void> {
    await this.pending;
    const { reading, app } = this;
    try {
      const [question] = reading.questions ?? [];
      if (question) {
        this.understood.querySelector<HTMLElement>(`input[name="${question.option}"]`)?.focus();
        throw new Error("Answer the question above first.");
      }
      if (!reading.scenario) throw new Error(reading.fault);
      const { scenario, tooFar } = await complete(app.worker, this.flight.read(reading.scenario));
      if (!this.dialog.open) return;
      const open = () => this.open(scenario, [...tooFar, ...skippedLines(reading.skipped)]);
      if (tooFar.length > 0) this.askAbout(tooFar, open);
      else open();
    } catch (cause) {
      fill(this.refusal, h("p", { class: "note error" }, sentence(cause)));
      this.flight.pointAt(sentence(cause));
    }
  }

  private askAbout(tooFar: string[], open: () => void): void {
    const one = tooFar.length === 1;
    const text = `${plural(tooFar.length, "site")} ${one ? "is" : "are"} past the limit of 2,000 km. ${tooFar[0]}.`;
    const offer = button(`Import without ${one ? "it" : "them"}`, open);
    fill(this.refusal, h("div", { class: "note error import-offer" }, h("p", {}, text), offer));
  }

  private open(scenario: Scenario, details: string[]): void {
    const { store, messages } = this.app;
    this.close();
    store.open(`Import ${this.source.name}`, { scenario });
    const imported = `Imported ${plural(scenario.sites.length, "site")}`;
    if (details.length > 0) messages.warn(`${imported}, and skipped ${details.length}:`, { details });
  }
}

function skippedList(lines: string[]): HTMLElement {
  // One text node stays quick with thousands of lines.
  const list = h(
    "div",
    { class: "import-skipped", role: "group", "aria-label": "Skipped", tabindex: 0 },
    lines.join("\n"),
  );
  const details = disclosure(`${plural(lines.length, "item")} skipped`, list);
  details.open = lines.length <= 3;
  return details;
}

/** Replaces the children, but keeps the focus and the scrolling of those with the same `data-key`. */
function keepingPlace(parent: HTMLElement, children: (HTMLElement | false | "" | undefined)[]): void {
  const keyed = () => [...parent.querySelectorAll<HTMLElement>("[data-key]")];
  const before = new Map(
    keyed().map((old) => [old.dataset.key, { left: old.scrollLeft, focused: old === document.activeElement }]),
  );
  fill(parent, ...children.filter(Boolean));
  for (const element of keyed()) {
    const place = before.get(element.dataset.key);
    element.scrollLeft = place?.left ?? 0;
    if (place?.focused) element.focus({ preventScroll: true });
  }
}
