import type { GridResult } from "../grids/grid.js";
import type { Metric, Target } from "./case.js";

export type Role = "ours" | "baseline" | "library" | "numpy";

/** One contender's costs, one a round: nanoseconds a call, or bytes. */
export interface Measurement {
  name: string;
  role: Role;
  costs: number[];
}

export interface Figure extends Measurement {
  /** The median of `costs`. */
  cost: number;
  /** This cost divided by ours, as the median over the rounds. Above 1, we win. */
  ratio: number;
}

export interface Verdict {
  target: Target;
  /** The name of the figure that decided it. */
  contender: string;
  met: boolean;
}

export interface Result {
  suite: string;
  name: string;
  headline?: string;
  metric: Metric;
  process: "fresh" | "mixed";
  /** Ours comes first. */
  figures: Figure[];
  verdicts: Verdict[];
}

/** What tables and charts are drawn from. */
export interface Report {
  machine: string;
  grids: GridResult[];
  results: Result[];
  /** The titles of the cases that crashed or gave a wrong answer. */
  failures: string[];
}

/** What names a case in filters, in progress and in the saved results. */
export function titleOf({ suite, name }: { suite: string; name: string }): string {
  return `${suite}: ${name}`;
}

/** Of the figures in a role, the one that is hardest to beat. */
export function bestOf(figures: Figure[], role: Role): Figure | undefined {
  return figures
    .filter((figure) => figure.role === role)
    .sort((a, b) => a.ratio - b.ratio)
    .at(0);
}

export function isLost({ ratio }: { ratio: number }): boolean {
  return ratio < 1;
}
