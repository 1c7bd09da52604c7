/** Throws when the answer is wrong. */
export type Check<Input> = (answer: unknown, input: Input) => void;

/** One way to get a case's answer. Only `run` is measured, and each step may return a promise. */
export interface Contender<Input, State = Input> {
  /** Runs once an input. Without it, `run` is given the input itself. */
  setUp?(input: Input): State | Promise<State>;
  /** Is called many times on one state, so it must make for itself whatever it uses up. */
  run(state: State): unknown;
  /** For work done in another process: the nanoseconds of a call, over about `duration` of them. */
  time?(state: State, duration: number): Promise<number>;
  tearDown?(state: State): unknown;
  /** Replaces the case's check, where the answer is meant to differ, as an inexact sum's does. */
  check?: Check<Input>;
}

/** A contender, or just its `run`. */
export type Entry<Input> = ((input: Input) => unknown) | Contender<Input, unknown>;

/**
 * - `time`: a call once the engine has optimised it. The harness adds a few nanoseconds to each,
 *   so a contender that takes little more should loop over many inputs.
 * - `first call`: the time of a process's first call, as the median of several processes.
 * - `peak memory`: the most that the first call adds, garbage included.
 * - `kept memory`: what the first call's answer keeps alive.
 */
export type Metric = "time" | "first call" | "peak memory" | "kept memory";

/** As the `peer` of a target, whichever of the case's `libraries` did best. */
export const BEST_LIBRARY = "the best library";

/** As the `peer` of a target, the case's `numpy`. Without NumPy, that target is left out. */
export const NUMPY = "NumPy";

export type Target =
  /** The peer's cost divided by ours is at least `times`. */
  | { times: number; peer: string }
  /** Our cost is at most this many nanoseconds or bytes. */
  | { atMost: number };

export interface Case<Input = unknown> {
  /** Unique in its suite. */
  name: string;
  /** Puts the case in the chart, under this label. */
  headline?: string;
  /** `time` unless given. */
  metric?: Metric;
  /** Called for each contender, since one can slow an array for the rest by boxing its numbers. */
  input(): Input | Promise<Input>;
  /** Builds the input once for all contenders, as a database needs. */
  sharesInput?: boolean;
  /** Releases what `input` returned. */
  tearDown?(input: Input): unknown;
  /** Other work that the process does first. Without it the process is fresh. */
  mixedUse?(): void;
  ours: Entry<Input>;
  /** Peers that are no library: a plain loop, a built-in, or ourselves on another input. */
  baselines?: Record<string, Entry<Input>>;
  libraries?: Record<string, Entry<Input>>;
  /** A Python expression of `np` and `x`, which is a copy of the input: a typed array. */
  numpy?: { expression: string; check?: Check<Input> };
  check: Check<Input>;
  targets?: Target[];
}

/** Checks a case against the type of its input, then hides that type so that cases share a list. */
export function defineCase<Input>(definition: Case<Input>): Case {
  return definition as Case;
}

/** Infers the type of a contender's state from its `setUp`. */
export function defineContender<Input, State>(contender: Contender<Input, State>): Entry<Input> {
  return contender;
}

export function metricOf(subject: Case): Metric {
  return subject.metric ?? "time";
}

export function isMemory(metric: Metric): boolean {
  return metric === "peak memory" || metric === "kept memory";
}
