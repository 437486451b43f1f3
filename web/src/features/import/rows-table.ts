import { type Scenario, type Site, siteLabel } from "../../model/scenario";
import { select } from "../../ui/controls";
import { h } from "../../ui/dom";
import type { Options, Row, Table } from "./reading";
import { roleNames, withRole } from "./roles";

/** The first rows as they were written and as they were understood, under a choice of each column's role. */
export function rowsTable(
  { columns, rows, unit }: Table,
  scenario: Scenario | undefined,
  options: Options,
  change: (changes: Options) => void,
): HTMLElement {
  const headings = columns.map(({ label, role, partOf }, index) => {
    const unused = partOf ? `With ${roleNames[partOf]?.toLowerCase()}` : "Not used";
    const picker = select(
      [["", unused], ...Object.entries(roleNames)],
      (picked) => change(withRole(options, columns, index, picked)),
      { "aria-label": `Role of ${label}`, "data-key": `column ${index}`, class: role || partOf ? "used" : undefined },
    );
    picker.value = role ?? "";
    return h("th", { scope: "col" }, h("span", {}, label), picker);
  });
  const line = (row: Row) =>
    h(
      "tr",
      {},
      h("th", { scope: "row", class: "number" }, row.number),
      understood(row, scenario?.sites[row.site]),
      ...columns.map(({ role, partOf }, index) => h("td", { class: !role && !partOf && "unused" }, row.cells[index])),
    );
  const head = h(
    "tr",
    {},
    h("th", { scope: "col", class: "number" }, unit.charAt(0).toUpperCase() + unit.slice(1)),
    h("th", { scope: "col" }, "Understood as"),
    ...headings,
  );
  return h(
    "div",
    { class: "import-rows", role: "group", "aria-label": "The first rows", tabindex: 0, "data-key": "rows" },
    h("table", { class: "table" }, h("thead", {}, head), h("tbody", {}, ...rows.map(line))),
  );
}

function understood({ note }: Row, site: Site | undefined): HTMLElement {
  if (!site) return h("td", { class: "understood left-out" }, note ?? "–");
  const facts = [spellPosition(site), `weight\u00a0${site.weight ?? 1}`, site.required && "required"];
  return h("td", { class: "understood" }, h("strong", {}, siteLabel(site)), facts.filter(Boolean).join("\u00a0· "));
}

function spellPosition({ lat, lon, x, y }: Site): string {
  if (lat === undefined || lon === undefined) return `x ${x}, y ${y}`;
  const angle = (degrees: number, sides: string) =>
    `${Math.abs(degrees).toFixed(5)}°\u00a0${sides[Number(degrees < 0)]}`;
  return `${angle(lat, "NS")}, ${angle(lon, "EW")}`;
}
