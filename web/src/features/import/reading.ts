// What the worker makes of a file. The types mirror planner/format and web/internal/importing.
import type { Scenario } from "../../model/scenario";
import type { Opened } from "../../model/store";
import type { GoWorker } from "../../platform/worker";

export type Answerable = "axes" | "decimal" | "hemisphere" | "repeated-ids";

export type Options = Partial<Record<Answerable | "encoding" | "sheet" | "utm-zone", string>> & {
  /** Each role's column, as "#3" or "none". */
  column?: Record<string, string>;
};

export interface Question {
  option: Answerable;
  text: string;
  choices: { value: string; label: string }[];
}

export interface Column {
  label: string;
  role?: string;
  partOf?: string;
}

export interface Row {
  number: number;
  cells: string[];
  /** The index of its site, or −1. */
  site: number;
  note?: string;
}

export interface Table {
  sheets?: string[];
  sheet?: string;
  encoding?: string;
  unit: string;
  columns: Column[];
  rows: Row[];
}

export interface Reading extends Omit<Opened, "scenario"> {
  kind: string;
  scenario?: Scenario;
  warnings?: string[];
  /** Only a list of sites has one. */
  table?: Table;
  skipped?: { item: string; reason: string }[];
  questions?: Question[];
  suggested?: { start: string; budget: number };
  fault?: string;
}

export interface Source {
  name: string;
  bytes: Uint8Array;
}

export async function read(worker: GoWorker, { name, bytes }: Source, options: Options = {}): Promise<Reading> {
  return (await worker.callBytes<Reading>("importing.read", { name, options }, bytes)).value;
}

export const skippedLines = ({ skipped = [] }: Reading): string[] =>
  skipped.map(({ item, reason }) => `${item}: ${reason}`);
