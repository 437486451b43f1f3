/** Makes one of the map's own elements, whose class is `map-` and its name. */
export function part<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = `map-${name}`;
  element.append(...children);
  return element;
}

/** Makes a 20-pixel picture of paths, each given as its class and its data. */
export function glyph(paths: Record<string, string>): SVGSVGElement {
  const space = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(space, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("map-glyph");
  for (const [name, data] of Object.entries(paths)) {
    const path = svg.appendChild(document.createElementNS(space, "path"));
    path.setAttribute("class", `map-glyph-${name}`);
    path.setAttribute("d", data);
  }
  return svg;
}
