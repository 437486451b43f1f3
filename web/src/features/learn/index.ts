import type { App } from "../../app";
import { button } from "../../ui/controls";
import { h } from "../../ui/dom";
import type { LearnView } from "./view";

/** Loads the Learn view when it is first wanted, so that the Plan view does not pay for it. */
export function mount(app: App): void {
  let loading: Promise<LearnView> | undefined;
  let loaded: LearnView | undefined;
  const load = () => {
    loading ??= import("./view").then(
      ({ LearnView }) => {
        loaded = new LearnView(app);
        return loaded;
      },
      () => {
        loading = undefined;
        throw new Error("The Learn view could not be loaded.");
      },
    );
    return loading;
  };
  app.layout.viewChanged.listen((view) => view === "learn" && app.messages.attempt(load));
  app.links.handle(async (fragment) => {
    const parameters = new URLSearchParams(fragment);
    // A shared scenario replaces the lesson's own.
    const lesson = parameters.has("s") ? null : parameters.get("lesson");
    if (!parameters.has("lesson") && parameters.get("view") !== "learn") {
      // Once loaded, Learn names itself in the address. So this is Back, or a link made in the Plan view.
      if (loaded) app.layout.setView("plan");
      return false;
    }
    app.layout.setView("learn");
    const view = await load();
    if (lesson === null) view.closeLesson();
    else await view.openLesson(lesson);
    return true;
  });
  app.layout.slot("side").append(knobsNote(app));
}

/** The Plan view has no knobs, but its runs obey them. */
function knobsNote({ store }: App): HTMLElement {
  const restore = button("Use the report's", () => store.setSettings("Reset the knobs", { knobs: undefined }));
  const note = h(
    "div",
    { class: "section row" },
    h("p", {}, "The classic engine's knobs were changed in Learn."),
    restore,
  );
  const render = () => {
    const { engine, knobs } = store.doc.settings;
    note.hidden = engine !== "classic" || Object.keys(knobs ?? {}).length === 0;
  };
  store.changed.listen((doc, _, previous) => doc.settings !== previous.settings && render());
  render();
  return note;
}
