import { BEST_LIBRARY, type Case, metricOf, type Target } from "./case.js";
import type { Figure, Measurement, Result, Verdict } from "./result.js";

/** Turns a case's measurements into ratios, and holds them against its targets. */
export function judge(suite: string, subject: Case, measurements: Measurement[]): Result {
  const ours = measurements[0].costs;
  const figures = measurements.map((measurement) => ({
    ...measurement,
    cost: median(measurement.costs),
    ratio: median(measurement.costs.map((cost, round) => cost / ours[round])),
  }));
  return {
    suite,
    name: subject.name,
    metric: metricOf(subject),
    process: subject.mixedUse ? "mixed" : "fresh",
    figures,
    verdicts: (subject.targets ?? []).map((target) => verdict(target, figures)),
  };
}

function verdict(target: Target, figures: Figure[]): Verdict {
  if ("atMost" in target) {
    return { target, contender: figures[0].name, met: figures[0].cost <= target.atMost };
  }
  const peer = figures
    .filter(({ name, role }) =>
      target.peer === BEST_LIBRARY ? role === "library" : name === target.peer,
    )
    .sort((a, b) => a.ratio - b.ratio)
    .at(0);
  if (!peer) throw new Error(`a target names "${target.peer}", which is not in its case`);
  return { target, contender: peer.name, met: peer.ratio >= target.times };
}

function median(values: number[]): number {
  const ascending = values.toSorted((a, b) => a - b);
  return (ascending[(values.length - 1) >> 1] + ascending[values.length >> 1]) / 2;
}
