import "./import.css";
import type { App } from "../../app";
import { button } from "../../ui/controls";
import { openDialog } from "../../ui/dialog";
import { h, isTyping } from "../../ui/dom";
import { sentence } from "../../ui/messages";
import { Preview } from "./preview";
import { type Reading, read } from "./reading";

const maxBytes = 32 * 2 ** 20;
const pastedName = "Pasted sites";
const clipboardIcon = "M7 4H5v13h10V4h-2M7 2.5h6v3H7zM8 10h4M8 13h4";

export function mount(app: App): void {
  let preview: Preview | undefined;
  let latest: File | undefined;

  app.files.open = async (file) => {
    // Go keeps the limit too, but only after the whole file has been copied to it.
    if (file.size > maxBytes) throw new Error("the file is past the limit of 32 MB");
    latest = file;
    document.body.classList.add("reading");
    try {
      const source = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
      const reading = await read(app.worker, source);
      if (file !== latest) return;
      if (reading.fault && !canBeMended(reading)) throw new Error(reading.fault);
      preview?.close();
      if (reading.table) preview = new Preview(app, source, reading);
      else openWhole(app, file.name, reading);
      if (reading.fault) throw new Error(reading.fault);
    } finally {
      if (file === latest) document.body.classList.remove("reading");
    }
  };

  const openPasted = (file: File) =>
    app.files.open(file).catch((cause) => app.messages.error(`Cannot open what was pasted: ${cause.message}`));
  const openText = (text: string) => openPasted(new File([text], pastedName));

  addEventListener("paste", (event) => {
    if (event.defaultPrevented || isTyping(event) || document.querySelector("dialog:modal")) return;
    // Cells copied from a spreadsheet come with a picture of themselves, so text goes first.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const file = event.clipboardData?.files[0];
    if (file && (text.trim() === "" || text.trim().endsWith(file.name))) openPasted(file);
    else if (text.trim() !== "") openText(text);
  });

  const slot = app.layout.slot("open");
  const paste = button("Paste or type sites", () => askForText(openText), {
    icon: clipboardIcon,
    iconOnly: true,
    kind: "quiet",
    testID: "paste-sites",
  });
  paste.append(h("span", { class: "paste-caption" }, "Paste"));
  slot.append(paste);

  // The readers load while the file is being chosen. Reading it reports any failure.
  const prepare = () => app.worker.call("importing.prepare").catch(() => {});
  slot.addEventListener("click", prepare, { once: true });
  addEventListener("dragenter", prepare, { once: true });
}

/** Whether another choice of sheet or columns could still give sites. */
function canBeMended({ table }: Reading): boolean {
  const hasNumbers = table?.rows.some(({ cells }) => cells.length > 1 && cells.some((cell) => /\d/.test(cell)));
  return hasNumbers || (table?.sheets?.length ?? 0) > 1;
}

function openWhole({ store, messages }: App, name: string, { scenario, settings, result, warnings }: Reading): void {
  if (!scenario) return;
  store.open(`Open ${name}`, { scenario, settings, result });
  if (warnings) messages.warn(`${name} is open, but:`, { details: warnings.map(sentence) });
}

/** The way to paste on a phone, and to type a short list. */
function askForText(open: (text: string) => void): void {
  const box = h("textarea", {
    class: "import-text",
    rows: 9,
    wrap: "off",
    spellcheck: "false",
    autofocus: true,
    "aria-label": "Sites, one a line",
    placeholder: "name, lat, lon, weight\nNorth ridge, 46.8525, -121.76, 3\nSaddle, 46°12.15'N, 121°29.4'W, 1",
  });
  const go = () => {
    if (box.value.trim() === "") return box.focus();
    dialog.close();
    open(box.value);
  };
  const dialog = openDialog({
    title: "Paste or type sites",
    body: [h("p", { class: "hint" }, "Cells from a spreadsheet, or a site a line in degrees, UTM or MGRS."), box],
    actions: [button("Cancel", () => dialog.close()), button("Preview", go, { kind: "primary" })],
  });
}
