import type { App } from "../../app";
import type { Scenario } from "../../model/scenario";
import { button, disclosure } from "../../ui/controls";
import { openDialog } from "../../ui/dialog";
import { fill, h } from "../../ui/dom";
import { plural } from "../../ui/format";
import { sentence } from "../../ui/messages";
import { questionBox, readingChoices } from "./choices";
import { FlightFields } from "./flight-fields";
import { type Options, type Question, type Reading, read, type Source, skippedLines } from "./reading";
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
    const skipped = skippedLines(reading);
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
      const [open] = reading.questions ?? [];
      if (open) {
        this.understood.querySelector<HTMLElement>(`input[name="${open.option}"]`)?.focus();
        throw new Error("Answer the question above first.");
      }
      if (!reading.scenario) throw new Error(reading.fault);
      const scenario = await app.worker.call<Scenario>("importing.complete", this.flight.request(reading.scenario));
      if (!this.dialog.open) return;
      this.close();
      app.store.open(`Import ${this.source.name}`, { scenario });
      const details = skippedLines(reading);
      const imported = `Imported ${plural(scenario.sites.length, "site")}`;
      if (details.length > 0) app.messages.warn(`${imported}, and skipped ${details.length}:`, { details });
    } catch (cause) {
      fill(this.refusal, h("p", { class: "note error" }, sentence(cause)));
      this.flight.pointAt(sentence(cause));
    }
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
