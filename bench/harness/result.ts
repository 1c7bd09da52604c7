import type { Metric, Target } from "./case.js";

export type Role = "ours" | "baseline" | "library";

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
  metric: Metric;
  process: "fresh" | "mixed";
  /** Ours comes first. */
  figures: Figure[];
  verdicts: Verdict[];
}

/** What a run saves, for tables and charts to be drawn from. */
export interface Report {
  date: string;
  machine: string;
  filters: string[];
  results: Result[];
  /** The cases that crashed or gave a wrong answer. */
  failures: string[];
}
