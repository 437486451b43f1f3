import { fill, h } from "../../ui/dom";
import type { Format } from "./formats";

/** The briefing's width with its margins, 210 mm, in CSS pixels. */
const sheetWidth = 794;

/** Shows a file as it will look. Neither an image nor a sandboxed frame runs a script. */
export class Preview {
  readonly element = h("div", { class: "export-preview", hidden: true });
  private frame?: HTMLIFrameElement;
  private picture = "";
  private readonly resizing = new ResizeObserver(() =>
    this.element.style.setProperty("--fit", String(this.element.clientWidth / sheetWidth)),
  );

  constructor() {
    this.resizing.observe(this.element);
  }

  /** Resolves when the file is on show. */
  async show(kind: Format["preview"], bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    this.clear();
    this.element.hidden = !kind;
    if (kind === "picture") {
      this.picture = URL.createObjectURL(new Blob([bytes], { type: "image/svg+xml" }));
      fill(this.element, h("img", { src: this.picture, alt: "The map as it will be saved" }));
    } else if (kind === "page") {
      const srcdoc = new TextDecoder().decode(bytes);
      await new Promise((onload) => {
        const sandbox = "allow-same-origin allow-modals";
        this.frame = h("iframe", { title: "The briefing", sandbox, srcdoc, scrolling: "no", tabindex: -1, onload });
        fill(this.element, this.frame);
      });
    }
  }

  print(): void {
    this.frame?.contentWindow?.print();
  }

  clear(): void {
    URL.revokeObjectURL(this.picture);
    this.frame = undefined;
    this.element.hidden = true;
    fill(this.element);
  }

  close(): void {
    this.clear();
    this.resizing.disconnect();
  }
}
