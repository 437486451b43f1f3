import type { App } from "../app";
import type { Example } from "../model/examples";
import type { Autosave } from "../storage/autosave";
import type { Work } from "../storage/shelf";
import { button, field } from "../ui/controls";
import { openDialog } from "../ui/dialog";
import { fill, h, setText } from "../ui/dom";
import { formatNumber, plural } from "../ui/format";
import { icon, icons } from "../ui/icons";

const untitled = "Untitled scenario";
const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** The scenario's name in the header, which opens the examples and the recent work. */
export function mountLibrary(app: App, examples: Example[], autosave: Autosave): void {
  const name = h("span", { "data-testid": "scenario-name" });
  const attributes = {
    type: "button",
    class: "button quiet scenario-button",
    title: "Examples and recent scenarios",
    "aria-haspopup": "dialog",
    "data-testid": "library",
    onclick: () => openLibrary(app, examples, autosave),
  };
  app.layout.slot("scenario").append(h("button", attributes, name, icon(icons.down)));
  const render = () => {
    setText(name, app.store.doc.scenario.name || untitled);
    document.title = `${name.textContent} · searchroute`;
  };
  app.store.changed.listen((doc, _, previous) => doc.scenario !== previous.scenario && render());
  render();
}

function entry(title: string, detail: string, onclick: () => void): HTMLElement {
  return h(
    "button",
    { type: "button", class: "entry", onclick },
    h("strong", {}, title),
    " ",
    h("span", { class: "hint" }, detail),
  );
}

async function openLibrary({ store, messages }: App, examples: Example[], autosave: Autosave): Promise<void> {
  const name = h("input", { value: store.doc.scenario.name, placeholder: untitled, autocomplete: "off" });
  name.addEventListener("change", () => store.relabel("Rename the scenario", { name: name.value.trim() || undefined }));
  const recent = h("ul", { class: "entries", "data-testid": "recent", tabindex: -1 });
  const choose = (task: () => unknown) => () => {
    dialog.close();
    messages.attempt(task);
  };
  const example = ({ title, summary, scenario }: Example) =>
    h(
      "li",
      {},
      entry(
        title,
        summary,
        choose(() => store.open(`Open ${title}`, { scenario })),
      ),
    );
  const saved = (work: Work) => {
    const title = work.name || untitled;
    const facts = [
      plural(work.sites, "site"),
      work.result && `score ${formatNumber(work.result.score)}`,
      when.format(work.savedAt),
    ];
    const remove = async () => {
      await autosave.remove(work.key);
      await listRecent();
      recent.focus();
    };
    return h(
      "li",
      {},
      entry(
        title,
        facts.filter(Boolean).join(" · "),
        choose(() => autosave.reopen(work.key)),
      ),
      button(`Remove ${title} from this browser`, remove, { icon: icons.trash, iconOnly: true, kind: "quiet" }),
    );
  };
  const listRecent = async () => {
    const items = (await autosave.recent()).map(saved);
    fill(
      recent,
      ...items,
      items.length === 0 && h("li", { class: "hint" }, "Your work is kept here, in this browser, as you go."),
    );
  };
  const column = (title: string, list: HTMLElement) => h("div", {}, h("h3", {}, title), list);
  const lists = [column("Examples", h("ul", { class: "entries" }, ...examples.map(example))), column("Recent", recent)];
  const body = [h("div", { class: "library" }, ...lists), field("Name of the open scenario", name)];
  const dialog = openDialog({ title: "Scenarios", body, wide: true });
  await listRecent();
}
