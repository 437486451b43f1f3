import type { App } from "../../app";
import { Inspector } from "./cards";
import { Editor } from "./editor";
import { followGestures } from "./gestures";
import { mountSitesTab } from "./sites-tab";
import { editToolbar } from "./toolbar";
import "./edit.css";
import "./site-table.css";

export function mount(app: App): void {
  const editor = new Editor(app);
  const inspector = new Inspector(editor);
  for (const element of editToolbar(editor)) {
    app.layout.slot("map-tools").append(element);
    app.map.keepClear(element);
  }
  app.layout.slot("side").append(inspector.element);
  followGestures(editor);
  mountSitesTab(editor, inspector);
}
