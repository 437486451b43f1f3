import type { Point, Scenario, Site } from "../../model/scenario";
import { button, checkbox, field } from "../../ui/controls";
import { type Child, fill, h, setText } from "../../ui/dom";
import { icons } from "../../ui/icons";
import { isRoundTrip, withFinish, withStart } from "./changes";
import type { Editor } from "./editor";
import { orderCard } from "./order-card";
import { coordinates, formOf, heading, name, type Property, PropertyInput, turnRadius, weight } from "./properties";
import { orderIcon } from "./toolbar";

export interface Card {
  body: Child[];
  /** Brings the fields up to date, and returns the title. */
  refresh(): string;
}

/** The card with the details of what is selected. */
export class Inspector {
  readonly element: HTMLElement;
  private readonly title = h("h2");
  private readonly body = h("div", { class: "stack" });
  private card?: Card;
  private subject = "";

  constructor(private readonly editor: Editor) {
    const cross = button("Close", () => this.close(), { icon: icons.close, iconOnly: true, kind: "quiet" });
    this.element = h(
      "section",
      {
        class: "card edit-card",
        "aria-label": "Details to edit",
        "data-testid": "edit-card",
        tabindex: -1,
        hidden: true,
        onkeydown: (event) => event.key === "Escape" && this.close(),
      },
      h("div", { class: "edit-card-head" }, this.title, cross),
      this.body,
    );
    editor.changed.listen(() => this.render());
  }

  private close(): void {
    this.editor.setTool(this.editor.tool === "order" ? "move" : this.editor.tool);
  }

  private render(): void {
    const { editor, element } = this;
    const { tool, selection, scenario, selected } = editor;
    // A site that was picked in the table has its fields there.
    const onMap = typeof selection === "object" && !selection.inTable && selected >= 0;
    const kind = tool === "order" ? "order" : selection === "ends" ? "ends" : onMap ? "site" : undefined;
    const subject = tool && kind ? `${kind} ${formOf(scenario)} ${kind === "site" && JSON.stringify(selection)}` : "";
    const hadFocus = element.contains(document.activeElement);
    if (subject !== this.subject) {
      this.subject = subject;
      this.card = tool && kind && { order: orderCard, ends: endsCard, site: siteCard }[kind](editor);
      fill(this.body, ...(this.card?.body ?? []));
    }
    element.hidden = !this.card;
    setText(this.title, this.card?.refresh() ?? "");
    if (hadFocus && !this.card) document.querySelector<HTMLElement>("[data-testid=edit]")?.focus();
  }
}

const labelled = <Owner>(input: PropertyInput<Owner>, prefix = "") => {
  const { label } = input.property;
  return field(prefix ? `${prefix} ${label.toLowerCase()}` : label, input.element);
};

const columns = (...children: Child[]) => h("div", { class: "columns" }, ...children);

const boxOf = (label: HTMLLabelElement) => label.firstElementChild as HTMLInputElement;

function siteCard(editor: Editor): Card {
  const id = editor.scenario.sites[editor.selected]?.id;
  // By its id: a field is committed as it loses the focus, when another site may be selected already.
  const change = (values: Partial<Site>) => {
    const index = editor.scenario.sites.findIndex((site) => site.id === id);
    if (index >= 0) editor.changeSite(index, values);
  };
  const input = (property: Property<Site>) => new PropertyInput(editor, property, change);
  const inputs = [input(name), input(weight), input(turnRadius(editor.scenario))] as const;
  const required = checkbox("Required", false, (checked) => change({ required: checked || undefined }));
  const order = () => editor.addToOrder(editor.selected);
  const remove = () => editor.deleteSite(editor.selected);
  return {
    body: [
      labelled(inputs[0]),
      columns(labelled(inputs[1]), labelled(inputs[2])),
      h(
        "div",
        { class: "edit-card-foot" },
        required,
        button("Add to the fixed order", order, { icon: orderIcon, iconOnly: true }),
        button("Delete the site", remove, { icon: icons.trash, iconOnly: true }),
      ),
    ],
    refresh() {
      const site = editor.scenario.sites[editor.selected] as Site;
      for (const each of inputs) each.show(site);
      boxOf(required).checked = Boolean(site.required);
      return `Site ${site.id}`;
    },
  };
}

function endsCard(editor: Editor): Card {
  const moveStart = (change: Point) => editor.edit("Change the start", withStart(editor.scenario, change));
  const moveFinish = (change: Point) => editor.edit("Move the finish", withFinish(editor.scenario, change));
  const start = coordinates(editor.scenario).map((axis) => new PropertyInput(editor, axis, moveStart));
  const finish = coordinates(editor.scenario).map((axis) => new PropertyInput(editor, axis, moveFinish));
  const course = new PropertyInput<Scenario["start"]>(editor, heading, moveStart);
  const rejoin = button("Finish at the start", () => {
    if (!isRoundTrip(editor.scenario)) editor.edit("Finish at the start", { ...editor.scenario, finish: undefined });
  });
  return {
    body: [
      columns(...start.map((input) => labelled(input, "Start"))),
      columns(...finish.map((input) => labelled(input, "Finish"))),
      field("Start heading (° clockwise from north)", course.element),
      rejoin,
    ],
    refresh() {
      const { scenario } = editor;
      for (const input of start) input.show(scenario.start);
      for (const input of finish) input.show(scenario.finish ?? scenario.start);
      course.show(scenario.start);
      rejoin.ariaDisabled = String(isRoundTrip(scenario));
      return "Start and finish";
    },
  };
}
