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

interface Skip {
  item: string;
  reason: string;
}

export interface Reading extends Omit<Opened, "scenario"> {
  kind: string;
  scenario?: Scenario;
  warnings?: string[];
  /** Only a list of sites has one. */
  table?: Table;
  skipped?: Skip[];
  questions?: Question[];
  suggested?: { start: string; budget: number };
  fault?: string;
}

export interface Source {
  name: string;
  bytes: Uint8Array;
}

/** A list of sites with its budget, and the ends of the flight as they were typed. */
export interface Flight {
  scenario: Scenario;
  start: string;
  finish: string;
}

const scenarioIn = (bytes: Uint8Array): Scenario => JSON.parse(new TextDecoder().decode(bytes));

export async function read(worker: GoWorker, source: Source, options: Options = {}): Promise<Reading> {
  const request = { name: source.name, options };
  const { value, bytes } = await worker.callBytes<Reading>("importing.read", request, source.bytes);
  return bytes.length > 0 ? { ...value, scenario: scenarioIn(bytes) } : value;
}

/** Gives a scenario that can be planned, and the sites that it has to do without. */
export async function complete(worker: GoWorker, { scenario, ...ends }: Flight) {
  const stated = new TextEncoder().encode(JSON.stringify(scenario));
  const { value, bytes } = await worker.callBytes<{ tooFar?: Skip[] }>("importing.complete", ends, stated);
  return { scenario: scenarioIn(bytes), tooFar: skippedLines(value.tooFar) };
}

export const skippedLines = (skipped: Skip[] = []): string[] => skipped.map(({ item, reason }) => `${item}: ${reason}`);
