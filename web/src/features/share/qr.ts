import { encode } from "uqr";

/** Draws a text as a QR code, black on white in either theme, as scanners expect. */
export function qrCode(text: string): SVGSVGElement {
  const { data, size } = encode(text, { ecc: "L", border: 4 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  const attributes = {
    viewBox: `0 0 ${size} ${size}`,
    class: "share-qr",
    role: "img",
    "aria-label": "The link as a QR code",
    "data-testid": "share-qr",
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", modules.join(""));
  return svg;
}
