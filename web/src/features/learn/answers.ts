// What the worker tells of a watched run. Each mirrors the type of the same name in planner/learn/internal/watch.
import type { Member } from "../../model/search";

export interface Row {
  id: number;
  genome: string;
  score: number;
  length: number;
  fitness: number;
  feasible: boolean;
}

export interface Population {
  rows: Row[];
  size: number;
  patternBits: number;
  sites: number[];
  generation: number;
  penalty: [length: number, loss: number][];
  alpha: number;
  width: number;
}

export interface Individual extends Member {
  genome: string;
  pattern?: string;
  straightLength: number;
  rejected: boolean;
  rank: number;
  family?: Individual[];
  legs?: number[];
}

export interface Birth {
  before: number;
  after: number;
  population: number;
  parents: [Individual, Individual?];
  child: Individual;
  fate: "survives" | "dropped" | "duplicate";
  offspring?: Individual;
  mate?: Individual;
  operators?: Record<string, number>;
  cuts: [number, number];
  copies: number;
  wait: number;
}

export interface Sample {
  evaluations: number;
  seconds: number;
  best: number | null;
  mean: number | null;
  diversity: number | null;
  alpha: number | null;
  operators: Record<string, number> | null;
}
