import { type Doc, newID, type Store } from "../../model/store";
import { hasShared, here, withoutShared } from "./address";

/** What an entry of the tab's history knows about itself. It outlasts a reload. */
interface Mark {
  entry: string;
  /** The id of the document that the entry's link was opened as. */
  linked?: string;
}

/** Makes Back and Forward lead to the work that was open before and after a link. */
export class Trail {
  private mark = ownMark();
  /** What was open when each entry was left. */
  private readonly left = new Map<string, Doc>();
  private moving = false;

  constructor(private readonly store: Store) {
    addEventListener("popstate", () => this.arrive());
    // Otherwise a reload would open the link again, in place of the work that has grown from it.
    store.changed.listen((_, change) => {
      const fragment = location.hash.slice(1);
      if (change !== "result" && !this.moving && hasShared(fragment)) this.write(withoutShared(fragment));
    });
  }

  /** Whether the address's link is the document on show, as after a reload or Back. */
  get showsLink(): boolean {
    return this.mark.linked === this.store.doc.id;
  }

  /** Starts a new entry, as following a link does. */
  advance(): void {
    this.left.set(this.mark.entry, this.store.doc);
    this.mark = { entry: newID() };
    history.pushState(this.mark, "");
  }

  /** Records that the document on show came from a link. */
  opened(fragment: string): void {
    this.mark = { ...this.mark, linked: this.store.doc.id };
    // Browsers refuse addresses of a megabyte or two.
    this.write(fragment.length < 500_000 ? fragment : withoutShared(fragment));
  }

  private write(fragment: string): void {
    history.replaceState({ ...history.state, ...this.mark }, "", here(fragment));
  }

  private arrive(): void {
    const from = this.mark;
    this.left.set(from.entry, this.store.doc);
    this.mark = ownMark();
    const doc = this.left.get(this.mark.entry);
    if (!doc || doc.id === this.store.doc.id || !(from.linked || this.mark.linked)) return;
    this.moving = true;
    this.store.open("Back or Forward", { ...doc, result: upToDate(doc) }, doc.id);
    this.moving = false;
  }
}

const upToDate = ({ result, scenario }: Doc) => (result?.scenario === scenario ? result : undefined);

function ownMark(): Mark {
  if (!history.state?.entry) history.replaceState({ ...history.state, entry: newID() }, "");
  return { entry: history.state.entry, linked: history.state.linked };
}
