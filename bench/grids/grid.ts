// A grid is a table of calls by sizes, all measured in one process. Calls and data are source text,
// since V8 learns by the site: only text can be compiled anew for each contender and shape of row.
import type { DataName } from "./data.js";

/** Every call is an expression of the array `xs`, and of the names in `SCOPE` of compile.ts. */
export interface Row {
  data: DataName;
  ours: string;
  /** The fastest of these gives the ratio. Each must have our answer, but for rounding. */
  peers: string[];
  /** Gives our answer, where the peers are meant to give another. */
  expected?: string;
}

export interface Grid {
  /** Unique in its suite. */
  name: string;
  /** What the peers are, as in "twice as fast as …". */
  against: string;
  /** Puts the whole grid in the chart and the docs. */
  headline?: boolean;
  sizes: number[];
  rows: Row[];
  /** The least that the geometric mean of the cells, and the worst cell, should be. */
  targets: { mean?: number; worst?: number };
}

export interface RowResult {
  call: string;
  data: string;
  /** For each size, the best peer's time divided by ours. */
  ratios: number[];
}

export interface GridResult extends Omit<Grid, "rows"> {
  suite: string;
  rows: RowResult[];
}

export interface Summary {
  name: string;
  ratio: number;
  target?: number;
}

export function isGrid(subject: object): subject is Grid {
  return "rows" in subject;
}

export function summarise({ rows, targets }: GridResult): Summary[] {
  const ratios = rows.flatMap((row) => row.ratios);
  const logs = ratios.reduce((total, ratio) => total + Math.log(ratio), 0);
  return [
    { name: "geometric mean", ratio: Math.exp(logs / ratios.length), target: targets.mean },
    { name: "worst cell", ratio: Math.min(...ratios), target: targets.worst },
  ];
}

export function isMet({ ratio, target = 0 }: Summary): boolean {
  return ratio >= target;
}
