import type { App } from "../../app";
import { isGeographic } from "../../model/scenario";
import type { Result } from "../../model/search";
import { button } from "../../ui/controls";
import { openDialog } from "../../ui/dialog";
import { fill, h } from "../../ui/dom";
import { formatNumber, units } from "../../ui/format";
import { icons } from "../../ui/icons";
import { sentence } from "../../ui/messages";
import { type Format, formats } from "./formats";
import { type Options, OptionsForm } from "./options";
import { Preview } from "./preview";
import { save, write } from "./write";

let form: OptionsForm | undefined;
let lastFormat: Format | undefined;

export function openExportDialog({ worker }: App, result: Result): void {
  form ??= new OptionsForm();
  const options = form;
  const usable = formats.filter((format) => !format.geographic || isGeographic(result.scenario));
  let format = usable.find((each) => each === lastFormat) ?? usable[0] ?? formats[0];
  let turn = 0;

  const preview = new Preview();
  const notes = h("div", { class: "stack", "aria-live": "polite", "data-testid": "export-notes" });
  const outcome = h("p", { class: "export-outcome", role: "status", "data-testid": "export-outcome" });
  const report = (text: string, failed = false) => {
    outcome.classList.toggle("failed", failed);
    fill(outcome, text);
  };

  const describe = async () => {
    const own = ++turn;
    options.show(format, result.scenario);
    print.hidden = format.preview !== "page";
    print.disabled = true;
    report("");
    try {
      // The points can be counted before the altitude is known. These bytes are never saved.
      const { value, bytes } = await write(worker, result, format.name, { ...options.shape, altitude: 1 });
      if (own !== turn) return;
      fill(
        notes,
        ...(value.warnings ?? []).map((text) => h("p", { class: "note warning" }, sentence(text))),
        value.notes && h("ul", { class: "export-notes" }, ...value.notes.map((text) => h("li", {}, text))),
      );
      await preview.show(format.preview, bytes);
      print.disabled = false;
    } catch (cause) {
      if (own === turn) fill(notes, h("p", { class: "note error" }, sentence(cause)));
    }
  };
  const download = async () => {
    try {
      const chosen = options.read(format);
      report(`Downloaded ${await save(worker, result, format.name, chosen)}${spellAltitude(chosen)}`);
    } catch (cause) {
      report(sentence(cause), true);
    }
  };
  const choose = (chosen: Format) => {
    format = lastFormat = chosen;
    preview.clear();
    fill(notes, h("p", { class: "hint" }, "Preparing the file…"));
    describe();
  };
  const print = button("Print", () => preview.print(), { testID: "export-print" });
  options.onChange = describe;
  options.onHeightTyped = () => report("");

  const details = h("div", { class: "stack export-details" }, options.element, notes, preview.element);
  details.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) download();
  });
  const dialog = openDialog({
    title: "Export the route",
    wide: true,
    body: [h("div", { class: "export" }, formatList(usable, format, choose), details)],
    actions: [
      outcome,
      print,
      button("Download", download, { icon: icons.download, kind: "primary", testID: "export-download" }),
    ],
    onClose: () => {
      turn++;
      preview.close();
    },
  });
  dialog.querySelector<HTMLElement>("input[type=radio]:checked")?.focus();
  choose(format);
}

/** In both units, since taking one for the other is the slip that matters. */
function spellAltitude({ altitude }: Options): string {
  if (altitude === undefined) return "";
  return `, to fly ${formatNumber(altitude)} m (${formatNumber(altitude / units.ft.size)} ft) above the start`;
}

function formatList(usable: Format[], current: Format, choose: (format: Format) => void): HTMLElement {
  const choice = (format: Format) =>
    h(
      "label",
      {},
      h("input", {
        type: "radio",
        name: "export-format",
        checked: format === current,
        "data-testid": `export-${format.name}`,
        onchange: () => choose(format),
      }),
      h("span", {}, h("strong", {}, format.label), h("span", { class: "hint" }, format.purpose)),
    );
  return h(
    "fieldset",
    { class: "export-formats" },
    h("legend", { class: "visually-hidden" }, "Format"),
    ...usable.map(choice),
    usable.length < formats.length &&
      h("p", { class: "hint" }, "Files for a GPS or an autopilot need sites in latitude and longitude."),
  );
}
