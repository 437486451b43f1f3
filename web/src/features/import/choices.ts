import { field, select } from "../../ui/controls";
import { h } from "../../ui/dom";
import type { Options, Question, Table } from "./reading";

type Change = (changes: Options) => void;
type Entries = [value: string, label: string][];

const encodings: Entries = [
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-1257", "Baltic"],
  ["shift_jis", "Japanese"],
  ["gbk", "Chinese, simplified"],
  ["big5", "Chinese, traditional"],
  ["euc-kr", "Korean"],
  ["macintosh", "Old Macintosh"],
  ["cp850", "DOS"],
  ["utf-8", "Unicode (UTF-8)"],
];

const axes: Entries = [
  ["", "As the file has it"],
  ["lat-lon", "Latitude, longitude"],
  ["lon-lat", "Longitude, latitude"],
  ["plane", "x, y on a plane"],
];

/** No answer is picked beforehand: the point of asking is that the user decides. */
export function questionBox({ option, text, choices }: Question, options: Options, change: Change): HTMLElement {
  const radios = choices.map(({ value, label }) =>
    h(
      "label",
      { class: "check" },
      h("input", {
        type: "radio",
        name: option,
        checked: options[option] === value,
        "data-key": `${option} ${value}`,
        onchange: () => change({ [option]: value }),
      }),
      label,
    ),
  );
  const kind = options[option] ? "note" : "note warning";
  return h("fieldset", { class: `import-question ${kind}` }, h("legend", {}, text), ...radios);
}

/** The choices that bear on this file, and no others. */
export function readingChoices(table: Table, options: Options, change: Change): HTMLElement {
  const { sheets = [], columns } = table;
  const has = (role: string) => columns.some((column) => column.role === role);
  const choice = (label: string, entries: Entries, value: string, onChange: (value: string) => void) => {
    const control = select(entries, onChange, { "data-key": label });
    control.value = value;
    return field(label, control);
  };
  const weights: Entries = columns.flatMap(({ label, role }, index) =>
    !role || role === "weight" ? [[`#${index + 1}`, label]] : [],
  );
  const weighted = columns.findIndex(({ role }) => role === "weight");
  const encoding = options.encoding ?? table.encoding;
  const zone = h("input", {
    value: options["utm-zone"],
    placeholder: "None: a plane",
    "data-key": "zone",
    onchange: () => change({ "utm-zone": zone.value.trim() }),
  });
  return h(
    "div",
    { class: "import-fields" },
    sheets.length > 1 &&
      choice(
        "Sheet",
        sheets.map((name) => [name, name]),
        table.sheet ?? "",
        (sheet) => change({ sheet }),
      ),
    choice("Weights", [["none", "All equal"], ...weights], weighted < 0 ? "none" : `#${weighted + 1}`, (weight) =>
      change({ column: { ...options.column, weight } }),
    ),
    has("position") && choice("Order in a position", axes, options.axes ?? "", (order) => change({ axes: order })),
    has("x") && !has("zone") && field("UTM zone, such as 10T", zone),
    encoding && choice("Text encoding", encodings, encoding, (name) => change({ encoding: name })),
  );
}
