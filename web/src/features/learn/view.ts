import "./learn.css";
import "./population/population.css";
import "./birth/birth.css";
import "./figures/figures.css";
import "./lessons/lessons.css";
import type { App } from "../../app";
import { type Doc, newID } from "../../model/store";
import { button } from "../../ui/controls";
import { h } from "../../ui/dom";
import { section } from "../../ui/layout";
import { setParameter } from "./address";
import { BirthPanel } from "./birth/panel";
import { ChartsPanel } from "./charts/panel";
import { ExperimentsPanel } from "./experiments/panel";
import { figuresPanel } from "./figures/panel";
import { Knobs } from "./knobs";
import { type Lesson, lessonList, readLesson } from "./lessons/library";
import { LessonWalk } from "./lessons/walk";
import { PopulationPanel } from "./population/panel";
import { Tabs } from "./tabs";
import { timeline } from "./timeline";
import { Watcher } from "./watcher";

type TabName = "Population" | "Birth" | "Charts" | "Figures" | "Experiments";

/** Puts Learn's panels round the map, and narrows them down for a lesson. */
export class LearnView {
  private readonly watcher: Watcher;
  private readonly tabs: Tabs<TabName>;
  private readonly charts: ChartsPanel;
  private readonly knobs: Knobs;
  private readonly knobsHome = h("div");
  private readonly browse: HTMLElement;
  private walk?: LessonWalk;
  /** The user's own work, and the id of the lesson's document that stands in for it. */
  private setAside?: { work: Doc; by: string };

  constructor(private readonly app: App) {
    const { layout, store } = app;
    this.watcher = new Watcher(app);
    this.charts = new ChartsPanel(app, this.watcher);
    this.knobs = new Knobs(app);
    const population = new PopulationPanel(app, this.watcher, () => this.walk || this.tabs.show("Population"));
    const panels = {
      Population: population.element,
      Birth: new BirthPanel(app, this.watcher).element,
      Charts: this.charts.element,
      Figures: figuresPanel(app, this.watcher),
      Experiments: new ExperimentsPanel(app, this.watcher).element,
    };
    const rewind = timeline(app, this.watcher);
    this.tabs = new Tabs(panels, (name) => {
      rewind.hidden = name === "Figures" || name === "Experiments";
      this.watcher.changed.emit();
    });
    layout.slot("learn-main").append(h("div", { class: "learn-head" }, this.tabs.list, rewind), ...this.tabs.panels);

    layout.slot("preferences").prepend(projectorSwitch());
    this.knobsHome.append(this.knobs.element);
    const lessons = lessonList((name) => app.messages.attempt(() => this.openLesson(name)));
    this.browse = h("div", {}, section("Lessons", lessons), section("Knobs", this.knobsHome));
    layout.slot("learn-side").append(this.browse);

    layout.viewChanged.listen(() => this.followView());
    store.changed.listen((doc, change, previous) => {
      if (doc.id !== previous.id) this.closeLesson();
      if (change !== "result") this.watcher.changed.emit();
    });
    this.tabs.show("Population");
    this.followView();
  }

  async openLesson(name: string): Promise<void> {
    const lesson = await readLesson(this.app.worker, name);
    const { store, layout, messages } = this.app;
    if (layout.view !== "learn") return;
    const work = this.setAside?.by === store.doc.id ? this.setAside.work : store.doc;
    this.closeLesson();
    store.scratchID = newID();
    const opened = { scenario: lesson.scenario, settings: lesson.runs[0].settings };
    store.open(`Open the lesson “${lesson.title}”`, opened, store.scratchID);
    this.setAside = { work, by: store.doc.id };
    this.walk = new LessonWalk(this.app, lesson, this.charts, this.knobs, (next) => {
      if (next !== undefined) return void messages.attempt(() => this.openLesson(next));
      this.closeLesson();
      this.browse.querySelector("button")?.focus();
    });
    layout.slot("learn-side").append(this.walk.element);
    this.narrow(lesson);
    this.walk.focus();
  }

  closeLesson(): void {
    if (!this.walk) return;
    this.walk.close();
    this.walk = this.app.store.scratchID = undefined;
    this.knobsHome.append(this.knobs.element);
    this.narrow();
  }

  private narrow(lesson?: Lesson): void {
    setParameter("lesson", lesson?.name);
    document.body.classList.toggle("in-lesson", lesson !== undefined);
    this.browse.hidden = lesson !== undefined;
    this.knobs.only(lesson?.controls);
    this.charts.only(lesson?.panel);
    if (lesson)
      this.tabs.show(lesson.panel === "population" ? "Population" : lesson.panel === "birth" ? "Birth" : "Charts");
  }

  private followView(): void {
    const learning = this.app.layout.view === "learn";
    if (!learning) this.closeLesson();
    setParameter("view", learning ? "learn" : undefined);
    this.watcher.setActive(learning);
    if (!learning) this.returnToWork();
    this.watcher.changed.emit();
  }

  /** Planning must not go on with a lesson's sites, or with its hobbled settings. */
  private returnToWork(): void {
    const { store } = this.app;
    if (this.setAside?.by !== store.doc.id) return;
    const { id, scenario, settings, result } = this.setAside.work;
    store.open(
      "Leave the lessons",
      { scenario, settings, result: result?.scenario === scenario ? result : undefined },
      id,
    );
  }
}

function projectorSwitch(): HTMLElement {
  const toggle = () => {
    control.ariaPressed = String(document.documentElement.classList.toggle("projector"));
  };
  const screen = "M3 4h14M4 4v9h12V4M10 13v2M7 17.5l3-2.5 3 2.5";
  const control = button("Projector: large text, fewer controls", toggle, {
    icon: screen,
    iconOnly: true,
    kind: "quiet",
  });
  [control.ariaPressed, control.dataset.view] = ["false", "learn"];
  return control;
}
